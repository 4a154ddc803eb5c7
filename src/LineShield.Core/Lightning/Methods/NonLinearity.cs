namespace LineShield.Lightning;

/// <summary>What a tower may have that not every method can model.</summary>
[Flags]
internal enum NonLinearity
{
    None = 0,
    Ionisation = 1,
    Arresters = 2,
    All = Ionisation | Arresters,
}
