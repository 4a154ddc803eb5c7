using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using static LineShield.Reports.XlsxXml;

namespace LineShield.Reports;

/// <summary>Packs sheets into a workbook.</summary>
internal sealed class XlsxWriter(Stream stream, CancellationToken cancellation) : IDisposable
{
    private const string Relations = Schemas + "/officeDocument/2006/relationships";
    private const string MediaType = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    private const int MostRows = 1_048_576;
    private const int LongestName = 31;

    private readonly ZipArchive _zip = new(stream, ZipArchiveMode.Create, leaveOpen: true);
    private readonly XlsxStyles _styles = new();
    private readonly List<string> _sheets = [];
    private readonly List<XElement> _printing = [];

    public void Add(XlsxSheet sheet)
    {
        if (sheet.Rows.Count > MostRows)
        {
            throw new InputException(
                ErrorIds.TooLarge,
                "InputObject",
                $"The sheet '{sheet.Name}' would have more rows than a workbook can hold."
            );
        }

        var name = FreeName(sheet.Name);
        void Define(string what, string range)
        {
            var defined = Element("definedName", ("name", $"_xlnm.{what}"), ("localSheetId", _sheets.Count));
            defined.Value = $"'{name}'!{range}";
            _printing.Add(defined);
        }

        Define("Print_Area", sheet.PrintArea);
        Define("Print_Titles", "$1:$1");
        _sheets.Add(name);
        Save($"xl/worksheets/sheet{_sheets.Count}.xml", sheet.Part(_styles, cancellation).Save);
    }

    public void Finish()
    {
        var numbers = Enumerable.Range(1, _sheets.Count).ToList();
        var sheets = numbers.Select(i =>
            Element("sheet", ("name", _sheets[i - 1]), ("sheetId", i), (XName.Get("id", Relations), $"rId{i}"))
        );
        Save(
            "xl/workbook.xml",
            new XElement(
                Main + "workbook",
                new XElement(Main + "sheets", sheets),
                new XElement(Main + "definedNames", _printing)
            ).Save
        );
        Save("xl/styles.xml", _styles.Part().Save);

        List<(string Kind, string Path)> parts =
        [
            .. numbers.Select(i => ("worksheet", $"worksheets/sheet{i}.xml")),
            ("styles", "styles.xml"),
        ];
        Save("xl/_rels/workbook.xml.rels", Links(parts).Save);
        Save("_rels/.rels", Links([("officeDocument", "xl/workbook.xml")]).Save);

        XNamespace types = Schemas + "/package/2006/content-types";
        var ofLinks = Element(
            types + "Default",
            ("Extension", "rels"),
            ("ContentType", "application/vnd.openxmlformats-package.relationships+xml")
        );
        parts.Add(("sheet.main", "workbook.xml"));
        var ofParts = parts.Select(part =>
            Element(
                types + "Override",
                ("PartName", "/xl/" + part.Path),
                ("ContentType", $"{MediaType}{part.Kind}+xml")
            )
        );
        Save("[Content_Types].xml", new XElement(types + "Types", ofLinks, ofParts).Save);
    }

    public void Dispose() => _zip.Dispose();

    private static XElement Links(List<(string Kind, string Path)> parts)
    {
        XNamespace package = Schemas + "/package/2006/relationships";
        var links = parts.Select(
            (part, i) =>
                Element(
                    package + "Relationship",
                    ("Id", $"rId{i + 1}"),
                    ("Type", $"{Relations}/{part.Kind}"),
                    ("Target", part.Path)
                )
        );
        return new(package + "Relationships", links);
    }

    private string FreeName(string title)
    {
        var allowed = string.Concat(title.Select(letter => @":\/?*[]'".Contains(letter) ? ' ' : letter));
        string Numbered(int copy)
        {
            var number = copy == 1 ? "" : Invariant($" {copy}");
            return string.Concat(allowed.Take(LongestName - number.Length)).TrimEnd() + number;
        }

        return Enumerable
            .Range(1, _sheets.Count + 1)
            .Select(Numbered)
            .First(name => !_sheets.Contains(name, StringComparer.OrdinalIgnoreCase));
    }

    private void Save(string path, Action<XmlWriter> write)
    {
        using var entry = _zip.CreateEntry(path).Open();
        using var writer = XmlWriter.Create(entry);
        write(writer);
    }
}
