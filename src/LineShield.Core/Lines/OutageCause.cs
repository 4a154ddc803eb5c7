namespace LineShield.Lines;

public enum OutageCause
{
    Lightning,
    Pollution,
}
