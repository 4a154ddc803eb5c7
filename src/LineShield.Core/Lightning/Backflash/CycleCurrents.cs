using LineShield.Earthing;
using LineShield.Storms;
using LineShield.Transients;
using MathNet.Numerics;

namespace LineShield.Lightning;

/// <summary>
/// Each phase's critical current over the power cycle, as the method of a result sees it.
/// A phase that never flashes over is left out.
/// </summary>
internal static class CycleCurrents
{
    private const int SimulatedStep = 15; // degrees
    private const int FormulaStep = 3; // degrees

    public static List<(Conductor Phase, (double Angle, double Current)[] Currents)> Of(
        LightningResult result,
        StudyContext context
    )
    {
        // The result does not hold its neighbours, and a neutral takes no stroke.
        if (result.AlongLine || (result.Method == LightningMethod.Ieee1410 && !new Exposure(result.Tower).IsShielded))
            return [];

        var footing = result.FootingResistance ?? FootingDistribution.HighestIn(result.FootingDistribution!);
        var canIonise = LightningStudy.Models(result.Method, TowerFeature.Ionisation);
        var tower = Footings.UnderAStroke(result.Tower.WithMeasuredResistance(footing), canIonise, context);
        var isSimulated =
            result.Method is LightningMethod.Transient or LightningMethod.MonteCarlo or LightningMethod.Ieee1410
            && tower.ShieldWires.Length > 0;
        var angles = Generate.LinearRange(0, isSimulated ? SimulatedStep : FormulaStep, 360);
        var currentsOf = isSimulated
            ? Simulated(tower, angles, context)
            : ByFormula(tower, result.Method, angles, context);

        var curves = new List<(Conductor, (double, double)[])>();
        var phases = tower.Phases;
        for (var i = 0; i < phases.Length; i++)
        {
            var points = angles.Zip(currentsOf(i), (angle, current) => (angle, current));
            var finite = points.Where(point => !double.IsInfinity(point.current)).ToArray();
            if (finite.Length > 0)
                curves.Add((phases[i], finite));
        }

        return curves;
    }

    private static Func<int, IEnumerable<double>> Simulated(Tower tower, double[] angles, StudyContext context)
    {
        var layout = new SurgeLayout(SimulatedCurrents.CaseOf(tower));
        return phase =>
        {
            var questions = Array.ConvertAll(angles, angle => new CriticalCurrentSearch.Question(angle, phase));
            var answers = CriticalCurrentSearch.Find(layout, questions, context);
            return answers.Select(answer => answer.Current ?? double.PositiveInfinity);
        };
    }

    private static Func<int, IEnumerable<double>> ByFormula(
        Tower tower,
        LightningMethod method,
        double[] angles,
        StudyContext context
    )
    {
        var request = new LightningRequest { Method = method, Storminess = new(GroundFlashDensity: 1) };
        var backflash = new LightningStudy(tower, request, context).Worst.Backflash;
        var phases = tower.Phases;
        return i => angles.Select(angle => PowerCycle.CurrentAt(phases[i], backflash[i], Angle.Radians(angle)));
    }
}
