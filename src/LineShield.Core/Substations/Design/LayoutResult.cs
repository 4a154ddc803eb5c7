using LineShield.Lightning;

namespace LineShield.Substations;

/// <summary>One way to shield a rectangular yard for an accepted risk.</summary>
public sealed record LayoutResult : StudyResult
{
    [Column(Unit.Metre)]
    public double Length { get; internal init; }

    [Column(Unit.Metre)]
    public double Width { get; internal init; }

    [Column(Unit.Metre)]
    public double? EquipmentHeight { get; internal init; }

    [Column(Unit.Year, Main = true)]
    public double Years { get; internal init; }

    [Column(Unit.DaysPerYear)]
    public double? ThunderDays { get; internal init; }

    public FlashDensityModel? Model { get; internal init; }

    [Column(Unit.FlashDensity)]
    public double GroundFlashDensity { get; internal init; }

    /// <summary>Without those on the edges.</summary>
    [Column(Main = true)]
    public int? WireCount { get; internal init; }

    [Column(Main = true)]
    public int? MastCount { get; internal init; }

    [Column(Main = true)]
    public bool EdgeWires { get; internal init; }

    /// <summary>Above the equipment.</summary>
    [Column(Unit.Metre, Main = true, Format = "0.##")]
    public double EffectiveHeight { get; internal init; }

    /// <summary>Above the ground. For a wire, at its lowest point.</summary>
    [Column(Unit.Metre, Main = true, Format = "0.##")]
    public double? Height { get; internal init; }

    [Column(Unit.Metre, Main = true, Format = "0.##")]
    public double ProtectedDistance { get; internal init; }

    /// <summary>Between wires, or the longer side of a mast's cell.</summary>
    [Column(Unit.Metre, Main = true, Format = "0.##")]
    public double Spacing { get; internal init; }

    /// <summary>The yard as one box under these shields; null without an EquipmentHeight.</summary>
    public Substation? Substation { get; internal init; }

    public override string ToString() =>
        Invariant($"{WireCount ?? MastCount} shields, {EffectiveHeight:0.##} m above the equipment");
}
