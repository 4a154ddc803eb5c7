using System.Globalization;
using System.Text.RegularExpressions;
using static LineShield.IO.CoordinateSystem;

namespace LineShield.IO;

/// <summary>Reads the coordinate system that a file declares. One that is not understood is refused by name.</summary>
internal static class DeclaredSystem
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const int LongestName = 100;

    private static readonly int[] WebMercator = [3857, 3785, 900913, 102100, 102113];
    private static readonly Lazy<Dictionary<int, CoordinateSystem>> ByCode = new(ReadCodes);

    /// <summary>As in EPSG:4326, urn:ogc:def:crs:EPSG::4326 or CRS84.</summary>
    public static CoordinateSystem Named(string name, string path)
    {
        if (Regex.IsMatch(name, @"CRS:?(84|83)|^WGS\s?84$", AnyCase))
            return Degrees;
        var code = Regex.Match(name, @"^(?:.*(?:EPSG|ESRI).*\D)?(\d{4,6})\W*$", AnyCase);
        return code.Success
            ? OfCode(int.Parse(code.Groups[1].Value, CultureInfo.InvariantCulture), path)
            : throw Unknown(name, path);
    }

    public static CoordinateSystem OfCode(int code, string path, string? name = null)
    {
        if (WebMercator.Contains(code))
            return new(Kinds.WebMercator);
        return ByCode.Value.TryGetValue(code, out var known)
            ? known
            : throw Unknown($"EPSG:{code}{(name is null ? "" : $", {name}")}", path);
    }

    /// <summary>The well-known text of a .prj file.</summary>
    public static CoordinateSystem OfText(string text, string path)
    {
        Match Last(string pattern) => Regex.Match(text, pattern, AnyCase | RegexOptions.RightToLeft);
        double? Number(string keyword, string name = "[^\"]*") =>
            Last($@"\b{keyword}\s*\[\s*""{name}""\s*,\s*([-+0-9.E]+)") is { Success: true } match
            && double.TryParse(match.Groups[1].Value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
                ? number
                : null;

        var title = Regex.Match(text, "\"([^\"]*)\"") is { Success: true } quoted
            ? quoted.Groups[1].Value
            : text.Trim();

        // The unit of heights follows that of the plan.
        text = Regex.Split(text, @"\bVERT_?CS\b", AnyCase)[0];
        var isLocal = Abs((Number("SPHEROID") ?? 0) - Wgs84.SemiMajorAxis) > 0.5;
        var unit = Number("UNIT") ?? 0;
        if (Number("PRIMEM") != 0)
            throw Unknown(title, path);
        if (!Last(@"\bPROJCS\b").Success)
        {
            return Abs(unit / Numerics.Angle.Radians(1) - 1) < 1e-6
                ? Degrees with
                {
                    HasLocalDatum = isLocal,
                }
                : throw Unknown(title, path);
        }

        var projection = Last(@"PROJECTION\s*\[\s*""([^""]*)""").Groups[1].Value;
        if (
            Regex.IsMatch($"{projection} {title}", "Auxiliary_Sphere|Pseudo.Mercator|Web.Mercator", AnyCase)
            && unit == 1
        )
        {
            return new(Kinds.WebMercator);
        }

        double? Parameter(string name) => Number("PARAMETER", name);
        var zone = (Parameter("Central_Meridian") + 183) / 6;
        var falseNorthing = Round(unit * Parameter("False_Northing") ?? double.NaN);
        var isUtm =
            projection.Equals("Transverse_Mercator", StringComparison.OrdinalIgnoreCase)
            && Parameter("Scale_Factor") == 0.9996
            && Parameter("Latitude_Of_Origin") == 0
            && Round(unit * Parameter("False_Easting") ?? 0) == 500_000
            && falseNorthing is 0 or 1e7
            && zone % 1 == 0;
        if (isUtm)
        {
            return new(Kinds.Utm)
            {
                Zone = (falseNorthing == 0 ? 1 : -1) * (int)zone!,
                Unit = unit,
                HasLocalDatum = isLocal,
            };
        }

        // These keep distances over a state.
        var isConformal = Regex.IsMatch(projection, "Transverse_Mercator|Lambert_Conformal|Hotine", AnyCase);
        return isConformal && Abs(unit / UnitTable.Foot - 1) < 1e-4
            ? Grid with
            {
                Unit = unit,
            }
            : throw Unknown(title, path);
    }

    public static InputException Unknown(string name, string path) =>
        new(
            ErrorIds.InvalidFile,
            "Path",
            $"'{path}' is in the coordinate system '{PlainText.OneLine(name.Substring(0, Min(name.Length, LongestName)))}', which is not known. "
                + "Convert it to degrees, UTM, Web Mercator or a state plane grid in feet."
        );

    private static Dictionary<int, CoordinateSystem> ReadCodes()
    {
        using var reader = new StreamReader(
            typeof(DeclaredSystem).Assembly.GetManifestResourceStream("CoordinateSystems.txt")
        );
        var systems = new Dictionary<int, CoordinateSystem>();
        foreach (
            var words in reader
                .ReadToEnd()
                .Split('\n')
                .Where(line => line is [not '#', ..])
                .Select(line => line.Trim().Split(' '))
        )
        {
            var system = words[0] switch
            {
                "feet" => Grid with { Unit = UnitTable.Foot },
                "us-feet" => Grid with { Unit = UnitTable.SurveyFoot },
                "utm" or "utm-local" => new(Kinds.Utm),
                _ => Degrees,
            };
            foreach (var range in words.Skip(1).Select(word => word.Split(':')))
            {
                var codes = Array.ConvertAll(range[0].Split('-'), Whole);
                var zone = range.Length > 1 ? Whole(range[1]) : 0;
                for (var code = codes[0]; code <= codes[^1]; code++)
                {
                    systems[code] = system with
                    {
                        Zone = zone + Sign(zone) * (code - codes[0]),
                        HasLocalDatum = words[0].Contains("local"),
                    };
                }
            }
        }

        return systems;
    }

    private static int Whole(string text) => int.Parse(text, CultureInfo.InvariantCulture);
}
