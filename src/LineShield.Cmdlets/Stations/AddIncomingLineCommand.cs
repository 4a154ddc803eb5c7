using LineShield.Cmdlets.Substations;
using LineShield.Lines;
using LineShield.Stations;

namespace LineShield.Cmdlets.Stations;

/// <summary>Brings an overhead line to a node of a substation's circuit.</summary>
/// <remarks>
/// A Tower supplies the values that are not given, from its lightning study by the default method. For another method or
/// a whole survey, pipe that result and give -Substation. The yard keeps the values, and not the tower. Lists pair up by
/// position, and one value serves all.
/// </remarks>
/// <example>From a tower<code>
/// $tower = Import-Tower -Example Typical230 | Copy-Tower -GroundFlashDensity 4
/// (New-Substation | Add-IncomingLine -Name North, South -Node Q1, Q2 -Tower $tower).IncomingLines
/// </code></example>
/// <example>From its values<code>
/// New-Substation | Add-IncomingLine -Node Q1 -SurgeImpedance 400 -Cfo 1300 -OutageRate 1.5 -Span 300
/// </code></example>
[Cmdlet(VerbsCommon.Add, "IncomingLine")]
[OutputType(typeof(Substation))]
public sealed class AddIncomingLineCommand : AddPartCmdlet
{
    /// <summary>The node at which it ends.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true)]
    public string[]? Node { get; set; }

    /// <summary>A tower like those next to the yard. With no flash density of its own it takes the yard's.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true)]
    public Tower? Tower { get; set; }

    /// <summary>The tower's circuit that enters.</summary>
    /// <value>those at the tower's own voltage, with the outages of the whole tower</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(MayBeBlank = true)]
    public double? Circuit { get; set; }

    /// <summary>That of a phase.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? SurgeImpedance { get; set; }

    /// <summary>The critical flashover voltage of its insulation at the site. A surge has 1.2 times that.</summary>
    [
        Parameter(ValueFromPipelineByPropertyName = true),
        Number(nameof(Quantities.LineCfo), List = true, MayBeBlank = true)
    ]
    public double[]? Cfo { get; set; }

    /// <summary>Its lightning outage rate near the yard. With no shield wire, give the rate of all its flashes.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? OutageRate { get; set; }

    /// <summary>Its first span. No surge starts nearer than that.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? Span { get; set; }

    /// <summary>The subconductors of a phase. With more, corona slows a surge less.</summary>
    /// <value>1</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? BundleCount { get; set; }

    /// <summary>The surges of a distribution line are less steep.</summary>
    /// <value>Transmission</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Choice(typeof(LineKind), List = true, MayBeBlank = true)]
    public LineKind[]? LineKind { get; set; }

    /// <summary>Its highest system voltage.</summary>
    /// <value>the yard's</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? HighestVoltage { get; set; }

    /// <summary>It has no shield wire up to the yard, which the results then warn of.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Choice(typeof(bool))]
    public SwitchParameter Unshielded { get; set; }

    private protected override bool IsSubject(object piped) =>
        piped is LineShield.Model.Tower or LineShield.Model.Substation;

    private protected override IEnumerable<YardPart> Parts()
    {
        if (Piped is LineOutageResult total && !IsTyped(nameof(OutageRate)))
            OutageRate = total.LightningRate is { } rate ? [rate] : null;

        var given = Sweep.Pairs(IncomingLine.Fields, ValuesOf);
        if ((Tower ?? Piped as Tower) is not { } tower)
        {
            return Circuit is null
                ? given.Select(IncomingLine.Create)
                : throw InputException.Missing(nameof(Tower), "leave Circuit out");
        }

        var entering = new EnteringLine(TowerCircuit.Of(tower, Circuit));
        return [.. given.Select(values => entering.Completed(values, Substation!, Context))];
    }
}
