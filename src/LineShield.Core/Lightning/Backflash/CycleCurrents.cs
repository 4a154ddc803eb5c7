using LineShield.LineModel;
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
        var method = result.Method;
        if (result.AlongLine || (method.Can(Capability.Neutrals) && !new Exposure(result.Tower).IsShielded))
            return [];

        var tower = result.FootingDistribution is { } classes
            ? result.Tower.WithMeasuredResistance(FootingDistribution.HighestIn(classes))
            : result.Tower;
        var structure = Structure.Of(tower);
        var isSimulated = method.Can(Capability.SimulatedCycle) && structure.ShieldWires.Length > 0;
        var angles = Generate.LinearRange(0, isSimulated ? SimulatedStep : FormulaStep, 360);
        var currentsOf = isSimulated
            ? Simulated(structure, angles, context)
            : ByFormula(structure, result.Method, angles, context);

        var curves = new List<(Conductor, (double, double)[])>();
        var phases = structure.Phases;
        for (var i = 0; i < phases.Length; i++)
        {
            var points = angles.Zip(currentsOf(i), (angle, current) => (angle, current));
            var finite = points.Where(point => !double.IsInfinity(point.current)).ToArray();
            if (finite.Length > 0)
                curves.Add((phases[i], finite));
        }

        return curves;
    }

    private static Func<int, IEnumerable<double>> Simulated(Structure structure, double[] angles, StudyContext context)
    {
        var layout = new SurgeLayout(SimulatedCurrents.CaseOf(structure));
        return phase =>
        {
            var questions = Array.ConvertAll(angles, angle => new CriticalCurrentSearch.Question(angle, phase));
            var answers = CriticalCurrentSearch.Find(layout, questions, context);
            return answers.Select(answer => answer.Current ?? double.PositiveInfinity);
        };
    }

    private static Func<int, IEnumerable<double>> ByFormula(
        Structure structure,
        LightningMethod method,
        double[] angles,
        StudyContext context
    )
    {
        var request = new LightningRequest { Method = method, Storminess = new(GroundFlashDensity: 1) };
        var backflash = new LightningStudy(structure, request, context).Worst.Backflash;
        var phases = structure.Phases;
        return i => angles.Select(angle => PowerCycle.CurrentAt(phases[i], backflash[i], Angle.Radians(angle)));
    }
}
