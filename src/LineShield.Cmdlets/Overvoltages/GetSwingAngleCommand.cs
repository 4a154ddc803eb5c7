using LineShield.Overvoltages;

namespace LineShield.Cmdlets.Overvoltages;

/// <summary>Finds how far the wind swings a suspension string.</summary>
/// <remarks>
/// A piped tower supplies the conductor, span and string of the phase that swings furthest. A piped result of
/// Get-DesignWind gives two rows: its strong wind, then its gentle one.
/// </remarks>
/// <example>A 230 kV string in two winds<code>
/// Import-Tower -Example Typical230 | Get-SwingAngle -Wind 60km/h, 140km/h -Weight 1.63
/// </code></example>
[Cmdlet(VerbsCommon.Get, "SwingAngle")]
[OutputType(typeof(SwingResult))]
public sealed class GetSwingAngleCommand : RowCmdlet
{
    /// <summary>A tower that supplies what is not given.</summary>
    [Parameter(ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    public Tower? Tower { get; set; }

    /// <summary>The tower's circuit.</summary>
    /// <value>each one where they differ</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? Circuit { get; set; }

    /// <summary>The 10-minute mean wind across the line.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true)]
    public double[]? Wind { get; set; }

    /// <summary>The diameter of one subconductor.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number]
    public double? Diameter { get; set; }

    /// <summary>The subconductors in the bundle.</summary>
    /// <value>the tower's, or 1</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number]
    public double? BundleCount { get; set; }

    /// <summary>One subconductor's mass per length.</summary>
    /// <value>that of the tower's phases</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number]
    public double? Weight { get; set; }

    /// <summary>The mean of the two spans.</summary>
    /// <value>the tower's Span</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number, Alias("Span")]
    public double? WindSpan { get; set; }

    /// <summary>The distance between the lowest points of the two spans.</summary>
    /// <value>the wind span</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true)]
    public double[]? WeightSpan { get; set; }

    /// <summary>The factor k for a wind that is not even along the span.</summary>
    /// <value>1</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number]
    public double? SpanFactor { get; set; }

    /// <summary>The string's length.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number]
    public double? InsulatorLength { get; set; }

    /// <summary>The string's mass, with any hold-down weights counted twice.</summary>
    /// <value>that of the tower's Insulator, or 35 kg per metre of unnamed discs</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number]
    public double? StringWeight { get; set; }

    /// <summary>The string's area facing the wind.</summary>
    /// <value>that of the tower's Insulator, or 0.15 m² per metre of unnamed discs</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number]
    public double? StringArea { get; set; }

    /// <summary>The air's density.</summary>
    /// <value>1.225 at sea level, and less at the tower's altitude</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number]
    public double? AirDensity { get; set; }

    /// <summary>The conductor hangs in a V string, which does not swing.</summary>
    /// <value>the tower's</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Choice(typeof(bool))]
    public SwitchParameter VString { get; set; }

    private protected override void Process()
    {
        var winds = Winds();
        var suspension = new Suspension
        {
            Tower = Tower,
            Diameter = Diameter,
            BundleCount = BundleCount,
            Weight = Weight,
            WindSpan = WindSpan,
            SpanFactor = SpanFactor,
            InsulatorLength = InsulatorLength,
            StringWeight = StringWeight,
            StringArea = StringArea,
            AirDensity = AirDensity,
            VString = IsGiven(nameof(VString)) ? VString.IsPresent : null,
        };
        var named = Tower is null && !IsTyped(nameof(Circuit)) ? null : Circuit;
        var circuits = CircuitChoice.Of(Tower, named, givenVoltage: null);
        var suspensions = Sweep
            .From(suspension)
            .Across(circuits, (s, v) => s with { Circuit = v })
            .Across(WeightSpan, (s, v) => s with { WeightSpan = v });
        Emit(suspensions, each => winds.Select(wind => Swing(each, wind)).ToList(), Tower);
    }

    private SwingResult Swing(Suspension suspension, double wind)
    {
        var swing = suspension.Swing(wind, Context);
        return swing with { Working = Context.Steps?.Take() };
    }

    private double[] Winds()
    {
        if (Wind is not null)
            return Wind;
        if (Piped is DesignWindResult design)
            return [design.StrongWind, design.GentleWind];
        throw InputException.Missing(nameof(Wind));
    }
}
