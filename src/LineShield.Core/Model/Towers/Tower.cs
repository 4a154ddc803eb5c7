using LineShield.Pollution;

namespace LineShield.Model;

/// <summary>A structure with its conductors, its span and its site. It is immutable, and valid once built.</summary>
public sealed partial record Tower : IChecked
{
    /// <summary>The spacing in metres of standard cap-and-pin discs.</summary>
    internal const double StandardDiscSpacing = 0.146;

    /// <summary>The critical flashover voltage of a metre of string under the standard impulse, in kV.</summary>
    internal const double CfoPerMetre = 560;

    private Tower() { }

    [Column(Main = true)]
    public string Name { get; internal init; } = "Tower";

    [Column(Unit.Kilovolt, Main = true)]
    public double Voltage { get; internal init; }

    [Column(Unit.Kilovolt)]
    public double HighestVoltage { get; internal init; }

    [Column(Unit.Hertz)]
    public double? Frequency { get; internal init; }

    [Column(Unit.Metre, Main = true)]
    public double Height { get; internal init; }

    [Column(Main = true)]
    public TowerShape? Shape { get; internal init; }

    [Column(Unit.Metre)]
    public double? BaseWidth { get; internal init; }

    [Column(Unit.Metre)]
    public double? PoleSpacing { get; internal init; }

    [Column(Unit.Metre)]
    public double? TopWidth { get; internal init; }

    [Column(Unit.Metre)]
    public double? WaistWidth { get; internal init; }

    [Column(Unit.Metre)]
    public double? WaistHeight { get; internal init; }

    /// <summary>The impedance where it was given; null where it follows from the shape.</summary>
    [Column(Unit.Ohm)]
    public double? SurgeImpedance { get; internal init; }

    [Column(Unit.Metre, Main = true)]
    public double Span { get; internal init; }

    [Column(Unit.Metre, Main = true)]
    public double InsulatorLength { get; internal init; }
    public int? DiscCount { get; internal init; }

    /// <summary>Its name in the catalogue of Get-Insulator.</summary>
    public string? Insulator { get; internal init; }

    /// <summary>Of the whole string, where it is known.</summary>
    [Column(Unit.Millimetre)]
    public double? Creepage { get; internal init; }

    /// <summary>The string's critical flashover voltage at sea level, where it was given.</summary>
    [Column(Unit.Kilovolt)]
    public double? Cfo { get; internal init; }

    public bool VString { get; internal init; }

    /// <summary>From the live parts at rest up to the crossarm.</summary>
    [Column(Unit.Metre)]
    public double? CrossarmDistance { get; internal init; }

    /// <summary>From the live parts at rest sideways to the tower body.</summary>
    [Column(Unit.Metre)]
    public double? BodyDistance { get; internal init; }

    [Column(Unit.Ohm, Main = true)]
    public double FootingResistance { get; internal init; }

    /// <summary>Whether that resistance follows from the electrodes and the soil, and was not measured.</summary>
    public bool FootingIsCalculated { get; internal init; }

    [Column(Unit.OhmMetre)]
    public double? SoilResistivity { get; internal init; }

    /// <summary>Under the top layer; null in uniform soil.</summary>
    [Column(Unit.OhmMetre)]
    public double? DeepSoilResistivity { get; internal init; }

    /// <summary>The thickness of the top layer.</summary>
    [Column(Unit.Metre)]
    public double? SoilDepth { get; internal init; }

    [Column(Unit.FlashDensity)]
    public double? GroundFlashDensity { get; internal init; }

    [Column(Unit.DaysPerYear)]
    public double? ThunderDays { get; internal init; }
    public Terrain Terrain { get; internal init; }

    [Column(Unit.Degree)]
    public double GroundSlope { get; internal init; }

    [Column(Unit.Metre)]
    public double Altitude { get; internal init; }

    [Column(Unit.MilligramPerSquareCentimetre)]
    public double? Esdd { get; internal init; }

    /// <summary>The site's pollution class. A measured Esdd comes before it.</summary>
    public PollutionSeverity? Severity { get; internal init; }
    public string? Line { get; internal init; }
    public string? Section { get; internal init; }

    /// <summary>The distance along the route.</summary>
    [Column(Unit.Metre)]
    public double? Station { get; internal init; }

    [Column(Unit.Degree, Format = "0.######")]
    public double? Latitude { get; internal init; }

    [Column(Unit.Degree, Format = "0.######")]
    public double? Longitude { get; internal init; }

    [Column(Unit.Metre)]
    public double? Easting { get; internal init; }

    [Column(Unit.Metre)]
    public double? Northing { get; internal init; }

    /// <summary>The file that Import-Line read it from.</summary>
    public string? Survey { get; internal init; }

