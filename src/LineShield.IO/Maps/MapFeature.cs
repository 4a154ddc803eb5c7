using System.Reflection;
using LineShield.Lightning;
using LineShield.Lines;
using LineShield.Pollution;

namespace LineShield.IO;

/// <summary>A structure on a map, with the values of its tower and of a result for it.</summary>
internal sealed record MapFeature(Tower Tower, object Row, double Latitude, double Longitude)
{
    private static readonly string[] OfTheTower =
    [
        nameof(Tower.Name),
        nameof(Tower.Line),
        nameof(Tower.Section),
        nameof(Tower.Station),
        nameof(Tower.Span),
        nameof(Tower.BackSpan),
        nameof(Tower.Height),
        nameof(Tower.FootingResistance),
        nameof(Tower.Altitude),
        nameof(Tower.SurveyWarnings),
    ];

    /// <summary>What a fault log puts at the structure.</summary>
    public StructureRecord? Trips { get; init; }

    private (string, double, double) Place => (Tower.Name, Latitude, Longitude);

    /// <summary>The structure's own rate. That of a work list's row is the whole line's.</summary>
    public double? OutageRate =>
        Row switch
        {
            LightningResult lightning => lightning.OutageRate,
            PollutionResult pollution => pollution.OutageRate,
            _ => null,
        };

    /// <summary>Null for a structure with no place. A zone turns eastings and northings into degrees.</summary>
    public static MapFeature? Of(object row, (int Zone, bool IsSouthern)? utm)
    {
        var tower =
            row as Tower
            ?? (row as StudyResult)?.GetType().GetProperty(nameof(Tower))?.GetValue(row) as Tower
            ?? throw new InputException(
                ErrorIds.IncompleteInput,
                "InputObject",
                $"A {row.GetType().Name} is of no one structure, so no map was written. Pipe towers, or their results."
            );
        if (tower is { Latitude: { } latitude, Longitude: { } longitude })
            return new(tower, row, latitude, longitude);
        if (tower is not { Easting: { } easting, Northing: { } northing })
            return null;

        if (tower.Origin.IsOnALocalGrid)
        {
            throw InputException.Conflict(
                nameof(Tower.Easting),
                $"Tower '{tower}' is on a state plane grid, which gives no place on the globe. Convert the survey to degrees."
            );
        }

        var (zone, isSouthern) = utm
            ?? throw InputException.Missing(nameof(Quantities.UtmZone), "towers with a Latitude and Longitude");
        if (easting is < 0 or > 1e6 || northing is < 0 or > 1e7)
        {
            throw InputException.Conflict(
                nameof(Tower.Easting),
                $"Tower '{tower}' is at {tower.Position}, which is on no UTM grid."
            );
        }

        var place = Wgs84.FromUtm(easting, northing, zone, isSouthern);
        return new(tower, row, Round(place.Latitude, 8), Round(place.Longitude, 8));
    }

    /// <summary>
    /// A work list may have several rows for one structure. Each gets the tower with all its work done, because only one
    /// of them is read back.
    /// </summary>
    public static List<MapFeature> WithTheWorkDone(List<MapFeature> features)
    {
        var steps = features.Where(feature => feature.Row is LineAction).ToLookup(feature => feature.Place);
        Tower Finished(MapFeature feature) =>
            steps[feature.Place].OrderBy(each => ((LineAction)each.Row).Step).Last().Tower;

        return features.ConvertAll(feature =>
            feature.Row is LineAction ? feature with { Tower = Finished(feature) } : feature
        );
    }

    /// <summary>A structure that tripped and has a feature already gives its trips to that one.</summary>
    public static List<MapFeature> WithTheirTrips(List<MapFeature> features, List<MapFeature> tripped)
    {
        var trips = tripped.ToLookup(feature => feature.Place);
        HashSet<(string, double, double)> shown = [.. features.Select(feature => feature.Place)];
        return
        [
            .. features.Select(feature => feature with { Trips = trips[feature.Place].FirstOrDefault()?.Trips }),
            .. tripped.Where(feature => shown.Add(feature.Place)),
        ];
    }

    /// <summary>Each is a double, a bool or text.</summary>
    public List<(string Name, object Value)> Attributes()
    {
        var values = new List<(string Name, object Value)>();
        void Add(PropertyInfo property, object owner)
        {
            var value = Plain(property.GetValue(owner));
            if (value is not null && !values.Exists(each => each.Name == property.Name))
                values.Add((property.Name, value));
        }

        foreach (var name in OfTheTower)
            Add(typeof(Tower).GetProperty(name), Tower);
        values.Add((nameof(Tower.SurveyShare), Tower.Stretch / Tower.Span));
        foreach (
            var property in Row.GetType()
                .GetProperties()
                .Where(property => property.Name is not (nameof(Tower) or nameof(Tower.Survey)))
        )
        {
            Add(property, Row);
        }

        if (Trips is { Section: { } section } trips)
        {
            values.Add((nameof(trips.ObservedOutages), (double)trips.ObservedOutages));
            values.Add((nameof(trips.ExpectedOutages), trips.ExpectedOutages));
            values.Add(("TripDates", trips.Dates));
            values.Add(("SectionObserved", (double)section.ObservedOutages));
            values.Add(("SectionExpected", section.ExpectedOutages));
            values.Add(("SectionConsistent", section.Consistent));
        }

        // With these the map can be read back as the same line.
        foreach (var field in SurveyColumns.Fields)
            Add(typeof(Tower).GetProperty(field.Name), Tower);
        values.AddRange(SurveyLists.Of(Tower));
        return values;
    }

    private static object? Plain(object? value) =>
        value switch
        {
            double number => Abs(number) < double.MaxValue ? number : null,
            int or long => Convert.ToDouble(value, System.Globalization.CultureInfo.InvariantCulture),
            bool or string => value,
            Enum or ValueList<string> => value.ToString(),
            _ => null,
        };
}
