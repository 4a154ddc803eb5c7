using System.Net;
using System.Text;

namespace LineShield.Reports;

/// <summary>A report as one HTML file that loads nothing and runs nothing.</summary>
internal sealed class HtmlReport
{
    // A table of more rows scrolls under its header.
    private const int LongTable = 40;

    private const string Policy = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

    private readonly StringBuilder _page = new();
    private readonly CancellationToken _cancellation;

    private HtmlReport(CancellationToken cancellation) => _cancellation = cancellation;

    public static string Render(Report report, CancellationToken cancellation)
    {
        var html = new HtmlReport(cancellation);
        html.Line("<!DOCTYPE html>");
        html.Line($"<html lang=\"{report.Locale.Code}\">");
        html.Head(report);
        html.Body(report);
        html.Line("</html>");
        return html._page.ToString();
    }

    // Every text of a report reaches the page through here. A figure's texts are escaped as XML.
    private static string Element(string tag, string text, string attributes = "") =>
        $"<{tag}{attributes}>{WebUtility.HtmlEncode(text)}</{tag}>";

    private static string Row(string cellTag, IEnumerable<string> texts, IReadOnlyList<bool> numeric)
    {
        var cells = texts.Select((text, column) => Element(cellTag, text, numeric[column] ? " class=\"n\"" : ""));
        return $"<tr>{string.Concat(cells)}</tr>";
    }

    private static string StyleSheet()
    {
        using var reader = new StreamReader(typeof(HtmlReport).Assembly.GetManifestResourceStream("Report.css"));
        return reader.ReadToEnd().TrimEnd();
    }

    private void Line(string markup)
    {
        _cancellation.ThrowIfCancellationRequested();
        _page.Append(markup).Append('\n');
    }

    private void Head(Report report)
    {
        Line("<head>");
        Line("<meta charset=\"utf-8\">");
        Line("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">");
        Line($"<meta http-equiv=\"Content-Security-Policy\" content=\"{Policy}\">");
        Line("<link rel=\"icon\" href=\"data:,\">");
        Line(Element("title", report.Title));
        Line("<style>");
        Line(StyleSheet());
        Line($"@page {{ size: {(report.IsLetter ? "letter" : "A4")}; }}");
        Line("</style>");
        Line("</head>");
    }

    private void Body(Report report)
    {
        Line("<body>");
        if (report.Logo is { } logo)
        {
            Line(
                $"<img class=\"logo\" alt=\"Logo\" src=\"data:{logo.MediaType};base64,{Convert.ToBase64String(logo.Bytes)}\">"
            );
        }

        Line(Element("h1", report.Title));
        for (var i = 0; i < report.Blocks.Count; i++)
            Add(report.Blocks[i], figureId: $"figure{i}");
        Line(Element("footer", report.Maker));
        Line("</body>");
    }

    private void Add(Block block, string figureId)
    {
        switch (block)
        {
            case Block.Heading heading:
                Line(Element($"h{heading.Level}", heading.Text, $" id=\"s{heading.Number}\""));
                break;
            case Block.Contents contents:
                var links = contents.Sections.Select(each =>
                    $"<li>{Element("a", each.Text, $" href=\"#s{each.Number}\"")}</li>"
                );
                Line($"<nav>{Element("h2", contents.Title)}<ul>{string.Concat(links)}</ul></nav>");
                break;
            case Block.Equation equation:
                Line(Element("p", equation.Text, " class=\"formula\""));
                break;
            case Block.Paragraph paragraph:
                Line(Element("p", paragraph.Text));
                break;
            case Block.Bullets bullets:
                var items = bullets.Items.Select(item => Element("li", item));
                Line($"<ul>{string.Concat(items)}</ul>");
                break;
            case Block.Values values:
                var pairs = values.Pairs.Select(pair =>
                    $"<div>{Element("dt", pair.Name)}{Element("dd", pair.Value)}</div>"
                );
                Line($"<dl>{string.Concat(pairs)}</dl>");
                break;
            case Block.Table table:
                Add(table);
                break;
            case Block.Picture picture:
                Line($"<figure>{SvgCanvas.Draw(picture.Figure, figureId)}</figure>");
                break;
        }
    }

    private void Add(Block.Table table)
    {
        var classes = table.Rows.Count > LongTable ? "wide long" : "wide";
        Line($"<div class=\"{classes}\"><table>");
        Line(Element("caption", table.Caption));
        Line($"<thead>{Row("th", table.Headers, table.Numeric)}</thead>");
        Line("<tbody>");
        foreach (var cells in table.Rows)
            Line(Row("td", cells, table.Numeric));
        Line("</tbody></table></div>");
    }
}
