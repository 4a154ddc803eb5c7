using System.Globalization;
using System.Text.RegularExpressions;

namespace LineShield.IO;

/// <summary>The catalogue of conductors and shield wires, which Wires.csv holds.</summary>
internal static class Wires
{
    private const int MostListed = 12;

    // A gauge keeps its signs, so that 3#8 is not 3/8.
    private static readonly Regex Word = new(@"[a-z]+|[0-9]+(?:[.#/][0-9]+)*");
    private static readonly Regex Gauge = new(@"(?<=[0-9])\s*(?:#|no\.?)\s*(?=[0-9])");
    private static readonly string[] Fillers = ["kcmil", "mcm", "awg", "in", "inch", "steel"];

    public static IReadOnlyList<WireType> All { get; } = Load();

    public static IReadOnlyCollection<string> Names { get; } = [.. All.Select(wire => wire.Name)];

    private static ILookup<string, WireType> ByName { get; } =
        All.SelectMany(wire => wire.Aliases.Append(wire.Name), (wire, name) => (wire, name))
            .ToLookup(each => KeyOf(each.name), each => each.wire);

    /// <summary>By a name as people type it: Drake, '795 Drake', 'ACSR 795 26/7' or '3/8 EHS'.</summary>
    public static WireType Named(string name)
    {
        var found = ByName[KeyOf(name)].Distinct().ToList();
        if (found.Count == 0 && WordsOf(name) is [_, ..] words)
            found = [.. All.Where(wire => Describes(words, wire))];
        if (found.Count == 1)
            return found[0];

        var near = Spelling.NearMiss(name, Names) is { } meant ? $" Did you mean {meant}?" : "";
        var problem =
            found.Count == 0
                ? $"is not known.{near}"
                : $"may be {string.Join(", ", found.Take(MostListed))}{(found.Count > MostListed ? " or others" : "")}.";
        throw new InputException(ErrorIds.UnknownName, "Wire", $"Wire '{name}' {problem} Get-Wire lists the names.");
    }

    /// <summary>The values, with the wire's own wherever one is missing.</summary>
    public static FieldValues<Conductor> Complete(FieldValues<Conductor> values, string name)
    {
        var wire = Named(name);
        object? FromCatalogue(Field<Conductor> field) =>
            field.Name switch
            {
                nameof(Conductor.Diameter) => wire.Diameter,
                nameof(Conductor.Weight) => wire.Weight,
                nameof(Conductor.Resistance) => wire.Resistance,
                nameof(Conductor.Gmr) => wire.Gmr,
                _ => null,
            };

        object? Value(Field<Conductor> field)
        {
            if (field.Name == nameof(Conductor.Wire))
                return wire.Name;
            return values.TryGetValue(field, out var given) ? given : FromCatalogue(field);
        }

        return new(Conductor.Fields, Value);
    }

    private static string KeyOf(string name) => string.Join(" ", WordsOf(name));

    private static List<string> WordsOf(string text)
    {
        var plain = Gauge.Replace(text.ToLowerInvariant(), "#").Replace("acsr", " acsr ");
        return [.. Word.Matches(plain).Cast<Match>().Select(word => word.Value).Where(word => !Fillers.Contains(word))];
    }

    // Every word must be true of the wire, so a name never gives another material.
    private static bool Describes(List<string> words, WireType wire)
    {
        var own = WordsOf($"{wire.Name} {wire.Material} {wire.Size} {wire.Stranding} {string.Join(" ", wire.Aliases)}");
        // Steel sizes are also taken with any sign between their numbers, as in 'EHS 3-8' and 'Alumoweld 7/8'.
        var hasOtherSign =
            wire.Material is "EHS" or "Alumoweld" && Spelling.Fold(string.Concat(words)) == Spelling.Fold(wire.Name);
        return words.All(own.Contains) || hasOtherSign;
    }

    private static List<WireType> Load()
    {
        using var stream = typeof(Wires).Assembly.GetManifestResourceStream("Wires.csv");
        using var reader = new StreamReader(stream);
        var lines = reader.ReadToEnd().Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        var headers = lines[0].Split(',');
        return [.. lines.Skip(1).Select(line => WireOf(headers, line.Split(',')))];
    }

    private static WireType WireOf(string[] headers, string[] cells)
    {
        string? Text(string column) => SheetRow.Clean(cells[Array.IndexOf(headers, column)]);
        double? Number(string column) =>
            Text(column) is { } text ? double.Parse(text, CultureInfo.InvariantCulture) : null;

        return new()
        {
            Name = Text(nameof(WireType.Name))!,
            Material = Text(nameof(WireType.Material))!,
            Size = Text(nameof(WireType.Size)),
            Stranding = Text(nameof(WireType.Stranding)),
            Diameter = Number(nameof(WireType.Diameter))!.Value,
            Weight = Number(nameof(WireType.Weight))!.Value,
            Resistance = Number(nameof(WireType.Resistance)),
            ResistanceAt = Text(nameof(WireType.ResistanceAt)),
            Gmr = Number(nameof(WireType.Gmr)),
            Aliases = new(Text(nameof(WireType.Aliases))?.Split(';') ?? []),
            Source = Text(nameof(WireType.Source))!,
        };
    }
}
