namespace LineShield.IO;

/// <summary>A column that was recognised. Of two that claim one name, the higher rank has it.</summary>
internal sealed record TableColumn(
    string Name,
    Quantity? Quantity,
    string Header,
    int Index,
    string? Unit,
    HeaderRank Rank
)
{
    /// <summary>What a bare number in it is multiplied by.</summary>
    public double Factor { get; init; } = 1;

    public DecimalMark Mark { get; init; }

    /// <summary>The further columns that make one value with it.</summary>
    public TableColumn[] Others { get; init; } = [];

    public Combination Combination { get; init; }

    public bool IsGrade => Quantity is { MayBeGrade: true } && Unit?.Trim() == "%";

    /// <summary>The row's value in the quantity's unit, not yet checked against its limits.</summary>
    public double? Number(SheetRow row) =>
        Others.Length == 0 ? Cell(row[Index]) : Combined(column => column.Cell(row[column.Index]));

    public double? Combined(Func<TableColumn, double?> read)
    {
        var values = Others
            .Prepend(this)
            .Select(column => Quantity!.Check(read(column with { Mark = Mark })))
            .OfType<double>()
            .ToList();
        if (values.Count == 0)
            return null;
        return Combination switch
        {
            Combination.Highest => values.Max(),
            Combination.Lowest => values.Min(),
            Combination.Mean => values.Average(),
            _ => 1 / values.Sum(value => 1 / value),
        };
    }

    public double? Cell(object? cell)
    {
        // A cell with a letter of its own has said where it is.
        var isNegative =
            Quantity?.Hemispheres is not null
            && Unit is not null
            && HeaderBracket.IsNegative(Quantity, Unit)
            && !(cell is string text && text.Any(letter => "NSEWOL".Contains(char.ToUpperInvariant(letter))));
        return isNegative && Plain(cell) is { } degrees ? -Abs(degrees) : Plain(cell);
    }

    private double? Plain(object? cell) =>
        cell switch
        {
            null => null,
            double number => IsGrade ? NumberText.DegreesOfGrade(number) : NumberText.Convert(number, Factor),
            ShownNumber { Unit: null } number => Plain(number.Value),
            ShownNumber number => NumberText.Parse(
                Invariant($"{number.Value:R} {number.Unit}"),
                Quantity!,
                DecimalMark.Point
            ),
            string text when IsGrade && char.IsDigit(text[^1]) => NumberText.Parse(text + "%", Quantity!, Mark),
            _ => NumberText.Parse((string)cell, Quantity!, Mark, Factor),
        };
}
