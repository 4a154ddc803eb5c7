using LineShield.Pollution;

namespace LineShield.Cmdlets.Pollution;

/// <summary>Finds the risk that a polluted line flashes over when it gets wet.</summary>
/// <remarks>
/// Takes a tower, rows that each describe a section, or the results of Get-SaltDepositDensity as samples.
/// Lists give a row for every combination. With WettingsPerYear it also gives the outage rate.
/// </remarks>
/// <example>Risk against the number of discs<code>
/// $line = @{ HighestVoltage = 245; Length = 100; Span = 400; WettingsPerYear = 30 }
/// Get-PollutionRisk @line -DiscCount (16..22) -Esdd 0.05 -EsddLogDeviation 0.5
/// </code></example>
/// <example>A composite in a Heavy site<code>
/// Get-PollutionRisk -HighestVoltage 550 -InsulatorLength 4.6 -Creepage 14000 -Severity d -StringCount 100
/// </code></example>
/// <example>How often to wash<code>
/// $shore = @{ Esdd = 0.02; DepositRate = 0.03; Length = 12; Span = 300; WettingsPerYear = 30 }
/// Get-PollutionRisk @shore -HighestVoltage 245 -Creepage 6000 -TargetOutageRate 1 | Select-Object WashingInterval, OutageRate
/// </code></example>
/// <example>Two sections as one line<code>
/// $coast = [pscustomobject] @{ Name = 'Coast'; Esdd = 0.12; Length = 8 }
/// $inland = [pscustomobject] @{ Name = 'Inland'; Esdd = 0.04; Length = 60 }
/// $coast, $inland | Get-PollutionRisk -HighestVoltage 170 -DiscCount 14 -Span 300 -WettingsPerYear 30 -Combine
/// </code></example>
[Cmdlet(VerbsCommon.Get, "PollutionRisk")]
[OutputType(typeof(PollutionResult))]
public sealed class GetPollutionRiskCommand : PollutionCmdlet
{
    private static readonly string[] OfAModel =
    [
        nameof(DiscCount),
        nameof(InsulatorLength),
        nameof(DiscSpacing),
        nameof(DiscCreepage),
        nameof(Insulator),
        nameof(Creepage),
        nameof(Esdd),
        nameof(Severity),
        nameof(DesignEsdd),
        nameof(Nsdd),
        nameof(DepositRate),
        nameof(WashingInterval),
    ];

    private static readonly string[] OfAString =
    [
        nameof(DiscCount),
        nameof(InsulatorLength),
        nameof(Insulator),
        nameof(DiscCreepage),
    ];

    private readonly List<CombinedSections> _lines = [];

    // With a target, the sections wait for the one interval that serves them all.
    private readonly List<(List<PollutionRequest> Sections, double Target)> _toWash = [];

    /// <summary>The section's name.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true)]
    public string? Name { get; set; }

    /// <summary>The discs in a string.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true)]
    public double[]? DiscCount { get; set; }

    /// <summary>The string's length.</summary>
    /// <value>DiscCount × DiscSpacing</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true)]
    public double[]? InsulatorLength { get; set; }

    /// <summary>
    /// The creepage distance of the whole string. With InsulatorLength and no DiscCount it describes a composite.
    /// </summary>
    /// <value>the tower's, or that of its discs</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? Creepage { get; set; }

    /// <summary>
    /// The whole string's tested 50 % flashover voltage, rms, in place of a model. Measure-FlashoverTest supplies it.
    /// </summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number]
    public double? FlashoverVoltage { get; set; }

    /// <summary>The standard deviation of that test.</summary>
    /// <value>RelativeDeviation × FlashoverVoltage</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number]
    public double? FlashoverDeviation { get; set; }

    /// <summary>The accepted pollution outages of the stretch, for which the longest WashingInterval is found.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? TargetOutageRate { get; set; }

    /// <summary>
    /// Gives one row for all piped sections together, or one for each combination of the lists. GoverningSection names
    /// the section with the highest risk.
    /// </summary>
    [Parameter]
    public SwitchParameter Combine { get; set; }

    private protected override bool AsksForACycle => base.AsksForACycle || TargetOutageRate is not null;

