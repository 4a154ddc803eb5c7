namespace LineShield.IO;

/// <summary>A grid of cells that can be read more than once: a worksheet, or a text file under one separator.</summary>
/// <param name="Name">The worksheet's name; null for text.</param>
/// <param name="Rows">Reads the rows from the top.</param>
/// <param name="Mark">The decimal mark that the separator suggests.</param>
internal sealed record Sheet(string? Name, Func<IEnumerable<SheetRow>> Rows, DecimalMark Mark = DecimalMark.Unknown)
{
    public const int MostRows = 1_000_000,
        MostColumns = 1024,
        MostMegabytes = 512;
    public const long MostBytes = (long)MostMegabytes << 20;

    public bool IsHidden { get; init; }

    /// <summary>Known once the first row has been read.</summary>
    public Func<IReadOnlyCollection<int>> HiddenColumns { get; init; } = () => [];

    public bool IsAMap { get; init; }

    /// <summary>That which a map declares.</summary>
    public CoordinateSystem? DeclaredSystem { get; init; }

    /// <summary>What the user calls a row.</summary>
    public Message RowWord { get; init; } = $"row";

    public static InputException TooLarge(string path, string what) =>
        new(
            ErrorIds.TooLarge,
            "Path",
            Invariant(
                $"'{path}' has {what}. "
                    + $"The limits are {MostRows:N0} rows, {MostColumns} columns and {MostMegabytes} MB, unpacked."
            )
        );
}
