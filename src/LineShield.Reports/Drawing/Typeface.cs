using System.Text.RegularExpressions;

namespace LineShield.Reports;

/// <summary>
/// The embedded DejaVu Sans. It is wider than the usual sans faces, so what fits in it also fits where a viewer has
/// another. It is measured without PDFsharp, whose fonts are shared by the whole process.
/// </summary>
internal static class Typeface
{
    public const string Name = "DejaVu Sans";
    public const string Families = Name + ", Verdana, Arial, sans-serif";

    private const char LastOfLatin = '\u017F';

    // A number keeps its unit.
    private static readonly Regex BetweenWords = new(@"(?<!\d) | (?!(?:[%°Ωµ/]|k[AVJgm]|m[msi]?\b|pu\b|ft\b))");

    public static FontFile Regular { get; } = new("DejaVuSans.ttf");

    public static FontFile Bold { get; } = new("DejaVuSans-Bold.ttf");

    public static double Width(string text, double size, bool bold = false) =>
        (bold ? Bold : Regular).Width(text, size);

    public static bool Lacks(string text) => text.Any(letter => letter > LastOfLatin) && Regular.Lacks(text);

    public static bool RunsRightToLeft(string text) =>
        text.Any(letter =>
            letter is (>= '\u0590' and <= '\u08FF') or (>= '\uFB1D' and <= '\uFDFF') or (>= '\uFE70' and <= '\uFEFC')
        );

    public static string[] Words(string text) => BetweenWords.Split(text);

    /// <summary>Breaks at spaces, and within a word that is too long for a line.</summary>
    public static List<string> Wrap(string text, double width, double size, bool bold = false)
    {
        bool Overflows(string line) => Width(line, size, bold) > width;

        if (!Overflows(text))
            return [text];
        List<string> lines = [""];
        foreach (var word in Words(text))
        {
            if (lines[^1].Length > 0 && Overflows($"{lines[^1]} {word}"))
                lines.Add("");
            if (lines[^1].Length > 0)
                lines[^1] += " ";
            foreach (var letter in word)
            {
                var mayBreak = lines[^1].Length > 0 && !char.IsLowSurrogate(letter);
                if (mayBreak && Overflows(lines[^1] + letter))
                    lines.Add("");
                lines[^1] += letter;
            }
        }

        return lines;
    }
}
