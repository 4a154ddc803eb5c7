using System.Text.Json;
using System.Text.Json.Nodes;
using LineShield.Forms;
using LineShield.IO;
using LineShield.Reports;

namespace LineShield.Cmdlets.Forms;

/// <summary>Answers the page of Edit-Tower in JSON. The page sends all its changes each time, so nothing is kept here.</summary>
internal sealed class FormSession(IReadOnlyList<Tower> starts)
{
    /// <summary>The fields of the form, and the towers that it may start from.</summary>
    public string Layout()
    {
        var groups = TowerForm.Groups.Select(group => new JsonObject
        {
            ["title"] = group.Title,
            ["fields"] = ArrayOf(group.Names.Select(name => Described(Tower.FieldNamed(name)))),
        });
        return new JsonObject
        {
            ["groups"] = ArrayOf(groups),
            ["conductor"] = ArrayOf(
                TowerForm.ConductorNames.Select(name => Described(Conductor.Fields.First(field => field.Name == name)))
            ),
            ["starts"] = ArrayOf(
                starts.Select(tower => new JsonObject
                {
                    ["name"] = tower.Name,
                    ["conductors"] = tower.Conductors.Count,
                })
            ),
        }.ToJsonString();
    }

    /// <summary>The tower of a request, where it is valid, and what the page shows of it.</summary>
    public (Tower? Tower, string Answer) Preview(string request)
    {
        var (start, edits) = Read(request);
        var (tower, errors) = new TowerForm(start, Wires.Complete).Apply(edits);
        var answer = tower is null ? [] : Shown(tower);
        answer["errors"] = ArrayOf(
            errors.Select(error => new JsonObject
            {
                ["row"] = error.Row,
                ["field"] = error.Field,
                ["message"] = error.Message,
            })
        );
        return (tower, answer.ToJsonString());
    }

    private static JsonArray ArrayOf(IEnumerable<JsonNode?> items) => new([.. items]);

    private static JsonObject ObjectOf(Dictionary<string, string> texts) =>
        new(texts.Select(entry => new KeyValuePair<string, JsonNode?>(entry.Key, entry.Value)));

    private static JsonObject Described<T>(Field<T> field)
    {
        string[]? choices = field.Type.IsEnum ? Enum.GetNames(field.Type) : null;
        if (field.Type == typeof(Phase))
            choices = [TowerForm.Shield, .. choices!];
        if (field.Type == typeof(TowerShape))
            choices = ["", .. choices!];
        return new()
        {
            ["name"] = field.Name,
            ["label"] = Publisher.Words(field.Name),
            ["unit"] = field.Quantity?.Unit.Symbol(),
            ["choices"] = choices is null ? null : ArrayOf(choices.Select(choice => (JsonNode?)choice)),
        };
    }

    private static JsonObject Shown(Tower tower)
    {
        var outlook = FormOutlook.Of(tower);
        return new()
        {
            ["values"] = ObjectOf(TowerForm.TextsOf(tower)),
            ["conductors"] = ArrayOf(tower.Conductors.Select(conductor => ObjectOf(TowerForm.TextsOf(conductor)))),
            ["angles"] = ArrayOf(outlook.Angles.Select(angle => (JsonNode?)angle)),
            ["outageRate"] = outlook.Result?.OutageRate,
            ["backflashRate"] = outlook.Result?.BackflashRate,
            ["shieldingRate"] = outlook.Result?.ShieldingFlashoverRate,
            ["method"] = outlook.Result?.Method.ToString(),
            ["isPerFlash"] = outlook.IsPerFlash,
            ["warnings"] = ArrayOf(outlook.Warnings.Select(warning => (JsonNode?)warning)),
            ["drawing"] = Publisher.Svg(tower),
            ["script"] = TowerScript.Of(tower),
        };
    }

    private (Tower Start, TowerEdits Edits) Read(string request)
    {
        static Dictionary<string, string> Texts(JsonElement holder) =>
            holder
                .GetProperty("values")
                .EnumerateObject()
                .ToDictionary(each => each.Name, each => each.Value.GetString() ?? "");
        static ConductorEdits RowOf(JsonElement row) =>
            new(
                row.GetProperty("original") is { ValueKind: JsonValueKind.Number } index ? index.GetInt32() : null,
                Texts(row)
            );

        try
        {
            using var document = JsonDocument.Parse(request);
            var root = document.RootElement;
            var rows = root.GetProperty("conductors").EnumerateArray().Select(RowOf);
            return (starts[root.GetProperty("start").GetInt32()], new(Texts(root), [.. rows]));
        }
        catch (Exception e)
            when (e
                    is JsonException
                        or InvalidOperationException
                        or KeyNotFoundException
                        or ArgumentException
                        or IndexOutOfRangeException
            )
        {
            throw new FormatException("That is no request of the form.", e);
        }
    }
}
