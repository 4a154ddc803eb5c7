namespace LineShield.Model;

/// <summary>
/// A result about a whole tower. It repeats the tower's values, so that a row of a sweep stands alone.
/// </summary>
public abstract partial record TowerResult : StudyResult
{
    private protected TowerResult() { }

    [Column(Unit.Kilovolt)]
    public double HighestVoltage => OwnCircuit.HighestVoltage;

    public TowerShape? Shape => Subject.Shape;

    [Column(Unit.Metre)]
    public double? BaseWidth => Subject.BaseWidth;

    [Column(Unit.Metre)]
    public double? PoleSpacing => Subject.PoleSpacing;

    [Column(Unit.Metre)]
    public double? TopWidth => Subject.TopWidth;

    [Column(Unit.Metre)]
    public double? WaistWidth => Subject.WaistWidth;

    [Column(Unit.Metre)]
    public double? WaistHeight => Subject.WaistHeight;

    [Column(Unit.Ohm)]
    public double? SurgeImpedance => Subject.SurgeImpedance;

    public int? DiscCount => OwnCircuit.Insulation.Discs;

    public string? Insulator => OwnCircuit.Insulation.Type?.Name;

    [Column(Unit.Millimetre)]
    public double? Creepage => OwnCircuit.Insulation.Creepage;

    [Column(Unit.Kilovolt)]
    public double? Cfo => OwnCircuit.Cfo;

    public bool VString => Subject.VString;

    [Column(Unit.Metre)]
    public double Altitude => Subject.Altitude;

    [Column(Unit.OhmMetre)]
    public double? DeepSoilResistivity => Subject.DeepSoilResistivity;

    [Column(Unit.Metre)]
    public double? SoilDepth => Subject.SoilDepth;

    /// <summary>The rating of the tower's arresters; the highest where they differ.</summary>
    [Column(Unit.Kilovolt)]
    public double? Arrester => Subject.HighestArrester;

    internal abstract Tower Subject { get; }

    /// <summary>A row about one circuit repeats that circuit's voltage and string.</summary>
    internal virtual TowerCircuit OwnCircuit => new(Subject, Number: null);
}
