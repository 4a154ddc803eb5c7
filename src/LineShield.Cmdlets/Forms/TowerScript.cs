using System.Globalization;
using System.Text.RegularExpressions;
using LineShield.Cmdlets.Model;

namespace LineShield.Cmdlets.Forms;

/// <summary>Writes the commands that make a tower.</summary>
internal static class TowerScript
{
    private const int Width = 100;
    private const string Indent = "    ";

    // PowerShell takes the curly quotes for quotes too.
    private static readonly Regex Quote = new("['\u2018-\u201B]");

    public static string Of(Tower tower)
    {
        bool IsGiven(Field<Tower> field) =>
            typeof(NewTowerCommand).GetProperty(field.Name) is not null
            && !(field.Name == nameof(Tower.HighestVoltage) && tower.HighestVoltageIsAssumed)
            && !(field.Name == nameof(Tower.FootingResistance) && tower.FootingIsCalculated)
            && field.Get(tower) is not (0.0 or Terrain.Flat);

        var electrodes = tower.Electrodes.Where(electrode => !electrode.Assumed).ToList();
        List<string> commands =
        [
            Command("New-Tower", Tower.Fields.Where(IsGiven).Select(field => (field.Name, field.Get(tower)))),
            .. tower.Conductors.Select(conductor => Command("Add-Conductor", ValuesOf(Conductor.Fields, conductor))),
            .. electrodes.Select(electrode => Command("Add-Electrode", ValuesOf(electrode))),
            .. tower.TreeRows.Select(row => Command("Add-TreeRow", ValuesOf(TreeRow.Fields, row))),
        ];
        if (electrodes.Count > 0 && !tower.FootingIsCalculated)
            commands.Add(Command("Copy-Tower", [(nameof(Tower.FootingResistance), tower.FootingResistance)]));

        var note = tower.Survey is null
            ? ""
            : "# Its place in its survey and its real ground come from Import-Line alone.\n";
        return note + string.Join($" |\n{Indent}", commands);
    }

    private static IEnumerable<(string, object?)> ValuesOf<T>(IReadOnlyList<Field<T>> fields, T model) =>
        fields.Select(field => (field.Name, field.Get(model)));

    private static IEnumerable<(string, object?)> ValuesOf(Electrode electrode) =>
        electrode.Shape != ElectrodeShape.Wire
            ? ValuesOf(Electrode.Fields, electrode)
            :
            [
                (nameof(electrode.Shape), electrode.Shape),
                ("From", new[] { electrode.X, electrode.Y, electrode.Depth }),
                ("To", new[] { electrode.ToX, electrode.ToY, electrode.ToDepth }),
                (nameof(electrode.Diameter), electrode.Diameter),
            ];

    private static string Command(string name, IEnumerable<(string Name, object? Value)> parameters)
    {
        List<string> lines = [name];
        foreach (var (parameter, value) in parameters.Where(each => each.Value is not (null or false)))
        {
            var written = value is true ? $"-{parameter}" : $"-{parameter} {Literal(value)}";
            if (lines[^1].Length + written.Length > Width)
                lines.Add(written);
            else
                lines[^1] += $" {written}";
        }

        return string.Join($" `\n{Indent}{Indent}", lines);
    }

    private static string Literal(object? value) =>
        value switch
        {
            string text => $"'{Quote.Replace(text, "$0$0")}'",
            double number => number.ToString("R", CultureInfo.InvariantCulture),
            double?[] point => string.Join(", ", point.Select(part => Literal(part))),
            _ => Invariant($"{value}"),
        };
}
