using LineShield.Earthing;
using LineShield.Insulation;
using LineShield.Storms;

namespace LineShield.Lightning;

/// <summary>
/// Runs a method on a tower, over its footing distribution if it has one, and gives the rates per 100 km·year.
/// </summary>
internal sealed class LightningStudy
{
    private static readonly Dictionary<LightningMethod, ILightningMethod> Methods = new()
    {
        [LightningMethod.Ieee1243] = new Ieee1243Method(),
        [LightningMethod.TwoPoint] = new TwoPointMethod(),
        [LightningMethod.RedBook] = new RedBookMethod(),
        [LightningMethod.Cigre] = new CigreMethod(),
        [LightningMethod.AttractionArea] = new AttractionAreaMethod(),
        [LightningMethod.Transient] = new TransientMethod(),
        [LightningMethod.MonteCarlo] = new MonteCarloMethod(),
        [LightningMethod.Ieee1410] = new Ieee1410Method(),
    };

    private readonly Tower _tower;
    private readonly LightningRequest _request;
    private readonly (double Density, double? ThunderDays, FlashDensityModel? Model) _site;
    private readonly (LightningEstimate Estimate, double Share)[] _footings;
    private readonly WeakestPath _path;
    private readonly WarningList? _warnings;

    public LightningStudy(Tower tower, LightningRequest request, StudyContext context)
    {
        _tower = tower;
        _request = request with { SiteSoil = tower.SoilResistivity };
        context.Step?.Invoke($"Tower '{tower}' by {request.Method}");
        var held = context.Holding();
        LightningCaveats.Check(tower, request, held);
        _site = request.Storminess.Resolve(tower.GroundFlashDensity, tower.ThunderDays, held);
        _path = WeakestPath.ToLightning(tower);
        context.Step?.Invoke(
            $"The weakest path is {_path.Words}, {_path.Distance:F3} m, "
                + $"times {StringStrength.AltitudeFactor(tower):F3} for the altitude"
        );
        _footings = [.. Estimates(held)];
        LightningCaveats.Review(Worst, request, held);
        context.Repeat(LightningCaveats.WithOneAdvice(held.TakeWarnings()));
        _warnings = context.TakeWarnings();
        if (context.Step is { } step)
            ShowRates(step);
    }

    /// <summary>The estimate at the highest footing resistance, which sets the critical currents.</summary>
    public LightningEstimate Worst => _footings[^1].Estimate;

    private double? FootingResistance => _request.FootingDistribution is null ? _tower.FootingResistance : null;

    public static bool Models(LightningMethod method, TowerFeature what) => (Methods[method].Models & what) == what;

    /// <summary>Of the line, or of the circuit that a target is for.</summary>
    public LightningResult Summary() => Summary(TowerCircuit.Of(_tower, _request.Circuit).Number);

    public IEnumerable<LightningResult> PerCircuit() =>
        TowerCircuit.NumbersOf(_tower).Select(number => Summary((int)number));

    /// <summary>The rate that a target is for.</summary>
    public double TargetedRate(LightningResult summary) =>
        !_request.MultiCircuit
            ? summary.OutageRate
            : summary.MultiCircuitRate
                ?? throw new InputException(
                    ErrorIds.MethodNotApplicable,
                    nameof(_request.Method),
                    $"{_request.Method} gives no multi-circuit rate for this tower. Use -Method Transient."
                );

