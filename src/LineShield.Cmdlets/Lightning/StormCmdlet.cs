using LineShield.Lightning;
using LineShield.Storms;

namespace LineShield.Cmdlets.Lightning;

/// <summary>How much lightning a site has, for the studies of towers and of yards.</summary>
public abstract class StormCmdlet : RowCmdlet
{
    private protected StormCmdlet() { }

    /// <summary>The site's flash density.</summary>
    /// <value>that of what is piped</value>
    [Parameter, Number(List = true)]
    public double[]? GroundFlashDensity { get; set; }

    /// <summary>The site's keraunic level, in place of a flash density.</summary>
    /// <value>that of what is piped</value>
    [Parameter, Number(List = true)]
    public double[]? ThunderDays { get; set; }

    /// <summary>The relation from thunder days to flash density.</summary>
    /// <value>AndersonEriksson</value>
    [Parameter, ValidateNotNullOrEmpty]
    public FlashDensityModel[]? Model { get; set; }

    /// <summary>Seeds the random numbers. The same seed gives the same numbers on any number of cores.</summary>
    /// <value>1</value>
    [Parameter, Number]
    public double? Seed { get; set; }

    private protected List<Storminess> Sites() => [.. Storminess.Combinations(GroundFlashDensity, ThunderDays, Model)];
}
