using System.IO.Compression;
using System.Xml;

namespace LineShield.IO;

/// <summary>Opens the zip archives and the XML of workbooks and maps, within the limits of a table.</summary>
internal static class Archive
{
    private const int MostEntries = 100_000;
    private const int DeepestXml = 200;

    /// <summary>By the first bytes, since people rename files.</summary>
    public static bool Is(string path)
    {
        using var stream = TextFile.OpenBytes(path, Sheet.MostBytes);
        return (stream.ReadByte(), stream.ReadByte(), stream.ReadByte()) is ('P', 'K', < 8);
    }

    public static ZipArchive Open(string path)
    {
        var stream = TextFile.OpenBytes(path, Sheet.MostBytes);
        try
        {
            var archive = new ZipArchive(stream);
            if (
                archive.Entries.Count > MostEntries
                || archive.Entries.Sum(entry => (double)entry.Length) > Sheet.MostBytes
            )
            {
                throw Sheet.TooLarge(path, "too much data");
            }

            return archive;
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    public static ZipArchiveEntry? Part(this ZipArchive archive, string name) =>
        archive.Entries.FirstOrDefault(entry =>
            entry.FullName.Replace('\\', '/').Equals(name, StringComparison.OrdinalIgnoreCase)
        );

    /// <summary>Without the copies in which macOS keeps a file's attributes.</summary>
    public static List<ZipArchiveEntry> WithExtension(this ZipArchive archive, string extension) =>
        [
            .. archive.Entries.Where(entry =>
                entry.Name.EndsWith(extension, StringComparison.OrdinalIgnoreCase)
                && !entry.Name.StartsWith("._", StringComparison.Ordinal)
            ),
        ];

    public static MemoryStream Unpacked(this ZipArchiveEntry entry)
    {
        using var packed = entry.Open();
        var bytes = new byte[entry.Length];
        var count = 0;
        while (count < bytes.Length && packed.Read(bytes, count, bytes.Length - count) is > 0 and var read)
            count += read;
        return new(bytes, 0, count);
    }

    /// <summary>No document type is read, so no entity can grow or reach for another file.</summary>
    public static XmlReaderSettings XmlSettings() =>
        new()
        {
            CloseInput = true,
            DtdProcessing = DtdProcessing.Ignore,
            XmlResolver = null,
            MaxCharactersInDocument = Sheet.MostBytes,
            CheckCharacters = false,
            IgnoreComments = true,
        };

    /// <summary>The reader at each node in turn.</summary>
    public static IEnumerable<XmlReader> Nodes(XmlReader xml)
    {
        using (xml)
        {
            while (xml.Read())
            {
                if (xml.Depth > DeepestXml)
                    throw new XmlException("The elements are nested too deeply.");
                yield return xml;
            }
        }
    }

    public static IEnumerable<XmlReader> Nodes(this ZipArchiveEntry? part) =>
        part is null ? [] : Nodes(XmlReader.Create(part.Open(), XmlSettings()));

    public static bool Starts(this XmlReader xml, string name) =>
        xml.NodeType == XmlNodeType.Element && xml.LocalName == name;

    public static bool Ends(this XmlReader xml, string name) =>
        xml.LocalName == name && (xml.NodeType == XmlNodeType.EndElement || xml.IsEmptyElement);

    public static bool IsText(this XmlReader xml) =>
        xml.NodeType
            is XmlNodeType.Text
                or XmlNodeType.CDATA
                or XmlNodeType.SignificantWhitespace
                or XmlNodeType.Whitespace;

    /// <summary>The text of a node, cut at a length so that no node can fill the memory.</summary>
    public static string Text(this XmlReader xml, char[] buffer)
    {
        var length = 0;

        // The reader needs room for a pair of surrogates.
        while (
            length < buffer.Length - 1 && xml.ReadValueChunk(buffer, length, buffer.Length - length) is > 0 and var read
        )
        {
            length += read;
        }

        return new(buffer, 0, length);
    }
}
