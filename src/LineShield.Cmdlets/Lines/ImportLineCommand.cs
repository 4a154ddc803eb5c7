using LineShield.IO;

namespace LineShield.Cmdlets.Lines;

/// <summary>Reads a survey and gives a tower for each structure.</summary>
/// <remarks>
/// Reads a table (CSV, TSV or xlsx) with one row for each structure, or a map (KML, KMZ, GeoJSON or a shapefile,
/// zipped too) with one point for each. Any parameter of New-Tower may be a column, under its own name or a usual English, Spanish, Portuguese or
/// French one, with a unit in the header or the cell. A Type column picks among the towers. Stations or coordinates
/// give the spans where there is no Span. An empty cell takes the type's value. A bad row is an error, and the others
/// go on.
/// </remarks>
/// <example>Three structures of one type<code>
/// 'Torre;Vano (m);Resistencia de puesta a tierra (Ω)', 'T1;310;12,5', 'T2;280;40', 'T3;355;8' |
///     Set-Content survey.csv -Encoding UTF8
/// Import-Line survey.csv -Tower (Import-Tower -Example Typical138)
/// </code></example>
[Cmdlet(VerbsData.Import, "Line", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(Tower))]
public sealed class ImportLineCommand : TableCmdlet
{
    /// <summary>The structure types, which supply the conductors and whatever has no column.</summary>
    [Parameter(Position = 1), ValidateNotNullOrEmpty]
    public Tower[]? Tower { get; set; }

    /// <summary>Takes each vertex of a map's lines as a structure, in place of its points.</summary>
    [Parameter]
    public SwitchParameter FromVertices { get; set; }

    /// <summary>
    /// SRTM tiles, GeoTIFF files or ESRI ASCII grids, which give each structure its altitude and the ground across its
    /// spans. Wildcards are allowed, and the finest grid at a place counts.
    /// </summary>
    [Parameter, ValidateNotNullOrEmpty, SupportsWildcards]
    public string[]? Elevation { get; set; }

    /// <summary>The unit of those elevations, such as ft.</summary>
    /// <value>what each file says, or else metres</value>
    [Parameter, ValidateNotNullOrEmpty]
    public string? ElevationUnit { get; set; }

    /// <summary>Such grids, or tables of points, which give each structure its GroundFlashDensity.</summary>
    [Parameter, ValidateNotNullOrEmpty, SupportsWildcards]
    public string[]? FlashDensityMap { get; set; }

    /// <summary>
    /// What makes ground flashes per km² and year of that map's values: 1 if they are that, 365 if they are of a day,
    /// and the share that reaches the ground if they are total flashes.
    /// </summary>
    /// <value>1, unless the map seems to count something else</value>
    [Parameter, Number]
    public double? FlashDensityFactor { get; set; }

    /// <summary>The UTM zone, on WGS 84, of a survey that has only eastings and northings.</summary>
    [Parameter, Number]
    public double? UtmZone { get; set; }

    /// <summary>That zone is south of the equator.</summary>
    [Parameter]
    public SwitchParameter Southern { get; set; }

    private protected override void Begin()
    {
        if (Quantities.UtmZone.Check(UtmZone) is null && Southern)
            throw InputException.Missing(nameof(UtmZone), "leave Southern out");
        if (Quantities.FlashDensityFactor.Check(FlashDensityFactor) is not null && FlashDensityMap is null)
            throw InputException.Missing(nameof(FlashDensityMap), "leave FlashDensityFactor out");
        if (ElevationUnit is not null && Elevation is null)
            throw InputException.Missing(nameof(Elevation), "leave ElevationUnit out");
        if (ElevationUnit is not null && Unit.Metre.FactorFrom(ElevationUnit) is null)
        {
            throw new InputException(
                ErrorIds.WrongUnit,
                nameof(ElevationUnit),
                $"ElevationUnit '{ElevationUnit}' is no unit of length."
            );
        }
    }

    private protected override void Process() =>
        ReadEach(file =>
        {
            using var maps = (Elevation ?? FlashDensityMap ?? (object?)UtmZone) is null ? null : Maps();
            var survey = new Survey(file, Tower ?? [], Options with { FromVertices = FromVertices }, Context, maps);
            Emit(survey.Structures(Context), structure => structure());
        });

    private SiteMaps Maps()
    {
        List<string> Files(string[]? typed) =>
            [.. (typed ?? []).SelectMany(each => this.FilesAt(each, literal: false)).Distinct()];
        return new(Files(Elevation), Files(FlashDensityMap), Context)
        {
            HeightUnit = ElevationUnit is null ? null : Unit.Metre.FactorFrom(ElevationUnit),
            DensityFactor = FlashDensityFactor,
            Grid = UtmZone is { } zone
                ? new(CoordinateSystem.Kinds.Utm) { Zone = (int)(Southern ? -zone : zone) }
                : null,
        };
    }
}
