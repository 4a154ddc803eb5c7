using System.Numerics;
using LineShield.LineParameters;
using LineShield.Transients;

namespace LineShield.Tests.Transients;

public class OperationTests
{
    private static readonly FedLine Line = new()
    {
        HighestVoltage = 550,
        Frequency = 50,
        Length = 100,
        R1 = 0.05,
        L1 = 0.8,
        C1 = 14,
        R0 = 0.3,
        L0 = 3,
        C0 = 9,
        SourceResistance = 20,
        SourceInductance = 40,
    };

    [Theory]
    [InlineData(0)]
    [InlineData(0.5)]
    public void The_open_phase_starts_at_the_voltage_of_a_capacitive_divider(double compensation)
    {
        var line = Line with { Length = 20, ShuntCompensation = compensation };
        var trace = Trace(new(line) { Operation = SwitchingOperation.SinglePoleReclosing, ClosingTime = [25] });
        var induced = (14.0 - 9) / (2 * 14 + 9 - 3 * compensation * 14);
        Near.Equal(induced, trace.Where(row => row.Time < 25).Max(row => row.VoltageA), 0.01);
    }

    [Fact]
    public void A_fault_settles_at_the_voltages_of_symmetrical_components()
    {
        var line = Line with { Length = 40 };
        var fault = new SwitchingCase(line)
        {
            Operation = SwitchingOperation.FaultInitiation,
            ClosingTime = [5],
            Duration = 200,
        };
        var source = new Complex(20, 100 * PI * 0.04);
        var z1 = source + 20 * new Complex(0.05, 100 * PI * 0.8e-3);
        var z0 = source + 20 * new Complex(0.3, 100 * PI * 3e-3);
        var shift = (z0 - z1) / (z0 + 2 * z1);
        var lastCycle = Trace(fault).FindAll(row => row.Time > 180);
        Near.Equal((Breaker.Balanced[1] - shift).Magnitude, lastCycle.Max(row => row.VoltageB), 0.005);
        Near.Equal((Breaker.Balanced[2] - shift).Magnitude, lastCycle.Max(row => row.VoltageC), 0.005);
        Assert.All(lastCycle, row => Near.Equal(0, row.VoltageA, 0, 1e-9));
    }

    [Fact]
    public void An_operation_a_half_cycle_later_has_the_same_peak() => Seeded.Cases(20, random =>
        {
            var line = Line with { Length = random.Between(50, 300), ShuntCompensation = random.Next(2) * 0.5 };
            var instant = random.Between(0, 10);
            var operation = new SwitchingCase(line)
            {
                Operation = (SwitchingOperation)random.Next(1, 3),
                ArresterRating = random.Next(2) == 0 ? null : 400,
                TimeStep = 0.005,
            };
            double Peak(double time) => Run(operation with { ClosingTime = [time], Duration = time + 40 }).Maximum;
            Near.Equal(Peak(instant), Peak(instant + 10), 1e-4);
        });

    [Theory]
    [InlineData(SwitchingOperation.SinglePoleReclosing)]
    [InlineData(SwitchingOperation.FaultInitiation)]
    public void The_worst_shot_of_an_operation_can_be_repeated(SwitchingOperation operation)
    {
        var result = Run(new(Line) { Operation = operation, Shots = 13 });
        Near.Equal(result.Maximum, SwitchingSimulation.RepeatWorst(result, new()).Result.Maximum);
    }

    [Fact]
    public void A_ladder_follows_the_impedance_of_a_wire_over_any_soil() => Seeded.Cases(200, random =>
        {
            var resistivity = Pow(10, random.Between(0, 4));
            var height = random.Between(8, 50);
            var resistance = random.Between(0.01, 0.5);
            Complex Exact(double omega)
            {
                var depth = Complex.Sqrt(resistivity / new Complex(0, omega * 4e-7 * PI));
                return resistance + new Complex(0, omega * 2e-4) * Complex.Log(2 * (height + depth) / 0.01);
            }

            var mode = LadderFit.Of(Exact, 8e-9);
            var omega = 2 * PI * Pow(10, random.Between(1.7, 4));
            Near.Equal(Exact(omega).Real, mode.SeriesImpedance(omega).Real, 0.05);
            Near.Equal(Exact(omega).Imaginary, mode.SeriesImpedance(omega).Imaginary, 0.01);
        });

    private static SwitchingResult Run(SwitchingCase closing) => new SwitchingSimulation(closing, new()).Result;

    private static List<SwitchingSample> Trace(SwitchingCase closing) =>
        new SwitchingSimulation(closing, new()).Trace();
}
