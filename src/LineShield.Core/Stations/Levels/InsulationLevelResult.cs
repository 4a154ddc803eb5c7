namespace LineShield.Stations;

/// <summary>The standard insulation level of a station's equipment. What lacks its data is null.</summary>
public sealed record InsulationLevelResult : StudyResult
{
    public Tower? Tower { get; internal init; }

    public int? Circuit { get; internal init; }

    [Column(Unit.Kilovolt, Main = true)]
    public double HighestVoltage { get; internal init; }

    [Column(Unit.Metre)]
    public double Altitude { get; internal init; }

    [Column(Main = true)]
    public InsulationKind Insulation { get; internal init; }

    [Column(Unit.PerUnit)]
    public double? EarthFaultFactor { get; internal init; }

    [Column(Unit.PerUnit)]
    public double? LoadRejectionFactor { get; internal init; }

    [Column(Unit.PerUnit)]
    public double? Ue2 { get; internal init; }

    [Column(Unit.PerUnit)]
    public double? Up2 { get; internal init; }

    [Column(Unit.Kilovolt)]
    public double? SwitchingProtectiveLevel { get; internal init; }

    [Column(Unit.Kilovolt)]
    public double? LightningProtectiveLevel { get; internal init; }

    /// <summary>To the arrester, with its leads.</summary>
    [Column(Unit.Metre)]
    public double? Distance { get; internal init; }

    public int BundleCount { get; internal init; }

    public LineKind LineKind { get; internal init; }

    public int LineCount { get; internal init; }

    [Column(Unit.Metre)]
    public double? Span { get; internal init; }

    [Column(Unit.LineRate)]
    public double? OutageRate { get; internal init; }

    [Column(Unit.Year)]
    public double Years { get; internal init; }

    [Column(Unit.Kilovolt)]
    public double? Bil { get; internal init; }

    /// <summary>To earth, rms.</summary>
    [Column(Unit.Kilovolt)]
    public double? RequiredPowerFrequency { get; internal init; }

    [Column(Unit.Kilovolt)]
    public double? RequiredPowerFrequencyBetweenPhases { get; internal init; }

    /// <summary>To earth.</summary>
    [Column(Unit.Kilovolt)]
    public double? RequiredSwitching { get; internal init; }

    [Column(Unit.Kilovolt)]
    public double? RequiredSwitchingBetweenPhases { get; internal init; }

    /// <summary>To earth and between phases.</summary>
    [Column(Unit.Kilovolt)]
    public double? RequiredLightning { get; internal init; }

    /// <summary>Up to 245 kV, to earth and between phases.</summary>
    [Column(Unit.Kilovolt, Main = true)]
    public double? PowerFrequencyWithstand { get; internal init; }

    /// <summary>Above 245 kV, to earth.</summary>
    [Column(Unit.Kilovolt, Main = true)]
    public double? SwitchingWithstand { get; internal init; }

    [Column(Unit.Kilovolt)]
    public double? SwitchingWithstandBetweenPhases { get; internal init; }

    /// <summary>Null, like the others, where no standard level covers the stresses.</summary>
    [Column(Unit.Kilovolt, Main = true)]
    public double? LightningWithstand { get; internal init; }

    /// <summary>The stress that asks for the highest level.</summary>
    [Column(Main = true)]
    public InsulationStress? Governing { get; internal init; }

    /// <summary>The least in air from a rod to a structure; null for internal insulation.</summary>
    [Column(Unit.Metre)]
    public double? Clearance { get; internal init; }

    [Column(Unit.Metre)]
    public double? PhaseToPhaseClearance { get; internal init; }

    /// <summary>How far the arrester may be, with its leads, from a piece of the given Bil or else of this level.</summary>
    [Column(Unit.Metre, Format = "0.#")]
    public double? ProtectiveZone { get; internal init; }

    /// <summary>Whether the given Bil meets RequiredLightning.</summary>
    public bool? Passed { get; internal init; }

    /// <summary>The IEEE ratio for the given Bil, or else for this level. It should be 1.20 or more.</summary>
    [Column(Format = "0.00")]
    public double? ChoppedWaveRatio { get; internal init; }

    /// <summary>The same, which should be 1.20 or more.</summary>
    [Column(Format = "0.00")]
    public double? LightningRatio { get; internal init; }

    /// <summary>The same, which should be 1.15 or more.</summary>
    [Column(Format = "0.00")]
    public double? SwitchingRatio { get; internal init; }

    /// <summary>The lowest of the IEEE series that meets the three ratios and RequiredLightning.</summary>
    [Column(Unit.Kilovolt)]
    public double? IeeeBil { get; internal init; }

    public override string ToString() =>
        LightningWithstand is null
            ? Invariant($"{HighestVoltage} kV: no standard level")
            : Invariant(
                $"{HighestVoltage} kV: {PowerFrequencyWithstand ?? SwitchingWithstand}/{LightningWithstand} kV"
            );
}
