namespace LineShield.Earthing;

/// <summary>A uniform or two-layer soil, fitted to Wenner readings.</summary>
public sealed record SoilResult : StudyResult
{
    [Column(Unit.Metre)]
    public ValueList<double> Spacing { get; internal init; } = new([]);

    [Column(Unit.OhmMetre)]
    public ValueList<double> ApparentResistivity { get; internal init; } = new([]);

    /// <summary>Of the top layer, or of all the soil.</summary>
    [Column(Unit.OhmMetre, Main = true)]
    public double SoilResistivity { get; internal init; }

    /// <summary>Null in uniform soil.</summary>
    [Column(Unit.OhmMetre, Main = true)]
    public double? DeepSoilResistivity { get; internal init; }

    /// <summary>The thickness of the top layer.</summary>
    [Column(Unit.Metre, Main = true)]
    public double? SoilDepth { get; internal init; }

    /// <summary>The rms relative difference between the readings and the model; 0.05 is 5 %.</summary>
    [Column(Main = true, Format = "0.###")]
    public double FitError { get; internal init; }

    public override string ToString() =>
        Invariant($"Soil of {SoilResistivity:G4} Ω·m{(SoilDepth is null ? "" : " in its top layer")}");
}
