using System.Collections;
using LineShield.Pollution;

namespace LineShield.Cmdlets.Pollution;

/// <summary>
/// The site and line of a pollution study. Piped salt deposits are gathered as the samples of one site.
/// </summary>
public abstract class PollutionCmdlet : RowCmdlet
{
    private readonly List<SaltDepositResult> _samples = [];

    private protected PollutionCmdlet() { }

    /// <summary>A tower that supplies the voltage, string, span, altitude and ESDD that are not given.</summary>
    [Parameter(ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    public Tower? Tower { get; set; }

    /// <summary>The tower's circuit.</summary>
    /// <value>each one where they differ, unless HighestVoltage is given</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? Circuit { get; set; }

    /// <summary>The highest system voltage, rms between phases.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true)]
    public double[]? HighestVoltage { get; set; }

    /// <summary>The salt deposit density, or its median.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true)]
    public double[]? Esdd { get; set; }

    /// <summary>
    /// The site's class, by name or as a to e, where nothing was measured. It stands for a lognormal deposit.
    /// </summary>
    [
        Parameter(ValueFromPipelineByPropertyName = true),
        Choice(typeof(PollutionSeverity), List = true, MayBeBlank = true)
    ]
    public PollutionSeverity[]? Severity { get; set; }

    /// <summary>The worst salt deposit of a campaign of readings, in place of Esdd. 2 % of the wettings exceed it.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? DesignEsdd { get; set; }

    /// <summary>The non-soluble deposit density, or dust. Above 0.1 mg/cm² it makes the salt act like more.</summary>
    /// <value>the tower's, or the highest of the piped samples</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? Nsdd { get; set; }

    /// <summary>How fast salt builds up. Esdd is then the deposit just after a wash or a heavy rain.</summary>
    /// <value>the tower's, or that of piped samples with dates</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? DepositRate { get; set; }

    /// <summary>The time from one wash or heavy rain to the next, such as the length of the dry season.</summary>
    /// <value>the tower's</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? WashingInterval { get; set; }

    /// <summary>The standard deviation of ln Esdd, which makes the deposit lognormal.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? EsddLogDeviation { get; set; }

    /// <summary>Measured deposits, of equal weight. Results of Get-SaltDepositDensity may be piped instead.</summary>
    [Parameter, Number(List = true)]
    public double[]? EsddSample { get; set; }

    /// <summary>Fits a lognormal to the samples, which allows for deposits worse than any that was measured.</summary>
    [Parameter]
    public SwitchParameter FitLognormal { get; set; }

    /// <summary>How the strength follows from the deposit.</summary>
    /// <value>
    /// Creepage where the creepage is known or the site is a class; else IString, or VString on such a tower
    /// </value>
    [Parameter(ValueFromPipelineByPropertyName = true), Choice(typeof(StrengthModel), List = true)]
    public StrengthModel[]? StrengthModel { get; set; }

    /// <summary>
    /// Your own 50 % flashover voltage in kV rms per metre of string, by deposit: @{ 0.03 = 130; 0.2 = 75 }.
    /// </summary>
    [Parameter]
    public IDictionary? StrengthCurve { get; set; }

    /// <summary>The strength's standard deviation as a part of its 50 % value.</summary>
    /// <value>0.1</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(MayBeBlank = true)]
    public double? RelativeDeviation { get; set; }

    /// <summary>Insulators from Get-Insulator, to compare. Wildcards are allowed.</summary>
    /// <value>the tower's, or standard discs</value>
    [
        Parameter(ValueFromPipelineByPropertyName = true),
        ArgumentCompleter(typeof(InsulatorCompleter)),
        SupportsWildcards
    ]
    public string[]? Insulator { get; set; }

    /// <summary>The creepage distance of one disc.</summary>
    /// <value>the insulator's, or 292</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? DiscCreepage { get; set; }

    /// <summary>The length of one disc.</summary>
    /// <value>the insulator's, or 146</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number]
    public double? DiscSpacing { get; set; }

    /// <summary>The strings that get wet together.</summary>
    /// <value>from Length and Span; one tower's strings without a Length; else 1</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true)]
    public double[]? StringCount { get; set; }

    /// <summary>
    /// The length of the polluted stretch, whose strings get wet together. It is seldom the whole line.
    /// </summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true)]
    public double[]? Length { get; set; }

    /// <summary>The distance between towers.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number]
    public double? Span { get; set; }

    /// <summary>The strings on each tower.</summary>
    /// <value>one for each phase of the tower, or 3</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number]
    public double? StringsPerTower { get; set; }

    /// <summary>How often fog, dew or drizzle wets the line.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? WettingsPerYear { get; set; }

    /// <summary>The height above sea level.</summary>
    /// <value>the tower's, or 0</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true)]
    public double[]? Altitude { get; set; }

    /// <summary>
    /// The circuits that get a row each; null for one row. Without a tower, a row's Circuit only describes it.
    /// </summary>
    private protected double[]? Circuits =>
        Tower is null && !IsTyped(nameof(Circuit)) ? null : CircuitChoice.Of(Tower, Circuit, HighestVoltage);

    /// <summary>Whether the study is over the time between washes.</summary>
    private protected virtual bool AsksForACycle => WashingInterval is not null;

    /// <summary>Studies the sweep of one section, or of the site that the samples describe.</summary>
    private protected abstract void Study(IEnumerable<PollutionRequest> requests);

    private protected override bool IsSubject(object piped) =>
        base.IsSubject(piped) || piped is SaltDepositResult or InsulatorType;

    private protected override void Begin()
    {
        InputException.ThrowIfBoth(Severity, nameof(Severity), Esdd ?? EsddSample, nameof(Esdd));
        InputException.ThrowIfBoth(Severity, nameof(Severity), DesignEsdd, nameof(DesignEsdd));
    }

    private protected sealed override void Process()
    {
        PreferTyped(nameof(Esdd), nameof(Severity), nameof(EsddSample), nameof(DesignEsdd));
        if (IsTyped(nameof(Severity)) || IsTyped(nameof(DesignEsdd)))
            PutAside(nameof(DepositRate), nameof(WashingInterval));

        TakeThePipedString();

        // Read as text, since a row from a CSV file has an empty cell where the result had null.
        var sampleCount = $"{InputObject?.Properties[nameof(PollutionResult.SampleCount)]?.Value}";
        var hasPipedMedian = sampleCount.Length > 0 && Esdd is not null && !IsTyped(nameof(Esdd));
        if (hasPipedMedian && EsddLogDeviation is null)
        {
            throw InputException.Missing(
                nameof(EsddSample),
                "-Esdd: the piped result came from samples and keeps only their median, which would understate the risk"
            );
        }

        if (Piped is not SaltDepositResult sample)
        {
            Study(Requests());
            return;
        }

        _samples.Add(sample);
        PutAside(nameof(Nsdd));
    }

    private protected override void End()
    {
        if (_samples.Count == 0)
            return;
        RequireEveryRow("no risk was computed");
        Study(Requests().Select(site => WashedSamples.Describe(site, _samples, AsksForACycle)));
    }

    private void TakeThePipedString()
    {
        if (Piped is InsulatorType type && !IsTyped(nameof(Insulator)))
            Insulator = [type.Name];

        // A class or a campaign stands for its deposit, whose median alone would be lighter.
        if (PipedDeposit.RepeatsItsMedian(InputObject))
            PutAside(IsTyped(nameof(Esdd)) || IsTyped(nameof(EsddSample)) ? nameof(EsddLogDeviation) : nameof(Esdd));
        if (PipedDeposit.IsOfAClass(InputObject))
            PutAside(nameof(DesignEsdd));
        if (!RowHas(nameof(PollutionResult.SpecificCreepage)))
            return;

        var hasOtherMake = IsTyped(nameof(Insulator)) || IsTyped(nameof(DiscCreepage));
        if (hasOtherMake)
            PutAside(nameof(Insulator), nameof(DiscCreepage), nameof(DiscSpacing), nameof(StrengthModel));
        if (PipedString.IsOnePiece(InputObject!))
            PutAside(nameof(Tower.DiscCount), nameof(DiscCreepage), nameof(DiscSpacing));
        if (PipedString.CreepageOf(InputObject!) is null)
            PutAside(nameof(DiscCreepage));
    }

    private IEnumerable<PollutionRequest> Requests()
    {
        var curve = StrengthCurve is null
            ? null
            : NumberAttribute.Read(StrengthCurve, Quantities.Esdd, Quantities.FlashoverGradient, nameof(StrengthCurve));
        var common = new PollutionRequest
        {
            Tower = Tower,
            EsddSample = EsddSample,
            FitLognormal = FitLognormal,
            StrengthCurve = curve,
            RelativeDeviation = RelativeDeviation,
            DiscSpacing = DiscSpacing,
            Span = Span,
            StringsPerTower = StringsPerTower,
        };
        var named = Insulator?.Where(name => !string.IsNullOrWhiteSpace(name)).ToList();
        var insulators = named is [_, ..] ? named.SelectMany(Matching).ToList() : null;
        return Sweep
            .From(common)
            .Across(HighestVoltage, (r, v) => r with { HighestVoltage = v })
            .Across(StrengthModel, (r, v) => r with { StrengthModel = v })
            .Across(insulators, (r, v) => r with { Insulator = v })
            .Across(DiscCreepage, (r, v) => r with { DiscCreepage = v })
            .Across(Severity, (r, v) => r with { Severity = v })
            .Across(Esdd, (r, v) => r with { Esdd = v })
            .Across(DesignEsdd, (r, v) => r with { DesignEsdd = v })
            .Across(Nsdd, (r, v) => r with { Nsdd = v })
            .Across(DepositRate, (r, v) => r with { DepositRate = v })
            .Across(WashingInterval, (r, v) => r with { WashingInterval = v })
            .Across(EsddLogDeviation, (r, v) => r with { EsddLogDeviation = v })
            .Across(StringCount, (r, v) => r with { StringCount = v })
            .Across(Length, (r, v) => r with { Length = v })
            .Across(Altitude, (r, v) => r with { Altitude = v })
            .Across(WettingsPerYear, (r, v) => r with { WettingsPerYear = v });
    }

    private static List<string> Matching(string pattern)
    {
        var names = CatalogueNames.Expand(Insulators.Names, pattern).ToList();
        return names.Count > 0
            ? names
            : throw new InputException(
                ErrorIds.UnknownName,
                nameof(Insulator),
                $"No Insulator matches '{pattern}'. Get-Insulator lists them."
            );
    }
}
