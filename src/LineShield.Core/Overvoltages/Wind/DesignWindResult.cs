namespace LineShield.Overvoltages;

/// <summary>The winds for which a tower's clearances are checked.</summary>
public sealed record DesignWindResult : StudyResult
{
    public Tower? Tower { get; internal init; }

    [Column(Unit.MetrePerSecond, Main = true)]
    public double Mean { get; internal init; }

    [Column(Unit.MetrePerSecond, Main = true)]
    public double StandardDeviation { get; internal init; }
    public int? YearCount { get; internal init; }

    [Column(Unit.Year, Main = true)]
    public double ReturnPeriod { get; internal init; }
    public double GustFactor { get; internal init; }

    [Column(Unit.Metre, Main = true)]
    public double Height { get; internal init; }
    public double HeightFactor { get; internal init; }
    public double TerrainFactor { get; internal init; }

    /// <summary>Reached once in the return period. It goes with the operating voltage.</summary>
    [Column(Unit.MetrePerSecond, Main = true)]
    public double StrongWind { get; internal init; }

    /// <summary>Exceeded 2 % of the time. It goes with the overvoltages.</summary>
    [Column(Unit.MetrePerSecond, Main = true)]
    public double GentleWind { get; internal init; }

    public override string ToString() => Invariant($"Winds {StrongWind:0.#} and {GentleWind:0.#} m/s");
}
