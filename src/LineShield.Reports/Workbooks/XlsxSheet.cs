using System.Text.RegularExpressions;
using System.Xml.Linq;
using static LineShield.Reports.XlsxXml;

namespace LineShield.Reports;

/// <summary>
/// One sheet of texts and numbers. No cell is ever a formula. A table has a frozen header with filters, and prints its
/// leading columns one page wide.
/// </summary>
internal sealed record XlsxSheet(string Name, List<object?[]> Rows, int PrintedColumns)
{
    private const int LongestText = 32_000;
    private const int RowsForWidth = 200;

    // In letters.
    private const int WidestInATable = 45;
    private const int WidestInAList = 110;
    private const int NumberWidth = 9;
    private const int FilterButton = 4;

    // In points.
    private const int LineHeight = 15;
    private const int TallestRow = 409;
    private const double LetterWidth = 5.6;
    private const double TypeSize = 10;

    // A spreadsheet reads this as the code of a letter.
    private static readonly Regex Escape = new("_(?=x[0-9A-Fa-f]{4}_)");

    public bool IsTable { get; init; } = true;

    public string PrintArea => Invariant($"$A$1:${Letters(PrintedColumns - 1)}${Rows.Count}");

    public XStreamingElement Part(XlsxStyles styles, CancellationToken cancellation)
    {
        var letters = Rows[0].Select((_, i) => Width(i)).ToList();
        XElement Row(object?[] values, int index)
        {
            cancellation.ThrowIfCancellationRequested();
            var textStyle = index == 0 ? XlsxStyles.Header : XlsxStyles.Text;
            var cells = values.Select(
                (value, i) => Cell(value, Invariant($"{Letters(i)}{index + 1}"), textStyle, styles)
            );

            // Not every program makes room for a wrapped text by itself.
            var lines = values.Select((value, i) => LinesOf(value, letters[i], isBold: index == 0)).Max();
            var row = Element(
                "row",
                ("r", index + 1),
                ("ht", Min(TallestRow, LineHeight * lines)),
                ("customHeight", 1)
            );
            row.Add(cells);
            return row;
        }

        var widths = letters.Select(
            (width, i) => Element("col", ("min", i + 1), ("max", i + 1), ("width", width), ("customWidth", 1))
        );
        var all = Invariant($"A1:{Letters(Rows[0].Length - 1)}{Rows.Count}");
        return new(
            Main + "worksheet",
            new XElement(Main + "sheetPr", Element("pageSetUpPr", ("fitToPage", 1))),
            new XElement(Main + "sheetViews", FrozenView()),
            new XElement(Main + "cols", widths),
            new XStreamingElement(Main + "sheetData", Rows.Select(Row)),
            IsTable ? Element("autoFilter", ("ref", all)) : null,
            Element("pageSetup", ("orientation", "landscape"), ("fitToWidth", 1), ("fitToHeight", 0)),
            new XElement(Main + "headerFooter", new XElement(Main + "oddFooter", "&L&A&R&P / &N"))
        );
    }

    private static int LinesOf(object? cell, int letters, bool isBold) =>
        cell is string text && text.Length > letters / 2
            ? Typeface
                .Wrap(text.Substring(0, Min(text.Length, LongestText)), LetterWidth * letters, TypeSize, isBold)
                .Count
            : 1;

    private static string Letters(int column) => column < 0 ? "" : Letters(column / 26 - 1) + (char)('A' + column % 26);

    private static XElement FrozenView()
    {
        var view = Element("sheetView", ("workbookViewId", 0));
        view.Add(
            Element(
                "pane",
                ("xSplit", 1),
                ("ySplit", 1),
                ("topLeftCell", "B2"),
                ("activePane", "bottomRight"),
                ("state", "frozen")
            )
        );
        return view;
    }

    private static XElement? Cell(object? value, string place, int textStyle, XlsxStyles styles)
    {
        if (value is XlsxNumber number)
        {
            var plain = Element("c", ("r", place), ("t", "n"), ("s", styles.Of(number)));
            plain.Add(new XElement(Main + "v", number.Value));
            return plain;
        }

        if (value is not string text)
            return null;
        var cell = Element("c", ("r", place), ("t", "inlineStr"), ("s", textStyle));
        var printable = PlainText.OneLine(text.Length > LongestText ? text.Substring(0, LongestText) : text);
        cell.Add(new XElement(Main + "is", new XElement(Main + "t", Escape.Replace(printable, "_x005F_"))));
        return cell;
    }

    // A header wraps between its words.
    private int Width(int column)
    {
        static int WidthOf(object? cell) =>
            cell switch
            {
                string text => text.Length,
                XlsxNumber number => Max(NumberWidth, number.Format.Length + 2),
                _ => 0,
            };

        var longestWord = Typeface.Words($"{Rows[0][column]}").Max(word => word.Length);
        var longestCell = Rows.Skip(1).Take(RowsForWidth).Select(row => WidthOf(row[column])).DefaultIfEmpty().Max();
        return Min(IsTable ? WidestInATable : WidestInAList, Max(longestWord + FilterButton, longestCell + 2));
    }
}
