namespace LineShield.Reports;

/// <summary>Writes labels in a DXF where they cover no other, at one size.</summary>
/// <param name="sheet">The drawing.</param>
/// <param name="area">Where they may go.</param>
/// <param name="size">The height of a capital, in metres.</param>
internal sealed class DxfLabels(DxfSheet sheet, Plot area, double size)
{
    // Of the size of a font, which is what the placer measures.
    private const double CapitalHeight = 0.72;

    private readonly double _pixelsPerMetre = CapitalHeight * LabelPlacer.Size / size;
    private LabelPlacer? _placer;

    public double Size => size;

    private LabelPlacer Placer =>
        _placer ??= new(new(0, 0, area.Length * _pixelsPerMetre, area.Width * _pixelsPerMetre));

    public void KeepClear(double x, double y, double radius)
    {
        var corner = OnScreen(x - radius, y + radius);
        Placer.Occupy(new(corner.X, corner.Y, 2 * radius * _pixelsPerMetre, 2 * radius * _pixelsPerMetre));
    }

    /// <summary>One that finds no free place stays at its point, where a draughtsman can move it.</summary>
    public void Write(string layer, double x, double y, string text, double? side)
    {
        if (Placer.Take(OnScreen(x, y), text, side) is not var (box, leader))
        {
            sheet.Text(layer, x, y, size, text);
            return;
        }

        var (left, middle) = InYard(new(box.Left + 1, box.Center.Y));
        sheet.Text(layer, left, middle - size / 2, size, text);
        if (leader is { } end)
            sheet.Polyline(layer, [(x, y), InYard(end)], isClosed: false);
    }

    private ScreenPoint OnScreen(double x, double y) =>
        new((x - area.West) * _pixelsPerMetre, (area.North - y) * _pixelsPerMetre);

    private (double X, double Y) InYard(ScreenPoint point) =>
        (area.West + point.X / _pixelsPerMetre, area.North - point.Y / _pixelsPerMetre);
}
