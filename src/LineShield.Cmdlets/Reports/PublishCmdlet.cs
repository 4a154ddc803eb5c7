namespace LineShield.Cmdlets.Reports;

/// <summary>Gathers piped rows for one drawing or document.</summary>
public abstract class PublishCmdlet : ExportCmdlet
{
    private const int MostRows = 100_000;
    private const int LongestCurrency = 16;

    private protected PublishCmdlet() { }

    /// <summary>The towers, substations and results to show.</summary>
    [Parameter(ValueFromPipeline = true)]
    public PSObject[]? InputObject { get; set; }

    /// <summary>The heading.</summary>
    [Parameter, ValidateNotNullOrEmpty]
    public string? Title { get; set; }

    /// <summary>English, Spanish or Portuguese, with that language's decimal mark.</summary>
    /// <value>en</value>
    [Parameter]
    public Language Language { get; set; }

    /// <summary>The name or sign of the currency that the costs are in, such as USD. Nothing is converted.</summary>
    [Parameter, ValidateLength(1, LongestCurrency)]
    public string? Currency { get; set; }

    private protected List<PSObject> Rows { get; } = [];

    private protected bool IsPdf => Extension == ".pdf";

    /// <summary>Those that it can write.</summary>
    private protected abstract string[] Extensions { get; }

    private protected override void Begin()
    {
        RequireExtension(Extensions);
        base.Begin();
    }

    private protected sealed override void Process()
    {
        Rows.AddRange((InputObject ?? []).Where(row => row is not null));
        if (Rows.Count > MostRows)
        {
            var command = MyInvocation.MyCommand.Name;
            var message = Invariant($"{command} takes {MostRows:N0} rows at most. Filter them, or pipe their total.");
            Stop(new(ErrorIds.TooLarge, nameof(InputObject), message));
        }
    }
}
