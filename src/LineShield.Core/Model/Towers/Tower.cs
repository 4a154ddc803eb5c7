namespace LineShield.Model;

/// <summary>A structure with its conductors, its span and its site. It is immutable, and valid once built.</summary>
public sealed partial record Tower : IChecked
{
    /// <summary>The spacing in metres of standard cap-and-pin discs.</summary>
    internal const double StandardDiscSpacing = 0.146;

    /// <summary>The critical flashover voltage of a metre of string under the standard impulse, in kV.</summary>
    internal const double CfoPerMetre = 560;

    internal static readonly string[] Required = [nameof(Voltage), nameof(Height), nameof(Span)];

    private readonly Aside<ValueList<InputFile>> _files;
    private readonly Aside<ValueList<string>> _swept;
    private readonly Aside<bool> _highestVoltageIsAssumed;

    // Its values and the parts that hold them are declared in src/TowerValues.psd1.
    private Tower() { }

    /// <summary>The files that it was read from, for a report.</summary>
    [Carried]
    internal ValueList<InputFile>? Files
    {
        get => _files.Value;
        init => _files = new(value);
    }

    /// <summary>The names of the values that a sweep made it with, for a table.</summary>
    internal ValueList<string>? Swept
    {
        get => _swept.Value;
        init => _swept = new(value);
    }

    /// <summary>Whether it is the next standard value, and was not given.</summary>
    [Carried]
    internal bool HighestVoltageIsAssumed
    {
        get => _highestVoltageIsAssumed.Value;
        init => _highestVoltageIsAssumed = new(value);
    }

    internal WarningList? ReadingWarnings
    {
        get => Origin.Warnings;
        init => Origin = Origin with { Warnings = value };
    }

    /// <summary>The metres of line that it stands for.</summary>
    internal double Stretch => Spans.Stretch;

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

    internal static Field<Tower> FieldNamed(string name) => Fields.First(field => field.Name == name);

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

    /// <summary>A phase with no room for a string above it stands on its insulator.</summary>
    internal bool StandsOnAPost(Conductor phase) => phase.Y + StringOf(phase) > Conductors.Max(c => Max(c.Y, Height));

    internal double StringOf(Conductor phase) => phase.InsulatorLength ?? InsulatorLength;

    /// <summary>
    /// The tower's Cfo describes the tower's string. Another string at that voltage has it in proportion, except that a
    /// longer one gains nothing from the wood that a high Cfo may stand for.
    /// </summary>
    internal double? CfoOf(Conductor phase)
    {
        var length = StringOf(phase);
        if (Cfo is not { } cfo || length == InsulatorLength)
            return Cfo;
        if ((phase.Voltage ?? Voltage) != Voltage)
            return null;
        return Min(cfo * length / InsulatorLength, Max(cfo, CfoPerMetre * length));
    }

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
