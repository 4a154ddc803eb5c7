namespace LineShield.Reports;

/// <summary>A table for a workbook. The <paramref name="Others"/> stand to the right of what is printed.</summary>
internal sealed record Sheet(Message Title, List<Column> Printed, List<Column> Others)
{
    /// <summary>The others are all the remaining properties of the rows.</summary>
    public static Sheet Of(Message title, List<Column> printed, IReadOnlyList<object> rows)
    {
        var names = printed.ConvertAll(column => column.Name);
        return new(
            title,
            printed,
            Properties.All(rows).FindAll(column => column.Applies && !names.Contains(column.Name))
        );
    }
}
