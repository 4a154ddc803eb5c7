using LineShield.Insulation;
using LineShield.Lightning;
using LineShield.LineModel;
using LineShield.Overvoltages;
using static LineShield.Coordination.Verdict;

namespace LineShield.Coordination;

/// <summary>Checks a tower's lightning rates, with its strings swung by the gentle wind.</summary>
internal sealed class LightningCheck(Tower tower, LightningRequest request, Window window, StudyContext context)
{
    private TowerCircuit Whole => new(tower, Number: null);

    private bool KnowsGaps =>
        tower.Phases.Any(phase => (tower.CrossarmDistanceOf(phase) ?? tower.BodyDistanceOf(phase)).HasValue);

    public CoordinationResult Evaluate(bool shieldingOnly, double? target)
    {
        var site = request.Storminess;
        if ((site.GroundFlashDensity ?? site.ThunderDays ?? tower.GroundFlashDensity ?? tower.ThunderDays) is null)
            return Lacks($"-GroundFlashDensity or -ThunderDays");
        if (target is not { } allowed)
            return Lacks($"-TargetOutageRate");

        var structure = Structure.Of(tower);
        var inTheWind = request with { Swing = KnowsGaps ? SwingAngles() : null };
        if (inTheWind.Swing?.Values.Max() is > 0 and { } swing)
            context.Steps?.Say($"The gentle wind swings the strings by up to {swing.In(Unit.Degree):F2}.");
        else if (KnowsGaps && window.MissingForSwing(Whole, strong: false) is not null)
            context.Steps?.Say($"The swing in the gentle wind is not known, so the strings are taken at rest.");
        var head = structure.Swung(inTheWind.Swing).Head;
        var path = head.Weakest;
        if (path.Path != FlashoverPath.Insulator && head.Overstressed >= 0)
        {
            return new()
            {
                Required = allowed,
                Unit = Unit.LineRate.Symbol(),
                Passed = false,
                AdviceWords = $"The operating voltage alone flashes over {path.Words}. Widen it.",
            };
        }

        var study = new LightningStudy(structure, inTheWind, context);
        var result = study.Summary();
        var rate = shieldingOnly ? result.ShieldingFlashoverRate : study.TargetedRate();
        var density = result.GroundFlashDensity.In(Unit.FlashDensity);
        var basis = Say($"{result.Method} at a flash density of {density:G4}, on {Insulation(path, result)}");
        if (request.MultiCircuit && !shieldingOnly)
            basis = $"{basis}; strokes that take out more than one circuit";
        var row = Compare(
            required: allowed,
            actual: rate,
            margin: allowed - rate,
            unit: Unit.LineRate,
            basis,
            advice: () => Advice(shieldingOnly, study, result, allowed)
        );

        context
            .Steps?.Say($"The rate Nc that is checked may be Nmax at most.")
            .ShowMargin($"Nmax − Nc", allowed, rate, Unit.LineRate);

        if (row.Passed == true && (shieldingOnly || !request.MultiCircuit))
            SlantedLeaderCheck.Review(study, spare: allowed - rate, context);

        // The rate at rest may fail the check, but the wind can only raise it.
        if (KnowsGaps && row.Passed == true && window.Missing(Whole, strong: false) is { } missing)
            row = row with { Passed = null, AdviceWords = Lacks(missing).AdviceWords };

        return row with
        {
            Raised = result.Raised,
        };
    }

