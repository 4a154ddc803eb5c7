using LineShield.Overvoltages;

namespace LineShield.Transients;

/// <summary>
/// The overvoltages of an operation. A shot's peak is the highest of the three phases at the open end on closing, that
/// of phase A at the far end on single-pole reclosing, and that of B and C at mid-line for a fault.
/// </summary>
public sealed record SwitchingResult : StudyResult
{
    // In standard deviations of a normal distribution.
    private const double TwoPercent = 2.054;

    public Tower? Tower { get; internal init; }

    /// <summary>The tower's.</summary>
    [Column(Unit.Kilovolt)]
    public double? Voltage => Tower is null ? null : new TowerCircuit(Tower, Circuit).Voltage;

    /// <summary>The tower's, for the risk that follows.</summary>
    [Column(Unit.Metre)]
    public double? Span => Tower?.Span;

    /// <summary>The tower's, for the risk that follows.</summary>
    [Column(Unit.Metre)]
    public double? Altitude => Tower?.Altitude;

    /// <summary>The tower's.</summary>
    [Column(Unit.OhmMetre)]
    public double? SoilResistivity => Tower?.SoilResistivity;

    [Column(Unit.OhmMetre)]
    public double? DeepSoilResistivity => Tower?.DeepSoilResistivity;

    /// <summary>Null where the answer holds for all of the tower's circuits.</summary>
    public int? Circuit { get; internal init; }

    public SwitchingOperation Operation { get; internal init; }

    /// <summary>Whether the line kept its power-frequency constants, as in every result saved without this.</summary>
    public bool ConstantLosses { get; internal init; } = true;

    [Column(Unit.Kilovolt)]
    public double HighestVoltage { get; internal init; }

    [Column(Unit.Hertz)]
    public double Frequency { get; internal init; }

    [Column(Unit.Kilometre, Main = true)]
    public double Length { get; internal init; }

    [Column(Unit.OhmPerKilometre)]
    public double R1 { get; internal init; }

    [Column(Unit.MillihenryPerKilometre)]
    public double L1 { get; internal init; }

    [Column(Unit.NanofaradPerKilometre)]
    public double C1 { get; internal init; }

    [Column(Unit.OhmPerKilometre)]
    public double R0 { get; internal init; }

    [Column(Unit.MillihenryPerKilometre)]
    public double L0 { get; internal init; }

    [Column(Unit.NanofaradPerKilometre)]
    public double C0 { get; internal init; }

    [Column(Unit.Ohm)]
    public double SourceResistance { get; internal init; }

    [Column(Unit.Millihenry)]
    public double SourceInductance { get; internal init; }

    /// <summary>Where it was given in place of the inductance.</summary>
    [Column(Unit.MegavoltAmpere)]
    public double? ShortCircuitPower { get; internal init; }
    public double? ShuntCompensation { get; internal init; }
    public ReactorPosition? ReactorPosition { get; internal init; }

    /// <summary>Of phases A, B and C.</summary>
    [Column(Unit.PerUnit)]
    public ValueList<double>? TrappedCharge { get; internal init; }

    [Column(Unit.Ohm, Main = true)]
    public double? ClosingResistor { get; internal init; }

    [Column(Unit.Millisecond)]
    public double? InsertionTime { get; internal init; }
    public bool Controlled { get; internal init; }

    [Column(Unit.Kilovolt, Main = true)]
    public double? ArresterRating { get; internal init; }

    [Column(Main = true)]
    public int Shots { get; internal init; }

    [Column(Unit.Millisecond)]
    public double? PoleSpan { get; internal init; }
    public int? Seed { get; internal init; }

    [Column(Unit.Millisecond, Format = "G4")]
    public double TimeStep { get; internal init; }

    /// <summary>Of the shot with the highest peak, like Duration. The two together repeat it.</summary>
    [Column(Unit.Millisecond)]
    public ValueList<double> ClosingTime { get; internal init; } = new([]);

    [Column(Unit.Millisecond)]
    public double Duration { get; internal init; }

    [Column(Unit.PerUnit, Main = true)]
    public double Mean { get; internal init; }

    [Column(Unit.PerUnit, Main = true)]
    public double? StandardDeviation { get; internal init; }

    /// <summary>Mean + 2.05 deviations, but no more than the highest of 100 or more shots; null for one shot.</summary>
    [Column(Unit.PerUnit, Main = true)]
    public double? Ue2 { get; internal init; }

    [Column(Unit.PerUnit, Main = true)]
    public double Maximum { get; internal init; }

    /// <summary>With a resistor or controlled closing, the Ue2 that a fault gives at the worst place.</summary>
    [Column(Unit.PerUnit)]
    public double? FaultUe2 { get; internal init; }

    [Column(Unit.PerUnit)]
    public double PhaseToPhaseMean { get; internal init; }

    [Column(Unit.PerUnit)]
    public double? PhaseToPhaseDeviation { get; internal init; }

    [Column(Unit.PerUnit)]
    public double PhaseToPhaseMaximum { get; internal init; }

    /// <summary>The negative phase's share of the peak between phases, as a mean over the shots.</summary>
    public double Alpha { get; internal init; }

    /// <summary>The most that one arrester takes in any shot.</summary>
    [Column(Unit.Kilojoule)]
    public double? ArresterEnergy { get; internal init; }

    /// <summary>
    /// Mean + 2.05 deviations of the highest phase, over that of the peaks: at the breaker and after each quarter.
    /// </summary>
    public ValueList<double> Profile { get; internal init; } = new([]);

    /// <summary>Each shot's.</summary>
    [Column(Unit.PerUnit)]
    public ValueList<double> Peaks { get; internal init; } = new([]);

    [Column(Unit.PerUnit)]
    public ValueList<double> PhaseToPhasePeaks { get; internal init; } = new([]);

    /// <summary>Between phases: what 2 % of the shots exceed, or the highest where there is one shot.</summary>
    internal double Up2 => PhaseToPhaseMean + TwoPercent * PhaseToPhaseDeviation ?? PhaseToPhaseMaximum;

    public override string ToString() =>
        Invariant(
            $"{Operation} {(Operation == SwitchingOperation.Closing ? "onto" : "on")} {Length:0.#} km: up to {Maximum:0.##} pu"
        );
}
