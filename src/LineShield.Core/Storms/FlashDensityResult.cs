namespace LineShield.Lightning;

/// <summary>The ground flash density that one relation gives.</summary>
public sealed record FlashDensityResult : StudyResult
{
    [Column(Main = true)]
    public FlashDensityModel Model { get; internal init; }

    [Column(Main = true)]
    public string Region
    {
        get => RegionWords.ToString();
        internal init => RegionWords = Verbatim(value);
    }

    [Column(Main = true)]
    public string Formula
    {
        get => FormulaWords.ToString();
        internal init => FormulaWords = Verbatim(value);
    }

    [Column(Unit.DaysPerYear, Main = true)]
    public double ThunderDays { get; internal init; }

    [Column(Unit.FlashDensity, Main = true)]
    public double GroundFlashDensity { get; internal init; }

    [Carried]
    internal Message RegionWords { get; init; } = Verbatim("");

    [Carried]
    internal Message FormulaWords { get; init; } = Verbatim("");

    public override string ToString() => Invariant($"{GroundFlashDensity:G3} /km²·yr by {Model}");
}