    /// <summary>The structures in that file, good or bad, so that a total can tell when some are missing.</summary>
    public int? SurveySize { get; internal init; }

    /// <summary>Which of them it is, from 1.</summary>
    public int? SurveyPosition { get; internal init; }

    /// <summary>
    /// The part of its span that it stands for in a total. The last two structures share the last span.
    /// </summary>
    public double? SurveyShare { get; internal init; }

    /// <summary>
    /// The warnings from reading it, each after its id. They go on into totals, work lists and reports.
    /// </summary>
    public string? SurveyWarnings
    {
        get => ReadingWarnings?.Saved;
        internal init => ReadingWarnings = WarningList.FromSaved(value);
    }

    public ValueList<Conductor> Conductors { get; internal init; } = new([]);

    public ValueList<Electrode> Electrodes { get; internal init; } = new([]);

    public ValueList<TreeRow> TreeRows { get; internal init; } = new([]);

    internal WarningList? ReadingWarnings { get; init; }

    /// <summary>The metres of line that it stands for.</summary>
    internal double Stretch => Span * (SurveyShare ?? 1);

    internal RoutePoint Position =>
        new()
        {
            Line = Line ?? Survey,
            Latitude = Latitude,
            Longitude = Longitude,
            Easting = Easting,
            Northing = Northing,
        };

    /// <summary>The phases, or an error if there is none: every study needs one.</summary>
    internal Conductor[] Phases =>
        Conductors.Where(c => !c.ShieldWire).ToArray() is { Length: > 0 } phases
            ? phases
            : throw new InputException(
                ErrorIds.MissingValue,
                nameof(Phase),
                $"Tower '{Name}' has no phase conductor. Add one with Add-Conductor -Phase."
            );

    internal Conductor[] ShieldWires => Conductors.Where(c => c.ShieldWire).ToArray();

    internal InsulatorString Insulation => new(Insulators.Named(Insulator), DiscCount, InsulatorLength, Creepage);

    internal bool HasMixedCircuits => Conductors.Any(c => !IsLikeTheTower(c));

    /// <summary>The rating of the arresters, the highest where they differ.</summary>
    internal double? HighestArrester => Conductors.Max(c => c.Arrester);

    internal bool HasArresters => Conductors.Any(c => c.Arrester.HasValue);

    public override string ToString() => Name;

    /// <summary>The towers on a line of so many kilometres.</summary>
    internal static double CountOver(double kilometres, double span) => Ceiling(Round(1000 * kilometres / span, 9));

    internal InsulatorString InsulationOf(Conductor phase)
    {
        if (phase.InsulatorLength is not { } length)
            return Insulation;
        if (phase.Creepage is not null)
            return new(Insulators.Named(phase.Insulator), phase.DiscCount, length, phase.Creepage);

        // A string of which only the size was given is of the tower's make.
        var make = Insulation.IsOnePiece && phase.DiscCount is not null ? default : Insulation;
        return make.With(new(Discs: phase.DiscCount, Length: length));
    }

    /// <summary>An earthed wire that hangs under every phase shields none.</summary>
    internal bool IsNeutral(Conductor wire) =>
        wire.ShieldWire && Conductors.Any(c => !c.ShieldWire) && Conductors.All(c => c.ShieldWire || c.Y >= wire.Y);

    internal double StringOf(Conductor phase) => phase.InsulatorLength ?? InsulatorLength;

    /// <summary>The tower's Cfo describes the tower's string, and not one that a phase has of its own.</summary>
    internal double? CfoOf(Conductor phase) => StringOf(phase) == InsulatorLength ? Cfo : null;

    internal double? CrossarmDistanceOf(Conductor phase) => phase.CrossarmDistance ?? CrossarmDistance;

    internal double? BodyDistanceOf(Conductor phase) => phase.BodyDistance ?? BodyDistance;

    /// <summary>Whether the conductor has the tower's voltage, string and gaps.</summary>
    internal bool IsLikeTheTower(Conductor c) =>
        (c.Voltage ?? Voltage) == Voltage
        && (c.InsulatorLength is null || InsulationOf(c) == Insulation)
        && CrossarmDistanceOf(c) == CrossarmDistance
        && BodyDistanceOf(c) == BodyDistance;

    /// <summary>The crest in kV of the phase's nominal voltage to earth.</summary>
    internal double PeakVoltageOf(Conductor phase) => SystemVoltage.PeakToEarth(phase.Voltage ?? Voltage);

    /// <summary>The height of the ground above the tower's base, at an offset from its centre line.</summary>
    internal double GroundLevel(double x) => GroundSlope == 0 ? 0 : x * Tan(Angle.Radians(GroundSlope));
}
