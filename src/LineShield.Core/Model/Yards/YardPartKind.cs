namespace LineShield.Model;

/// <summary>What a row of a yard's table describes.</summary>
public enum YardPartKind
{
    Equipment,
    Mast,
    ShieldWire,
    Obstacle,
    Bus,
    IncomingLine,
}
