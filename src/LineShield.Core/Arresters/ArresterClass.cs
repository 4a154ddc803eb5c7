namespace LineShield.Arresters;

/// <summary>The classes of IEC 60099-4, from light to heavy: D for distribution and S for stations.</summary>
public enum ArresterClass
{
    DL,
    DM,
    DH,
    SL,
    SM,
    SH,
}
