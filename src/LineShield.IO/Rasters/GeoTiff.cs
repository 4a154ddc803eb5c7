using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using BitMiracle.LibTiff.Classic;

namespace LineShield.IO;

/// <summary>A GeoTIFF of one band, in strips or tiles.</summary>
internal sealed class GeoTiff : Raster
{
    // The tags of GeoTIFF, and those of GDAL.
    private const int PixelScale = 33550,
        TiePoint = 33922,
        Transformation = 34264,
        KeyDirectory = 34735,
        KeyTexts = 34737,
        Metadata = 42112,
        NoData = 42113;

    // The keys in that directory.
    private const int ModelType = 1024,
        RasterType = 1025,
        GeographicCode = 2048,
        ProjectedCode = 3072,
        VerticalCode = 4096,
        VerticalUnit = 4099;
    private const int UserDefined = 32767;

    // NAVD88, NGVD29 and mean sea level, in feet.
    private static readonly int[] HeightsInFeet = [6360, 8228, 5702, 8050, 8052];

    private readonly FileStream _file;
    private readonly Tiff _tiff;
    private readonly Func<byte[], int, double> _sample;
    private readonly float _void;
    private readonly double _scale;
    private readonly double _offset;

    static GeoTiff() => Tiff.SetErrorHandler(new Quiet());

    public GeoTiff(string path)
        : base(path)
    {
        _file = TextFile.OpenBytes(path, MostBytes);
        try
        {
            _tiff = Tiff.ClientOpen("grid", "r", _file, new TiffStream())
                ?? throw new InvalidDataException("It is no valid TIFF.");
            Size = (Whole(TiffTag.IMAGEWIDTH), Whole(TiffTag.IMAGELENGTH));
            var stripRows = Whole(TiffTag.ROWSPERSTRIP);
            BlockSize = _tiff.IsTiled()
                ? (Whole(TiffTag.TILEWIDTH), Whole(TiffTag.TILELENGTH))
                : (Size.Columns, stripRows > 0 ? Min(Size.Rows, stripRows) : Size.Rows);
            CheckLayout();
            _sample = SampleReader();

            var keys = Keys();
            System = SystemOf(keys);
            (First, Step) = Placement(isPoint: keys.Contains((RasterType, 2)));
            var notes = Text(Metadata);
            Description = $"{Regex.Replace(notes, "<[^>]*>", " ")} {Text((int)TiffTag.IMAGEDESCRIPTION)}";
            HeightUnit = HeightUnitOf(keys, Item(notes, "unittype"));
            _void = (float)(Number(Text(NoData)) ?? double.NaN);
            (_scale, _offset) = (Number(Item(notes, "scale")) ?? 1, Number(Item(notes, "offset")) ?? 0);
        }
        catch
        {
            _file.Dispose();
            throw;
        }
    }

    public static bool Is(string path)
    {
        using var stream = TextFile.OpenBytes(path, MostBytes);
        return (stream.ReadByte(), stream.ReadByte(), stream.ReadByte(), stream.ReadByte())
            is
                ('I', 'I', 42 or 43, 0)
                or
                ('M', 'M', 0, 42 or 43);
    }

    public override void Dispose()
    {
        _tiff.Dispose();
        _file.Dispose();
    }

    protected override float[] ReadBlock(int across, int down)
    {
        var isTiled = _tiff.IsTiled();
        var index = isTiled ? _tiff.ComputeTile(across * BlockSize.Columns, down * BlockSize.Rows, 0, 0) : down;
        var cells = new float[BlockSize.Columns * BlockSize.Rows];
        var bytes = new byte[cells.Length * (Whole(TiffTag.BITSPERSAMPLE) / 8)];

        // A block that is all void may be left out of the file.
        var isLeftOut = (isTiled ? _tiff.RawTileSize(index) : _tiff.RawStripSize(index)) <= 0;
        if (
            !isLeftOut
            && (isTiled ? _tiff.ReadEncodedTile(index, bytes, 0, -1) : _tiff.ReadEncodedStrip(index, bytes, 0, -1)) < 0
        )
        {
            throw new InvalidDataException("A part of it cannot be unpacked.");
        }

        for (var i = 0; i < cells.Length; i++)
        {
            var value = _sample(bytes, i);
            cells[i] = isLeftOut || (float)value == _void ? float.NaN : (float)(_offset + _scale * value);
        }

        return cells;
    }

    private static string Item(string notes, string role) =>
        Regex.Match(notes, $"role=\"{role}\"[^>]*>([^<]*)").Groups[1].Value;

    private static double? Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : null;

    private static double? HeightUnitOf(List<(int Key, int Value)> keys, string written)
    {
        const int metre = 9001,
            foot = 9002,
            surveyFoot = 9003;
        return keys.Find(each => each.Key == VerticalUnit).Value switch
        {
            metre => 1,
            foot => UnitTable.Foot,
            surveyFoot => UnitTable.SurveyFoot,
            _ when HeightsInFeet.Any(code => keys.Contains((VerticalCode, code))) => UnitTable.Foot,
            _ => Unit.Metre.FactorFrom(written),
        };
    }

    private int Whole(TiffTag tag) => _tiff.GetFieldDefaulted(tag)?[0].ToInt() ?? 0;

