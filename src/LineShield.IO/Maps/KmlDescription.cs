using System.Net;
using System.Text.RegularExpressions;

namespace LineShield.IO;

/// <summary>GIS programs put attributes in a description, as a table of two columns or as lines of "name: value".</summary>
internal static class KmlDescription
{
    private static readonly Regex Styling = new(@"<(?!/?t[rdh]\b|/?table\b)[^<>]*>", RegexOptions.IgnoreCase);
    private static readonly Regex TableRow = new(
        @"<tr[^<>]*>\s*<t[dh][^<>]*>(?<name>[^<>]*)</t[dh]>\s*<td[^<>]*>(?<value>[^<>]*)</td>",
        RegexOptions.IgnoreCase
    );
    private static readonly Regex NamedLine = new(@"^(?<name>[^:=\n]{1,60})[:=](?<value>.*)$", RegexOptions.Multiline);
    private static readonly Regex LineBreak = new(@"<(br|/?p|/?div|/?li|/?tr|/?h\d)\b[^<>]*>", RegexOptions.IgnoreCase);
    private static readonly Regex Markup = new("<[^<>]*>");

    public static string Plain(string html) => WebUtility.HtmlDecode(Markup.Replace(html, "")).Trim();

    public static IEnumerable<(string Name, object? Value)> DataIn(string description)
    {
        static (string, object?) Pair(Match match)
        {
            var value = Plain(match.Groups["value"].Value);
            return (Plain(match.Groups["name"].Value).TrimEnd(':', ' '), value == "<Null>" ? null : value);
        }

        var matches = TableRow.Matches(Styling.Replace(description, ""));
        if (matches.Count == 0)
            matches = NamedLine.Matches(Markup.Replace(LineBreak.Replace(description, "\n"), ""));
        return matches.Cast<Match>().Select(Pair);
    }
}
