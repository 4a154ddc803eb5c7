using LineShield.IO;

namespace LineShield.Cmdlets.Model;

/// <summary>Adds shield wires or phases to a tower.</summary>
/// <remarks>
/// Gives a new tower and leaves the piped one as it is. Lists pair up by position, and one value serves all.
/// With -Tower, piped rows bind by column name and make one tower; if any row is refused, none is made.
/// </remarks>
/// <example>One shield wire and three phases<code>
/// New-Tower -Voltage 138 -Height 24 -BaseWidth 5 -Span 250 -InsulatorLength 1.34 -FootingResistance 25 |
///     Add-Conductor -ShieldWire -X 0 -Y 24 -Diameter 9 -Sag 4 |
///     Add-Conductor -Phase A, B, C -X -3, 3, -3 -Y 20, 17.5, 15 -Diameter 24 -Sag 5 |
///     Select-Object -ExpandProperty Conductors
/// </code></example>
/// <example>A 69 kV circuit under a 230 kV one<code>
/// Import-Tower -Example Typical230 |
///     Add-Conductor -Phase A, B, C -Circuit 2 -Voltage 69 -DiscCount 5 -X -3, 2.5, 4.5 -Y 12 -Diameter 18 -Sag 5
/// </code></example>
[Cmdlet(VerbsCommon.Add, "Conductor")]
[OutputType(typeof(Tower))]
public sealed class AddConductorCommand : RowCmdlet
{
    private readonly List<Conductor> _rows = [];

    /// <summary>The tower to add to.</summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    public Tower Tower { get; set; } = null!;

    /// <summary>Adds earthed wires. One under the phases is a neutral.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Choice(typeof(bool)), Alias("Neutral")]
    public SwitchParameter ShieldWire { get; set; }

    /// <summary>Adds these phases.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Choice(typeof(Phase), List = true, MayBeBlank = true)]
    public Phase[]? Phase { get; set; }

    /// <summary>The offset from the tower's centre line, negative to the left.</summary>
    [Parameter(Mandatory = true, ValueFromPipelineByPropertyName = true), Number(List = true)]
    public double[]? X { get; set; }

    /// <summary>The height of the conductor itself at the tower, above the tower's base.</summary>
    [Parameter(Mandatory = true, ValueFromPipelineByPropertyName = true), Number(List = true)]
    public double[]? Y { get; set; }

    /// <summary>
    /// A name from Get-Wire, such as Drake or 'EHS 3/8'. It supplies the diameter, resistance, GMR
    /// and weight that are not given; steel has no GMR. Tab completes the names.
    /// </summary>
    [Parameter(ValueFromPipelineByPropertyName = true), ArgumentCompleter(typeof(WireCompleter))]
    public string? Wire { get; set; }

    /// <summary>The diameter of one subconductor.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? Diameter { get; set; }

    /// <summary>The sag at mid-span.</summary>
    /// <value>0</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true)]
    public double[]? Sag { get; set; }

    /// <summary>The subconductors in a bundle.</summary>
    /// <value>1</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? BundleCount { get; set; }

    /// <summary>The distance between neighbouring subconductors.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? BundleSpacing { get; set; }

    /// <summary>The circuit that a phase belongs to.</summary>
    /// <value>the first circuit that lacks that phase</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? Circuit { get; set; }

    /// <summary>The circuit's own nominal voltage.</summary>
    /// <value>the tower's</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? Voltage { get; set; }

    /// <summary>The phase's own string.</summary>
    /// <value>the tower's</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? InsulatorLength { get; set; }

    /// <summary>The discs of the phase's own string.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? DiscCount { get; set; }

    /// <summary>The phase's own insulator, by a name from Get-Insulator.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), ArgumentCompleter(typeof(InsulatorCompleter))]
    public string[]? Insulator { get; set; }

    /// <summary>The creepage distance of the phase's own string.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? Creepage { get; set; }

    /// <summary>The phase's own air gap up to its crossarm.</summary>
    /// <value>the tower's</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? CrossarmDistance { get; set; }

    /// <summary>The phase's own air gap to the tower body.</summary>
    /// <value>the tower's</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? BodyDistance { get; set; }

    /// <summary>One subconductor's resistance at power frequency, for line constants.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? Resistance { get; set; }

    /// <summary>One subconductor's geometric mean radius, for line constants.</summary>
    /// <value>that of a solid wire</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? Gmr { get; set; }

    /// <summary>One subconductor's mass per length, for the swing angle.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? Weight { get; set; }

    /// <summary>The rated voltage, rms, of a line arrester across the phase's string; 0 for none.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? Arrester { get; set; }

    /// <summary>
    /// The arrester's residual voltages from its datasheet, in kA and crest kV: @{ 1 = 250; 10 = 290; 40 = 350 }.
    /// </summary>
    /// <value>a generic curve for the rating</value>
    [Parameter(ValueFromPipelineByPropertyName = true), ArresterPoints]
    public string? ArresterCurve { get; set; }

    /// <summary>The charge that this arrester can pass again and again.</summary>
    /// <value>the tower's</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? ArresterChargeRating { get; set; }

    /// <summary>The length of both of its leads together.</summary>
    /// <value>the tower's</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? ArresterLead { get; set; }

    /// <summary>The crest voltage at which a gap in series with it sparks over; 0 for none.</summary>
    /// <value>the tower's</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? ArresterGap { get; set; }

    private bool TakesRows => IsTyped(nameof(Tower));

    private protected override void Process()
    {
        var conductors = Sweep.Pairs(Conductor.Fields, ValuesOf).Select(ConductorOf);
        if (TakesRows)
            _rows.AddRange(conductors.ToList());
        else
            Emit([Tower], tower => tower.Adding(conductors), Tower);
    }

    private protected override void End()
    {
        if (!TakesRows)
            return;
        RequireEveryRow("no tower was made");
        if (_rows.Count > 0)
            WriteObject(Tower.Adding(_rows));
    }

    private Conductor ConductorOf(FieldValues<Conductor> typed)
    {
        var values = string.IsNullOrWhiteSpace(Wire) ? typed : Wires.Complete(typed, Wire!);
        return Conductor.Create(values);
    }
}
