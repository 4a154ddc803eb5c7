using LineShield.Lightning;
using LineShield.LineModel;

namespace LineShield.Lines;

/// <summary>
/// The lightning outages of each structure of a line among its real neighbours. It studies no stretch twice.
/// </summary>
internal sealed class SimulatedLine(LightningRequest request, StudyContext context)
{
    private readonly Dictionary<LineWalk.Placed, (double Outages, WarningList? Warnings)> _studied = [];

    public static List<LineWalk.Placed> Place(IEnumerable<Tower> towers)
    {
        var walk = new LineWalk();
        return [.. towers.SelectMany(walk.Add).ToList(), .. walk.End()];
    }

    /// <summary>A structure's outages a year, by the rate that a target is for.</summary>
    public static (double Outages, WarningList? Warnings) Study(
        Structure structure,
        LightningRequest request,
        StudyContext context
    )
    {
        const double MetresPer100Kilometres = 1e5;
        var study = new LightningStudy(structure, request with { RateOnly = true }, context);

        return (study.TargetedRate() * structure.Stretch / MetresPer100Kilometres, study.Warnings);
    }

    public (double Outages, WarningList? Warnings)[] Of(IEnumerable<Tower> towers) => Of(Place(towers));

    /// <summary>What each change saves in outages a year, on the line as the changes before it have left it.</summary>
    public double[] SavedBy(IEnumerable<Tower> present, IReadOnlyList<(int Index, Tower Tower)> changes)
    {
        var line = present.ToArray();
        var placed = Place(line).ToArray();
        var stretches = new List<(LineWalk.Placed[] Before, LineWalk.Placed[] After)>();
        foreach (var (index, tower) in changes)
        {
            // A change is felt so many structures away, and each of those has as many neighbours of its own.
            line[index] = tower;
            var first = Max(0, index - Neighbours.EachSide);
            var count = Min(line.Length, index + Neighbours.EachSide + 1) - first;
            var start = Max(0, first - Neighbours.EachSide - 1);
            var around = Place(line.Skip(start).Take(first - start + count + Neighbours.EachSide + 1));
            var after = around.GetRange(first - start, count).ToArray();
            stretches.Add(([.. placed.Skip(first).Take(count)], after));
            after.CopyTo(placed, first);
        }

        Of([.. stretches.SelectMany(stretch => stretch.Before.Concat(stretch.After))]);
        double Outages(LineWalk.Placed[] stretch) => stretch.Sum(each => _studied[each].Outages);

        return [.. stretches.Select(stretch => Outages(stretch.Before) - Outages(stretch.After))];
    }

    private (double Outages, WarningList? Warnings)[] Of(List<LineWalk.Placed> placed)
    {
        var unknown = placed.Where(each => !_studied.ContainsKey(each)).Distinct().ToList();
        (double, WarningList?) StudyOf(int i, StudyContext quiet)
        {
            if (unknown[i].Warning is { } gap)
                quiet.Warn(gap);
            try
            {
                return Study(unknown[i].Structure, request with { Neighbours = unknown[i].Neighbours }, quiet);
            }
            catch (InputException e)
            {
                throw e.At($"Tower '{unknown[i].Tower}'");
            }
        }

        var found = AllCores.Map(unknown.Count, StudyOf, "Simulating the line", context);
        for (var i = 0; i < found.Length; i++)
            _studied[unknown[i]] = found[i];
        return [.. placed.Select(each => _studied[each])];
    }
}
