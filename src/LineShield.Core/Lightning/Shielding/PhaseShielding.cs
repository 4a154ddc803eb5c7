using LineShield.Insulation;
using LineShield.LineModel;
using LineShield.Storms;

namespace LineShield.Lightning;

/// <summary>
/// The strokes to one phase. Currents are in kA. The rates are per unit of Ng/10, so they are widths in metres.
/// <c>MaximumCurrent</c> is null where the phase is never exposed, or still is at the largest current.
/// </summary>
internal sealed record PhaseShielding(
    double MinimumCurrent,
    double? MaximumCurrent = null,
    double ExposedWidth = 0,
    double Failures = 0,
    double Flashovers = 0
)
{
    /// <summary>Null where no stroke flashes the phase over.</summary>
    public double? FiniteMinimum => double.IsInfinity(MinimumCurrent) ? null : MinimumCurrent;

    /// <summary>
    /// The smallest stroke to the phase that flashes its string over (Velandia and Gómez 2016, eq. 2-59).
    /// </summary>
    public static double FlashoverCurrent(Structure structure, int index, StudyContext context)
    {
        context.Steps?.ShowMinimumCurrent(structure.Head, index);
        return FlashoverCurrent(structure.Head, index);
    }

    public static double FlashoverCurrent(Head head, int index) =>
        2 * StringStrength.AtSixMicroseconds(head.Strengths[index]) / head.ImpedanceOf(index);

    /// <summary>That current for any of a structure's phases.</summary>
    public static Func<int, double> ByFormula(Structure structure, StudyContext context) =>
        phase => FlashoverCurrent(structure, phase, context);

    /// <summary>The current at which a width closes, given as a function of the striking distance.</summary>
    public static double? ClosingCurrent(Func<double, double> width)
    {
        var nearest = Exposure.StrikingDistance(StrokeCurrents.LowestCurrent);
        var furthest = Exposure.StrikingDistance(StrokeCurrents.HighestCurrent);
        if (width(nearest) <= 0 || width(furthest) > 0)
            return null;
        return Exposure.CurrentAt(Threshold.Find(s => width(s) <= 0, furthest, nearest, 1e-5));
    }
}
