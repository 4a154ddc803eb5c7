namespace LineShield.Overvoltages;

/// <summary>How far the wind swings a suspension string.</summary>
public sealed record SwingResult : StudyResult
{
    public Tower? Tower { get; internal init; }

    /// <summary>The tower's.</summary>
    [Column(Unit.Metre)]
    public double? Span => Tower?.Span;

    [Column(Unit.Metre)]
    public double? BackSpan => Tower?.BackSpan;

    /// <summary>Null where the answer holds for all of the tower's circuits.</summary>
    public int? Circuit { get; internal init; }

    /// <summary>The tower's.</summary>
    public int? DiscCount => OwnCircuit?.Insulation.Discs;

    /// <summary>The tower's.</summary>
    public string? Insulator => OwnCircuit?.Insulation.Type?.Name;

    /// <summary>The tower's.</summary>
    [Column(Unit.Metre)]
    public double? Altitude => Tower?.Altitude;

    [Column(Unit.MetrePerSecond, Main = true)]
    public double Wind { get; internal init; }

    [Column(Unit.Millimetre, Main = true)]
    public double Diameter { get; internal init; }
    public int BundleCount { get; internal init; }

    [Column(Unit.KilogramPerMetre, Main = true)]
    public double Weight { get; internal init; }

    [Column(Unit.Metre, Main = true)]
    public double WindSpan { get; internal init; }

    [Column(Unit.Metre, Main = true)]
    public double WeightSpan { get; internal init; }
    public double SpanFactor { get; internal init; }

    [Column(Unit.KilogramPerCubicMetre)]
    public double AirDensity { get; internal init; }

    [Column(Unit.Metre)]
    public double? InsulatorLength { get; internal init; }

    public bool VString { get; internal init; }

    [Column(Unit.Kilogram)]
    public double StringWeight { get; internal init; }

    [Column(Unit.SquareMetre)]
    public double StringArea { get; internal init; }

    /// <summary>From the vertical.</summary>
    [Column(Unit.Degree, Main = true)]
    public double SwingAngle { get; internal init; }

    /// <summary>How far the conductor moves sideways.</summary>
    [Column(Unit.Metre, Main = true)]
    public double? Offset { get; internal init; }

    /// <summary>How far it moves up.</summary>
    [Column(Unit.Metre)]
    public double? Rise { get; internal init; }

    private TowerCircuit? OwnCircuit => Tower is null ? null : new(Tower, Circuit);

    public override string ToString() => Invariant($"Swing {SwingAngle:0.#}° at {Wind:0.#} m/s");
}
