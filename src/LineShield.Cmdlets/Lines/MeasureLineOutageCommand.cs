using LineShield.IO;
using LineShield.Lines;

namespace LineShield.Cmdlets.Lines;

/// <summary>Adds the results of structures up to the outages of a line.</summary>
/// <remarks>
/// Weights each lightning or pollution result by its span. Each lightning method gets a total of its own. Worst lists
/// the structures that cause the most outages. If a structure of a survey is missing, Complete is false and a warning
/// says so.
/// </remarks>
/// <example>Five structures against ten years of record<code>
/// Import-Tower -Example Typical138 | Copy-Tower -FootingResistance 8, 12, 15, 40, 90 |
///     Invoke-ShieldingAnalysis -GroundFlashDensity 6 | Measure-LineOutage -ObservedOutages 2 -Years 10 |
///     Format-List Length, OutageRate, ExpectedOutages, PValue, Consistent
/// </code></example>
[Cmdlet(VerbsDiagnostic.Measure, "LineOutage")]
[OutputType(typeof(LineOutageResult), typeof(StructureOutage))]
public sealed class MeasureLineOutageCommand : LineShieldCmdlet
{
    private const double UsualTop = 10;

    private LineTotals _totals = null!;

    /// <summary>The results of Invoke-ShieldingAnalysis and Get-PollutionRisk.</summary>
    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    public PSObject[] InputObject { get; set; } = [];

    /// <summary>Gives a total for each line or each section.</summary>
    /// <value>one total</value>
    [Parameter, Alias("By")]
    public LineGrouping? GroupBy { get; set; }

    /// <summary>How many structures Worst lists.</summary>
    /// <value>10</value>
    [Parameter, Number]
    public double? Top { get; set; }

    /// <summary>The outages on record from the same causes.</summary>
    [Parameter, Number]
    public double? ObservedOutages { get; set; }

    /// <summary>
    /// In its place, a table of trips: each with its Date, and a Structure, a Km post or a Distance. Sections and Trips
    /// of the result then set them against the prediction.
    /// </summary>
    [Parameter, ValidateNotNullOrEmpty]
    public string? FaultLog { get; set; }

    /// <summary>The factor by which the prediction may be off. It gives limits, and the test of a record allows for it.</summary>
    [Parameter, Number]
    public double? Uncertainty { get; set; }

    /// <summary>The length of the record.</summary>
    /// <value>with a FaultLog, the calendar years from its first trip to its last</value>
    [Parameter, Number]
    public double? Years { get; set; }

    private protected override void Begin()
    {
        var top = (int)Quantities.Top.Check(Top ?? UsualTop);
        _totals = new LineTotals(GroupBy, top)
        {
            Uncertainty = Quantities.Uncertainty.Check(Uncertainty),
            Log = FaultLog is null
                ? null
                : FaultLogTable.Read(this.FilesAt(FaultLog, literal: true)[0], new(), Context),
        };
    }

    private protected override void Process()
    {
        foreach (var result in InputObject)
        {
            var added = Try(() => _totals.Add(Rehydration.Live(result)));
            if (!added)
                _totals.Refused++;
        }
    }

    private protected override void End() =>
        WriteObject(_totals.Results(ObservedOutages, Years, Context), enumerateCollection: true);
}