    private byte[] Bytes(int tag) => _tiff.GetField((TiffTag)tag)?[^1].GetBytes() ?? [];

    private string Text(int tag) => Encoding.UTF8.GetString(Bytes(tag)).Trim('\0', ' ');

    private T[] Values<T>(int tag, int size)
    {
        var bytes = Bytes(tag);
        var values = new T[bytes.Length / size];
        Buffer.BlockCopy(bytes, 0, values, 0, values.Length * size);
        return values;
    }

    private InputException Refused(string why) => new(ErrorIds.InvalidFile, "Path", $"'{Path}' {why}");

    private void CheckLayout()
    {
        if (Whole(TiffTag.SAMPLESPERPIXEL) is not 1 and var bands)
            throw Refused($"has {bands} bands, as a picture or a series has. Give a grid of one band of values.");
        if (Whole(TiffTag.PHOTOMETRIC) == (int)Photometric.PALETTE)
            throw Refused("is a picture in colours. Give a grid of values.");
        if (Whole(TiffTag.COMPRESSION) is var method && !_tiff.IsCodecConfigured((Compression)method))
            throw Refused($"is packed by method {method}, which cannot be read. Save it with LZW or Deflate.");
        if ((double)BlockSize.Columns * BlockSize.Rows > MostCellsInABlock)
        {
            throw new InputException(
                ErrorIds.TooLarge,
                "Path",
                $"'{Path}' has blocks of over {MostCellsInABlock >> 20} million cells. Save it in tiles."
            );
        }
    }

    private Func<byte[], int, double> SampleReader() =>
        ((SampleFormat)Whole(TiffTag.SAMPLEFORMAT), Whole(TiffTag.BITSPERSAMPLE)) switch
        {
            (SampleFormat.IEEEFP, 32) => (bytes, i) => BitConverter.ToSingle(bytes, 4 * i),
            (SampleFormat.IEEEFP, 64) => (bytes, i) => BitConverter.ToDouble(bytes, 8 * i),
            (SampleFormat.INT, 8) => (bytes, i) => (sbyte)bytes[i],
            (SampleFormat.INT, 16) => (bytes, i) => BitConverter.ToInt16(bytes, 2 * i),
            (SampleFormat.INT, 32) => (bytes, i) => BitConverter.ToInt32(bytes, 4 * i),
            (SampleFormat.UINT, 8) => (bytes, i) => bytes[i],
            (SampleFormat.UINT, 16) => (bytes, i) => BitConverter.ToUInt16(bytes, 2 * i),
            (SampleFormat.UINT, 32) => (bytes, i) => BitConverter.ToUInt32(bytes, 4 * i),
            var (_, bits) => throw Refused($"has a kind of {bits}-bit value that cannot be read. Save it as Float32."),
        };

    // After a header, each key is four numbers. The second is 0 where the fourth is its value.
    private List<(int Key, int Value)> Keys()
    {
        var numbers = Values<ushort>(KeyDirectory, sizeof(ushort));
        var starts = Enumerable.Range(1, Max(0, numbers.Length / 4 - 1)).Select(key => 4 * key);
        return [.. starts.Where(at => numbers[at + 1] == 0).Select(at => ((int)numbers[at], (int)numbers[at + 3]))];
    }

    private CoordinateSystem? SystemOf(List<(int Key, int Value)> keys)
    {
        int ValueOf(int key) => keys.Find(each => each.Key == key).Value;

        var name = Text(KeyTexts).Split('|')[0];
        var isGeographic = ValueOf(ModelType) == 2 || (ValueOf(ModelType) == 0 && ValueOf(ProjectedCode) == 0);
        var code = ValueOf(isGeographic ? GeographicCode : ProjectedCode);
        if (code is not (0 or UserDefined))
            return DeclaredSystem.OfCode(code, Path, name.Length > 0 ? name : null);
        if (Text(KeyTexts).Split('|').FirstOrDefault(text => text.Contains("GEOGCS[")) is { } written)
            return DeclaredSystem.OfText(written, Path);
        return ValueOf(ModelType) == 0
            ? null
            : throw DeclaredSystem.Unknown(name.Length > 0 ? name : "user-defined", Path);
    }

    private ((double, double) First, (double, double) Step) Placement(bool isPoint)
    {
        var toCentre = isPoint ? 0 : 0.5;
        if (
            (Values<double>(PixelScale, sizeof(double)), Values<double>(TiePoint, sizeof(double))) is
            ([var dx, var dy, ..], [var i, var j, _, var x, var y, _])
        )
        {
            return ((x + (toCentre - i) * dx, y - (toCentre - j) * dy), (dx, -dy));
        }

        if (
            Values<double>(Transformation, sizeof(double))
            is [var stepX, 0, _, var west, 0, var stepY, _, var north, ..]
        )
        {
            return ((west + toCentre * stepX, north + toCentre * stepY), (stepX, stepY));
        }

        throw Refused("does not say where it lies, or its grid is turned. Save it as a GeoTIFF with north up.");
    }

    /// <summary>The library would write of every tag that it does not know to the console.</summary>
    private sealed class Quiet : TiffErrorHandler
    {
        public override void ErrorHandler(Tiff tif, string method, string format, params object[] args) { }

        public override void WarningHandler(Tiff tif, string method, string format, params object[] args) { }
    }
}
