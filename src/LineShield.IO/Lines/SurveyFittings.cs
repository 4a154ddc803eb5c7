namespace LineShield.IO;

/// <summary>
/// The columns of a survey that are no values of the tower itself: its arresters, and the trees beside it.
/// </summary>
internal static class SurveyFittings
{
    public const string ArresterPhase = nameof(ArresterPhase);

    private const string TreeX = nameof(TreeX);
    private const string TreeDistance = nameof(TreeDistance);
    private const string TreeHeight = nameof(TreeHeight);

    private static readonly (string Prefix, int Sign)[] Sides = [("Left", -1), ("Right", 1)];

    public static IEnumerable<Quantity> Columns =>
        [
            Quantities.Arrester,
            Quantities.TreeX with
            {
                Name = TreeX,
            },
            .. Sides
                .Select(side => side.Prefix)
                .Append("")
                .SelectMany(side =>
                    new[]
                    {
                        Quantities.TreeX with
                        {
                            Name = side + TreeDistance,
                            Minimum = 0,
                        },
                        Quantities.TreeHeight with
                        {
                            Name = side + TreeHeight,
                            Minimum = 0,
                        },
                    }
                ),
        ];

    /// <summary>An empty cell, or a height of 0, is open ground. The row's trees replace those of the type.</summary>
    public static Tower On(Tower tower, Table table, SheetRow row)
    {
        double? Read(string name) =>
            table.Columns.TryGetValue(name, out var column) ? column.Quantity!.Check(column.Number(row)) : null;

        var phases = table.Text(row, ArresterPhase) is { } letters ? ArresterFitting.PhasesIn(letters) : null;
        var fitted = new ArresterFitting { Rating = Read(nameof(Conductor.Arrester)), Phases = phases }.On(tower);
        if (!table.Columns.Keys.Any(name => name.Contains("Tree")))
            return fitted;

        List<(double? X, double? Height)> rows = [(Read(TreeX), Read(TreeHeight))];
        rows.AddRange(
            Sides.Select(side =>
                (
                    side.Sign * (Read(side.Prefix + TreeDistance) ?? Read(TreeDistance)),
                    Read(side.Prefix + TreeHeight) ?? Read(TreeHeight)
                )
            )
        );
        if (rows.Exists(each => each is { X: not null, Height: null }))
        {
            throw new InputException(
                ErrorIds.MissingValue,
                TreeHeight,
                "A row of trees has a distance, but no TreeHeight."
            );
        }

        if (rows.TrueForAll(each => each.X is null) && rows.Exists(each => each.Height > 0))
        {
            throw new InputException(
                ErrorIds.MissingValue,
                TreeDistance,
                "A row of trees has a height, but no TreeDistance or TreeX."
            );
        }

        var standing = rows.Where(each => each is { X: not null, Height: > 0 });
        return fitted.Beside(
            standing.Select(each => new TreeRow
            {
                X = each.X!.Value,
                Height = Quantities.TreeHeight.Check(each.Height!.Value),
            })
        );
    }
}
