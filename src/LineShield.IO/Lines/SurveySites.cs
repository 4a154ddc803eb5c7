namespace LineShield.IO;

/// <summary>Gives each structure of a survey what the maps say of its site.</summary>
internal sealed class SurveySites
{
    // Of a span. A larger cell smooths the ground under it, and one of a whole span hides it.
    private const double CoarseCell = 0.5;

    // In metres: more than a grid and a survey usually differ by.
    private const double AltitudeTolerance = 50;

    // In metres: few coasts rise so far within a span of the water.
    private const double HighGround = 200;

    // A span that rises by this part of its length, and so many metres, is among hills.
    private const double HillySlope = 0.1;
    private const double HillyRise = 20;

    private static readonly StudyWarning NoElevation = new(
        WarningId.OffTheMap,
        $"structures are off the elevation grid or on a void, and were studied without their real ground and altitude"
    );
    private static readonly StudyWarning NoDensity = new(
        WarningId.OffTheMap,
        $"structures are off the flash density map or on a void, and have the density of the survey or their type"
    );
    private static readonly StudyWarning Voids = new(
        WarningId.ElevationMissing,
        $"the elevation grid has voids or ends beside structures, and the ground there was filled in from round them"
    );
    private static readonly StudyWarning Zeros = new(
        WarningId.ElevationMissing,
        $"the elevation grid has heights of exactly zero beside high ground, which were taken as the sea and may be voids",
        "If they are voids, declare 0 as the grid's no-data value."
    );
    private static readonly StudyWarning Smoothed = new(
        WarningId.GridTooCoarse,
        $"the elevation grid is too coarse for the spans, so it smooths the ground and their exposure may be too low"
    );
    private static readonly StudyWarning TooCoarse = new(
        WarningId.GridTooCoarse,
        $"the elevation grid is too coarse for the spans, so it gave only rough altitudes and no real ground"
    );
    private static readonly StudyWarning Disagrees = new(
        WarningId.AltitudeDisagrees,
        $"the altitudes of the survey differ by over {AltitudeTolerance.In(Unit.Metre)} from those of the grid, which were used",
        "Check the coordinates, and the units of both."
    );
    private static readonly StudyWarning Hilly = new(
        WarningId.GroundNotKnown,
        $"the altitudes show hills, but the spans are studied over flat ground, so those across valleys may be far more exposed",
        "Give -Elevation, or a Terrain."
    );

    private readonly Table _table;
    private readonly SiteMaps? _maps;

    public SurveySites(Table table, SiteMaps? maps, StudyContext context)
    {
        (_table, _maps) = (table, maps);
        if (maps is not null)
            CheckSystems(maps);

        List<string> used = [];
        if (HasElevation || maps?.HasDensity == true)
        {
            var first = Places().FirstOrDefault()
                ?? throw new InputException(
                    ErrorIds.MissingValue,
                    nameof(Tower.Latitude),
                    $"{table.Place} has no coordinates, so its structures cannot be found on a map."
                );
            maps!.Elevation.Meet(first, context);
            maps.Density.Meet(first, context);
            used =
            [
                .. HasElevation ? CheckedElevations(maps) : [],
                .. maps.HasDensity ? CheckedDensities(maps, context) : [],
            ];
        }

        Files = Checksums.Of(used);
    }

    /// <summary>The maps that cover some structure.</summary>
    public ValueList<InputFile> Files { get; }

    public bool HasElevation => _maps?.Elevation.All.Count > 0;

    /// <summary>Whether the survey declares a grid that gives no place on the globe.</summary>
    public bool IsOnALocalGrid => _table.DeclaredSystem?.Kind == CoordinateSystem.Kinds.Grid;

    public void Fill(FieldValues<Tower> values, SheetRow row, SurveyNotes notes)
    {
        if (_maps is null)
            return;

        var place = PlaceOf(row);
        void Set(string name, double value) => values[Tower.FieldNamed(name)] = value;
        if (_maps.Grid is not null && place is { Latitude: { } latitude, Longitude: { } longitude })
        {
            Set(nameof(Tower.Latitude), latitude);
            Set(nameof(Tower.Longitude), longitude);
        }

        if (_maps.DensityAt(place) is { } density)
            Set(nameof(Tower.GroundFlashDensity), Round(density.Value * (_maps.DensityFactor ?? 1), 6));
        else if (_maps.HasDensity)
            notes.Add(row, NoDensity);
    }

