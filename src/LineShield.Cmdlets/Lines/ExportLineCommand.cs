using LineShield.IO;
using LineShield.Lines;

namespace LineShield.Cmdlets.Lines;

/// <summary>Puts a line's structures and their results on a map.</summary>
/// <remarks>
/// Writes a point for each piped tower or result, with its values. A .kml file is for Google Earth, and colours the
/// structures by their outage rate. A .geojson file is for a GIS. Import-Line reads both. Nothing needs a network.
/// </remarks>
/// <example>Three structures by their lightning rate<code>
/// 'Tower,Latitude,Longitude,Footing', 'T1,10,20,15', 'T2,10.003,20,60', 'T3,10.006,20.001,9' | Set-Content route.csv
/// Import-Line route.csv -Tower (Import-Tower -Example Typical138) |
///     Invoke-ShieldingAnalysis -GroundFlashDensity 4 | Export-Line risk.kml
/// Get-Item risk.kml
/// </code></example>
[Cmdlet(VerbsData.Export, "Line", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Path))]
public sealed class ExportLineCommand : ExportCmdlet
{
    private readonly List<MapFeature> _features = [];
    private readonly List<MapFeature> _tripped = [];
    private int _unplaced;

    /// <summary>The towers, or results that each have one. A total with a fault log stars the structures that tripped.</summary>
    [Parameter(ValueFromPipeline = true)]
    public PSObject[]? InputObject { get; set; }

    /// <summary>The UTM zone, on WGS 84, of towers that have only an Easting and a Northing.</summary>
    [Parameter, Number]
    public double? UtmZone { get; set; }

    /// <summary>That zone is south of the equator.</summary>
    [Parameter]
    public SwitchParameter Southern { get; set; }

    private protected override void Begin()
    {
        RequireExtension(".kml", ".geojson");
        if (Quantities.UtmZone.Check(UtmZone) is null && Southern)
            throw InputException.Missing(nameof(UtmZone), "leave Southern out");
        base.Begin();
    }

    private protected override void Process()
    {
        try
        {
            foreach (var row in InputObject?.Where(row => row is not null) ?? [])
                Add(Rehydration.Live(row));
        }
        catch (InputException e)
        {
            Stop(e);
        }
    }

    private protected override void End()
    {
        if (_features.Count + _tripped.Count == 0 && _unplaced > 0)
        {
            throw new InputException(
                ErrorIds.MissingValue,
                nameof(Tower.Latitude),
                "No structure has a Latitude and Longitude, or an Easting and Northing, so no map was written."
            );
        }

        if (_unplaced > 0)
            Warn(WarningId.NoPosition, $"{_unplaced} structures have no coordinates, and are not on the map.");

        Action<Stream, List<MapFeature>, CancellationToken> write =
            Extension == ".kml" ? KmlMap.Write : GeoJsonMap.Write;
        var features = MapFeature.WithTheirTrips(MapFeature.WithTheWorkDone(_features), _tripped);
        Save(features.Count, stream => write(stream, features, Context.Cancellation));
    }

    private void Add(object row)
    {
        if (_features.Count == Sheet.MostRows)
        {
            throw new InputException(
                ErrorIds.TooLarge,
                nameof(InputObject),
                Invariant($"A map may have {Sheet.MostRows:N0} points at most.")
            );
        }

        if (row is LineOutageResult { Sections.Count: > 0 } total)
        {
            foreach (var structure in total.Trips)
                Add(structure);
            return;
        }

        var trips = row as StructureRecord;
        if (
            MapFeature.Of(trips?.Tower ?? row, UtmZone is { } zone ? ((int)zone, Southern.IsPresent) : null) is
            { } feature
        )
        {
            (trips is null ? _features : _tripped).Add(feature with { Trips = trips });
        }
        else
        {
            _unplaced++;
        }
    }
}
