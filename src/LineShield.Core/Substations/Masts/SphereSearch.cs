namespace LineShield.Substations;

/// <summary>
/// Masts that pass the rolling sphere. Each place from which a sphere touches a piece is a need, which some mast must
/// block. The check itself finds those places.
/// </summary>
internal sealed class SphereSearch(Substation yard, SphereChoice choice, MastSites sites, StudyContext context)
    : IMastSearch
{
    private const double ClearMargin = 0.01; // m
    private const double RoughTolerance = 0.2; // m

    private readonly Top[] _standing = choice.For(null).ShieldsOf(yard);
    private readonly double _mastReach = choice.For(null).MastReach;
    private readonly List<Touch> _touches = [];
    private readonly Dictionary<(int Piece, ValueList<Mast> Near), Touch?> _checked = [];

    public bool IsExhaustive { get; private set; } = true;

    public bool Passes(IReadOnlyList<Mast> added) => Touches(added).Count == 0;

    public int[] First(double height)
    {
        if (Cover(height).Greedy() is { } found)
            return found;
        var everywhere = sites.MastsAt(Enumerable.Range(0, sites.Count), height);
        throw MastSites.Unreachable(Touches(everywhere).Select(touch => touch.Piece), height);
    }

    public int[]? Find(int count, double height, int[] earlier)
    {
        var cover = Cover(height);
        var found = cover.Find(count, earlier);
        IsExhaustive &= !cover.GaveUp;
        return found;
    }

    private SetCover Cover(double height)
    {
        int[] NeedOf(Touch touch) =>
            [
                .. touch
                    .Spheres.SelectMany(each => sites.Blocking(each.Centre, _mastReach * each.Radius, height))
                    .Distinct()
                    .OrderBy(site => site),
            ];
        List<int[]> Judge(int[] chosen)
        {
            var touches = Touches(sites.MastsAt(chosen, height));
            _touches.AddRange(touches);

            // A sphere that just grazes a chosen mast is not blocked by it, whatever the rounding.
            return touches.ConvertAll(touch => NeedOf(touch).Except(chosen).ToArray());
        }

        var cover = new SetCover(sites.Count, Judge, context.Cancellation);
        foreach (var touch in _touches.Distinct())
            cover.Add(NeedOf(touch));
        return cover;
    }

    // A piece is checked again only if the masts near it have changed.
    private List<Touch> Touches(IReadOnlyList<Mast> added)
    {
        ValueList<Mast> Near(Equipment piece)
        {
            var sphere = choice.For(piece);
            var range = (1 + _mastReach) * (sphere.OverMasts ?? sphere).Radius;
            var footprint = piece.Footprint;
            return new(
                added.Where(mast => footprint.DistanceTo(mast.X, mast.Y) < range).OrderBy(mast => (mast.X, mast.Y))
            );
        }

        var cases = yard.Equipment.Select((piece, i) => (Piece: i, Near: Near(piece))).ToList();
        var fresh = cases.FindAll(each => !_checked.ContainsKey(each));
        var found = AllCores.Map(
            fresh.Count,
            (i, _) => TouchOf(yard.Equipment[fresh[i].Piece], fresh[i].Near),
            "Checking masts",
            context.Silent()
        );
        for (var i = 0; i < fresh.Count; i++)
            _checked[fresh[i]] = found[i];
        return [.. cases.Select(each => _checked[each]).OfType<Touch>()];
    }

    private Touch? TouchOf(Equipment piece, IEnumerable<Mast> added)
    {
        var sphere = choice.For(piece);
        Top[] shields = [.. added.Select(mast => Top.Of(mast, _mastReach)), .. _standing];
        var margin = new PieceMargin(piece, sphere, shields);
        var rough = new PieceMargin(piece, sphere, shields) { Tolerance = RoughTolerance };
        var least = rough.Least(context.Cancellation, enough: 0);
        if (least.Margin > -ClearMargin)
            least = margin.Least(context.Cancellation, ClearMargin);
        if (Abs(least.Margin) < ClearMargin)
            least = margin.Least(context.Cancellation);
        if (ShieldingCheck.Passes(least.Margin))
            return null;

        Approach Of(Sphere each) => each == least.Sphere ? least : margin.At(each, least.Point, context.Cancellation);
        return new(piece, new(sphere.Deciding(_standing).Select(each => Placed(Of(each), shields))));
    }

    // A mast must block every centre from where it rests up to the piece's own surface, or to a wire that takes over.
    private Ball Placed(Approach approach, Top[] shields)
    {
        var sphere = approach.Sphere;
        var (x, y) = approach.Centre;
        var rest = sphere.Rest(x, y, sphere.RestingOn(shields));
        var undersides = sphere.RestingOn(_standing).Select(top => top.Underside(x, y, sphere.Radius));
        var highest = undersides.Where(level => level > rest).Append(rest - approach.Margin).Min();
        return new((x, y, highest), sphere.Radius);
    }

    /// <summary>To block any one of the spheres is to protect the point that they touch.</summary>
    private sealed record Touch(Equipment Piece, ValueList<Ball> Spheres);

    private sealed record Ball((double X, double Y, double Z) Centre, double Radius);
}
