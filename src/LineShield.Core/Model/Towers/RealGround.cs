using System.Globalization;
using MathNet.Numerics.Interpolation;

namespace LineShield.Model;

/// <summary>
/// The ground along the parts of its spans that a structure stands for, as cross-sections. Lengths are in metres, and
/// heights are above the structure's base.
/// </summary>
internal sealed class RealGround(IReadOnlyList<RealGround.Span> spans)
{
    /// <summary>Where a section has its heights, towards +X. The furthest is about the largest striking distance.</summary>
    public static readonly double[] Offsets =
    [
        -550,
        -400,
        -300,
        -230,
        -180,
        -140,
        -105,
        -75,
        -50,
        -30,
        -15,
        0,
        15,
        30,
        50,
        75,
        105,
        140,
        180,
        230,
        300,
        400,
        550,
    ];

    public static readonly int Centre = Offsets.Length / 2;

    private const int MostSections = 1000;
    private const double MostRelief = 10_000;
    private const double SpanTolerance = 0.1;

    private static readonly ConditionalWeakTable<string, RealGround> Parsed = new();

    public IReadOnlyList<Span> Spans => spans;

    /// <summary>Null for a tower that has none.</summary>
    public static RealGround? Of(Tower tower) => tower.GroundProfile is { } text ? Parsed.GetValue(text, Parse) : null;

    public static string? Checked(string text) =>
        string.IsNullOrWhiteSpace(text) ? null
        : Parsed.GetValue(text, Parse) is not null ? text
        : null;

    /// <summary>Whether the tower still has the spans that the ground was cut for.</summary>
    public bool Fits(Tower tower) =>
        spans.All(span =>
            Abs(Abs(span.Length) / (span.Length > 0 ? tower.Span : tower.BackSpan ?? tower.Span) - 1) <= SpanTolerance
        );

    /// <summary>Each span is its length, its rise, a colon, and its sections with semicolons between them.</summary>
    public override string ToString()
    {
        static string Numbers(IEnumerable<double> values) =>
            string.Join(
                " ",
                values.Select(value => (Round(value, 2) + 0.0).ToString("0.##", CultureInfo.InvariantCulture))
            );
        return string.Join(
            " / ",
            spans.Select(span =>
                $"{Numbers([span.Length, span.Rise])}: {string.Join("; ", span.Sections.Select(Numbers))}"
            )
        );
    }

    private static RealGround Parse(string text)
    {
        InputException Invalid() =>
            new(
                ErrorIds.InvalidFile,
                nameof(Tower.GroundProfile),
                "GroundProfile is not as Import-Line wrote it. Read the line again with -Elevation."
            );
        double Number(string word) =>
            double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && Abs(number) <= MostRelief
                ? number
                : throw Invalid();
        double[] Numbers(string words) =>
            Array.ConvertAll(words.Split([' '], StringSplitOptions.RemoveEmptyEntries), Number);

        Span SpanOf(string written)
        {
            if (written.Split(':') is not [var head, var body] || Numbers(head) is not [not 0 and var length, var rise])
                throw Invalid();
            var sections = Array.ConvertAll(body.Split(';'), Numbers);
            return
                sections.Length <= MostSections
                && Array.TrueForAll(sections, heights => heights.Length == Offsets.Length)
                ? new(length, rise, sections)
                : throw Invalid();
        }

        return text.Split('/') is { Length: <= 2 } written ? new(Array.ConvertAll(written, SpanOf)) : throw Invalid();
    }

    /// <summary>The half of a span that is next to the structure.</summary>
    /// <param name="Length">Of the whole span in plan, and negative for the one behind.</param>
    /// <param name="Rise">How much higher the wires hang at its other end.</param>
    /// <param name="Sections">At the middles of equal parts of the half, from the structure outwards.</param>
    internal sealed record Span(double Length, double Rise, double[][] Sections)
    {
        /// <summary>How far along the whole span a section is, from 0 to ½.</summary>
        public double PartAt(int section) => (section + 0.5) / Sections.Length / 2;

        public double GroundAt(int section, double x) =>
            LinearSpline.InterpolateSorted(Offsets, Sections[section]).Interpolate(x);

        /// <summary>Of a conductor in its parabola.</summary>
        public double HeightAt(double part, double y, double sag) => y + part * Rise - 4 * sag * part * (1 - part);
    }
}
