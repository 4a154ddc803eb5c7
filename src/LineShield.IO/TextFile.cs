using System.Text;

namespace LineShield.IO;

/// <summary>Opens text in whatever encoding Windows, an editor or a spreadsheet saved it.</summary>
internal static class TextFile
{
    private const int SampleBytes = 4096;
    private const int BufferSize = 1 << 16;

    public static string ReadAll(string path, long mostBytes, Action<StudyWarning> warn)
    {
        using var reader = Open(path, mostBytes, null, warn);
        return reader.ReadToEnd().TrimStart('\uFEFF').TrimEnd('\u001A', '\0');
    }

    /// <summary>The first characters, which tell what kind of file it is.</summary>
    public static string Start(string path, int length, string? encoding)
    {
        using var reader = Open(path, Sheet.MostBytes, encoding, warn: _ => { });
        var buffer = new char[length];
        var count = reader.ReadBlock(buffer, 0, buffer.Length);
        return new string(buffer, 0, count).TrimStart('\uFEFF').TrimStart();
    }

    /// <summary>A byte-order mark comes first, then the encoding asked for, then what the bytes show.</summary>
    public static StreamReader Open(string path, long mostBytes, string? encoding, Action<StudyWarning> warn)
    {
        var stream = OpenBytes(path, mostBytes);
        try
        {
            var chosen = encoding is null ? Detect(stream, path, warn) : Named(encoding);
            stream.Position = 0;
            return new StreamReader(stream, chosen, detectEncodingFromByteOrderMarks: true);
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    public static FileStream OpenBytes(string path, long mostBytes)
    {
        if (!File.Exists(path))
        {
            throw new InputException(
                ErrorIds.FileNotFound,
                "Path",
                Directory.Exists(path) ? $"'{path}' is a folder, not a file." : $"There is no file '{path}'."
            );
        }

        if (new FileInfo(path).Length > mostBytes)
        {
            throw new InputException(
                ErrorIds.TooLarge,
                "Path",
                $"'{path}' is larger than the limit of {mostBytes >> 20} MB."
            );
        }

        // A spreadsheet program keeps its file open for writing.
        var sharing = FileShare.ReadWrite | FileShare.Delete;
        return new FileStream(path, FileMode.Open, FileAccess.Read, sharing, BufferSize);
    }

    /// <summary>The file of the same name with another extension, in either case; null where there is none.</summary>
    public static string? Beside(string path, string extension) =>
        new[] { extension, extension.ToUpperInvariant() }
            .Select(each => Path.ChangeExtension(path, each))
            .FirstOrDefault(File.Exists);

    public static Encoding Named(string name)
    {
        try
        {
            var codePages = CodePagesEncodingProvider.Instance;
            if (int.TryParse(name, out var page))
                return codePages.GetEncoding(page) ?? Encoding.GetEncoding(page);
            var standardName = Spelling.Fold(name) == "utf8" ? "utf-8" : name;
            return codePages.GetEncoding(name) ?? Encoding.GetEncoding(standardName);
        }
        catch (Exception e) when (e is ArgumentException or NotSupportedException)
        {
            throw new InputException(
                ErrorIds.UnknownName,
                "Encoding",
                $"Encoding '{name}' is not known. "
                    + $"Give a name or a code page, such as utf-8, windows-1252, macintosh or 850.",
                e
            );
        }
    }

    private static Encoding Detect(FileStream stream, string path, Action<StudyWarning> warn)
    {
        var start = new byte[SampleBytes];
        var count = stream.Read(start, 0, start.Length);

        // In UTF-16, every other byte of Latin text is zero.
        int Zeros(int offset) => Enumerable.Range(0, count / 2).Count(i => start[2 * i + offset] == 0);
        if (start is [0xFF, 0xFE, 0, 0, ..] or [0, 0, 0xFE, 0xFF, ..])
            return new UTF32Encoding(bigEndian: start[0] == 0, byteOrderMark: true);
        if (start is [0xFF, 0xFE, ..] || Zeros(1) > count / 4)
            return Encoding.Unicode;
        if (start is [0xFE, 0xFF, ..] || Zeros(0) > count / 4)
            return Encoding.BigEndianUnicode;
        if (IsUtf8(stream))
            return Encoding.UTF8;

        warn(
            new(
                WarningId.EncodingAssumed,
                $"'{path}' is not Unicode and was read as Windows-1252.",
                Hint: "If accents look wrong, save it as UTF-8."
            )
        );
        return Named("1252");
    }

    private static bool IsUtf8(FileStream stream)
    {
        stream.Position = 0;
        using var reader = new StreamReader(
            stream,
            new UTF8Encoding(false, throwOnInvalidBytes: true),
            detectEncodingFromByteOrderMarks: false,
            BufferSize,
            leaveOpen: true
        );
        var buffer = new char[BufferSize];
        try
        {
            // Reading to the end is the test.
            while (reader.Read(buffer, 0, buffer.Length) > 0) { }

            return true;
        }
        catch (DecoderFallbackException)
        {
            return false;
        }
    }
}
