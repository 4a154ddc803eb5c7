namespace LineShield.IO;

/// <summary>One feature of a map file. An attribute is text or a double.</summary>
internal sealed class MapShape
{
    public List<(string Name, object? Value)> Attributes { get; } = [];

    public List<MapPoint> Points { get; } = [];

    public List<List<MapPoint>> Lines { get; } = [];

    /// <summary>Whether it has an area, or some other geometry that is neither a point nor a line.</summary>
    public bool HasOther { get; set; }

    /// <summary>A point that comes with a line or an area is where its label goes.</summary>
    public bool IsPoints => Points.Count > 0 && Lines.Count == 0 && !HasOther;

    public bool HasNoGeometry => Points.Count == 0 && Lines.Count == 0 && !HasOther;
}
