using System.Xml.Linq;

namespace LineShield.Reports;

/// <summary>The XML of a workbook's parts.</summary>
internal static class XlsxXml
{
    public const string Schemas = "http://schemas.openxmlformats.org";

    public static readonly XNamespace Main = Schemas + "/spreadsheetml/2006/main";

    public static XElement Element(string name, params (XName Name, object Value)[] attributes) =>
        Element(Main + name, attributes);

    public static XElement Element(XName name, params (XName Name, object Value)[] attributes) =>
        new(name, attributes.Select(each => new XAttribute(each.Name, each.Value)));
}
