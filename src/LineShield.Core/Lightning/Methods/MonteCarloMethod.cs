using LineShield.Insulation;
using LineShield.LineModel;
using LineShield.Storms;
using LineShield.Transients;
using MathNet.Numerics.Statistics;

namespace LineShield.Lightning;

/// <summary>Draws strokes in independent groups, and averages what the groups find.</summary>
internal sealed class MonteCarloMethod : ILightningMethod
{
    private const int DefaultStrokes = 10_000;
    private const double LongestTimeStep = 0.01; // µs

    // Only the shielding's currents are wanted from the integral, so no count of flashes may cap it.
    private const double NoCap = 1e9;

    public Capability Capabilities =>
        Capability.NonLinear
        | Capability.Trees
        | Capability.LowWires
        | Capability.SpanStrokes
        | Capability.SlantedLeaders
        | Capability.Draws
        | Capability.SimulatedCycle;

    public LightningEstimate Estimate(Structure structure, LightningRequest request, StudyContext context)
    {
        var tower = structure.Tower;
        var strokes = Quantities.LineStrokes.Check(request.Strokes ?? DefaultStrokes);
        var exposure = new Exposure(tower, request.GroundFactor, withTrees: true);
        var currents = request.CurrentDistribution ?? CurrentDistribution.Anderson;
        var surge = SimulatedCurrents.CaseOf(structure);
        var minimumCurrent = SimulatedCurrents.ShieldingMinimum(
            structure,
            exposure,
            request with
            {
                Neighbours = null,
            },
            context
        );
        var shielding = ExactShielding.Evaluate(exposure, currents, NoCap, context.Silent(), minimumCurrent);
        var phases = SimulatedCurrents.ByPhase(surge, context);

        var slowest = new SurgeLayout(surge with { FrontTime = VoltTimeCurve.Latest });
        var drawnSurge = surge with { TimeStep = Min(LongestTimeStep, slowest.TimeStep) };
        var seeds = Draws.From(request.Seed).NextInt32s((int)Ceiling(strokes / StrokeGroup.Size));
        StrokeGroup DrawGroup(int i, StudyContext quiet)
        {
            var group = new StrokeGroup(exposure, currents, shielding, Draws.From(seeds[i]));
            group.Simulate(drawnSurge, quiet.Cancellation);
            return group;
        }

        var groups = AllCores.Map(seeds.Length, DrawGroup, "Drawing strokes", context);
        var drawn = groups.Length * StrokeGroup.Size;
        var flashes = groups.Average(group => group.Flashes);
        var backflashes = groups.Average(group => group.Backflashes.Sum());
        var outages = Array.ConvertAll(groups, group => group.Flashovers.Sum() + group.Backflashes.Sum());

        for (var i = 0; i < phases.Length; i++)
        {
            var failures = groups.Average(group => group.Failures[i]);
            var flashovers = groups.Average(group => group.Flashovers[i]);
            shielding[i] = shielding[i] with { Failures = failures, Flashovers = flashovers };

            var width = groups.Average(group => group.Backflashes[i]);
            var share = width == 0 ? 0 : width / backflashes;
            phases[i] = phases[i] with { Share = share, Probability = width == 0 ? 0 : width / flashes };
        }

        context
            .Steps?.ShowCurrents(currents)
            .Say(LightningSymbols.Widths)
            .Say(
                $"Drawing {drawn} strokes and simulating each gives these, "
                    + $"with the width W of all flashes and the width Wb of backflashovers."
            )
            .Show(
                $"W = {flashes:F2} m; ΣWp = {shielding.Sum(phase => phase.Failures):G4} m; ΣWf "
                    + $"= {shielding.Sum(phase => phase.Flashovers):G4} m; Wb = {backflashes:G4} m"
            );
        var standardError = outages.StandardDeviation() / Sqrt(groups.Length);
        var largestStroke = groups.Max(group => group.LargestStroke) / groups.Length;
        return new(exposure, currents, flashes, shielding, phases)
        {
            TowerStrokes = flashes,
            Strokes = drawn,
            OutageLimits = Confidence.Limits(outages.Mean(), standardError, largestStroke),
        };
    }
}
