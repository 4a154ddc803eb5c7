using System.Globalization;
using System.Text.RegularExpressions;

namespace LineShield.IO;

/// <summary>One degree square of heights as big-endian 16-bit numbers. Its name gives its south-west corner.</summary>
internal sealed class SrtmTile : Raster
{
    private const short Void = short.MinValue;

    private static readonly Regex Corner = new(@"([NS])(\d\d)_?([EW])(\d{3})", RegexOptions.IgnoreCase);

    private readonly Lazy<Stream> _bytes;

    private SrtmTile(string path, string name, long length, Func<Stream> open)
        : base(path)
    {
        var side = (int)Round(Sqrt(length / 2.0));
        if (side < 2 || 2L * side * side != length)
            throw new InvalidDataException("Its length is not that of a square tile.");
        if (Corner.Match(name) is not { Success: true, Groups: var parts })
        {
            throw new InputException(
                ErrorIds.InvalidFile,
                "Path",
                $"'{path}' must be named after its corner, as in N44W072.hgt."
            );
        }

        double Degrees(int letter) =>
            ("SWsw".Contains(parts[letter].Value) ? -1 : 1)
            * int.Parse(parts[letter + 1].Value, CultureInfo.InvariantCulture);
        System = CoordinateSystem.Degrees;
        HeightUnit = 1;
        Description = "elevation";
        Size = (side, side);
        BlockSize = (side, 1);
        First = (Degrees(3), Degrees(1) + 1);
        Step = (1.0 / (side - 1), -1.0 / (side - 1));
        _bytes = new(open);
    }

    /// <summary>Null where the file is no tile, nor an archive of one.</summary>
    public static SrtmTile? Of(string path)
    {
        if (path.EndsWith(".hgt", StringComparison.OrdinalIgnoreCase))
        {
            return new(path, global::System.IO.Path.GetFileName(path), new FileInfo(path).Length, () =>
                TextFile.OpenBytes(path, MostBytes)
            );
        }

        if (!Archive.Is(path))
            return null;

        Stream Unpacked()
        {
            using var again = Archive.Open(path);
            return again.WithExtension(".hgt")[0].Unpacked();
        }

        using var archive = Archive.Open(path);
        return archive.WithExtension(".hgt") is [var tile] ? new(path, tile.Name, tile.Length, Unpacked) : null;
    }

    public override void Dispose()
    {
        if (_bytes.IsValueCreated)
            _bytes.Value.Dispose();
    }

    protected override float[] ReadBlock(int across, int down)
    {
        _bytes.Value.Position = 2L * Size.Columns * down;
        using var reader = new BinaryReader(_bytes.Value, global::System.Text.Encoding.ASCII, leaveOpen: true);
        var bytes = reader.ReadBytes(2 * Size.Columns);
        var cells = new float[Size.Columns];
        for (var i = 0; i < cells.Length; i++)
        {
            var height = (short)((bytes[2 * i] << 8) | bytes[2 * i + 1]);
            cells[i] = height == Void ? float.NaN : height;
        }

        return cells;
    }
}
