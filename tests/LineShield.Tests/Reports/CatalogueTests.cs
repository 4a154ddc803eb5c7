using System.Text.RegularExpressions;
using LineShield.Reports;

namespace LineShield.Tests.Reports;

/// <summary>The resource files of the languages hold the texts that the code has, and no others.</summary>
public sealed class CatalogueTests
{
    private static readonly CompiledMessages Code = new();
    private static readonly Type[] Types = typeof(Tower).Assembly.GetTypes();

    public static TheoryData<Language> All => [.. Enum.GetValues<Language>()];

    public static TheoryData<Language> Translated => [.. Enum.GetValues<Language>().Except([Language.En])];

    [Theory, MemberData(nameof(Translated))]
    public void EverySentenceIsTranslated(Language language)
    {
        // A comma between numbers needs a thought too, where it is the decimal mark.
        var worded = Code.Sentences.Where(template => template.Any(letter => char.IsLetter(letter) || letter == ','));
        None(worded.Except(Catalogue.Of(language).Sentences.Keys));
    }

    [Theory, MemberData(nameof(All))]
    public void NoSentenceIsUnused(Language language) =>
        None(Catalogue.Of(language).Sentences.Keys.Except(Code.Sentences));

    [Theory, MemberData(nameof(All))]
    public void PlaceholdersAgree(Language language)
    {
        static string Holes(string text) =>
            string.Concat(Regex.Matches(text, @"\{\d+\}|[{}]").Select(hole => hole.Value).Order());

        None(
            Catalogue
                .Of(language)
                .Sentences.Where(entry => Holes(entry.Key) != Holes(entry.Value))
                .Select(entry => entry.Key)
        );
    }

    [Theory, MemberData(nameof(All))]
    public void EveryPropertyAndChoiceHasWords(Language language)
    {
        var known = Catalogue.Of(language).Terms;
        var missing = Terms()
            .Where(term => !known.ContainsKey(term.Name) && !known.ContainsKey($"{term.Owner}.{term.Name}"));
        None(missing.Select(term => $"{term.Owner}.{term.Name}"));
    }

    [Theory, MemberData(nameof(All))]
    public void NoTermIsUnused(Language language)
    {
        var used = Terms().SelectMany(term => new[] { term.Name, $"{term.Owner}.{term.Name}" });
        None(Catalogue.Of(language).Terms.Keys.Except(used).Except(WordedUnits()));
    }

    [Theory, MemberData(nameof(Translated))]
    public void UnitsInWordsAreTranslated(Language language) =>
        None(WordedUnits().Except(Catalogue.Of(language).Terms.Keys));

    [Theory, MemberData(nameof(All))]
    public void NoReportSpeaksOfParameters(Language language)
    {
        var identifier = new Regex(
            @"(?<=^| )-[A-Z]\w+|\b(?!LineShield|GeoJSON)[A-Z][a-z]+(?:[A-Z][a-z]+)+\b|\b(?:Ieee|Iec)\d|\b(?:Esdd|Cfo|Bil|Cigre)\b"
        );
        None(InUse(language).Where(text => identifier.IsMatch(text)));
    }

    // Such a unit would stay metric in an imperial report, as only the rates that the steps define should.
    [Fact]
    public void NoNumberHasItsUnitInTheWords() =>
        None(
            Code.Sentences.Where(template =>
                Regex.IsMatch(template, @"[\d}] (?:m|mm|km|m/s|kg)\b(?![·/²]| and year)|per 100 km·yr")
            )
        );

    [Theory, MemberData(nameof(Translated))]
    public void NoNumberKeepsADecimalPoint(Language language) =>
        None(InUse(language).Concat(Code.Formulas).Where(text => Regex.IsMatch(text, @"\d\.\d")));

    private static IEnumerable<string> InUse(Language language) =>
        Code.Sentences.Select(template => Catalogue.Of(language).Sentences.GetValueOrDefault(template, template));

    private static List<Term> Terms()
    {
        Type[] parts =
        [
            typeof(Conductor),
            typeof(Equipment),
            typeof(Mast),
            typeof(ShieldWire),
            typeof(Obstacle),
            typeof(Bus),
            typeof(IncomingLine),
        ];
        var rows = Types.Where(Chapters.Takes).Concat(parts);
        var properties = rows.SelectMany(row => Properties.Of(row).Select(property => (Row: row, Property: property)))
            .ToList();
        var held = properties.Select(each =>
            Nullable.GetUnderlyingType(each.Property.PropertyType) ?? each.Property.PropertyType
        );
        var choices = held.Union(Types.Where(type => Code.Choices.Contains(type.Name))).Where(type => type.IsEnum);
        return
        [
            .. properties.Select(each => new Term(each.Property.Name, each.Row.Name)),
            .. choices.SelectMany(choice => Enum.GetNames(choice).Select(name => new Term(name, choice.Name))),
        ];
    }

    private static IEnumerable<string> WordedUnits()
    {
        var symbols = Enum.GetValues<Unit>()
            .SelectMany(unit => new[] { unit.Symbol(), ImperialUnits.Of(unit)?.Symbol ?? "" });
        return symbols.Where(symbol => Regex.IsMatch(symbol, "yr|years|wetting|month"));
    }

    private static void None(IEnumerable<string> faults)
    {
        var all = faults.ToList();
        Assert.True(all.Count == 0, $"{all.Count} texts:\n{string.Join('\n', all)}");
    }
}
