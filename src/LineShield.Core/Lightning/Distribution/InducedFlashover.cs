using LineShield.Storms;
using LineShield.Transients;

namespace LineShield.Lightning;

/// <summary>The widths in metres from which strokes beside a line flash it over.</summary>
/// <param name="Phases">Each one's part, by which of them goes first.</param>
/// <param name="Circuits">Each one's own; null unless they were asked for.</param>
internal sealed record InducedFlashover(double[] Phases, IReadOnlyDictionary<int, double>? Circuits)
{
    private const double LowestCurrent = 1; // kA
    private const double MedianCurrent = 31; // kA
    private const double WidestPanel = 0.1; // in ln current

    // Trees that give more than this part of the width decide it.
    private const double Deciding = 0.1;

    public double Width(int? circuit) =>
        circuit is { } number && Circuits is not null ? Circuits[number] : Phases.Sum();

    public static InducedFlashover Of(
        SurgeCase line,
        CurrentDistribution currents,
        bool perCircuit,
        StudyContext context
    )
    {
        var exposure = Exposure.OfOneWire(line.Tower, TreeShelter.GroundFactor);
        double Over(Func<double, double> width) =>
            currents.Integrate(width, LowestCurrent, InducedReach.HighestCurrent, WidestPanel);
        double[] Widths(InducedReach[] reaches) =>
            [
                .. reaches.Select(
                    (reach, i) => Over(current => Within(exposure, current, side: 2 * i - 1, reach.At(current)))
                ),
            ];

        var sides = InducedReach.Of(line, context.Cancellation);
        var widths = Widths(sides);
        if (context.Steps is { } steps)
            Show(steps, line, sides, widths);

        var ofNearTrees = sides.Select(
            (reach, i) =>
                Over(current =>
                    OfTrees(exposure, current, side: 2 * i - 1, Min(SurgeCase.NearField, reach.At(current)))
                )
        );
        if (exposure.Trees.Length > 0 && ofNearTrees.Sum() > Deciding * widths.Sum())
        {
            context.Warn(
                WarningId.StrokeTooNear,
                $"Strokes to trees within {SurgeCase.NearField.In(Unit.Metre)} of the line cause many of its induced flashovers. "
                    + $"So near, an induced voltage is only rough, and the rate may err either way."
            );
        }

        if (widths.Sum() == 0 && line.Tower.TreeRows.Any(row => Abs(row.X) < SurgeCase.NearField))
        {
            context.Warn(
                WarningId.StrokeTooNear,
                $"Trees stand within {SurgeCase.NearField.In(Unit.Metre)} of the line, where induced voltages are only rough, "
                    + $"so the induced rate is low but not surely zero."
            );
        }

        var numbers = TowerCircuit.NumbersOf(line.Tower);
        double Own(double number) =>
            Widths(InducedReach.Of(line with { AskedCircuit = (int)number }, context.Cancellation)).Sum();
        var circuits = perCircuit && numbers.Length > 1 ? numbers.ToDictionary(number => (int)number, Own) : null;
        return new(SharedOut(line.Structure.Phases.Length, sides, widths), circuits);
    }

    // Each side counts for the phases that a usual stroke flashes over first.
    private static double[] SharedOut(int phaseCount, InducedReach[] sides, double[] widths)
    {
        var phases = new double[phaseCount];
        for (var i = 0; i < sides.Length; i++)
        {
            var flashing = sides[i].Strokes.Where(each => each.Phases.Length > 0);
            var first = flashing.OrderBy(each => Abs(Log(each.Current / MedianCurrent))).FirstOrDefault()?.Phases ?? [];
            foreach (var phase in first)
                phases[phase] += widths[i] / first.Length;
        }

        return phases;
    }

    // The ground within reach that nothing shelters, and all that a row within reach takes.
    private static double Within(Exposure exposure, double current, int side, double reach)
    {
        var s = Exposure.StrikingDistance(current);
        var (from, to) = side < 0 ? (-reach, 0.0) : (0.0, reach);
        var ground = reach;
        for (var i = 0; i <= exposure.Trees.Length; i++)
        {
            var (left, right) = exposure.Strip(i, s, TreeShelter.GroundFactor);
            ground -= Max(0, Min(right, to) - Max(left, from));
        }

        return Max(0, ground) + OfTrees(exposure, current, side, reach);
    }

    private static double OfTrees(Exposure exposure, double current, int side, double reach)
    {
        var width = 0.0;
        for (var i = 0; i < exposure.Trees.Length; i++)
        {
            var outward = side * exposure.Trees[i].X;
            if (outward < 0 || outward >= reach)
                continue;

            // A row under the line belongs to both sides.
            var (left, right) = exposure.Strip(1 + i, Exposure.StrikingDistance(current), TreeShelter.GroundFactor);
            width += Max(0, right - left) / (outward == 0 ? 2 : 1);
        }

        return width;
    }

    private static void Show(Steps steps, SurgeCase line, InducedReach[] sides, double[] widths)
    {
        steps.Say(
            $"A stroke to the ground y metres from the centre line is simulated over a soil of {line.Structure.Site.SurfaceResistivity.In(Unit.OhmMetre):G4}. "
                + $"Ic is the least that flashes a string over."
        );
        steps.ShowCriterion(FlashoverModel.Peak);
        for (var i = 0; i < sides.Length; i++)
        {
            foreach (var stroke in sides[i].Strokes)
            {
                var y = (2 * i - 1) * stroke.Distance;
                steps.Show(
                    stroke.Phases.Length == 0
                        ? (Formula)$"y = {y} m: Ic > {stroke.Current} kA"
                        : (Formula)$"y = {y} m: Ic = {stroke.Current:G4} kA"
                );
            }
        }

        steps
            .Say(
                $"Wi is the width on both sides from which strokes flash the line over without ending on it, integrated over the currents."
            )
            .Show($"Wi = {widths[0]:G4} + {widths[1]:G4} = {widths.Sum():G4} m");
    }
}