    public Tower OnItsGround(
        Tower tower,
        (SheetRow? Previous, SheetRow Row, SheetRow? Next) rows,
        Func<SheetRow, double?> heightOf,
        SurveyNotes notes
    )
    {
        var (previous, row, next) = rows;
        if (!HasElevation)
        {
            var rise = next is null ? 0 : Abs(AltitudeOf(next) - AltitudeOf(row) ?? 0);
            if (
                tower is { Terrain: Terrain.Flat, GroundProfile: null }
                && rise > Max(HillyRise, HillySlope * tower.Span)
            )
            {
                notes.Add(row, Hilly);
            }

            return tower;
        }

        var place = PlaceOf(row);
        var patches = _maps!.Elevation.Around(place);
        if (_maps.HeightAt(patches, 0, 0) is not { } altitude)
        {
            notes.Add(row, NoElevation);
            return tower;
        }

        var cell = patches.First(patch => _maps.HeightAt([patch], 0, 0) is not null).CellSize / tower.Spans.Mean;
        if (cell > CoarseCell)
            notes.Add(row, cell > 1 ? TooCoarse : Smoothed);
        if (cell > 1 && AltitudeOf(row) is not null)
            return tower;
        if (Abs(altitude - AltitudeOf(row) ?? 0) > AltitudeTolerance)
            notes.Add(row, Disagrees);

        tower = tower.With(nameof(Tower.Altitude), Round(altitude, 1));
        if (cell > 1)
            return tower;

        // Some of a line's towers, saved and read again, may lack their neighbours.
        GroundCutter.Neighbour? Beside(SheetRow? other) =>
            other is not null
            && PlaceOf(other).From(place) is var (east, north)
            && Quantities.Span.Allows(Sqrt(east * east + north * north))
                ? new(east, north, (heightOf(other) ?? tower.Height) - tower.Height)
                : null;
        var (hasZeros, highest) = (altitude == 0, altitude);
        double? AboveTheBase(double east, double north)
        {
            var height = _maps.HeightAt(patches, east, north);
            hasZeros |= height == 0;
            highest = Max(highest, height ?? highest);
            return height - altitude;
        }

        var cutter = new GroundCutter(AboveTheBase);
        var ground = cutter.Cut(Beside(previous), Beside(next));
        if (cutter.HasVoids)
            notes.Add(row, Voids);
        if (hasZeros && highest > HighGround)
            notes.Add(row, Zeros);
        return tower with { GroundProfile = ground?.ToString() };
    }

    private void CheckSystems(SiteMaps maps)
    {
        if (
            maps.Grid is { } given
            && _table.DeclaredSystem is { Kind: CoordinateSystem.Kinds.Utm or CoordinateSystem.Kinds.Grid } declared
            && declared.Zone != given.Zone
        )
        {
            throw InputException.Conflict(
                nameof(Quantities.UtmZone),
                $"{_table.Place} declares another coordinate system than that UtmZone. Leave UtmZone out."
            );
        }

        var rasters = maps.Elevation.All.Concat(maps.Density.All);
        if (
            IsOnALocalGrid
            && rasters.FirstOrDefault(raster => raster.System is { Kind: not CoordinateSystem.Kinds.Grid }) is { } other
        )
        {
            throw InputException.Conflict(
                maps.Elevation.All.Contains(other) ? nameof(maps.Elevation) : "FlashDensityMap",
                $"{_table.Place} is on a state plane grid, and '{other.Path}' is not. Convert the survey to degrees."
            );
        }
    }

    private double? AltitudeOf(SheetRow row) =>
        _table.Columns.TryGetValue(nameof(Tower.Altitude), out var column)
            ? Table.IfReadable(() => column.Number(row))
            : null;

    private RoutePoint PlaceOf(SheetRow row)
    {
        var place = SurveyColumns.PlaceOf(_table, row);
        return _maps?.Grid is { } grid && place is { Latitude: null, Easting: { } east, Northing: { } north }
            ? grid.PlaceOf(east, north)
            : place;
    }

    private IEnumerable<RoutePoint> Places() => _table.Rows().Select(PlaceOf).Where(place => place.IsKnown);

    private InputException Elsewhere(string parameter) =>
        InputException.Conflict(
            parameter,
            $"No structure of {_table.Place} lies on the {parameter}. The first is at {Places().First()}; check its signs, and the map."
        );

    private List<string> CheckedElevations(SiteMaps maps)
    {
        var covering = new HashSet<Raster>();
        foreach (var place in Places())
        {
            covering.UnionWith(
                maps.Elevation.All.Where(raster => !covering.Contains(raster) && RasterSet.Covers(raster, place))
                    .ToList()
            );
        }

        if (covering.Count == 0)
            throw Elsewhere(nameof(maps.Elevation));
        if (
            covering.FirstOrDefault(raster =>
                (maps.HeightUnit ?? raster.HeightUnit) is null && raster.System!.Unit != 1
            ) is
            { } inFeet
        )
        {
            throw new InputException(
                ErrorIds.MissingValue,
                "ElevationUnit",
                $"'{inFeet.Path}' is on a grid in feet, and does not give the unit of its heights. Give -ElevationUnit ft or m."
            );
        }

        return [.. maps.Elevation.All.Where(covering.Contains).Select(raster => raster.Path)];
    }

    private List<string> CheckedDensities(SiteMaps maps, StudyContext context)
    {
        var highest = new Dictionary<(string Path, string Description), double>();
        foreach (var place in Places())
        {
            context.Cancellation.ThrowIfCancellationRequested();
            if (maps.DensityAt(place) is var (value, path, description))
            {
                highest[(path, description)] = highest.TryGetValue((path, description), out var known)
                    ? Max(known, value)
                    : value;
            }
        }

        if (highest.Count == 0)
            throw Elsewhere("FlashDensityMap");
        foreach (var map in highest.Where(_ => maps.DensityFactor is null))
            FlashKind.Check(map.Key.Path, map.Key.Description, map.Value, context);
        return [.. highest.Keys.Select(map => map.Path)];
    }
}
