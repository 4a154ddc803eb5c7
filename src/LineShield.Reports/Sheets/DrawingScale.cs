namespace LineShield.Reports;

/// <summary>A length on the ground over that on the paper.</summary>
internal readonly record struct DrawingScale(double Ratio)
{
    private const double InchesPerFoot = 12;

    private static readonly double[] MetricSteps = [1, 2, 2.5, 4, 5, 7.5];
    private static readonly double[] FeetPerInch = [1, 2, 3, 4, 5, 6];

    public double PixelsPerMetre => 1000 * Paper.PixelsPerMillimetre / Ratio;

    /// <summary>The usual ones from 1:100 or 1 in = 10 ft, the largest drawing first.</summary>
    public static IEnumerable<DrawingScale> Usual(UnitSystem units)
    {
        var steps =
            units == UnitSystem.Imperial
                ? FeetPerInch.Select(feet => 10 * InchesPerFoot * feet)
                : MetricSteps.Select(step => 100 * step);
        return from decade in Enumerable.Range(0, 4) from step in steps select new DrawingScale(step * Pow(10, decade));
    }

    public Formula Words(UnitSystem units) =>
        units == UnitSystem.Imperial && Ratio % InchesPerFoot == 0
            ? (Formula)$"1 in = {Ratio / InchesPerFoot:0} ft (1:{Ratio:0})"
            : (Formula)$"1:{Ratio:0.##}";
}
