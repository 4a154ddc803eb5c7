using LineShield.LineModel;
using LineShield.Storms;
using LineShield.Transients;

namespace LineShield.Lightning;

/// <summary>
/// Towers, spans and phases each have an area and a simulated critical current (Ramírez and Valcárcel 2006).
/// </summary>
internal sealed class AttractionAreaMethod : ILightningMethod
{
    private const double FrontTime = 5.5; // µs
    private const double LastCurrent = 250; // kA

    public Capability Capabilities => Capability.NonLinear | Capability.SpanStrokes;

    /// <summary>
    /// A tower's ellipse, of half-axes A/2 across and r along the line, as far as it is nearer than a neighbour.
    /// </summary>
    public static double TowerArea(double width, double r, double span)
    {
        var u = Min(1, span / (2 * r));
        return width * r * (Asin(u) + u * Sqrt(1 - u * u));
    }

    public LightningEstimate Estimate(Structure structure, LightningRequest request, StudyContext context)
    {
        var k = request.GroundFactor ?? Exposure.GroundFactorByVoltage(structure.Tower, context);
        var exposure = new Exposure(structure.Tower, k);
        var currents = request.CurrentDistribution ?? CurrentDistribution.Anderson;
        var b = exposure.TopWidth;
        var h = exposure.Top.Max(exposure.HeightOf);
        double Reach(double current) => Exposure.Reach(h, Exposure.StrikingDistance(current), k);
        double LineWidth(double current) => b + 2 * Reach(current);
        double TowerWidth(double current) =>
            TowerArea(LineWidth(current), Reach(current), structure.Span) / structure.Span;
        double SpanWidth(double current) => LineWidth(current) - TowerWidth(current);

        var surge = SimulatedCurrents.CaseOf(structure) with { FrontTime = FrontTime };
        var flashes = Above(0, LineWidth, currents);
        context
            .Steps?.ShowCurrents(currents)
            .Say(
                $"Flashes come from a strip of mean width W, where b is the distance between the "
                    + $"outer top conductors, h their height, and x their reach at the striking distance S."
            )
            .Show($"S = 10·I^{0.65}; x = √(S² − max(0; {k}·S − h)²); b = {b:F2} m; h = {h:F2} m")
            .Show($"W = ∫ (b + 2·x)·f(I) dI = {flashes:F2} m");
        double MinimumCurrent(int phase) => SimulatedCurrents.OnPhase(surge, phase, context);
        var shielding = ExactShielding.Evaluate(exposure, currents, flashes, context, MinimumCurrent);
        if (structure.HasArresters)
        {
            // A stroke to such a phase goes to a tower or to the span in the same shares as one to a shield wire.
            double InTheSpan(int phase) =>
                surge.IsProtected(phase)
                    ? SimulatedCurrents.OnPhase(surge with { PhaseInSpan = true }, phase, context)
                    : shielding[phase].MinimumCurrent;
            var ofSpans = ExactShielding.Evaluate(exposure, currents, flashes, context.Silent(), InTheSpan);
            var spanShare = Above(0, SpanWidth, currents) / flashes;
            context.Steps?.ShowSpanMean(exposure.Phases, shielding, ofSpans, spanShare);
            shielding =
            [
                .. shielding.Zip(ofSpans, (tower, span) =>
                    tower with
                    {
                        Flashovers = (1 - spanShare) * tower.Flashovers + spanShare * span.Flashovers,
                    }
                ),
            ];
        }

        var phases = SimulatedCurrents.ByPhase(surge, context);
        if (exposure.Wires.Length == 0)
        {
            context.Steps?.ShowNoBackflash();
            return new(exposure, currents, flashes, shielding, phases) { SpanBackflash = 0 };
        }

        var atTower = SimulatedCurrents.Lowest(surge, context);
        var inSpan = SimulatedCurrents.Lowest(surge with { Target = StrokeTarget.MidSpan }, context);
        var towers = Above(atTower.Current, TowerWidth, currents);
        var spans = Above(inSpan.Current, SpanWidth, currents);
        for (var i = 0; i < phases.Length; i++)
        {
            var width = ShareOf(i, atTower) * towers + ShareOf(i, inSpan) * spans;
            phases[i] = phases[i] with { Share = ShareOf(i, atTower), Probability = width / flashes };
        }

        // The strip includes what the phases take, and no stroke can flash over twice.
        var available = LightningEstimate.PastThePhases(structure.Phases, flashes, shielding);
        var counted = towers + spans > available ? available / (towers + spans) : 1;
        context
            .Steps?.Say(
                $"The ellipses round the towers take the part wT of the strip and the spans the rest wS, "
                    + $"which flash over from the simulated currents IT and IS and so give the widths WT and WS."
            )
            .Show($"IT = {FormulaParts.Kiloamperes(atTower.Current)}; WT = ∫[IT; ∞] wT(I)·f(I) dI = {towers:G4} m")
            .Show($"IS = {FormulaParts.Kiloamperes(inSpan.Current)}; WS = ∫[IS; ∞] wS(I)·f(I) dI = {spans:G4} m")
            .ShowTaken(exposure.Phases, shielding, LightningEstimate.KeepsItsStrokes);
        context.Steps?.Show(
            $"Wb = min(WT + WS; W − Wx) = min({towers:G4} + {spans:G4}; "
                + $"{flashes:F2} − {flashes - available:F3}) = {counted * (towers + spans):G4} m"
        );
        return new(exposure, currents, flashes, shielding, phases)
        {
            TowerStrokes = counted * flashes,
            SpanBackflash = counted * spans,
        };
    }

    // The strokes beyond the last current count at its width.
    private static double Above(double? critical, Func<double, double> width, CurrentDistribution currents)
    {
        var from = Max(StrokeCurrents.LowestCurrent, critical ?? double.PositiveInfinity);
        var tail = currents.Exceedance(Max(from, LastCurrent)) * width(LastCurrent);
        return currents.Integrate(width, from, LastCurrent) + tail;
    }

    private static double ShareOf(int phase, CriticalCurrentSearch.Answer answer) =>
        answer.Phases.Contains(phase) ? 1.0 / answer.Phases.Length : 0;
}
