namespace LineShield.Lines;

/// <summary>The ground and the top wire along a route, thinned so that they do not grow with it.</summary>
internal sealed class RouteProfile
{
    private const int MostPoints = 4000;

    private readonly List<ProfilePoint> _points = [];
    private long _seen;
    private long _stride = 1;

    public IReadOnlyList<ProfilePoint> Points => _points;

    /// <summary>A structure at a station in kilometres, with its shielding flashovers per 100 km and year.</summary>
    public void Add(Tower tower, double station, double? shieldingFlashovers)
    {
        if (RealGround.Of(tower) is not { } ground || tower.Conductors.Count == 0)
            return;

        var top = tower.Conductors.OrderBy(conductor => conductor.Y).Last();
        ProfilePoint At(double along, double soil, double wire) =>
            new()
            {
                Distance = station + along / 1000,
                Ground = tower.Altitude + soil,
                Wire = tower.Altitude + wire,
                ShieldingFlashoverRate = shieldingFlashovers,
            };
        var sections =
            from span in ground.Spans
            from i in Enumerable.Range(0, span.Sections.Length)
            let part = span.PartAt(i)
            select At(part * span.Length, span.Sections[i][RealGround.Centre], span.HeightAt(part, top.Y, top.Sag));
        foreach (
            var point in sections.Append(At(0, 0, top.Y) with { IsStructure = true }).OrderBy(point => point.Distance)
        )
        {
            if (_seen++ % _stride == 0)
                _points.Add(point);
            if (_points.Count == MostPoints)
                Thin();
        }
    }

    private void Thin()
    {
        var kept = _points.Where((_, i) => i % 2 == 0).ToList();
        _points.Clear();
        _points.AddRange(kept);
        _stride *= 2;
    }
}
