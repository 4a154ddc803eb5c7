using LineShield.Stations;
using LineShield.Transients;

namespace LineShield.Reports;

/// <summary>A yard's circuit as one line, with each piece's result beside it. It is not to scale.</summary>
internal sealed class OneLineFigure
{
    private const int MostRows = 60;

    // In pixels.
    private const double RowHeight = 25;
    private const double FirstColumn = 62;
    private const double WidestColumn = 60;
    private const double LastColumn = 250;
    private const double SymbolWidth = 44;

    private readonly YardNetwork _network;
    private readonly OneLineLayout _layout;
    private readonly IReadOnlyList<IncomingSurgeResult> _results;
    private readonly Panel _panel;
    private readonly double _columnWidth;
    private readonly double _textStart;

    private OneLineFigure(YardNetwork network, OneLineLayout layout, IReadOnlyList<IncomingSurgeResult> results)
    {
        (_network, _layout, _results) = (network, layout, results);
        var columns = layout.Nodes.Values.Max(node => node.Column);
        _columnWidth = Min(WidestColumn, (LastColumn - FirstColumn) / Max(1, columns));
        _textStart = FirstColumn + columns * _columnWidth + SymbolWidth;
        _panel = Panel.Blank(RowHeight * (layout.Rows.Count + 1));
    }

    private Sketch Sketch => _panel.Sketch;

    /// <summary>With the results of one case, or none.</summary>
    public static Figure Of(Substation yard, IReadOnlyList<IncomingSurgeResult> results)
    {
        var first = results.Count > 0 ? results[0] : null;
        var network = YardInService.Of(yard, first?.LineNames, first?.OpenBusNames ?? new([]), new());
        var layout = new OneLineLayout(network);
        if (layout.Rows.Count > MostRows)
        {
            throw new InputException(
                ErrorIds.TooLarge,
                nameof(Substation),
                $"A one-line diagram may have {MostRows} pieces, lines and junctions at most."
            );
        }

        var figure = new OneLineFigure(network, layout, results);
        figure.DrawBuses();
        for (var row = 0; row < layout.Rows.Count; row++)
            figure.DrawRow(row);
        var surge = first switch
        {
            { Years: { } years } => Say($"The peaks are those of the surge that comes once in {years.In(Unit.Year)}."),
            not null => Say($"The peaks are those of the given surge."),
            _ => null,
        };
        return new(
            first is null || first.LineNames.Count == yard.IncomingLines.Count
                ? Say($"{yard} as one line")
                : Say($"{yard} as one line, with {Listed(first.LineNames.Select(Verbatim))} in service"),
            Paragraph(
                Say(
                    $"It is not to scale, and shows what the lines in service reach. A thick bar is one node, and a box to earth is an arrester."
                ),
                surge
            ),
            figure._panel
        );
    }

    private static double YOf(double row) => RowHeight * (row + 1);

    private static Message Described(IncomingSurgeResult result)
    {
        Message?[] parts =
        [
            Say($"{result.PeakVoltage.In(Unit.Kilovolt):0}"),
            result.Margin is null ? null : Say($"margin {result.Margin.In(Unit.Kilovolt):0}"),
            result.Passed == false ? Say($"FAILS") : null,
            result.Protected == false ? Say($"not protected") : null,
            result.YearsBetweenFailures > 0 ? Say($"every {result.YearsBetweenFailures.In(Unit.Year)}") : null,
        ];
        return $"{result.Equipment}: {Joined(parts.OfType<Message>())}";
    }

    private double XOf(int node) => FirstColumn + _columnWidth * _layout.Nodes[node].Column;

    private void DrawBuses()
    {
        var tree = _layout.Tree.ToList();
        foreach (var (bus, from, to) in tree)
        {
            var (top, bottom) = (YOf(_layout.Nodes[from].Last), YOf(_layout.Nodes[to].First));
            Sketch.Trace(Ink.Black, 1.4, LineStyle.Solid, new(XOf(from), top), new(XOf(to), top), new(XOf(to), bottom));
            Sketch.Text(new(XOf(to) - 7, bottom - RowHeight / 2), LengthOf(bus), Ink.Dark, HorizontalAlignment.Right);
        }

        foreach (var node in _layout.Nodes)
        {
            Sketch.Trace(
                Ink.Black,
                4,
                LineStyle.Solid,
                new(XOf(node.Key), YOf(node.Value.First)),
                new(XOf(node.Key), YOf(node.Value.Last))
            );
        }

        var rings = Enumerable.Range(0, _network.Buses.Count).Except(tree.Select(each => each.Bus));
        foreach (
            var (bus, order) in rings
                .Where(bus => _layout.Nodes.ContainsKey(_network.Ends[bus].From))
                .Select((bus, i) => (bus, i))
        )
        {
            var (from, to) = _network.Ends[bus];
            var (a, b, x) = (YOf(_layout.Nodes[from].First), YOf(_layout.Nodes[to].First), 4 + 3 * (order % 4));
            Sketch.Trace(Ink.Blue, 1.2, LineStyle.Dash, new(XOf(from), a), new(x, a), new(x, b), new(XOf(to), b));
        }
    }

    private Message LengthOf(int bus) => $"{_network.Buses[bus].Length.In(Unit.Metre):0.#}";

    private void DrawRow(int row)
    {
        var (node, part) = _layout.Rows[row];
        var (x, y) = (XOf(node), YOf(row));
        var result = _results.FirstOrDefault(each => each.Equipment == part && each.PeakVoltage is not null);
        var colour = result?.Passed switch
        {
            true => Ink.Green,
            false => Ink.Red,
            null => Ink.Steel,
        };
        Sketch.Trace(Ink.Steel, 0.5, LineStyle.Dot, new(x, y), new(_textStart - 4, y));
        if (part is IncomingLine)
            Sketch.Shape(Ink.Blue, Ink.Blue, new(x - 2, y), new(x - 16, y - 5), new(x - 16, y + 5));
        if (part is Equipment { Arrester: not null })
            DrawArrester(x, y);
        if (part is not IncomingLine)
            Sketch.Dot(new(x, y), part is null ? 2.5 : 5, colour, Ink.Black);

        var words = part switch
        {
            IncomingLine line => Say($"{line}: incoming line of {line.SurgeImpedance.In(Unit.Ohm):0}"),
            Equipment piece => result is null ? piece.NameWords : Described(result),
            _ => Verbatim(_network.Nodes[node]),
        };
        Sketch.Text(new(_textStart, y), words, result?.Passed == false ? Ink.Red : Ink.Black);
    }

    // It hangs a little under its row, clear of any bus that turns off there.
    private void DrawArrester(double x, double y)
    {
        var low = y + 8;
        Sketch.Trace(Ink.Black, 1, LineStyle.Solid, new(x, y), new(x + 9, low), new(x + 28, low));
        Sketch.Shape(
            OxyColors.White,
            Ink.Black,
            new(x + 11, low - 3),
            new(x + 24, low - 3),
            new(x + 24, low + 3),
            new(x + 11, low + 3)
        );
        for (var bar = 0; bar < 3; bar++)
        {
            Sketch.Trace(
                Ink.Black,
                1,
                LineStyle.Solid,
                new(x + 28 + 2.5 * bar, low - 5 + 1.7 * bar),
                new(x + 28 + 2.5 * bar, low + 5 - 1.7 * bar)
            );
        }
    }
}
