namespace LineShield.IO;

/// <summary>The elevation grids and flash density maps that one or more surveys are laid on.</summary>
internal sealed class SiteMaps : IDisposable
{
    public const int MostFiles = 500;

    private readonly List<Raster> _opened = [];

    public SiteMaps(IReadOnlyList<string> elevations, IReadOnlyList<string> densities, StudyContext context)
    {
        if (elevations.Count + densities.Count > MostFiles)
            throw new InputException(ErrorIds.TooLarge, nameof(Elevation), $"Give {MostFiles} grids at most.");

        try
        {
            foreach (var path in elevations)
            {
                _opened.Add(
                    Raster.Open(path)
                        ?? throw new InputException(
                            ErrorIds.InvalidFile,
                            nameof(Elevation),
                            $"'{path}' is no SRTM tile, GeoTIFF or ESRI ASCII grid."
                        )
                );
            }

            Elevation = new(nameof(Elevation), _opened);
            foreach (var path in densities)
            {
                if (Raster.Open(path) is { } raster)
                    _opened.Add(raster);
                else
                    DensityTables.Add(new(path, context));
            }

            Density = new("FlashDensityMap", _opened.Skip(elevations.Count));
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public RasterSet Elevation { get; }

    public RasterSet Density { get; }

    public List<DensityPoints> DensityTables { get; } = [];

    /// <summary>The metres in one unit of the elevations, in place of what the files say.</summary>
    public double? HeightUnit { get; init; }

    /// <summary>Null where the user has not said what the density maps count.</summary>
    public double? DensityFactor { get; init; }

    /// <summary>That of a survey which has only eastings and northings.</summary>
    public CoordinateSystem? Grid { get; init; }

    public bool HasDensity => Density.All.Count + DensityTables.Count > 0;

    public void Dispose() => _opened.ForEach(raster => raster.Dispose());

    /// <summary>As the map has it, and with the map that it is from.</summary>
    public (double Value, string Path, string Description)? DensityAt(RoutePoint place)
    {
        foreach (var patch in Density.Around(place))
        {
            if (patch.At(0, 0) is >= 0 and var value)
                return (value, patch.Raster.Path, patch.Raster.Description);
        }

        foreach (var table in DensityTables)
        {
            if (table.At(place) is { } value)
                return (value, table.Path, table.Description);
        }

        return null;
    }

    /// <summary>In metres, at a point so far east and north of the place of the patches.</summary>
    public double? HeightAt(List<RasterSet.Patch> patches, double east, double north)
    {
        foreach (var patch in patches)
        {
            // What no land reaches is a void that the file did not declare.
            if (
                patch.At(east, north) * (HeightUnit ?? patch.Raster.HeightUnit ?? 1) is > -500 and < 9000 and var height
            )
            {
                return height;
            }
        }

        return null;
    }
}
