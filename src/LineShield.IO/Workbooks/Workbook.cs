namespace LineShield.IO;

/// <summary>Excel workbooks, in either of their two forms.</summary>
internal static class Workbook
{
    public static bool Is(string path) => Archive.Is(path) || XlsBook.Is(path);

    /// <summary>The named sheet, or else all visible ones.</summary>
    public static List<Sheet> Sheets(string path, string? name, CancellationToken cancellation)
    {
        var found = Guard(path, () =>
            Archive.Is(path) ? new XlsxBook(path, cancellation).Sheets : XlsBook.Sheets(path)
        );
        var all = found.ConvertAll(sheet => sheet with { Rows = () => Guarded(path, sheet.Rows()) });
        if (name is null)
            return all.FindAll(sheet => !sheet.IsHidden);

        var names = all.ConvertAll(sheet => sheet.Name!);
        var chosen = names.Contains(name) ? name : Spelling.Choose(name, names, "Worksheet");
        return all.FindAll(sheet => sheet.Name == chosen);
    }

    private static IEnumerable<SheetRow> Guarded(string path, IEnumerable<SheetRow> rows)
    {
        using var each = rows.GetEnumerator();
        while (Guard(path, each.MoveNext))
            yield return each.Current;
    }

    private static T Guard<T>(string path, Func<T> read)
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
                $"'{path}' is damaged, has a password, or is no Excel workbook. Save it again as xlsx or CSV. "
                    + $"({e.Message})",
                e
            );
        }
    }
}
