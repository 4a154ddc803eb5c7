namespace LineShield.Reports;

/// <summary>
/// Puts each label in the nearest free place. It crosses a line if it must, and is left out rather than cover another.
/// </summary>
internal sealed class LabelPlacer(OxyRect area)
{
    // Sizes are in pixels. A label further from its point than NeedsLeader is joined to it by a line.
    public const double Size = 11;
    private const double Padding = 1.5,
        NeedsLeader = 12,
        FurthestByChoice = 76;
    private const byte BackingOpacity = 215; // of 255

    private static readonly double[] Distances = [7, 18, 32, 50, 75, 105, 140];

    // Degrees away from the side that is asked for.
    private static readonly double[] Turns = [0, 30, -30, 60, -60, 90, -90, 120, -120, 150, -150, 180];

    private readonly List<OxyRect> _taken = [];
    private readonly List<(ScreenPoint From, ScreenPoint To)> _lines = [];

    public void Occupy(OxyRect box) => _taken.Add(box);

    public void Avoid(ScreenPoint[] line) => _lines.AddRange(line.Zip(line.Skip(1), (from, to) => (from, to)));

    /// <summary>How many found no free place.</summary>
    public int LeftOut { get; private set; }

    /// <summary>Takes the box of a label, and gives the end of its leader where it needs one.</summary>
    public (OxyRect Box, ScreenPoint? Leader)? Take(ScreenPoint at, string text, double? side)
    {
        var textSize = TextBox.Measure(text, Size, FontWeights.Normal);
        var size = new OxySize(textSize.Width + 2 * Padding, textSize.Height + Padding);
        var free = Spots(at, size, side).Where(IsFree).ToList();
        if (free.Count == 0)
        {
            LeftOut++;
            return null;
        }

        var spot = free.Find(each => at.DistanceTo(each.Near) <= FurthestByChoice && CrossesNothing(each, at))
            ?? free[0];
        _taken.Add(spot.Box);
        if (at.DistanceTo(spot.Near) < NeedsLeader)
            return (spot.Box, null);
        _lines.Add((at, spot.Near));
        return (spot.Box, spot.Near);
    }

    public void Place(IRenderContext canvas, ScreenPoint at, string text, double? side)
    {
        if (Take(at, text, side) is not var (box, leader))
            return;
        if (leader is { } end)
            canvas.DrawLine([at, end], Ink.Dark, thickness: 0.6, EdgeRenderingMode.PreferGeometricAccuracy);

        var backing = OxyColor.FromAColor(BackingOpacity, OxyColors.White);
        canvas.DrawRectangle(box, backing, OxyColors.Undefined, thickness: 0, EdgeRenderingMode.Automatic);
        canvas.DrawText(
            box.Center,
            text,
            Ink.Black,
            Typeface.Families,
            Size,
            FontWeights.Normal,
            rotation: 0,
            HorizontalAlignment.Center,
            VerticalAlignment.Middle
        );
    }

    /// <summary>Writes along a line, as near to its middle as there is room, or else beside it.</summary>
    public void PlaceAlong(IRenderContext canvas, ScreenPoint from, ScreenPoint to, string text)
    {
        const double size = 9.5;
        double[] shares = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8];
        var way = to - from;
        var angle = Atan(way.Y / way.X);

        // Text reads from the bottom or from the right.
        if (Abs(way.X) < 1)
            angle = -PI / 2;
        var own = TextBox.Measure(text, size, FontWeights.Normal);
        var (cos, sin) = (Abs(Cos(angle)), Abs(Sin(angle)));
        var round = new OxySize(own.Width * cos + own.Height * sin, own.Width * sin + own.Height * cos);
        var aside = new ScreenVector(Sin(angle), -Cos(angle)) * (own.Height / 2 + Padding);
        Spot At(ScreenPoint centre) =>
            new(new(centre.X - round.Width / 2, centre.Y - round.Height / 2, round.Width, round.Height), centre);

        var spots = shares.SelectMany(share =>
            new[] { At(from + way * share + aside), At(from + way * share - aside) }
        );
        if (spots.FirstOrDefault(IsFree) is not { } spot)
        {
            Place(canvas, from + way * 0.5, text, Side.Above);
            return;
        }

        _taken.Add(spot.Box);
        canvas.DrawText(
            spot.Near,
            text,
            Ink.Dark,
            Typeface.Families,
            size,
            FontWeights.Normal,
            Numerics.Angle.Degrees(angle),
            HorizontalAlignment.Center,
            VerticalAlignment.Middle
        );
    }

    // The best first. A label that has no side goes on its point by choice.
    private static IEnumerable<Spot> Spots(ScreenPoint at, OxySize size, double? side)
    {
        var around =
            from distance in Distances
            from turn in Turns
            orderby distance + (side is null ? 0 : Abs(turn) / 2)
            select Towards(at, size, (side ?? Side.Above) + turn, distance);
        if (side is not null)
            return around;
        var centred = new OxyRect(at.X - size.Width / 2, at.Y - size.Height / 2, size.Width, size.Height);
        return around.Prepend(new(centred, at));
    }

    private static Spot Towards(ScreenPoint at, OxySize size, double degrees, double distance)
    {
        // How much of the box lies before its near point: none where it goes forwards, all where it goes back.
        static double Share(double direction) => (1 - Max(-1, Min(1, 2 * direction))) / 2;

        var angle = Numerics.Angle.Radians(degrees);
        var (x, y) = (Cos(angle), -Sin(angle));
        var near = new ScreenPoint(at.X + distance * x, at.Y + distance * y);
        var box = new OxyRect(near.X - size.Width * Share(x), near.Y - size.Height * Share(y), size.Width, size.Height);
        return new(box, near);
    }

    private bool IsFree(Spot spot) =>
        area.Contains(spot.Box.TopLeft)
        && area.Contains(spot.Box.BottomRight)
        && !_taken.Exists(other => Overlap(spot.Box, other));

    // No line runs through the label, and its leader runs through no other label.
    private bool CrossesNothing(Spot spot, ScreenPoint at)
    {
        if (_lines.Exists(line => Crosses(line.From, line.To, spot.Box)))
            return false;
        var hasLeader = at.DistanceTo(spot.Near) >= NeedsLeader;
        return !hasLeader || !_taken.Exists(other => !other.Contains(at) && Crosses(at, spot.Near, other));
    }

    private static bool Overlap(OxyRect a, OxyRect b) =>
        a.Left < b.Right && b.Left < a.Right && a.Top < b.Bottom && b.Top < a.Bottom;

    // The boxes round both overlap, and the corners are not all on one side of the line.
    private static bool Crosses(ScreenPoint a, ScreenPoint b, OxyRect box)
    {
        var apartInX = Max(a.X, b.X) < box.Left || Min(a.X, b.X) > box.Right;
        var apartInY = Max(a.Y, b.Y) < box.Top || Min(a.Y, b.Y) > box.Bottom;
        if (apartInX || apartInY)
            return false;

        int SideOf(ScreenPoint corner) => Sign((b.X - a.X) * (corner.Y - a.Y) - (b.Y - a.Y) * (corner.X - a.X));
        return Abs(SideOf(box.TopLeft) + SideOf(box.TopRight) + SideOf(box.BottomLeft) + SideOf(box.BottomRight)) < 4;
    }

    /// <summary>A place for a label, and the point of it at which a leader would end.</summary>
    private sealed record Spot(OxyRect Box, ScreenPoint Near);
}
