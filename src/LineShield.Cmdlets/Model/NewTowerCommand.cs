using LineShield.Pollution;

namespace LineShield.Cmdlets.Model;

/// <summary>Describes a tower, its span and its site.</summary>
/// <remarks>
/// Makes a tower without conductors; pipe it to Add-Conductor. Give the string as InsulatorLength or DiscCount, and the
/// body as a shape with its widths or as SurgeImpedance. Rows from Import-Csv bind by column name.
/// </remarks>
/// <example>A 138 kV lattice tower<code>
/// New-Tower -Name T138 -Voltage 138 -Height 24 -BaseWidth 5 -Span 250 -InsulatorLength 1.34 -FootingResistance 25
/// </code></example>
/// <example>A wooden H-frame, in feet and inches<code>
/// $poles = @{ Shape = 'HFrame'; Height = '75ft'; BaseWidth = '16in'; PoleSpacing = '19ft 6in' }
/// New-Tower @poles -Voltage 230 -Span 820ft -DiscCount 14 -FootingResistance 15
/// </code></example>
[Cmdlet(VerbsCommon.New, "Tower")]
[OutputType(typeof(Tower))]
public sealed class NewTowerCommand : RowCmdlet
{
    /// <summary>The name by which results refer to the tower.</summary>
    /// <value>Tower</value>
    [Parameter(Position = 0, ValueFromPipelineByPropertyName = true), ValidateNotNullOrEmpty]
    public string? Name { get; set; }

    /// <summary>The nominal voltage, rms between phases.</summary>
    [Parameter(Mandatory = true, ValueFromPipelineByPropertyName = true), Number]
    public double? Voltage { get; set; }

    /// <summary>The highest system voltage, rms between phases.</summary>
    /// <value>the next standard value, such as 245 for 230</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number]
    public double? HighestVoltage { get; set; }

    /// <summary>The height of the tower top.</summary>
    [Parameter(Mandatory = true, ValueFromPipelineByPropertyName = true), Number]
    public double? Height { get; set; }

    /// <summary>The shape that gives the surge impedance.</summary>
    /// <value>HFrame or Waist if their dimensions are given, else Cone</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Choice(typeof(TowerShape), MayBeBlank = true)]
    public TowerShape? Shape { get; set; }

    /// <summary>The width at the ground. For an HFrame, the diameter of one pole.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(MayBeBlank = true)]
    public double? BaseWidth { get; set; }

    /// <summary>The distance between the poles of an HFrame.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(MayBeBlank = true)]
    public double? PoleSpacing { get; set; }

    /// <summary>The width of a Waist tower at its top.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(MayBeBlank = true)]
    public double? TopWidth { get; set; }

    /// <summary>The width of a Waist tower at its waist.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(MayBeBlank = true)]
    public double? WaistWidth { get; set; }

    /// <summary>The height of the waist.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(MayBeBlank = true)]
    public double? WaistHeight { get; set; }

    /// <summary>The tower's surge impedance, in place of the one from its shape.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(MayBeBlank = true)]
    public double? SurgeImpedance { get; set; }

    /// <summary>The distance to the next tower.</summary>
    [Parameter(Mandatory = true, ValueFromPipelineByPropertyName = true), Number]
    public double? Span { get; set; }

    /// <summary>The arcing length of the insulator string.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(MayBeBlank = true)]
    public double? InsulatorLength { get; set; }

    /// <summary>The discs in a string. Without InsulatorLength or Insulator, each is 146 mm long.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(MayBeBlank = true)]
    public double? DiscCount { get; set; }

    /// <summary>
    /// A name from Get-Insulator. With DiscCount it gives the string's length, creepage, weight and wind area.
    /// </summary>
    [Parameter(ValueFromPipelineByPropertyName = true), ArgumentCompleter(typeof(InsulatorCompleter))]
    public string? Insulator { get; set; }

