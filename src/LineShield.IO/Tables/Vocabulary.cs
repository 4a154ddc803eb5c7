using System.Text.RegularExpressions;

namespace LineShield.IO;

/// <summary>The columns that a kind of table may have, and the headers by which people call them.</summary>
internal sealed class Vocabulary
{
    private const int LongestHeader = 200;
    private const int ShortWord = 5; // letters
    private static readonly Regex Bracketed = new(
        @"^(?<name>[^(\[（]*)[(\[（](?<unit>.*)[)\]）][\s.*:]*$",
        RegexOptions.Singleline
    );

    // The words that tell one reading of a footing from another: a season, a leg, a year, a purpose.
    private static readonly Regex Qualifier = new(
        @"(?<![\p{L}\d])(?:wet|dry|rainy|summer|winter|season|design|target|measured|actual|before|after|old|new|avg|average"
            + "|max|min|sec[oa]?|h[uú]med[oa]|[uú]mid[oa]|humide|lluvia|verano|invierno|diseño|medid[oa]|mesurée?|antes|después"
            + @"|(?:leg|pata|p[eé]|pied)\s*[a-d1-4]?|[a-d]|\d+)(?![\p{L}\d])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    private readonly Dictionary<string, Quantity?> _quantities;
    private readonly Dictionary<string, (string Name, HeaderRank Rank)> _spellings = [];
    private readonly Dictionary<string, string?> _mapped = [];

    /// <param name="columns">Each column's name and, for a number, its quantity.</param>
    /// <param name="synonyms">
    /// Other headers by column name, with spaces between them. One that ends in ? gives way to any other.
    /// </param>
    /// <param name="mapping">
    /// The user's own pairs of column name and header, in either order. A header paired with nothing is ignored.
    /// </param>
    public Vocabulary(
        IEnumerable<(string Name, Quantity? Quantity)> columns,
        IReadOnlyDictionary<string, string> synonyms,
        IEnumerable<ColumnChoice> mapping
    )
    {
        _quantities = columns.ToDictionary(column => column.Name, column => column.Quantity);
        foreach (var name in _quantities.Keys)
        {
            var others = synonyms.TryGetValue(name, out var words) ? words.Split(' ') : [];
            foreach (var spelling in others.Append(name))
            {
                var rank = spelling[^1] == '?' ? HeaderRank.Vague : HeaderRank.Known;
                _spellings[Spelling.Fold(spelling)] = (name, rank);
            }
        }

        foreach (var choice in mapping)
        {
            foreach (var value in choice.Values)
            {
                var (header, name) = HeaderAndName(choice.Key, value);
                _mapped[Spelling.Fold(header)] = name;
                if (name is not null)
                {
                    Chosen[name] = choice with
                    {
                        Key = name,
                        Values = choice.Combination is null ? [header] : choice.Values,
                    };
                }
            }
        }
    }

    /// <summary>The headers that the user named, by column.</summary>
    public Dictionary<string, ColumnChoice> Chosen { get; } = [];

    /// <summary>Whether rows with one name and place are different things, as the trips of a structure are.</summary>
    public bool KeepsRepeats { get; init; }

    public IEnumerable<string> Names => _quantities.Keys;

    /// <summary>
    /// The column that a header stands for, or null. One under a wider header may be known by its own part.
    /// </summary>
    public TableColumn? Match(string header, int index, string? ownPart = null)
    {
        if (header.Length > LongestHeader)
            return null;

        var bare = Regex.Replace(Qualifier.Replace(header, ""), @"[(\[]\s*[)\]]", "").Trim(' ', '_', '-');
        var column = Find(header, index, ownPart);
        var hasQualifierForUnit =
            column is { Unit: not null, Name: nameof(Tower.FootingResistance) }
            && bare != header
            && !Fits(column.Name, column.Unit);
        if (hasQualifierForUnit && column!.Rank == HeaderRank.Mapped)
            return column with { Unit = Find(bare, index, ownPart: null)?.Unit };
        if ((column is not null && !hasQualifierForUnit) || IsIgnored(header))
            return column;

        if (Find(bare, index, ownPart: null) is { Name: nameof(Tower.FootingResistance) } footing)
        {
            return footing with
            {
                Header = header,
                Rank = footing.Rank == HeaderRank.Mapped ? HeaderRank.Known : footing.Rank,
            };
        }

        var alone = ownPart is null ? null : Find(ownPart, index, ownPart: null);
        return alone is null ? column : alone with { Header = header, Unit = alone.Unit ?? UnitOf(header) };
    }

    /// <summary>A header under a wider one, as "Span Ahead (m)" from "Span (m)" and "Ahead".</summary>
    public static string Joined(string wider, string own)
    {
        var match = Bracketed.Match(wider);
        if (!match.Success)
            return $"{wider} {own}";
        var name = match.Groups["name"].Value.Trim();
        return Bracketed.IsMatch(own) ? $"{name} {own}" : $"{name} {own} ({match.Groups["unit"].Value})";
    }

    public static string? UnitOf(string header) =>
        Bracketed.Match(header) is { Success: true } match ? match.Groups["unit"].Value : null;

    private TableColumn? Find(string header, int index, string? ownPart)
    {
        var readings = Readings(header).ToList();
        foreach (var text in readings.Select(reading => reading.Text).Append(ownPart).OfType<string>())
        {
            if (!_mapped.TryGetValue(Spelling.Fold(text), out var name))
                continue;
            if (name is null)
                return null;
            var withUnit = readings.Find(each => each.Unit is not null && (each.InBrackets || Fits(name, each.Unit)));
            return new(name, _quantities[name], header, index, withUnit.Unit, HeaderRank.Mapped);
        }

        foreach (var (text, unit, inBrackets) in readings)
        {
            if (!_spellings.TryGetValue(Spelling.Fold(text), out var known))
                continue;
            if (unit is not null && !inBrackets && !Fits(known.Name, unit))
                continue;
            if (
                known.Name == nameof(Tower.Height)
                && HeaderBracket.IsAboveSeaLevel(unit)
                && _quantities.ContainsKey(nameof(Tower.Altitude))
            )
            {
                known.Name = nameof(Tower.Altitude);
            }

            // A header such as Km is its own unit.
            var ownUnit = Fits(known.Name, text) ? text : null;
            return new(known.Name, _quantities[known.Name], header, index, unit ?? ownUnit, known.Rank);
        }

        return null;
    }

    /// <summary>The column that an unused header was probably meant to be.</summary>
    public string? NearMiss(string header)
    {
        if (header.Length > LongestHeader || IsIgnored(header))
            return null;
        var candidates = _spellings.Where(entry => entry.Value.Rank > HeaderRank.Vague).Select(entry => entry.Key);
        foreach (var reading in Readings(header))
        {
            if (
                Spelling.NearMiss(reading.Text, candidates) is { } spelling
                && IsPlausibleSlip(Spelling.Fold(reading.Text), spelling)
            )
            {
                return _spellings[spelling].Name;
            }
        }

        return null;
    }

    public bool IsIgnored(string header) => _mapped.TryGetValue(Spelling.Fold(header), out var name) && name is null;

    // Weight is not Height, and Lane is not Line. People seldom miss the first letter, and short words lie close
    // together.
    private static bool IsPlausibleSlip(string typed, string meant) =>
        typed.FirstOrDefault() == meant[0] && (meant.Length > ShortWord || typed.All(meant.Contains));

    // The header whole, and then as a name and a unit: "Span (ft)", "span_ft".
    private static IEnumerable<(string Text, string? Unit, bool InBrackets)> Readings(string header)
    {
        // Folding would drop a unit that is only a sign, such as % or the " of inches.
        var match = Bracketed.Match(header);
        if (!match.Success || match.Groups["unit"].Value.Any(char.IsLetterOrDigit))
            yield return (header, null, false);
        if (match.Success)
            yield return (match.Groups["name"].Value, match.Groups["unit"].Value, true);
        for (var i = header.Length - 2; i > 0; i--)
        {
            if (char.IsWhiteSpace(header[i]) || header[i] is '_' or ',' or '-' or '/' or '.')
                yield return (header.Substring(0, i), header.Substring(i + 1), false);
        }
    }

    private bool Fits(string name, string unit) =>
        _quantities[name] is { } quantity
        && (
            quantity.Unit.FactorFrom(unit) is not null
            || (quantity.Hemispheres is not null && HeaderBracket.IsAHemisphere(unit))
        );

    private (string Header, string? Name) HeaderAndName(string key, string value)
    {
        if (value.Length == 0)
            return (key, null);
        if (ColumnNamed(key) is { } name)
            return (value, name);
        return (key, ColumnNamed(value) ?? Spelling.Choose(key, _quantities.Keys, "Column"));
    }

    private string? ColumnNamed(string text) =>
        _quantities.Keys.FirstOrDefault(name => Spelling.Fold(name) == Spelling.Fold(text));
}
