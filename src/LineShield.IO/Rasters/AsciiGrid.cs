using System.Globalization;
using System.Text;

namespace LineShield.IO;

/// <summary>An ESRI ASCII grid: a few named numbers, and then the values from the north-west, with any line breaks.</summary>
internal sealed class AsciiGrid : Raster
{
    private const int LongestWord = 64;
    private const double UsualVoid = -9999;

    private readonly FileStream _bytes;
    private readonly StringBuilder _word = new();
    private readonly float _void;

    // Where each row starts, as far as the file has been read.
    private readonly List<long> _rowStarts = [];

    public AsciiGrid(string path)
        : base(path)
    {
        if (TextFile.Beside(path, ".prj") is { } system)
            System = DeclaredSystem.OfText(TextFile.ReadAll(system, Sheet.MostBytes, warn: _ => { }), path);

        _bytes = TextFile.OpenBytes(path, MostBytes);
        try
        {
            var header = ReadHeader();
            double? Given(string key) => header.TryGetValue(key, out var value) ? value : null;
            double Needed(double? value, string key) => value ?? throw new InvalidDataException($"It has no {key}.");

            Size = (checked((int)Needed(Given("ncols"), "ncols")), checked((int)Needed(Given("nrows"), "nrows")));
            BlockSize = (Size.Columns, 1);
            Step = (
                Needed(Given("cellsize") ?? Given("dx"), "cellsize"),
                -Needed(Given("cellsize") ?? Given("dy"), "cellsize")
            );
            var west = Needed(Given("xllcenter") ?? Given("xllcorner") + Step.X / 2, "xllcorner");
            var south = Needed(Given("yllcenter") ?? Given("yllcorner") - Step.Y / 2, "yllcorner");
            First = (west, south - Step.Y * (Size.Rows - 1));
            _void = (float)(Given("nodata_value") ?? UsualVoid);
        }
        catch
        {
            _bytes.Dispose();
            throw;
        }
    }

    public static bool Is(string path)
    {
        using var stream = TextFile.OpenBytes(path, MostBytes);
        var start = new byte[LongestWord];
        var text = Encoding
            .UTF8.GetString(start, 0, stream.Read(start, 0, start.Length))
            .TrimStart('\uFEFF')
            .TrimStart();
        return text.StartsWith("ncols", StringComparison.OrdinalIgnoreCase)
            || text.StartsWith("nrows", StringComparison.OrdinalIgnoreCase);
    }

    public override void Dispose() => _bytes.Dispose();

    protected override float[] ReadBlock(int across, int down)
    {
        _bytes.Position = _rowStarts[Min(down, _rowStarts.Count - 1)];
        while (_rowStarts.Count <= down)
        {
            for (var i = 0; i < Size.Columns; i++)
                NextWord();
            _rowStarts.Add(_bytes.Position);
        }

        var cells = new float[Size.Columns];
        for (var i = 0; i < cells.Length; i++)
        {
            var value = (float)NumberOf(NextWord());
            cells[i] = value == _void ? float.NaN : value;
        }

        return cells;
    }

    // Some programs write the decimal comma of their country.
    private static double NumberOf(StringBuilder word) =>
        word.ToString().ToLowerInvariant() is "nan" or "-nan" or "null"
            ? double.NaN
            : double.Parse(word.Replace(',', '.').ToString(), NumberStyles.Float, CultureInfo.InvariantCulture);

    private Dictionary<string, double> ReadHeader()
    {
        var header = new Dictionary<string, double>();
        _rowStarts.Add(0);
        while (NextWord().ToString().ToLowerInvariant() is [>= 'a' and <= 'z', ..] key and not ("nan" or "null"))
        {
            header.Add(key, NumberOf(NextWord()));
            _rowStarts[0] = _bytes.Position;
        }

        return header;
    }

    private StringBuilder NextWord()
    {
        _word.Clear();
        for (var letter = _bytes.ReadByte(); letter >= 0; letter = _bytes.ReadByte())
        {
            if (letter is > ' ' and <= '~' && _word.Append((char)letter).Length > LongestWord)
                throw new InvalidDataException("It holds something that is no number.");
            if (letter <= ' ' && _word.Length > 0)
                break;
        }

        return _word.Length > 0 ? _word : throw new InvalidDataException("It ends before its last row.");
    }
}
