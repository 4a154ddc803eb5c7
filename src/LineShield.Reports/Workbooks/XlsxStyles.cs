using System.Xml.Linq;
using static LineShield.Reports.XlsxXml;

namespace LineShield.Reports;

/// <summary>The styles of a workbook's cells: a header, a text, and one for each number format in use.</summary>
internal sealed class XlsxStyles
{
    public const int Header = 1;
    public const int Text = 2;

    // Lower numbers are those of the built-in formats.
    private const int FirstOwnFormat = 164;
    private const int FirstNumberStyle = 3;
    private const string Fixed = """
        <styleSheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">
          <fonts>
            <font><sz val="11"/><name val="Calibri"/></font>
            <font><b/><sz val="11"/><name val="Calibri"/></font>
          </fonts>
          <fills>
            <fill><patternFill patternType="none"/></fill>
            <fill><patternFill patternType="gray125"/></fill>
            <fill><patternFill patternType="solid"><fgColor rgb="FFE4E6E9"/></patternFill></fill>
          </fills>
          <borders><border/></borders>
          <cellStyleXfs><xf/></cellStyleXfs>
          <cellXfs>
            <xf/>
            <xf fontId="1" fillId="2" numFmtId="49" applyFont="1" applyFill="1" applyNumberFormat="1" applyAlignment="1">
              <alignment wrapText="1" vertical="top"/>
            </xf>
            <xf numFmtId="49" applyNumberFormat="1" applyAlignment="1"><alignment wrapText="1" vertical="top"/></xf>
          </cellXfs>
        </styleSheet>
        """;

    private readonly List<string> _formats = [];

    public int Of(XlsxNumber number)
    {
        if (!_formats.Contains(number.Format))
            _formats.Add(number.Format);
        return FirstNumberStyle + _formats.IndexOf(number.Format);
    }

    public XElement Part()
    {
        var styles = XElement.Parse(Fixed);
        var formats = _formats.Select(
            (code, i) => Element("numFmt", ("numFmtId", FirstOwnFormat + i), ("formatCode", code))
        );
        if (_formats.Count > 0)
            styles.AddFirst(new XElement(Main + "numFmts", formats));
        for (var i = 0; i < _formats.Count; i++)
        {
            var style = Element(
                "xf",
                ("numFmtId", FirstOwnFormat + i),
                ("applyNumberFormat", 1),
                ("applyAlignment", 1)
            );
            style.Add(Element("alignment", ("vertical", "top")));
            styles.Element(Main + "cellXfs").Add(style);
        }

        return styles;
    }
}
