using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;

namespace LineShield.IO;

/// <summary>
/// What the sheets of an xlsx file share. It is read here, and not by a library, because a survey must tell of
/// hidden cells and stale formulas, and skip formatted empty cells. Names are matched without their namespace, so the
/// Strict form is read too.
/// </summary>
internal sealed class XlsxBook
{
    public const int LongestText = 1 << 15;

    // The formats that a file names only by number. Dates that depend on the reader's country are written as ISO.
    private static readonly Dictionary<string, string> BuiltIn = new()
    {
        ["1"] = "0",
        ["2"] = "0.00",
        ["3"] = "#,##0",
        ["4"] = "#,##0.00",
        ["9"] = "0%",
        ["10"] = "0.00%",
        ["12"] = "# ?/?",
        ["13"] = "# ??/??",
        ["14"] = "yyyy-mm-dd",
        ["15"] = "d-mmm-yy",
        ["16"] = "d-mmm",
        ["17"] = "mmm-yy",
        ["18"] = "h:mm AM/PM",
        ["19"] = "h:mm:ss AM/PM",
        ["20"] = "h:mm",
        ["21"] = "h:mm:ss",
        ["22"] = "yyyy-mm-dd h:mm",
        ["45"] = "mm:ss",
        ["46"] = "[h]:mm:ss",
        ["47"] = "mm:ss.0",
    };

    private static readonly Regex Escape = new("_x([0-9A-Fa-f]{4})_");

    private bool _isFrom1904;

    public XlsxBook(string path, CancellationToken cancellation)
    {
        Path = path;
        Cancellation = cancellation;
        using var archive = Archive.Open(path);
        var name = new PartLinks(archive, part: "").Named("officeDocument") ?? "xl/workbook.xml";
        var workbook =
            archive.Part(name) is { } part && !name.EndsWith(".bin", StringComparison.OrdinalIgnoreCase)
                ? part
                : throw OfAnotherKind(archive);
        var links = new PartLinks(archive, name);
        ReadSheets(workbook, links);
        ReadFormats(archive.Part(links.Named("styles") ?? "xl/styles.xml"));
        ReadStrings(archive.Part(links.Named("sharedStrings") ?? "xl/sharedStrings.xml"));
    }

    public string Path { get; }
    public CancellationToken Cancellation { get; }
    public List<Sheet> Sheets { get; } = [];
    public List<CellFormat> Formats { get; } = [];
    public List<string?> Strings { get; } = [];

    /// <summary>Whether the program that wrote it left the formulas for Excel to calculate.</summary>
    public bool AwaitsCalculation { get; private set; }

    public static bool IsOn(string? flag) => flag is "1" or "true";

    public static int? Whole(string? text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;

    /// <summary>A letter that XML cannot hold is written as _x000A_.</summary>
    public static string? Text(string written) =>
        SheetRow.Clean(
            Escape.Replace(written, code => $"{(char)Convert.ToInt32(code.Groups[1].Value, 16)}").Replace("\r", "")
        );

    private static string RelationId(XmlReader sheet)
    {
        while (sheet.MoveToNextAttribute())
        {
            if (sheet.LocalName == "id")
                break;
        }

        return sheet.Value;
    }

    private InputException OfAnotherKind(ZipArchive archive)
    {
        var kind = "a zip archive that holds no workbook";
        if (archive.Part("xl/workbook.bin") is not null)
            kind = "a binary workbook (xlsb)";
        else if (archive.Part("content.xml") is not null)
            kind = "an OpenDocument file (ods)";
        return new(
            ErrorIds.InvalidFile,
            "Path",
            $"'{Path}' is {kind}, which cannot be read. Save it as an Excel workbook (xlsx) or as CSV."
        );
    }

    private void ReadSheets(ZipArchiveEntry workbook, PartLinks links)
    {
        foreach (var xml in workbook.Nodes())
        {
            if (xml.Starts("workbookPr"))
                _isFrom1904 |= IsOn(xml.GetAttribute("date1904"));
            if (xml.Starts("calcPr"))
                AwaitsCalculation = IsOn(xml.GetAttribute("fullCalcOnLoad"));
            if (!xml.Starts("sheet"))
                continue;

            var name = xml.GetAttribute("name") ?? "";
            var isHidden = xml.GetAttribute("state") is not (null or "visible");

            // A module of macros is listed as a sheet, and has no part.
            if (RelationId(xml) is not { Length: > 0 } id)
                continue;
            var sheet = new XlsxSheet(this, links.WithId(id), name);
            Sheets.Add(new(name, sheet.Rows) { IsHidden = isHidden, HiddenColumns = () => sheet.HiddenColumns });
        }
    }

    private void ReadFormats(ZipArchiveEntry? styles)
    {
        var codes = new Dictionary<string, string>(BuiltIn);
        var formats = new Dictionary<string, CellFormat>();
        var isOfCells = false;
        foreach (var xml in styles.Nodes())
        {
            if (xml.Starts("numFmt") && Formats.Count == 0)
                codes[xml.GetAttribute("numFmtId") ?? ""] = xml.GetAttribute("formatCode") ?? "";
            if (xml.LocalName == "cellXfs")
                isOfCells = !xml.Ends("cellXfs");
            if (!isOfCells || !xml.Starts("xf"))
                continue;

            var id = xml.GetAttribute("numFmtId") ?? "0";
            if (!formats.TryGetValue(id, out var format))
                formats[id] = format = new(codes.TryGetValue(id, out var code) ? code : "", _isFrom1904);
            Formats.Add(format);
        }
    }

    private void ReadStrings(ZipArchiveEntry? strings)
    {
        var buffer = new char[LongestText];
        var text = new StringBuilder();
        var (isInText, isPhonetic) = (false, false);
        foreach (var xml in strings.Nodes())
        {
            if (xml.LocalName == "t")
                isInText = !xml.Ends("t");
            if (xml.LocalName == "rPh")
                isPhonetic = !xml.Ends("rPh");
            if (isInText && !isPhonetic && xml.IsText() && text.Length < LongestText)
                text.Append(xml.Text(buffer));
            if (!xml.Ends("si"))
                continue;

            Cancellation.ThrowIfCancellationRequested();
            Strings.Add(Text(text.ToString()));
            text.Clear();
        }
    }
}
