namespace LineShield.IO;

/// <summary>Several grids as one. Where they overlap, the finest that has a value counts.</summary>
internal sealed class RasterSet(string parameter, IEnumerable<Raster> rasters)
{
    // A grid's coordinates are taken as straight round a place, from two points so many metres away.
    private const double Baseline = 200;

    // In metres: how far from a structure its ground may be wanted.
    private const double Surroundings = 3500;

    private readonly List<Raster> _all = [.. rasters];
    private List<Raster> _lastUsed = [];

    public IReadOnlyList<Raster> All => _all;

    /// <summary>Settles the system of a grid that declares none, and refuses one that the places cannot be found in.</summary>
    public void Meet(RoutePoint place, StudyContext context)
    {
        foreach (var raster in _all)
        {
            var canBeDegrees =
                Abs(raster.First.X) <= 360 && Abs(raster.First.Y) <= 90 && Abs(raster.Step.Y) * raster.Size.Rows <= 181;
            if (raster.System is null && canBeDegrees && place.Latitude is not null)
            {
                raster.System = CoordinateSystem.Degrees;
                context.Warn(
                    WarningId.GridAssumed,
                    $"'{Path.GetFileName(raster.Path)}' declares no coordinate system, and was taken to be in degrees."
                );
            }
            else if (
                place.Easting is not null
                && (
                    raster.System is null or { Kind: CoordinateSystem.Kinds.Grid }
                    || (place.Latitude is null && raster.System.Kind == CoordinateSystem.Kinds.Utm)
                )
            )
            {
                raster.System ??= CoordinateSystem.Grid;
                context.Warn(
                    WarningId.GridAssumed,
                    $"'{Path.GetFileName(raster.Path)}' was taken to be on the same grid as the survey."
                );
            }

            raster.System?.Question(Path.GetFileName(raster.Path), context);
            if (raster.System?.Of(place) is null)
            {
                throw InputException.Conflict(
                    parameter,
                    $"The structures cannot be found on '{raster.Path}'. "
                        + $"{(place.Latitude is null ? "They have only eastings and northings: if those are UTM, give their -UtmZone." : "It needs a coordinate system in degrees, UTM or Web Mercator.")}"
                );
            }
        }
    }

    public static bool Covers(Raster raster, RoutePoint place) =>
        raster.System!.Of(place) is var (x, y) && raster.Covers(x, y);

    /// <summary>The grids round a place, the finest first.</summary>
    public List<Patch> Around(RoutePoint place)
    {
        var near = new List<Patch>();
        foreach (var raster in _all)
        {
            (double X, double Y)? At(double east, double north) => raster.System!.Of(place.Moved(east, north));
            if (
                (At(0, 0), At(Baseline, 0), At(0, Baseline))
                is not
                (var (x, y), var (eastX, eastY), var (northX, northY))
            )
            {
                continue;
            }

            var patch = new Patch(
                raster,
                (x, y),
                ((eastX - x) / Baseline, (eastY - y) / Baseline),
                ((northX - x) / Baseline, (northY - y) / Baseline)
            );
            if (patch.IsWithin(Surroundings))
                near.Add(patch);
        }

        // Only the grids along this part of the route keep their blocks.
        var used = near.ConvertAll(patch => patch.Raster);
        foreach (var passed in _lastUsed.Except(used))
            passed.Forget();
        _lastUsed = used;
        return [.. near.OrderBy(patch => patch.CellSize)];
    }

    /// <summary>A grid as seen from a place: that place's coordinates, and their change for a metre east and north.</summary>
    internal sealed record Patch(
        Raster Raster,
        (double X, double Y) Origin,
        (double X, double Y) East,
        (double X, double Y) North
    )
    {
        /// <summary>The longer side of a cell, in metres.</summary>
        public double CellSize => Max(Abs(Raster.Step.X / East.X), Abs(Raster.Step.Y / North.Y));

        public double? At(double east, double north) =>
            Raster.At(Origin.X + east * East.X + north * North.X, Origin.Y + east * East.Y + north * North.Y);

        public bool IsWithin(double metres)
        {
            static bool Near(double value, double first, double step, int count, double reach) =>
                Abs(value - (first + step * (count - 1) / 2)) <= Abs(step) * count / 2 + Abs(reach);
            return Raster.Covers(Origin.X, Origin.Y)
                || (
                    Near(Origin.X, Raster.First.X, Raster.Step.X, Raster.Size.Columns, metres * East.X)
                    && Near(Origin.Y, Raster.First.Y, Raster.Step.Y, Raster.Size.Rows, metres * North.Y)
                );
        }
    }
}