    private protected override void Begin()
    {
        base.Begin();
        InputException.ThrowIfBoth(
            TargetOutageRate,
            nameof(TargetOutageRate),
            WashingInterval,
            nameof(WashingInterval)
        );
    }

    private protected override void Study(IEnumerable<PollutionRequest> requests)
    {
        // A result has met its target already, and an interval that is typed is not to be found.
        if (RowHas(nameof(PollutionResult.SpecificCreepage)) || IsTyped(nameof(WashingInterval)))
            PutAside(nameof(TargetOutageRate));
        PreferTyped(nameof(DiscCount), nameof(InsulatorLength));
        if (RowHas(nameof(PollutionResult.SpecificCreepage)) && !IsTyped(nameof(Creepage)))
        {
            var isChanged = Array.Exists(OfAString, IsTyped);
            Creepage = !isChanged && PipedString.CreepageOf(InputObject!) is { } own ? [own] : null;
            if (IsTyped(nameof(Insulator)) && DiscCount is not null)
                PutAside(nameof(InsulatorLength));
        }
        var overridden = Array.FindAll(OfAModel, IsTyped);
        if (FlashoverVoltage is not null && overridden.Length > 0)
        {
            Warn(
                WarningId.ParameterNotUsed,
                $"A tested FlashoverVoltage stands for the string and its deposit, "
                    + $"so {string.Join(" and ", overridden)} only describe the row."
            );
        }

        requests = requests
            .Select(r =>
                r with
                {
                    Name = Name,
                    FlashoverVoltage = FlashoverVoltage,
                    FlashoverDeviation = FlashoverDeviation,
                }
            )
            .Across(DiscCount, (r, v) => r with { DiscCount = v })
            .Across(InsulatorLength, (r, v) => r with { InsulatorLength = v })
            .Across(Creepage, (r, v) => r with { Creepage = v })
            .Across(Circuits, (r, v) => r with { Circuit = v });
        var cases = requests
            .Select(request => (Request: request, Target: (double?)null))
            .Across(TargetOutageRate, (each, v) => (each.Request, v));
        if (Combine && TargetOutageRate is not null)
            AddToPlans([.. cases]);
        else if (Combine)
            AddToLines([.. requests.Select(request => Section(PollutionRisk.Evaluate(request, Context)))]);
        else
            Emit(cases, each => Risk(each.Request, each.Target), Tower);
    }

    private PollutionResult Risk(PollutionRequest request, double? target) =>
        target is null ? PollutionRisk.Evaluate(request, Context) : WashingPlan.For(request, target.Value, Context);

    private protected override void End()
    {
        base.End();
        if (!Combine)
            return;
        RequireEveryRow("the line's risk was not computed");
        if (_toWash.Count > 0 && _lines.Count > 0)
            throw UnlikeLists();
        WriteObject(_lines.Select(line => line.Worked(Context.Steps)), enumerateCollection: true);
        Emit(_toWash, line => WashingPlan.ForALine(line.Sections, line.Target, Context));
    }

    /// <summary>Each combination of the lists has a line of its own, and the section has a row for each.</summary>
    private PollutionResult Section(PollutionResult section) => section with { Working = Context.Steps?.Take() };

    private void AddToLines(List<PollutionResult> section)
    {
        if (_lines.Count == 0)
            _lines.AddRange(section.Select(_ => new CombinedSections()));

        if (_lines.Count != section.Count)
            throw UnlikeLists();
        for (var i = 0; i < _lines.Count; i++)
            _lines[i].Add(section[i]);
    }

    private void AddToPlans(List<(PollutionRequest Request, double? Target)> section)
    {
        if (_toWash.Count == 0)
            _toWash.AddRange(section.Select(each => (new List<PollutionRequest>(), each.Target!.Value)));

        if (!_toWash.Select(line => (double?)line.Target).SequenceEqual(section.Select(each => each.Target)))
            throw UnlikeLists();
        for (var i = 0; i < _toWash.Count; i++)
            _toWash[i].Sections.Add(section[i].Request);
    }

    private static InputException UnlikeLists() =>
        InputException.Conflict(nameof(Combine), $"Combine needs the same lists and targets for every section.");
}