    private LightningResult Summary(int? circuit)
    {
        var own = Enumerable
            .Range(0, Worst.Shielding.Length)
            .Where(i => circuit is null || Worst.Exposure.Phases[i].Circuit == circuit)
            .ToArray();
        double BackflashChance(LightningEstimate e) =>
            circuit is { } number && e.Simulated?.Circuits is { } circuits
                ? circuits.Own[number].Probability
                : own.Sum(i => e.Backflash[i].Probability);
        double? induced = Worst.Induced is null
            ? null
            : Rate(e => circuit is { } number ? e.Induced![number] : e.Induced!.Values.Max());
        var simulatedCircuits = Worst.Simulated?.Circuits;
        var geometry = ShieldingGeometry.Of(Worst.Exposure, Worst.Shielding);
        var phase = Worst.Exposure.Phases[geometry.ExposedPhase];
        var shielding = Worst.Shielding[geometry.ExposedPhase];
        var flashovers = Rate(e => own.Sum(i => e.Shielding[i].Flashovers));
        var backflash = Rate(e => e.TowerStrokes * BackflashChance(e));
        double? spans = Worst.SpanBackflash is null || circuit is not null ? null : Rate(e => e.SpanBackflash!.Value);
        return new()
        {
            Tower = _tower,
            Method = _request.Method,
            Circuit = circuit,
            AlongLine = _request.Neighbours is not null && Models(_request.Method, TowerFeature.Neighbours),
            SubsequentStrokes = _request.SubsequentStrokes,
            Voltage = new TowerCircuit(_tower, circuit).Voltage,
            Height = _tower.Height,
            Span = _tower.Span,
            FootingResistance = FootingResistance,
            FootingDistribution = _request.FootingDistribution?.ToString(),
            SoilResistivity = _tower.SoilResistivity,
            InsulatorLength = new TowerCircuit(_tower, circuit).InsulatorLength,
            ImpulseImpedance = _request.FootingDistribution is null
                ? Footings.ImpedanceTaken(_tower, Worst.Exposure.Tower)
                : null,
            ArresterCount = _tower.Conductors.Count(c => c.Arrester.HasValue),
            Terrain = _tower.Terrain,
            GroundSlope = _tower.GroundSlope,
            ThunderDays = _site.ThunderDays,
            Model = _site.Model,
            GroundFlashDensity = _site.Density,
            CurrentDistribution = Worst.Currents,
            GroundFactor = Worst.Exposure.GroundFactor(phase),
            FlashoverPath = _path.Path,
            FlashoverDistance = _path.Distance,
            AltitudeFactor = StringStrength.AltitudeFactor(_tower),
            FlashRate = Rate(e => e.Flashes),
            ShieldingFailureRate = Rate(e => own.Sum(i => e.Shielding[i].Failures)),
            ShieldingFlashoverRate = flashovers,
            BackflashRate = backflash,
            TowerBackflashRate = backflash - spans,
            SpanBackflashRate = spans,
            DirectFlashoverRate = induced is null ? null : flashovers + backflash,
            InducedFlashoverRate = induced,
            OutageRate = flashovers + backflash + (induced ?? 0),
            MultiCircuitRate = simulatedCircuits is null
                ? null
                : Rate(e => e.TowerStrokes * e.Simulated!.Circuits!.Several),
            FlashoverTower = Worst.Simulated?.FlashoverTower,
            OutageRateLower =
                Worst.OutageLimits is null || circuit is not null ? null : Rate(e => e.OutageLimits!.Value.Lower),
            OutageRateUpper =
                Worst.OutageLimits is null || circuit is not null ? null : Rate(e => e.OutageLimits!.Value.Upper),
            Strokes = Worst.Strokes,
            Seed = Worst.Strokes is null ? null : Draws.SeedOf(_request.Seed),
            CriticalCurrent =
                circuit is not null && simulatedCircuits is not null
                    ? simulatedCircuits.Own[circuit.Value].CriticalCurrent
                    : own.Min(i => Worst.Backflash[i].CriticalCurrent),
            TowerImpedance = TowerImpedance.Of(_tower),
            ExposedPhase = phase.Phase!.Value,
            ExposedCircuit = phase.Circuit!.Value,
            ShieldingAngle = geometry.Angle,
            RequiredShieldingAngle = geometry.RequiredAngle,
            RequiredShieldWireX = geometry.RequiredWireX,
            StrikingDistance = Finite(Exposure.StrikingDistance(shielding.MinimumCurrent)),
            ExposedWidth = shielding.ExposedWidth,
            MinimumShieldingCurrent = Finite(shielding.MinimumCurrent),
            MaximumShieldingCurrent = shielding.MaximumCurrent,
            Raised = _warnings,
        };
    }

    public IEnumerable<PhaseLightningResult> PerPhase() => Worst.Exposure.Phases.Select(RowOf);

    private static double? Finite(double value) => double.IsInfinity(value) ? null : value;