    // The wires are moved to the whole centimetres that the advice names, and that tower is itself studied.
    private Message ShieldingAdvice(bool shieldingOnly, LightningStudy study, LightningResult result, double allowed)
    {
        if (result.RequiredShieldWireX is not { } required)
            return $"Add a shield wire above phase {result.ExposedPhase}.";

        var (exposure, side) = (study.Worst.Exposure, ShieldingGeometry.Of(study).Side);
        var x = side * Ceiling(Round(100 * side * required, 6)) / 100;
        var wires = RequiredWirePlace.WiresAt(exposure, side, x);
        var moved = new LightningStudy(
            tower.WithConductors([.. wires, .. tower.Phases]),
            study.Request,
            context.Silent()
        );
        if (moved.Rates.ShieldingFlashovers(result.Circuit) > allowed)
            return $"Add a shield wire above phase {result.ExposedPhase}.";

        var exposed = exposure.Phases[ShieldingGeometry.Of(study).ExposedPhase];
        var degrees = Round(PhaseCover.OverTheSpan(moved.Worst.Exposure, exposed).Angle, 1);
        var angle = (degrees == 0 ? 0 : degrees).In(Unit.Degree); // never −0.0
        var move =
            wires.Except(exposure.Wires).Count() > 1
                ? Say($"Move the shield wires out to X = ±{Abs(x).In(Unit.Metre):F2}, a shielding angle of {angle:F1}.")
                : Say($"Move the shield wire out to X = {x.In(Unit.Metre):F2}, a shielding angle of {angle:F1}.");
        if (shieldingOnly || moved.TargetedRate() <= allowed)
            return move;
        return $"{move} That leaves {moved.TargetedRate().In(Unit.LineRate):G3}, so improve the footing or the insulation too.";
    }

    private Dictionary<int, double> SwingAngles() =>
        TowerCircuit
            .NumbersOf(tower)
            .ToDictionary(
                number => (int)number,
                number => window.SwingAngle(new(tower, (int)number), strong: false, context.WithoutSteps())
            );

    private Message Insulation(WeakestPath path, LightningResult result)
    {
        Message words = path.Path switch
        {
            FlashoverPath.Insulator when !KnowsGaps => $"the string, as no gaps were given",
            FlashoverPath.Insulator or FlashoverPath.Cfo => path.Words,
            FlashoverPath.EarthWire => $"{path.Words} of {path.Distance.In(Unit.Metre):F2}",
            _ => $"the swung gap of {path.Distance.In(Unit.Metre):F2}",
        };
        var lost = 100 * (1 - result.AltitudeFactor);
        return lost > 0 ? Say($"{words}, less {lost:0.#} % for the altitude") : words;
    }

    private Message Advice(bool shieldingOnly, LightningStudy study, LightningResult result, double allowed)
    {
        var inTheWind = study.Request;
        if (shieldingOnly || (result.ShieldingFlashoverRate >= allowed && !request.MultiCircuit))
            return ShieldingAdvice(shieldingOnly, study, result, allowed);

        if (tower.FootingIsCalculated && request.FootingDistribution is null)
            return EarthingAdvice(inTheWind with { PerCircuit = false }, allowed);

        if (FootingThatPasses(inTheWind with { PerCircuit = false }, allowed) is not { } footing)
            return $"Lengthen the string and its gaps, or lower the worst footings.";

        return $"Lower FootingResistance from {tower.FootingResistance:0.##} to {footing.In(Unit.Ohm)}, "
            + $"or lengthen the string and its gaps.";
    }

    // Such a footing has no resistance to set, and wire past its effective length does not help.
    private Message EarthingAdvice(LightningRequest inTheWind, double allowed)
    {
        try
        {
            var earthed = new TowerOptimizer(tower, inTheWind, allowed, context.Silent()).Vary(
                DesignVariable.CounterpoiseLength
            );
            return $"Bury a {earthed.Electrodes[^1].Words} in all, or lengthen the string and its gaps.";
        }
        catch (InputException)
        {
            return $"No counterpoise is enough in this soil. Lengthen the string and its gaps, or fit arresters.";
        }
    }

    // In whole tenths of an ohm. A method's rate may have a step, so the rounded value is itself tried.
    private double? FootingThatPasses(LightningRequest inTheWind, double allowed)
    {
        try
        {
            var optimizer = new TowerOptimizer(tower, inTheWind, allowed, context.Silent());
            var limit = optimizer.Vary(DesignVariable.FootingResistance).FootingResistance;
            for (var tenths = Floor(10 * limit); tenths >= 0; tenths--)
            {
                var footing = tenths / 10;
                if (optimizer.Meets(() => tower.WithMeasuredResistance(footing)))
                    return footing;
            }

            return null;
        }
        catch (InputException)
        {
            return null;
        }
    }
}
