namespace LineShield.IO;

/// <summary>A grid of values in a file. It is read a block at a time, and only the latest blocks are kept.</summary>
internal abstract class Raster(string path) : IDisposable
{
    public const long MostBytes = 64L << 30;
    public const int MostCellsInABlock = 64 << 20;
    public const int LongestSide = 2_000_000;

    private const int MostCellsKept = 8 << 20;

    private readonly Dictionary<(int, int), float[]> _blocks = [];
    private ((int, int) Key, float[]? Cells) _last;

    public string Path { get; } = path;

    /// <summary>Null where the file declares none.</summary>
    public CoordinateSystem? System { get; set; }

    /// <summary>What the file says of its values: their unit, or what they are.</summary>
    public string Description { get; protected init; } = "";

    /// <summary>The metres in one unit of its values, where it says so.</summary>
    public double? HeightUnit { get; protected init; }

    public (int Columns, int Rows) Size { get; protected init; }

    /// <summary>The centre of the first cell.</summary>
    public (double X, double Y) First { get; protected init; }

    /// <summary>From one column to the next, and from one row to the next.</summary>
    public (double X, double Y) Step { get; protected init; }

    protected (int Columns, int Rows) BlockSize { get; init; }

    /// <summary>By its content, since people rename files.</summary>
    public static Raster? Open(string path) => Guarded(path, () =>
        {
            var raster =
                GeoTiff.Is(path) ? new GeoTiff(path)
                : AsciiGrid.Is(path) ? new AsciiGrid(path)
                : (Raster?)SrtmTile.Of(path);
            var isSound =
                raster
                    is null
                        or {
                            Size: { Columns: > 0 and <= LongestSide, Rows: > 0 and <= LongestSide },
                            BlockSize: { Columns: > 0, Rows: > 0 }
                        }
                && (raster is null || Abs(raster.Step.X * raster.Step.Y) is > 0 and < double.MaxValue);
            if (isSound)
                return raster;
            raster!.Dispose();
            throw new InvalidDataException("Its size is not valid.");
        });

    public bool Covers(double x, double y)
    {
        var (column, row) = CellOf(x, y);
        return column >= -0.5 && column <= Size.Columns - 0.5 && row >= -0.5 && row <= Size.Rows - 0.5;
    }

    /// <summary>Between the centres of four cells. It is null off the grid, and where the nearer ones are void.</summary>
    public double? At(double x, double y)
    {
        if (!Covers(x, y))
            return null;

        var (column, row) = CellOf(x, y);
        var (left, top) = ((int)Floor(column), (int)Floor(row));
        var (sum, weights) = (0.0, 0.0);
        for (var corner = 0; corner < 4; corner++)
        {
            var (i, j) = (left + corner % 2, top + corner / 2);
            var weight = (1 - Abs(column - i)) * (1 - Abs(row - j));
            var value = weight > 0 ? Cell(Max(0, Min(Size.Columns - 1, i)), Max(0, Min(Size.Rows - 1, j))) : float.NaN;
            if (Abs(value) < float.MaxValue / 10)
                (sum, weights) = (sum + weight * value, weights + weight);
        }

        return weights > 0.5 ? sum / weights : null;
    }

    public void Forget()
    {
        _blocks.Clear();
        _last = default;
    }

    public abstract void Dispose();

    /// <summary>Row by row at the block's full width, with NaN for a void.</summary>
    protected abstract float[] ReadBlock(int across, int down);

    private static T Guarded<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception e) when (DamagedFile.Explains(e))
        {
            throw new InputException(
                ErrorIds.InvalidFile,
                "Path",
                $"'{path}' is damaged, and cannot be read as a grid. {e.Message}",
                e
            );
        }
    }

    // A grid of the whole globe may run from 0° to 360°.
    private (double Column, double Row) CellOf(double x, double y)
    {
        if (System?.Kind == CoordinateSystem.Kinds.Degrees && x < First.X - Step.X / 2)
            x += 360;
        return ((x - First.X) / Step.X, (y - First.Y) / Step.Y);
    }

    private float Cell(int column, int row)
    {
        var key = (column / BlockSize.Columns, row / BlockSize.Rows);
        if (_last.Cells is null || _last.Key != key)
            _last = (key, _blocks.TryGetValue(key, out var kept) ? kept : Load(key));
        return _last.Cells[row % BlockSize.Rows * BlockSize.Columns + column % BlockSize.Columns];
    }

    private float[] Load((int Across, int Down) key)
    {
        if ((long)_blocks.Count * BlockSize.Columns * BlockSize.Rows > MostCellsKept && _blocks.Count >= 4)
            _blocks.Clear();
        return _blocks[key] = Guarded(Path, () => ReadBlock(key.Across, key.Down));
    }
}
