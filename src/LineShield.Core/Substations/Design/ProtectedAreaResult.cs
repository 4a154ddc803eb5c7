using LineShield.Lightning;

namespace LineShield.Substations;

/// <summary>One point of the design curves of a mast or a wire.</summary>
public sealed record ProtectedAreaResult : StudyResult
{
    [Column(Unit.Metre, Main = true)]
    public double EffectiveHeight { get; internal init; }

    /// <summary>Null for a mast.</summary>
    [Column(Unit.Metre, Main = true)]
    public double? WireLength { get; internal init; }

    [Column(Unit.SquareMetre, Main = true)]
    public double ProtectedArea { get; internal init; }

    /// <summary>From the shield to the edge of its cell.</summary>
    [Column(Unit.Metre, Main = true)]
    public double? ProtectedDistance { get; internal init; }

    /// <summary>The cell's.</summary>
    [Column(Unit.SquareMetre)]
    public double? Area { get; internal init; }

    /// <summary>The accepted years, where they were given.</summary>
    [Column(Unit.Year)]
    public double? Years { get; internal init; }

    [Column(Unit.DaysPerYear)]
    public double? ThunderDays { get; internal init; }

    public FlashDensityModel? Model { get; internal init; }

    [Column(Unit.FlashDensity)]
    public double? GroundFlashDensity { get; internal init; }

    [Column(Unit.PerYear, Main = true)]
    public double? FailureRate { get; internal init; }

    [Column(Unit.Year, Main = true)]
    public double? YearsBetweenFailures { get; internal init; }

    /// <summary>A first guess at the protective angle: tan θ = 50.8/h^0.707, h in feet.</summary>
    [Column(Unit.Degree)]
    public double? SargentAngle { get; internal init; }

    public override string ToString() => Invariant($"{ProtectedArea:0} m² protected by {EffectiveHeight:0.##} m");
}
