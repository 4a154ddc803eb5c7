using LineShield.Lightning;
using LineShield.LineModel;

namespace LineShield.Lines;

/// <summary>
/// A structure's outages under each of its options, roughly. With arresters they depend on how many neighbours on each
/// side have the same, because the flashover moves to the first that has none.
/// </summary>
internal sealed class StructureOutline
{
    /// <summary>From this many protected neighbours on, a side counts as protected all the way.</summary>
    public const int Deep = Neighbours.EachSide;

    private readonly Dictionary<StructureOption, double> _alone = [];
    private readonly List<(Remedy? Kind, StructureOption[] Options)> _byKind = [];
    private readonly Dictionary<Remedy, (double[] Behind, double[] Ahead)> _inARun = [];

    /// <summary><paramref name="simulated"/> is what it has as it stands, to which the outline is scaled.</summary>
    public StructureOutline(
        LineWalk.Placed placed,
        StructureOption[] options,
        IEnumerable<Remedy> kinds,
        double simulated,
        LightningRequest request,
        StudyContext context
    )
    {
        Options = options;
        (double Behind, double Ahead) Rough(Tower tower, Remedy? kind, int depth)
        {
            var neighbours = placed.Neighbours.Changed(
                (other, distance) =>
                    distance <= depth && kind!.On(other.Tower, context) is { } fitted ? Structure.Of(fitted) : other
            );
            var structure = Structure.Of(tower);
            var outline = new SurgeOutline(Side: -1);
            double On(int side) =>
                SimulatedLine
                    .Study(
                        structure,
                        request with
                        {
                            Neighbours = neighbours,
                            Outline = outline with { Side = side },
                        },
                        context
                    )
                    .Outages;
            return (On(-1), On(1));
        }

        // On a feeder what the arresters do is found for the whole line.
        var inRuns = !request.Method.Can(Capability.Induced);
        var outlined = Array.FindAll(options, option => inRuns || option.Arresters is null);
        var bare = outlined.ToDictionary(
            option => option,
            option =>
                outlined.Length == 1 ? (Behind: simulated, Ahead: simulated) : Rough(option.Tower, kind: null, depth: 0)
        );
        var asItStands = Max(bare[options[0]].Behind, bare[options[0]].Ahead);
        var scale = asItStands > 0 ? simulated / asItStands : 1;
        foreach (var option in outlined)
            _alone[option] = scale * Max(bare[option].Behind, bare[option].Ahead);
        foreach (var option in options.Except(outlined))
        {
            var others = option.Remedies.Where(remedy => remedy.Arrester is null);
            _alone[option] = _alone[Array.Find(outlined, each => each.Remedies.SequenceEqual(others)) ?? options[0]];
        }

        foreach (var kind in inRuns ? kinds : [])
        {
            if (OptionsWith(kind) is not [var plain, ..])
                continue;
            // The last step before the end of the circuit adds little, and is not simulated.
            List<(double Behind, double Ahead)> sides = [bare[plain]];
            for (var depth = 1; depth <= Deep; depth++)
                sides.Add(depth == Deep - 1 ? sides[^1] : Rough(plain.Tower, kind, depth));
            var whole = Max(double.Epsilon, Max(sides[0].Behind, sides[0].Ahead));
            _inARun[kind] = (
                [.. sides.Select(each => Min(1, each.Behind / whole))],
                [.. sides.Select(each => Min(1, each.Ahead / whole))]
            );
        }
    }

    public StructureOption[] Options { get; }

    /// <summary>
    /// Those that put it in a run of one kind, cheapest first. One that has the arresters already joins for nothing.
    /// </summary>
    public StructureOption[] OptionsWith(Remedy? kind)
    {
        if (_byKind.Find(each => ReferenceEquals(each.Kind, kind)).Options is { } known)
            return known;

        var own = Array.FindAll(Options, option => option.Arresters == kind);
        StructureOption[] found =
            own.Length == 0 && Options[0].Tower.HasArresters
                ? OptionsWith(null)
                : [.. own.OrderBy(option => option.Cost)];
        _byKind.Add((kind, found));
        return found;
    }

    /// <summary>On a feeder, its outages by the option's other remedies alone.</summary>
    public double WithoutNewArresters(StructureOption option) => _alone[option];

    public double Outages(StructureOption option, Remedy? kind, int behind, int ahead)
    {
        if (kind is null)
            return _alone[option];
        var (back, forward) = _inARun[kind];
        return _alone[option] * Max(back[Min(Deep, behind)], forward[Min(Deep, ahead)]);
    }
}
