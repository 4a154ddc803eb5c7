using LineShield.Insulation;
using LineShield.Overvoltages;
using static LineShield.Coordination.Verdict;

namespace LineShield.Coordination;

/// <summary>Checks that conductors which swing out of step stay apart.</summary>
/// <param name="design">The line and its stresses.</param>
/// <param name="circuit">Whose phases are checked against all other conductors.</param>
/// <param name="context">For the steps.</param>
internal sealed class MidSpanCheck(InsulationCoordination design, TowerCircuit circuit, StudyContext context)
{
    private const double RuleWind = 120 / 3.6; // m/s
    private const double HighestDistribution = 30; // kV
    private const double LowestExtraHigh = 220; // kV

    // Six pounds on a square foot.
    private const double RusWind = 21.66; // m/s
    private const double RusFeetPerKilovolt = 0.025;
    private const double RusSagFactor = 1.15;

    private Tower Tower => circuit.Tower;

    public CoordinationResult Evaluate()
    {
        var pairs = ConductorPair.OfPhases(circuit).Concat(ConductorPair.WithEarthedWires(circuit)).ToList();
        if (pairs.Count == 0)
            return Lacks($"a second phase");

        var worst = pairs.OrderBy(pair => pair.Distance - Needed(pair, steps: null).Distance).First();
        var (needed, rule) = Needed(worst, context.Steps);
        context
            .Steps?.Say($"The surfaces of {worst.Words} are dmin apart where they are nearest.")
            .ShowMargin($"dmin − d", worst.Distance, needed, Unit.Metre);
        return Apart(worst, Tower, needed, $"{worst.Words} with a sag of {SagOf(worst).In(Unit.Metre)}; {rule}");
    }

    private static double SagOf(ConductorPair pair) => Max(pair.First.Sag, pair.Second.Sag);

    private static double SwingFactor(double? swing, double voltage)
    {
        const double lessInDistribution = 0.05;
        var factor = swing switch
        {
            < 40 => 0.60,
            > 65 => 0.70,
            _ => 0.65,
        };
        return voltage <= HighestDistribution ? factor - lessInDistribution : factor;
    }

    private (double Distance, Message Rule) Needed(ConductorPair pair, Steps? steps) =>
        design.ClearanceRule == ClearanceRule.Rus ? ByRus(pair, steps) : ByEn50341(pair, steps);

    private (double, Message) ByEn50341(ConductorPair pair, Steps? steps)
    {
        var higher = pair.CircuitsOn(Tower)[0];
        var k = SwingFactor(SwingOf(pair, RuleWind), higher.Voltage);
        var kPrime = higher.Voltage >= LowestExtraHigh ? 0.85 : 0.75;
        var electrical = pair.Second.ShieldWire ? design.Del(higher, context) : design.Dpp(pair, context);
        var (sag, length) = (SagOf(pair), SwingingLength(pair));
        var needed = k * Sqrt(sag + length) + kPrime * electrical;
        steps
            ?.Say(
                $"Conductors with the sag f on a string that swings over the length ℓ need the distance d. K follows "
                    + $"their swing, K′ their voltage, and D is the electrical clearance: Dpp to a phase, and Del to an earthed wire."
            )
            .Show($"d = K·√(f + ℓ) + K′·D = {k}·√({sag} + {length}) + {kPrime}·{electrical} = {needed:F3} m");
        return (needed, $"EN 50341 as in RD 223/2008, with K = {k:0.00}");
    }

    // A swing that is not known is taken as a right angle.
    private (double, Message) ByRus(ConductorPair pair, Steps? steps)
    {
        const double foot = UnitTable.Foot;
        var nominal = pair.CircuitsOn(Tower)[0].Voltage;
        var voltage = pair.Second.ShieldWire ? nominal / Sqrt(3) : nominal;
        var swing = SwingOf(pair, RusWind) ?? 90;
        var (sag, length) = (SagOf(pair), SwingingLength(pair));
        var feet = RusFeetPerKilovolt * voltage + RusSagFactor * Sqrt(sag / foot);
        var needed = foot * feet + length * Sin(Angle.Radians(swing));
        steps
            ?.Say(
                $"Conductors with U kV between them and the sag f, on a string of length ℓ that swings by θ, need the distance d."
            )
            .Show(
                $"d = {foot}·({RusFeetPerKilovolt}·U + {RusSagFactor}·√(f/{foot})) + ℓ·sin(θ) "
                    + $"= {foot}·({RusFeetPerKilovolt}·{voltage} + {RusSagFactor}·√({sag}/{foot})) + {length}·sin({swing:F2}°) = {needed:F3} m"
            );
        return (needed, $"RUS Bulletin 1724E-200, at a swing of {swing.In(Unit.Degree):F1}");
    }

    private double SwingingLength(ConductorPair pair)
    {
        double LengthOf(Conductor conductor) =>
            conductor.ShieldWire || design.Window.Suspension.IsHeld || Tower.StandsOnAPost(conductor)
                ? 0
                : Tower.StringOf(conductor);
        return Max(LengthOf(pair.First), LengthOf(pair.Second));
    }

    // A conductor swings in the span even where its string is held.
    private double? SwingOf(ConductorPair pair, double wind)
    {
        var free = pair.CircuitsOn(Tower)
            .Select(each => design.Window.Suspension with { Circuit = each.Number, VString = false })
            .ToList();
        return free.All(each => each.HasWeight)
            ? free.Max(each => each.Swing(wind, context.Silent()).SwingAngle)
            : null;
    }
}
