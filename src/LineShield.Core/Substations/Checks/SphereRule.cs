namespace LineShield.Substations;

/// <summary>What a sphere rolls over, and how far it keeps from masts.</summary>
internal enum SphereRule
{
    /// <summary>Over all shields, at the model's own distance from a mast.</summary>
    ByModel,

    /// <summary>Over all shields at one radius, as in the hand construction of IEEE 998.</summary>
    OverAll,

    /// <summary>Over the masts alone, at one radius.</summary>
    OverMasts,
}
