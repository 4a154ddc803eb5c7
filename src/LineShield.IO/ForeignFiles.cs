using System.Text;
using System.Text.RegularExpressions;

namespace LineShield.IO;

/// <summary>Names the kinds of file that people try and that no reader takes, so that none is called damaged.</summary>
internal static class ForeignFiles
{
    private const int StartLength = 512;

    private static readonly (Regex Start, string Kind)[] Kinds =
    [
        (new(@"^\W*(999\s+[^\n]*\n\s*)*0\s+SECTION|^AutoCAD Binary DXF"), "a DXF drawing"),
        (new("^AC10[0-9][0-9]\0"), "a DWG drawing"),
        (new("^%PDF-"), "a PDF document"),
        (new("^SQLite format 3"), "a GeoPackage or SQLite database"),
        (new("^(II[*+]\0|MM\0[*+])"), "a TIFF raster"),
        (new("^\0\0'\n"), "a shapefile"),
        (new(@"^\W*(<\?xml[^>]*>\s*)?<gpx"), "a GPX file"),
    ];

    public static void Refuse(string path)
    {
        using var stream = TextFile.OpenBytes(path, long.MaxValue);
        var bytes = new byte[StartLength];
        var start = Encoding.ASCII.GetString(bytes, 0, stream.Read(bytes, 0, bytes.Length));
        foreach (var (_, kind) in Kinds.Where(each => each.Start.IsMatch(start)))
        {
            throw new InputException(
                ErrorIds.InvalidFile,
                "Path",
                $"'{path}' is {kind}, which cannot be read here. Export its data as a table, such as CSV or xlsx."
            );
        }
    }
}
