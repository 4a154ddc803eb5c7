using LineShield.Lightning;
using LineShield.LineModel;
using LineShield.Lines;
using LineShield.Tests.Laws;
using LineShield.Transients;

namespace LineShield.Tests;

public class InducedVoltageTests
{
    private static readonly Tower Pole = Towers.Example("Typical15").Copy(("SoilResistivity", 1000));

    // 30·I·h/y·(1 + β/√(2 − β²)), for a step of current over perfect ground. It is the voltage at t = y/v, and the
    // true crest comes just after.
    [Theory, InlineData(40), InlineData(300), InlineData(2500)]
    public void The_open_line_meets_Rusck_s_peak(double y)
    {
        var step = y / 300 / 20;
        var ramp = StrokeField.At(x: 0, y, resistivity: 0, step, steps: 200).Air;
        var ofAStep = ramp.Zip(ramp.Skip(2), (before, after) => (after - before) / (2 * step)).ToList();
        var peak = 30 / y * (1 + 0.4 / Math.Sqrt(2 - 0.16));
        Near.Equal(peak, ofAStep[49], 0.003);
        Assert.InRange(ofAStep.Max(), peak, 1.01 * peak);
    }

    // A solidly earthed wire holds itself at zero, and takes its coupling times its own open voltage off the phase.
    [Theory, InlineData(1), InlineData(2)]
    public void Solidly_earthed_wires_screen_a_phase_as_Rusck_has_it(int count)
    {
        var phase = Towers.Conductor(Phase.A, 0, 9, diameter: 10, sag: 0) with { Circuit = 1 };
        Conductor[] wires =
        [
            .. new[] { 7, 10.5 }.Take(count).Select(y => Towers.Conductor(null, 0, y, diameter: 10, sag: 0)),
        ];
        double Peak(Conductor[] conductors)
        {
            var tower = Pole.Copy(("SoilResistivity", 0.1), ("FootingResistance", 0)).WithConductors(conductors);
            var surge = new SurgeCase(Structure.Of(tower)).Beside(500) with { TowerModel = TowerModel.None };
            return new SurgeSimulation(surge, 30, null, new()).Result().PeakInsulatorVoltage.Value;
        }

        var z = LineParameters.SurgeImpedances.Matrix([.. wires, phase], null);
        var coupling = z.SubMatrix(count, 1, 0, count) * z.SubMatrix(0, count, 0, count).Inverse();
        var screening = 1 - wires.Select((wire, i) => coupling[0, i] * wire.Y / phase.Y).Sum();
        Near.Equal(screening, Peak([phase, .. wires]) / Peak([phase]), 0.01);
    }

    [Theory, InlineData(0.1, 5000, 0.1), InlineData(500, 100, 1e-6)]
    public void Two_layers_act_like_the_one_that_the_field_reaches(double depth, double expected, double within) =>
        Near.Equal(expected, new Site(100, null, null) { DeepSoil = (5000, depth) }.SurfaceResistivity, within);

    [Theory, InlineData(100), InlineData(4)]
    public void The_reach_is_that_of_a_much_finer_circuit_between_its_distances_too(int every)
    {
        var line = Enumerable.Range(0, 41).Select(i => Pole.WithArresters(i % every == 2 ? 15 : 0));
        var placed = SimulatedLine.Place(line, Reach.Induced)[20];
        var surge = new SurgeCase(placed.Structure) { Neighbours = placed.Neighbours };
        var reach = InducedReach.Of(surge, default)[1];
        foreach (var distance in every == 4 ? new[] { 18.0, 35 } : [18, 70, 280])
        {
            var current = new SurgeSimulation(surge.Beside(distance), null, null, new()).Result().CriticalCurrent.Value;
            Assert.InRange(distance, reach.At(0.99 * current), reach.At(1.01 * current));
        }
    }
}
