using LineShield.Overvoltages;

namespace LineShield.Reports;

/// <summary>The tables of a yard's sheet: what stands where, and what is still to be built.</summary>
internal static class YardSchedules
{
    private static readonly ColumnAttribute Length = new(Unit.Metre) { Format = "0.##" };

    public static List<Schedule> Of(YardView view, List<(YardPart Part, string Tag)> parts)
    {
        Schedule? Table<T>(
            Message title,
            params (Message Heading, Func<T, object?> Value, ColumnAttribute? Kind)[] columns
        )
            where T : YardPart
        {
            var rows = parts.FindAll(row => row.Part is T);
            List<Column> all =
            [
                new($"tag", rows.Select(row => row.Tag)),
                new(Named(nameof(YardPart.Name)), rows.Select(row => row.Part.Name == row.Tag ? null : row.Part)),
                .. columns.Select(column => new Column(column.Heading, rows.Select(row => column.Value((T)row.Part)))
                {
                    Kind = column.Kind,
                }),
            ];
            return rows.Count == 0 ? null : new(title, all.FindAll(column => column.Applies));
        }

        object? MarginOf(Equipment piece) => view.Margins.TryGetValue(piece, out var margin) ? margin : null;
        object? VerdictOf(Equipment piece) =>
            MarginOf(piece) is null ? null
            : view.Fails(piece) ? CheckStatus.Failed
            : CheckStatus.Passed;

        var height = Named(nameof(Mast.Height));
        Schedule?[] schedules =
        [
            Table<Mast>(
                $"Schedule of masts",
                ($"state", StateOf, null),
                (Verbatim("X"), mast => mast.X, Length),
                (Verbatim("Y"), mast => mast.Y, Length),
                (height, mast => mast.Height, Length)
            ),
            Table<ShieldWire>(
                $"Schedule of shield wires",
                ($"state", StateOf, null),
                (Verbatim("X1"), wire => wire.FromX, Length),
                (Verbatim("Y1"), wire => wire.FromY, Length),
                (Verbatim("H1"), wire => wire.Height, Length),
                (Verbatim("X2"), wire => wire.ToX, Length),
                (Verbatim("Y2"), wire => wire.ToY, Length),
                (Verbatim("H2"), wire => wire.ToHeight, Length),
                (Named(nameof(ShieldWire.Sag)), wire => wire.Sag, Length)
            ),
            Table<Equipment>(
                Named(nameof(Equipment)),
                (height, piece => piece.Height, Length),
                (Verbatim("BIL"), piece => piece.Bil, new(Unit.Kilovolt)),
                (
                    $"sphere",
                    piece => MarginOf(piece) is null ? null : view.SphereFor?.Invoke(piece).Radius,
                    new(Unit.Metre) { Format = "0.#" }
                ),
                (Named("Margin"), MarginOf, Length),
                (Named(nameof(CheckStatus.Passed)), VerdictOf, null)
            ),
            Table<Obstacle>($"Obstacles", (height, obstacle => obstacle.Height, Length)),
        ];
        return [.. schedules.OfType<Schedule>()];
    }

    private static Message Named(string term) => $"{new Term(term)}";

    private static Message StateOf(YardPart part) => YardPlan.IsNew(part) ? Say($"NEW") : Say($"existing");
}