    /// <summary>
    /// The creepage distance of the whole string. With InsulatorLength and no DiscCount it describes a composite.
    /// </summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(MayBeBlank = true)]
    public double? Creepage { get; set; }

    /// <summary>The power frequency, for line constants and overvoltages.</summary>
    /// <value>none: studies that need it take 50 and warn</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(MayBeBlank = true)]
    public double? Frequency { get; set; }

    /// <summary>
    /// The critical flashover voltage of the insulation at sea level, peak. Against lightning it stands for the string,
    /// as 560 kV to the metre; 0 takes it off.
    /// </summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(MayBeBlank = true)]
    public double? Cfo { get; set; }

    /// <summary>The phases hang in V-strings, which do not swing.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Choice(typeof(bool))]
    public SwitchParameter VString { get; set; }

    /// <summary>The air gap from the live parts at rest up to the crossarm.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(MayBeBlank = true)]
    public double? CrossarmDistance { get; set; }

    /// <summary>The air gap from the live parts at rest sideways to the tower body.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(MayBeBlank = true)]
    public double? BodyDistance { get; set; }

    /// <summary>The footing's measured resistance at low current.</summary>
    /// <value>that of the plain foundation in the given soil</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number]
    public double? FootingResistance { get; set; }

    /// <summary>
    /// The soil's resistivity. Electrodes need it, and soil ionisation is modelled only when it is given.
    /// </summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(MayBeBlank = true)]
    public double? SoilResistivity { get; set; }

    /// <summary>The site's measured flash density. It comes before ThunderDays.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(MayBeBlank = true)]
    public double? GroundFlashDensity { get; set; }

    /// <summary>The site's keraunic level.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(MayBeBlank = true)]
    public double? ThunderDays { get; set; }

    /// <summary>
    /// The ground along the span. Flat exposes conductors at their mean heights, Rolling at their heights on the tower,
    /// and Mountainous adds the lowest phase's height to those.
    /// </summary>
    /// <value>Flat</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Choice(typeof(Terrain))]
    public Terrain? Terrain { get; set; }

    /// <summary>
    /// The slope of the ground across the line. Positive rises towards +X, which exposes the −X side.
    /// </summary>
    /// <value>0</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number]
    public double? GroundSlope { get; set; }

    /// <summary>The site's height above sea level. It weakens all insulation.</summary>
    /// <value>0</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number]
    public double? Altitude { get; set; }

    /// <summary>The site's equivalent salt deposit density.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(MayBeBlank = true)]
    public double? Esdd { get; set; }

    /// <summary>The site's pollution class, by name or as a to e. A measured Esdd comes before it.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Choice(typeof(PollutionSeverity), MayBeBlank = true)]
    public PollutionSeverity? Severity { get; set; }

    /// <summary>The line that the tower stands in, for totals by line.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true)]
    public string? Line { get; set; }

    /// <summary>The section of that line.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true)]
    public string? Section { get; set; }

    /// <summary>The distance along the route.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(MayBeBlank = true)]
    public double? Station { get; set; }

    /// <summary>North of the equator on WGS 84: decimal, or as 10°30'15"N.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(MayBeBlank = true)]
    public double? Latitude { get; set; }

    /// <summary>East of Greenwich, written like Latitude.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(MayBeBlank = true)]
    public double? Longitude { get; set; }

    /// <summary>East on a map grid, such as UTM.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(MayBeBlank = true)]
    public double? Easting { get; set; }

    /// <summary>North on that grid.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(MayBeBlank = true)]
    public double? Northing { get; set; }

    /// <summary>The resistivity of the soil under the top layer, which SoilResistivity then describes.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(MayBeBlank = true)]
    public double? DeepSoilResistivity { get; set; }

    /// <summary>The thickness of the top layer.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(MayBeBlank = true)]
    public double? SoilDepth { get; set; }

    private protected override bool IsSubject(object piped) => false;

    private protected override void Process() => WriteObject(Tower.Create(new(Tower.Fields, ValueOf)));
}
