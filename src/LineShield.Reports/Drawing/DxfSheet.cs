using System.Text;

namespace LineShield.Reports;

/// <summary>A DXF drawing in the text form of release 12, which every CAD program reads. One unit is a metre.</summary>
internal sealed class DxfSheet
{
    private const int LongestLine = 255;
    private const int Metres = 6;
    private const string Style = "LINESHIELD";

    // Of a usual window: its width over its height.
    private const double Aspect = 1.5;

    private readonly Dictionary<string, int> _colours = new() { ["0"] = 7 };
    private readonly StringBuilder _entities = new();

    /// <summary>Gives the layer's name. The colour is an AutoCAD index.</summary>
    public string Layer(string kind, int colour, double? height = null)
    {
        var name = height is null ? kind : Invariant($"{kind}_{height:0.##}M").Replace('.', '_');
        _colours[name] = colour;
        return name;
    }

    public void Polyline(string layer, IEnumerable<(double X, double Y)> points, bool isClosed)
    {
        Put(_entities, (0, "POLYLINE"), (8, layer), (66, 1), (10, 0.0), (20, 0.0), (30, 0.0), (70, isClosed ? 1 : 0));
        foreach (var (x, y) in points)
            Put(_entities, (0, "VERTEX"), (8, layer), (10, x), (20, y), (30, 0.0));
        Put(_entities, (0, "SEQEND"), (8, layer));
    }

    public void Circle(string layer, double x, double y, double radius) =>
        Put(_entities, (0, "CIRCLE"), (8, layer), (10, x), (20, y), (30, 0.0), (40, radius));

    public void Text(string layer, double x, double y, double size, string text) =>
        Put(
            _entities,
            (0, "TEXT"),
            (8, layer),
            (10, x),
            (20, y),
            (30, 0.0),
            (40, size),
            (1, Escaped(text)),
            (7, Style)
        );

    /// <summary>The whole file, which opens on a view of a plot.</summary>
    public string Render(Plot view)
    {
        var file = new StringBuilder();
        Put(file, (0, "SECTION"), (2, "HEADER"), (9, "$ACADVER"), (1, "AC1009"), (9, "$INSUNITS"), (70, Metres));
        Put(file, (9, "$EXTMIN"), (10, view.West), (20, view.South), (30, 0.0));
        Put(file, (9, "$EXTMAX"), (10, view.East), (20, view.North), (30, 0.0), (0, "ENDSEC"));
        Put(file, (0, "SECTION"), (2, "TABLES"));
        PutViewport(file, view);
        Put(file, (0, "TABLE"), (2, "LTYPE"), (70, 1));
        Put(file, (0, "LTYPE"), (2, "CONTINUOUS"), (70, 0), (3, "Solid"), (72, 65), (73, 0), (40, 0.0), (0, "ENDTAB"));
        Put(file, (0, "TABLE"), (2, "LAYER"), (70, _colours.Count));
        foreach (var layer in _colours)
            Put(file, (0, "LAYER"), (2, layer.Key), (70, 0), (62, layer.Value), (6, "CONTINUOUS"));
        Put(file, (0, "ENDTAB"), (0, "TABLE"), (2, "STYLE"), (70, 1), (0, "STYLE"), (2, Style), (70, 0));
        Put(file, (40, 0.0), (41, 1.0), (50, 0.0), (71, 0), (42, 1.0), (3, "arial.ttf"), (4, ""));
        Put(file, (0, "ENDTAB"), (0, "ENDSEC"), (0, "SECTION"), (2, "ENTITIES"));
        file.Append(_entities);
        Put(file, (0, "ENDSEC"), (0, "EOF"));
        return file.ToString();
    }

    private static void PutViewport(StringBuilder file, Plot view)
    {
        var height = 1.05 * Max(view.Width, view.Length / Aspect);
        Put(file, (0, "TABLE"), (2, "VPORT"), (70, 1), (0, "VPORT"), (2, "*ACTIVE"), (70, 0));
        Put(file, (10, 0.0), (20, 0.0), (11, 1.0), (21, 1.0), (12, view.X), (22, view.Y));

        // Snap, grid, the direction of view from above, and its target.
        Put(file, (13, 0.0), (23, 0.0), (14, 1.0), (24, 1.0), (15, 10.0), (25, 10.0));
        Put(file, (16, 0.0), (26, 0.0), (36, 1.0), (17, 0.0), (27, 0.0), (37, 0.0));
        Put(file, (40, height), (41, Aspect), (42, 50.0), (43, 0.0), (44, 0.0), (50, 0.0), (51, 0.0));
        Put(file, (71, 0), (72, 1000), (73, 1), (74, 1), (75, 0), (76, 0), (77, 0), (78, 0), (0, "ENDTAB"));
    }

    private static void Put(StringBuilder text, params (int Code, object Value)[] groups)
    {
        foreach (var (code, value) in groups)
        {
            text.Append(
                value is double number
                    ? Invariant($"{code}\r\n{number:0.0###}\r\n")
                    : Invariant($"{code}\r\n{value}\r\n")
            );
        }
    }

    // A CAD program takes %%, ^ and \ as commands, and reads the file in a code page of its own choice.
    private static string Escaped(string text)
    {
        static string Of(char letter) =>
            letter switch
            {
                '%' => "%%%",
                '^' => "^ ",
                '\\' or > '~' => Invariant($"\\U+{(int)letter:X4}"),
                _ => letter.ToString(),
            };

        var line = new StringBuilder();
        foreach (
            var letter in PlainText
                .OneLine(text)
                .Select(Of)
                .TakeWhile(letter => line.Length + letter.Length <= LongestLine)
        )
        {
            line.Append(letter);
        }

        return line.ToString();
    }
}
