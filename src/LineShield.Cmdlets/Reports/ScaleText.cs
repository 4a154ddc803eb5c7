using System.Globalization;
using System.Text.RegularExpressions;

namespace LineShield.Cmdlets.Reports;

/// <summary>A drawing's scale as engineers write it: 200, 1:200 or 1in=20ft.</summary>
internal static class ScaleText
{
    private const double Least = 10;
    private const double Most = 100_000;
    private const double InchesPerFoot = 12;

    private static readonly Regex Ratio = new(@"^(?:1[:/])?(?<ratio>\d+(?:\.\d\d?)?)$");
    private static readonly Regex Imperial = new(
        """^(?<inches>\d+)(?:/(?<parts>\d+))?(?:in|")=(?<feet>\d+(?:\.\d+)?)(?:ft|')(?:-0")?$""",
        RegexOptions.IgnoreCase
    );

    /// <summary>A length on the ground over that on the paper.</summary>
    public static double RatioOf(string text, string parameter)
    {
        static double Number(Group group) =>
            group.Success ? double.Parse(group.Value, CultureInfo.InvariantCulture) : 1;

        var joined = text.Replace(" ", "");
        var ratio = double.NaN;
        if (Ratio.Match(joined) is { Success: true } plain)
            ratio = Number(plain.Groups["ratio"]);
        if (Imperial.Match(joined) is { Success: true, Groups: var groups })
            ratio = InchesPerFoot * Number(groups["feet"]) * Number(groups["parts"]) / Number(groups["inches"]);
        return ratio is >= Least and <= Most
            ? ratio
            : throw InputException.Conflict(
                parameter,
                $"{parameter} is '{text}'. Give one from 1:{Least} to 1:{Most}, as 200, '1:200' or '1in=20ft'."
            );
    }
}
