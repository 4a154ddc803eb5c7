using System.Text.RegularExpressions;

namespace LineShield.IO;

/// <summary>A flash density map as a table of points. A place takes the value of the nearest.</summary>
internal sealed class DensityPoints
{
    private const string Density = nameof(Tower.GroundFlashDensity);

    // In metres. A place is off the map beyond this, and beyond the distance from its point to the next.
    private const double NearEnough = 10_000;

    private static readonly Quantity AnyDensity = new(Unit.None, -1e40, 1e6) { Name = Density };

    private static readonly Dictionary<string, string> Synonyms = new()
    {
        [nameof(Tower.Latitude)] = "Lat Latitud Y?",
        [nameof(Tower.Longitude)] = "Lon Long Lng Longitud X?",
        [nameof(Tower.Easting)] = "East Este UtmE UtmX",
        [nameof(Tower.Northing)] = "North Norte UtmN UtmY",
        [Density] =
            "Gfd Ng Ddt GroundFlashes CgDensity DensidadDeDescargasATierra DensidadDeRayosATierra FlashDensity? Density? Value? Z? Flashes? "
            + "FlashRate? FlashRateDensity? Frd? TotalFlashes? TotalFlashDensity? TotalLightning? FlashesPerDay? DensidadDeRayos? DensidadDeDescargas? "
            + "DensidadeDeDescargas? DensidadeDeRaios? Densidad? Densidade?",
    };

    // From south to north, in metres from the first.
    private readonly List<(double North, RoutePoint Place, double Value)> _points = [];
    private readonly List<double> _norths;
    private readonly Dictionary<int, double> _spacings = [];
    private readonly RoutePoint _origin = new();

    public DensityPoints(string path, StudyContext context)
    {
        Path = path;
        Quantity[] columns =
        [
            Quantities.Latitude,
            Quantities.Longitude with
            {
                Maximum = 360,
            },
            Quantities.Easting,
            Quantities.Northing,
            AnyDensity,
        ];
        var table = new Table(
            path,
            new(),
            new(columns.Select(each => (each.Name, (Quantity?)each)), Synonyms, []),
            context
        );
        if (!table.Columns.TryGetValue(Density, out var densities) || !table.Columns.Keys.Any(name => name != Density))
        {
            throw new InputException(
                ErrorIds.MissingValue,
                Density,
                $"{table.Place} needs the columns Latitude, Longitude and {Density}."
            );
        }

        Description = densities.Header;
        var perSquareMile = Regex.IsMatch(Description, @"mi(le)?s?\^?[2²]|sq\.? ?mi", RegexOptions.IgnoreCase);
        var factor = perSquareMile ? Unit.FlashDensity.FactorFrom("/mi2")!.Value : 1;
        foreach (var row in table.Rows())
        {
            double? Read(Quantity quantity) =>
                table.Read(row, () =>
                    table.Columns.TryGetValue(quantity.Name, out var column) ? quantity.Check(column.Number(row)) : null
                );
            var place = new RoutePoint
            {
                Latitude = Read(columns[0]),
                Longitude = Read(columns[1]),
                Easting = Read(columns[2]),
                Northing = Read(columns[3]),
            };

            // A negative value marks a void.
            if (Read(AnyDensity) is not (>= 0 and var value))
                continue;
            if (!place.IsKnown)
            {
                throw InputException
                    .Missing(nameof(Tower.Latitude), "leave the point out")
                    .At($"{table.Place}, row {row.Number}");
            }

            if (_points.Count == 0)
                _origin = place;
            if (place.From(_origin) is var (_, north))
                _points.Add((north, place, factor * value));
        }

        _points.Sort((a, b) => a.North.CompareTo(b.North));
        _norths = _points.ConvertAll(point => point.North);
    }

    public string Path { get; }

    /// <summary>The header of its values.</summary>
    public string Description { get; }

    public double? At(RoutePoint place)
    {
        if (Nearest(place, except: -1) is not var (index, distance))
            return null;
        if (distance > NearEnough && !_spacings.ContainsKey(index))
            _spacings[index] = Nearest(_points[index].Place, except: index)?.Distance ?? 0;
        return distance <= NearEnough || distance <= _spacings[index] ? _points[index].Value : null;
    }

    private (int Index, double Distance)? Nearest(RoutePoint place, int except)
    {
        if (place.From(_origin) is not var (_, north))
            return null;

        var start = _norths.BinarySearch(north) is var found && found < 0 ? ~found : found;
        (int Index, double Distance)? best = null;
        foreach (var way in new[] { -1, 1 })
        {
            for (
                var i = way < 0 ? start - 1 : start;
                i >= 0 && i < _points.Count && !(Abs(_norths[i] - north) > best?.Distance);
                i += way
            )
            {
                if (i != except && _points[i].Place.DistanceTo(place) is { } distance && !(distance >= best?.Distance))
                    best = (i, distance);
            }
        }

        return best;
    }
}
