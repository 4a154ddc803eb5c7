using LineShield.Insulation;
using LineShield.Lightning;
using LineShield.Overvoltages;
using LineShield.Pollution;

namespace LineShield.Coordination;

/// <summary>
/// Checks a tower's string, gaps, footing and shield wires against every stress for which there is data.
/// </summary>
internal sealed record InsulationCoordination(
    Tower Tower,
    StringSizing Pollution,
    AirClearances Clearances,
    Window Window,
    LightningRequest Lightning
)
{
    private const double UsualShieldingFlashovers = 0.05; // per 100 km·year

    private static readonly CoordinationCheck[] OfTheWholeTower =
    [
        CoordinationCheck.PhaseToPhase,
        CoordinationCheck.MidSpan,
        CoordinationCheck.GroundClearance,
        CoordinationCheck.Arrester,
    ];

    public double? Circuit { get; init; }
    public double? TargetOutageRate { get; init; }
    public double? TargetShieldingFlashoverRate { get; init; }
    public double? Up2 { get; init; }
    public ClearanceRule ClearanceRule { get; init; }
    public double? GroundClearance { get; init; }

    /// <summary>Whether the pollution risk is that of its own strings, as one structure of a line that is added up.</summary>
    public bool IsOneStructure { get; init; }

    /// <summary>The electrical clearance to earth that the rules for the span build on.</summary>
    public double Del(TowerCircuit circuit, StudyContext context)
    {
        double Own()
        {
            var study = Clearances with { Line = Clearances.Line with { Circuit = circuit.Number } };
            return study.Evaluate(context.Silent()).Max(row => row.Clearance);
        }

        return ElectricalClearances.Del(circuit.HighestVoltage, Own);
    }

    /// <summary>The same between two phases.</summary>
    public double Dpp(ConductorPair pair, StudyContext context)
    {
        var higher = pair.CircuitsOn(Tower)[0];
        double Own() => new PhaseToPhaseCheck(Clearances, Up2, higher, context.Silent()).Needed(pair).Clearance;
        return ElectricalClearances.Dpp(higher.HighestVoltage, Own);
    }

    public List<CoordinationResult> Evaluate(IEnumerable<CoordinationCheck> checks, StudyContext context)
    {
        var rows = checks.SelectMany(check => Evaluate(check, context)).ToList();
        return rows.ConvertAll(row => row with { RowCount = rows.Count });
    }

    /// <summary>
    /// One row, or one for each circuit where they differ. Lightning is that of the whole tower unless asked per
    /// circuit, and so are the checks in the span.
    /// </summary>
    public List<CoordinationResult> Evaluate(CoordinationCheck check, StudyContext context)
    {
        var isOfLightning = check is CoordinationCheck.LightningOutageRate or CoordinationCheck.Shielding;
        var numbers = Circuit is { } named ? [named] : TowerCircuit.Unlike(Tower);
        if (isOfLightning)
        {
            numbers =
                !Lightning.PerCircuit ? null
                : Circuit is null ? TowerCircuit.NumbersOf(Tower)
                : numbers;
        }

        if (OfTheWholeTower.Contains(check))
            numbers = Circuit is null ? null : numbers;

        var circuits = Sweep
            .From(new TowerCircuit(Tower, Number: null))
            .Across(numbers, (_, number) => TowerCircuit.Of(Tower, number));
        return [.. circuits.Select(circuit => Evaluate(check, circuit, context))];
    }

    private CoordinationResult Evaluate(CoordinationCheck check, TowerCircuit circuit, StudyContext context)
    {
        var gaps = new GapCheck(Clearances, Window, circuit, context);
        var lightning = new LightningCheck(Tower, Lightning with { Circuit = circuit.Number }, Window, context);
        var shieldingTarget = Quantities.TargetShieldingFlashoverRate.Check(
            TargetShieldingFlashoverRate ?? UsualShieldingFlashovers
        );
        var sizing = Pollution with { HoldsAClassToItsRisk = true };
        context.Steps?.Show($"{check}:");
        var row = check switch
        {
            CoordinationCheck.Pollution => new PollutionCheck(sizing, circuit, context).Evaluate(IsOneStructure),
            CoordinationCheck.OperatingVoltage => gaps.Evaluate(VoltageStress.Operating),
            CoordinationCheck.TemporaryOvervoltage => gaps.Evaluate(VoltageStress.Temporary),
            CoordinationCheck.SwitchingOvervoltage => gaps.Evaluate(VoltageStress.Switching),
            CoordinationCheck.PhaseToPhase => new PhaseToPhaseCheck(Clearances, Up2, circuit, context).Evaluate(),
            CoordinationCheck.MidSpan => new MidSpanCheck(this, circuit, context).Evaluate(),
            CoordinationCheck.GroundClearance => new GroundCheck(this, circuit, context).Evaluate(),
            CoordinationCheck.Arrester => new ArresterCheck(
                circuit,
                Clearances.TemporaryOvervoltage,
                context
            ).Evaluate(),
            CoordinationCheck.Shielding => lightning.Evaluate(shieldingOnly: true, shieldingTarget),
            _ => lightning.Evaluate(shieldingOnly: false, Quantities.TargetOutageRate.Check(TargetOutageRate)),
        };

        if (row.Passed is null || row.Margin is null)
            context.Steps?.Say(row.AdviceWords!);
        if (
            row is { Passed: true, Conductors: not null }
            && check != CoordinationCheck.PhaseToPhase
            && circuit.Phases.Any(phase => phase.Sag == 0)
        )
        {
            context.Warn(
                WarningId.SagNotGiven,
                $"A phase has no sag, so the checks in the span may pass wrongly.",
                hint: "Give Add-Conductor the greatest -Sag."
            );
        }
        StringRoom.Question(Tower, context);
        var site = Pollution.Request.Site;
        var storms = Lightning.Storminess;
        var isTheSites = storms.GroundFlashDensity is null && storms.ThunderDays is null;
        return row with
        {
            Tower = Tower,
            Section = Tower.Section,
            Check = check,
            Circuit = circuit.Number,
            Esdd = site.Kind == DepositKind.Reading ? Pollution.Request.Esdd ?? Tower.Esdd : null,
            DepositKind = site.Kind,
            EsddLogDeviation = site.Kind == DepositKind.Samples ? null : site.LogDeviation,
            Severity = site.Class,
            DesignEsdd = site.Kind == DepositKind.Campaign ? site.DesignEsdd : null,
            Nsdd = site.Nsdd,
            DepositRate = site.DepositRate,
            WashingInterval = site.WashingInterval,
            GroundFlashDensity = isTheSites ? Tower.GroundFlashDensity : storms.GroundFlashDensity,
            ThunderDays = isTheSites ? Tower.ThunderDays : storms.ThunderDays,
            CrossarmDistance = circuit.Phases.Min(Tower.CrossarmDistanceOf),
            BodyDistance = circuit.Phases.Min(Tower.BodyDistanceOf),
            Raised = WarningList.Merge(row.Raised, context.TakeWarnings()),
            Working = context.Steps?.Take(),
        };
    }
}