    private IEnumerable<(LightningEstimate Estimate, double Share)> Estimates(StudyContext context)
    {
        var method = Methods[_request.Method];
        var footings = _request.FootingDistribution?.Classes ?? [(_tower.FootingResistance, 1)];
        foreach (var (resistance, share) in footings)
        {
            var given = _request.FootingDistribution is null ? _tower : _tower.WithMeasuredResistance(resistance);
            var tower = Footings.UnderAStroke(given, Models(_request.Method, TowerFeature.Ionisation), context);
            var estimate = method.Estimate(tower, _request, context);
            yield return (_request.SubsequentStrokes ? estimate.WithLaterStrokes() : estimate, share);
        }
    }

    private PhaseLightningResult RowOf(Conductor phase, int i)
    {
        var flashovers = Rate(e => e.Shielding[i].Flashovers);
        var backflash = Rate(e => e.TowerStrokes * e.Backflash[i].Probability);
        var path = WeakestPath.ToLightning(_tower, phase);
        var induced = InducedOn(phase);
        return new()
        {
            Tower = _tower,
            Method = _request.Method,
            Phase = phase.Phase!.Value,
            Circuit = phase.Circuit!.Value,
            X = phase.X,
            Y = phase.Y,
            FootingResistance = FootingResistance,
            InsulatorLength = _tower.StringOf(phase),
            FootingDistribution = _request.FootingDistribution?.ToString(),
            CrossarmDistance = _tower.CrossarmDistanceOf(phase),
            BodyDistance = _tower.BodyDistanceOf(phase),
            ThunderDays = _site.ThunderDays,
            Model = _site.Model,
            GroundFlashDensity = _site.Density,
            CurrentDistribution = Worst.Currents,
            GroundFactor = Worst.Exposure.GroundFactor(phase),
            FlashoverPath = path.Path,
            FlashoverDistance = path.Distance,
            AltitudeFactor = StringStrength.AltitudeFactor(_tower),
            Coupling = Worst.Backflash[i].Coupling,
            CriticalCurrentAt2us = Worst.Backflash[i].CurrentAtTwoMicroseconds,
            CriticalCurrentAt6us = Worst.Backflash[i].CurrentAtSixMicroseconds,
            CriticalCurrent = Worst.Backflash[i].CriticalCurrent,
            CycleShare = Mean(e => e.Backflash[i].Share),
            MinimumShieldingCurrent = Finite(Worst.Shielding[i].MinimumCurrent),
            MaximumShieldingCurrent = Worst.Shielding[i].MaximumCurrent,
            ShieldingFailureRate = Rate(e => e.Shielding[i].Failures),
            ShieldingFlashoverRate = flashovers,
            BackflashRate = backflash,
            InducedFlashoverRate = induced,
            OutageRate = flashovers + backflash + (induced ?? 0),
            Raised = _warnings,
        };
    }

    // All of it counts for the highest phase of the circuit that has the most.
    private double? InducedOn(Conductor phase)
    {
        if (Worst.Induced is not { } induced)
            return null;
        var most = induced.OrderBy(circuit => circuit.Value).Last().Key;
        var highest = new TowerCircuit(_tower, most).Phases.OrderBy(each => each.MeanHeight).Last();
        return phase == highest ? Rate(e => e.Induced![most]) : 0;
    }

    private double Mean(Func<LightningEstimate, double> of)
    {
        var sum = 0.0;
        foreach (var (estimate, share) in _footings)
            sum += share * of(estimate);
        return sum;
    }

    // A strip 1 m wide along 100 km is a tenth of a square kilometre.
    private double Rate(Func<LightningEstimate, double> width) => _site.Density / 10 * Mean(width);

    private void ShowRates(Action<InvariantText> step)
    {
        step(
            $"Rates are Ng/10 = {_site.Density / 10:G4} times these widths: "
                + $"{Rate(e => e.Flashes):G4} flashes, of which {Rate(e => e.TowerStrokes):G4} count as strokes to a tower"
        );
        foreach (var row in PerPhase())
        {
            step(
                $"phase {row.Phase}{row.Circuit}: lowest for {100 * row.CycleShare:F1} % of the cycle; "
                    + $"{row.BackflashRate:G4} backflashovers and "
                    + $"{row.ShieldingFlashoverRate:G4} shielding flashovers /100 km·yr"
            );
        }

        step($"Outage rate {Summary().OutageRate:G4} /100 km·yr");
    }
}
