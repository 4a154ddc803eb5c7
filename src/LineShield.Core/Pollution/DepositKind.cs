namespace LineShield.Pollution;

/// <summary>What a site's deposit is known from.</summary>
public enum DepositKind
{
    /// <summary>Its pollution class.</summary>
    Class,

    /// <summary>One Esdd: that of every wetting, the median, or that after a wash.</summary>
    Reading,

    /// <summary>The worst reading of a campaign, DesignEsdd.</summary>
    Campaign,

    /// <summary>Several readings, of equal weight or fitted with a lognormal.</summary>
    Samples,
}
