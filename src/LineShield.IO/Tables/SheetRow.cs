using System.Globalization;

namespace LineShield.IO;

/// <summary>
/// A row as the user sees it numbered. A cell is null, trimmed text, a double or a <see cref="ShownNumber"/>.
/// </summary>
internal sealed record SheetRow(int Number, object?[] Cells)
{
    private static readonly char[] InvisibleMarks = ['\uFEFF', '\u200B', '\u001A', '\0'];

    public bool IsHidden { get; init; }

    public int Filled => Cells.Count(cell => cell is not null);

    /// <summary>The number of cells up to the last that is filled.</summary>
    public int Width => Array.FindLastIndex(Cells, cell => cell is not null) + 1;

    public object? this[int column] => column < Cells.Length ? Cells[column] : null;

    /// <summary>Without the spaces and invisible marks round it; null where nothing else is there.</summary>
    public static string? Clean(string text)
    {
        var trimmed = text.Replace('\u00A0', ' ').Trim();
        var clean = trimmed.Trim(InvisibleMarks).Trim();
        return clean.Length > 0 ? clean : null;
    }

    public string Text(int column) =>
        this[column] switch
        {
            double number => number.ToString("G15", CultureInfo.InvariantCulture),
            ShownNumber number => number.Text(),
            var other => other as string ?? "",
        };

    /// <summary>Whether the cell is a number, or a text that starts as one. 1/km² is a unit.</summary>
    public bool HoldsNumber(int column) =>
        this[column] is string text
            ? char.IsDigit(text.TrimStart('-', '>', '<').FirstOrDefault()) && !text.Contains('/')
            : this[column] is not null;
}
