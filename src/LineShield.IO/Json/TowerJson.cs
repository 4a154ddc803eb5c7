using System.Text;
using System.Text.Json;
using LineShield.LineModel;

namespace LineShield.IO;

/// <summary>Towers as JSON. The keys are the parameters of New-Tower and Add-Conductor.</summary>
internal static class TowerJson
{
    // Each version only adds keys, so an older file is read as it stands.
    private static readonly JsonFormat Format = new("LineShield.Tower", 3, "Towers");

    public static List<Tower> Read(string path, Action<StudyWarning> warn) => Format.Read(path, ReadTower, warn);

    public static void Write(Stream stream, IEnumerable<Tower> towers) => Format.Write(stream, towers, WriteTower);

    /// <summary>One of a tower's lists on one line.</summary>
    public static string ListText<T>(IEnumerable<T> models, IReadOnlyList<Field<T>> fields)
    {
        using var stream = new MemoryStream();
        using (var writer = new Utf8JsonWriter(stream))
            JsonFormat.WriteArray(writer, models, (_, model) => JsonFormat.WriteFields(writer, fields, model));

        return Encoding.UTF8.GetString(stream.ToArray());
    }

    public static List<T> ReadList<T>(
        string text,
        string name,
        IReadOnlyList<Field<T>> fields,
        Func<FieldValues<T>, T> create
    )
    {
        try
        {
            using var document = JsonDocument.Parse(text, JsonFormat.Lenient);
            return
            [
                .. document.RootElement.EnumerateArray().Select(item => new JsonItem(item, name).Read(fields, create)),
            ];
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException)
        {
            throw new InputException(ErrorIds.InvalidFile, name, $"The {name} are not a valid JSON list.", e);
        }
    }

    private static void WriteTower(Utf8JsonWriter writer, Tower tower)
    {
        // The folder of its survey is no business of whoever gets the file.
        var survey = tower.Survey is { } path ? SurveyCoverage.FileName(path) : null;
        JsonFormat.WriteFields(writer, Tower.Fields, tower with { Survey = survey });
        JsonFormat.WriteList(writer, nameof(tower.Conductors), tower.Conductors, Conductor.Fields);
        if (tower.Electrodes.Count > 0)
            JsonFormat.WriteList(writer, nameof(tower.Electrodes), tower.Electrodes, Electrode.Fields);
        if (tower.TreeRows.Count > 0)
            JsonFormat.WriteList(writer, nameof(tower.TreeRows), tower.TreeRows, TreeRow.Fields);
    }

    private static Conductor ReadConductor(JsonItem item)
    {
        const string Wire = nameof(Wire);
        Conductor Create(FieldValues<Conductor> values) =>
            Conductor.Create(item[Wire] is { } wire ? Wires.Complete(values, wire.ToString()) : values);

        return item.Read(Conductor.Fields, Create);
    }

    private static Tower ReadTower(JsonItem item)
    {
        var electrodes = item.List(nameof(Tower.Electrodes))
            .Take(Burial.MostElectrodes + 1)
            .Select(each => each.Read(Electrode.Fields, Electrode.Create))
            .ToList();
        var tower = item.Read(
            Tower.Fields,
            values => Tower.Create(values, electrodes),
            nameof(Tower.Conductors),
            nameof(Tower.Electrodes),
            nameof(Tower.TreeRows)
        );
        var conductors = item.List(nameof(Tower.Conductors))
            .Take(TowerRules.MostConductors + 1)
            .Select(ReadConductor)
            .ToList();
        var trees = item.List(nameof(Tower.TreeRows))
            .Take(TreeRow.MostRows + 1)
            .Select(each => each.Read(TreeRow.Fields, TreeRow.Create))
            .ToList();
        return item.Here(() => tower.Adding(conductors).Beside(trees));
    }
}
