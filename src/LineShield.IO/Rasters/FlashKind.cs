using System.Text.RegularExpressions;

namespace LineShield.IO;

/// <summary>Keeps a map of total flashes, or of flashes a day, from passing as one of ground flashes a year.</summary>
internal static class FlashKind
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    // Per km² and year. Few places have less or more, while a day has less and total flashes often more.
    private const double Least = 0.15;
    private const double Most = 30;

    // The satellites LIS, OTD and GLM, and their climatologies, count cloud flashes too.
    private static readonly Regex Total = Words(
        "total|totales|totais|lis|otd|glm|v?hrfc|lrfc|hrac|hrmc|vhrac|intracloud|strokes?"
    );
    private static readonly Regex OtherPeriod = Words(
        "day|daily|d[ií]a|di[aá]ri[oa]|month|monthly|mes|mensual|mensal|hour|hourly"
    );
    private static readonly Regex OtherThing = Words("elevation|thunder|keraunic");
    private static readonly Regex ToGround = Words("ground|cg|ng|gfd|ddt|tierra|solo");

    /// <param name="path">Of the map.</param>
    /// <param name="description">What it says of its values.</param>
    /// <param name="highest">Its highest value along the route.</param>
    /// <param name="context">Takes the warning.</param>
    public static void Check(string path, string description, double highest, StudyContext context)
    {
        var name = Path.GetFileName(path);
        var said = Regex.Replace($"{description} {name}", "(?<=[a-z])(?=[A-Z])", " ");
        var saysGround = ToGround.IsMatch(said);
        var doubt = new (Match Word, string Meaning)[]
        {
            (Total.Match(said), "may count all flashes or strokes, and not the flashes to ground"),
            (OtherPeriod.Match(said), "may not count a year"),
            (OtherThing.Match(said), "may be no flash density"),
        }
            .Where(each => each.Word.Success)
            .Select(each => $"says '{each.Word.Value}', so it {each.Meaning}")
            .FirstOrDefault();
        if (doubt is null && !saysGround && highest is < Least or > Most)
        {
            doubt = Invariant(
                $"has at most {highest:G3} along the route, as a map of {(highest < Least ? "flashes a day" : "total flashes")} would"
            );
        }

        if (doubt is not null)
        {
            throw InputException.Conflict(
                "FlashDensityMap",
                $"'{path}' {doubt}. Give the -FlashDensityFactor that makes ground flashes per km² and year of its values, or 1 if they are that."
            );
        }

        if (!saysGround)
        {
            context.Warn(
                WarningId.FlashKindAssumed,
                $"'{name}' does not say what it counts, and was taken as flashes to ground in a year. If it counts total flashes, the rates are several times too high.",
                hint: "Give -FlashDensityFactor, which is 1 for ground flashes."
            );
        }
    }

    private static Regex Words(string words) => new($@"(?<!\p{{L}})(?:{words})(?!\p{{L}})", AnyCase);
}
