using LineShield.Lightning;
using LineShield.LineModel;

namespace LineShield.Lines;

/// <summary>
/// The lightning outages of each structure of a line among its real neighbours. It studies no stretch twice.
/// </summary>
internal sealed class SimulatedLine(LightningRequest request, StudyContext context)
{
    private readonly Dictionary<LineWalk.Placed, (double Outages, WarningList? Warnings)> _studied = [];

    public Reach Reach => request.Reach;

    public static List<LineWalk.Placed> Place(IEnumerable<Tower> towers, Reach reach)
    {
        var walk = new LineWalk(reach);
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

    public (double Outages, WarningList? Warnings)[] Of(IEnumerable<Tower> towers) => Of(Place(towers, Reach));

    public (double Outages, WarningList? Warnings)[] Of(List<LineWalk.Placed> placed)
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
