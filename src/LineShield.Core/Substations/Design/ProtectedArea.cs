using LineShield.Lightning;
using LineShield.Storms;

namespace LineShield.Substations;

/// <summary>
/// Linck's design curves as Molina 1979 gives them: the area that one mast, or one length of wire, protects on average
/// over the stroke currents. Heights are above the equipment.
/// </summary>
internal sealed record ProtectedArea(double? WireLength = null)
{
    public const double LowestCurrent = 2; // kA
    public const double HighestCurrent = 100; // kA
    public const StrikingModel Striking = StrikingModel.BrownWhitehead;

    private const double SquareMetresPerKilometre = 1e6;

    public double? EffectiveHeight { get; init; }
    public double? ProtectedDistance { get; init; }
    public double? Years { get; init; }
    public Storminess Storminess { get; init; }

    /// <summary>The equal cells that share the risk of one failure in <see cref="Years"/>.</summary>
    public int Cells { get; init; } = 1;

    /// <summary>AP = ∫ area(XP)·density dI, with XP = √(H·(2r − H)) while r is above H.</summary>
    public double At(double h)
    {
        double Area(double current) => ForCurrent(h, current).Area;

        var kink = Max(LowestCurrent, Min(HighestCurrent, Striking.Current(h)));
        return CurrentDistribution.Aiee.Integrate(Area, LowestCurrent, kink)
            + CurrentDistribution.Aiee.Integrate(Area, kink, HighestCurrent);
    }

    /// <summary>XP and its area, for one stroke.</summary>
    public (double Reach, double Area) ForCurrent(double h, double current)
    {
        var reach = Exposure.Reach(h, Striking.Distance(current), beta: 1);
        return (reach, WireLength is { } length ? 2 * length * reach : PI * reach * reach);
    }

    /// <summary>Any two of height, distance and years give the third; the height alone gives the area.</summary>
    public ProtectedAreaResult Evaluate(StudyContext context)
    {
        Quantities.WireLength.Check(WireLength);
        var height = Quantities.EffectiveHeight.Check(EffectiveHeight);
        var distance = Quantities.ProtectedDistance.Check(ProtectedDistance);
        var years = Quantities.Years.Check(Years);
        if (height.HasValue)
            InputException.ThrowIfBoth(distance, nameof(ProtectedDistance), years, nameof(Years));
        else if (distance is null || years is null)
            throw InputException.Missing(nameof(EffectiveHeight), "-ProtectedDistance and -Years to find it");

        var needsDensity = distance.HasValue || years.HasValue;
        var site = needsDensity ? Storminess.Resolve(null, null, context) : default;
        double? density = needsDensity ? site.Density : null;
        if (!needsDensity && Storminess != default)
        {
            context.Warn(
                WarningId.ParameterNotUsed,
                $"The protected area does not depend on the flash density.",
                hint: "Give -Years or -ProtectedDistance for a risk."
            );
        }
        if (density == 0 && years.HasValue)
        {
            throw InputException.Conflict(
                nameof(Years),
                $"With a GroundFlashDensity of 0 nothing ever fails, so there is nothing to design."
            );
        }

        // A cell of area A fails Ng·(A − AP) times a year, so the years say how much of it may be left exposed.
        var area = CellArea(distance);
        var allowedExposure = SquareMetresPerKilometre / (density * years * Cells);
        var h = height ?? HeightFor(area!.Value - allowedExposure!.Value, context);
        var protectedArea = At(h);
        area ??= protectedArea + allowedExposure;
        var rate = area is null ? null : density / SquareMetresPerKilometre * Max(0, area.Value - protectedArea);
        if (rate == 0 && density > 0)
        {
            context.Warn(
                WarningId.CellFullyProtected,
                $"The protected area is larger than the cell, which this method counts as no risk. "
                    + $"Small strokes still get through.",
                hint: "Check with Measure-SubstationRisk."
            );
        }

        var result = new ProtectedAreaResult
        {
            EffectiveHeight = h,
            WireLength = WireLength,
            ProtectedArea = protectedArea,
            ProtectedDistance = distance ?? DistanceToEdge(area),
            Area = area,
            Years = years,
            ThunderDays = site.ThunderDays,
            Model = site.Model,
            GroundFlashDensity = density,
            FailureRate = rate,
            YearsBetweenFailures = rate > 0 ? 1 / rate : null,
            SargentAngle = h == 0 ? null : SargentAngle(h),
            Raised = context.TakeWarnings(),
        };
        context.Steps?.ShowArea(this, result, allowedExposure);
        return result;
    }

    // tan θ = 50.8/h^0.707, with h in feet.
    private static double SargentAngle(double h) => Angle.Degrees(Atan(50.8 / Pow(h / UnitTable.Foot, 0.707)));

    // A mast's cell is the square round its circle.
    private double? CellArea(double? distance) =>
        WireLength is { } length ? 2 * length * distance : 4 * distance * distance;

    private double? DistanceToEdge(double? cellArea)
    {
        if (cellArea is not { } area)
            return null;
        return WireLength is { } length ? area / (2 * length) : Sqrt(area) / 2;
    }

    private double HeightFor(double needed, StudyContext context)
    {
        if (needed <= 0)
        {
            context.Warn(
                WarningId.NoShieldNeeded,
                $"The area alone meets the Years, so by this method it needs no shield."
            );
            return 0;
        }

        bool IsEnough(double h) => At(h) >= needed;
        var highest = Quantities.EffectiveHeight.Maximum;
        if (IsEnough(highest))
            return Threshold.Find(IsEnough, holds: highest, fails: 0, tolerance: 1e-9);

        var shields = WireLength is null ? "masts" : "wires";
        throw new InputException(
            ErrorIds.TargetUnreachable,
            nameof(Years),
            Invariant(
                $"No height protects a distance of {ProtectedDistance:G4} m for so many Years. "
                    + $"Put the {shields} closer together."
            )
        );
    }
}
