using LineShield.Arresters;
using LineShield.Earthing;
using LineShield.Lightning;
using LineShield.Pollution;

namespace LineShield.Cmdlets.Model;

/// <summary>Copies a tower with changed values, once for every combination.</summary>
/// <remarks>
/// The copies are streamed, so a sweep of any size runs in constant memory. A combination that is not a valid tower is
/// an error, and the others go on. A new Height lifts the conductors and the waist with it; a new Voltage brings its
/// standard HighestVoltage; a new DiscCount or Insulator brings its string length and creepage. A new Span leaves the
/// sags as they are.
/// </remarks>
/// <example>Eight designs<code>
/// Import-Tower -Example DoubleCircuit345 |
///     Copy-Tower -FootingResistance 5, 10, 20, 40 -InsulatorLength 2.3, 2.63 |
///     Invoke-ShieldingAnalysis -ThunderDays 30
/// </code></example>
[Cmdlet(VerbsCommon.Copy, "Tower")]
[OutputType(typeof(Tower))]
public sealed partial class CopyTowerCommand : RowCmdlet
{
    /// <summary>The tower to copy.</summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    public Tower Tower { get; set; } = null!;

    private protected override bool TakesAnArrester => true;

    private bool ChangesArresters =>
        Arrester is not null || ArresterCurve is not null || Array.Exists(ArresterFitting.SharedValues, IsTyped);

    // A row about one circuit or phase has values that are not the tower's.
    private protected override bool IsSubject(object piped) =>
        base.IsSubject(piped)
        || (Tower is { HasMixedCircuits: true } && piped is StudyResult && RowHas(nameof(Conductor.Circuit)));

    private protected override bool LeavesRepeatsToTheTower(StudyResult piped) => true;

    private protected override void Begin()
    {
        if (ArresterPhase is not null && !ChangesArresters && !MyInvocation.ExpectingInput)
            throw InputException.Missing(nameof(Arrester), "leave ArresterPhase out");
    }

    private protected override void Process()
    {
        TakeThePipedString();
        var fitting = PipedArrester();

        // A uniform soil replaces both layers.
        if (RowHas(nameof(SoilResult.FitError)) && DeepSoilResistivity is null)
            DeepSoilResistivity = SoilResistivity;
        var designs = Sweep
            .Combinations(Tower.Fields, ValuesOf)
            .Select(changes => new Design(changes, fitting))
            .Across(ShieldingAngle, (design, angle) => design with { Angle = angle })
            .Across(Arrester, (design, rating) => design with { Arresters = fitting with { Rating = rating } });
        Emit(designs, Build, Tower);
    }

    private ArresterFitting PipedArrester()
    {
        var typed = new ArresterFitting { Curve = ArresterCurve, Phases = ArresterPhase };
        if (!RowHas(nameof(ArresterResult.ContinuousVoltage)))
        {
            return ArresterPhase is null || ChangesArresters
                ? typed
                : throw InputException.Missing(nameof(Arrester), "leave ArresterPhase out");
        }

        double? Read(Quantity quantity) =>
            RowHas(quantity.Name) ? NumberAttribute.Read(InputObject!.Properties[quantity.Name].Value, quantity) : null;

        if (!IsTyped(nameof(ArresterChargeRating)) && Read(Quantities.ArresterChargeRating) is { } charge)
            ArresterChargeRating = [charge];
        return typed with { Rating = Read(Quantities.Arrester), Circuit = Read(Quantities.Circuit) };
    }

    // A result may have a creepage that was only asked for.
    private void TakeThePipedString()
    {
        if (Piped is InsulatorType type)
        {
            PutAside(nameof(Name), nameof(Creepage));
            Insulator = IsTyped(nameof(Insulator)) ? Insulator : [type.Name];
        }

        if (!RowHas(nameof(PollutionResult.SpecificCreepage)))
            return;

        TakeThePipedDeposit();
        if (Array.Exists(PipedString.Parameters, IsTyped) || IsSubject(Piped!))
            PutAside(PipedString.Parameters);
        else
            Creepage = PipedString.CreepageOf(InputObject!) is { } own ? [own] : null;
        if (PipedString.IsOnePiece(InputObject!))
            PutAside(nameof(DiscCount));
    }

    // A result gives its deposit in several ways, and only the one that was its input goes on the tower.
    private void TakeThePipedDeposit()
    {
        string[] kinds = [nameof(Esdd), nameof(DesignEsdd), nameof(Severity)];
        if (Array.Exists(kinds, IsTyped))
        {
            PutAside([.. kinds, nameof(EsddLogDeviation)]);
            return;
        }

        PutAside(nameof(Severity));
        if (Pollution.PipedDeposit.IsOfAClass(InputObject))
        {
            PutAside(nameof(DesignEsdd));
            QuestionTheClass();
        }

        if (RowHas(nameof(PollutionResult.DesignEsdd)))
        {
            PutAside(nameof(Esdd));
            if (EsddLogDeviation is [Deposit.UsualLogDeviation])
                PutAside(nameof(EsddLogDeviation));
        }

        if (!RowHas(nameof(PollutionResult.SampleCount)) || RowHas(nameof(PollutionResult.EsddLogDeviation)))
            return;

        var highest = (Piped as IStudiedDeposit)?.Samples?.Max();
        Esdd = highest is null ? Esdd : [highest.Value];
        Context.Warn(
            WarningId.SamplesNotKept,
            highest is null
                ? Say($"A tower cannot hold samples, and takes their median, which understates the risk.")
                : Say($"A tower cannot hold samples, and takes the highest, which overstates the risk."),
            hint: "Study the samples with -FitLognormal, which a tower keeps."
        );
    }

    private void QuestionTheClass()
    {
        var own = new PollutionRequest { Tower = Tower }.Site;
        var studied = $"{InputObject!.Properties[nameof(Severity)]?.Value}";
        if (own.Kind is null || $"{own.Class}" == studied)
            return;

        Context.Warn(
            WarningId.PipedSettingNotUsed,
            $"The piped result is for another pollution class than the tower's deposit, which the copy keeps.",
            hint: $"Give -Severity {studied} to change it."
        );
    }

    private Tower Build(Design design)
    {
        var copy = TowerVariant.Of(Tower, design.Changes, design.Angle, design.Arresters, Context);
        return Swept.Count == 0
            ? copy
            : copy with
            {
                Swept = new(Swept.Union(Tower.Swept ?? Enumerable.Empty<string>())),
            };
    }

    private sealed record Design(FieldValues<Tower> Changes, ArresterFitting Arresters, double? Angle = null);
}
