using System.Numerics;
using LineShield.LineParameters;
using LineShield.Overvoltages;
using LineShield.Transients;

namespace LineShield.Tests.Transients;

public class SwitchingTests
{
    private static readonly FedLine Line = new()
    {
        HighestVoltage = 550,
        Length = 200,
        R1 = 0.02,
        L1 = 0.8,
        C1 = 14,
        R0 = 0.25,
        L0 = 3,
        C0 = 9,
        SourceResistance = 1,
        SourceInductance = 40,
    };

    // Alike in every mode, and so short that it is only a capacitor of 2.8 µF.
    private static readonly FedLine Rlc = new()
    {
        HighestVoltage = 550,
        Length = 10,
        R1 = 0,
        L1 = 0.1,
        C1 = 280,
        R0 = 0,
        L0 = 0.1,
        C0 = 280,
        SourceResistance = 4,
        SourceInductance = 160,
    };

    [Theory]
    [InlineData(0, 2)]
    [InlineData(1, 3)]
    public void A_series_RLC_closed_at_the_crest_follows_its_closed_form(double trapped, double about)
    {
        var trace = Trace(new(Rlc) { ClosingTime = [0], TrappedCharge = [trapped] });
        const double omega = 100 * PI;
        const double r = 4;
        const double l = 0.16;
        const double c = 2.8e-6;
        var natural = 1 / Sqrt(l * c);
        var damping = r / (2 * l);
        var ringing = Sqrt(natural * natural - damping * damping);
        var steady = 1 / new Complex(1 - Pow(omega / natural, 2), omega * r * c);
        var cosine = -trapped - steady.Real;
        var sine = (damping * cosine + omega * steady.Imaginary) / ringing;
        double Exact(double t) =>
            steady.Magnitude * Cos(omega * t + steady.Phase)
            + Exp(-damping * t) * (cosine * Cos(ringing * t) + sine * Sin(ringing * t));

        Near.Equal(238, ringing / (2 * PI), 0.002);
        Assert.All(trace.Where(row => row.Time < 12), row => Near.Equal(Exact(row.Time / 1000), row.VoltageA, 0, 0.05));
        Near.Equal(about, trace.Max(row => Abs(row.VoltageA)), 0.1);
    }

    [Fact]
    public void The_steady_voltage_is_the_Ferranti_rise()
    {
        var line = Line with { R1 = 0.05, SourceResistance = 100, SourceInductance = 0, ShuntCompensation = 0 };
        var z = new Complex(0.05, 100 * PI * 0.8e-3);
        var y = new Complex(0, 100 * PI * 14e-9);
        var gamma = 200 * Complex.Sqrt(z * y);
        var surge = Complex.Sqrt(z / y);
        var rise = 1 / (Complex.Cosh(gamma) + 100 * Complex.Sinh(gamma) / surge).Magnitude;

        var trace = Trace(new(line) { ClosingTime = [0], Duration = 100 });
        var lastCycle = trace.Where(row => row.Time > 80);
        Near.Equal(rise, lastCycle.Max(row => row.VoltageB), 1e-3);
    }

    [Fact]
    public void Trapped_charge_rings_at_root_k_times_the_power_frequency()
    {
        var line = Line with { ShuntCompensation = 0.64 };
        var trace = Trace(
            new(line)
            {
                ClosingTime = [200],
                TrappedCharge = [1, -0.5, -0.5],
                TimeStep = 0.01,
            }
        );
        var crossings = trace
            .Zip(trace.Skip(1))
            .Where(pair => pair.Second.Time < 200 && pair.First.SendingVoltageA > 0 && pair.Second.SendingVoltageA <= 0)
            .Select(pair => pair.First.Time)
            .ToList();
        var hertz = 1000 * (crossings.Count - 1) / (crossings[^1] - crossings[0]);
        Near.Equal(0.8 * 50, hertz, 0.01);
    }

    [Fact]
    public void The_typical_shot_is_in_the_range_of_the_lecture_notes()
    {
        Assert.InRange(Run(new(Line)).Mean, 2, 3);
        Assert.InRange(Run(new(Line) { TrappedCharge = [1] }).Mean, 3, 5);
        Assert.InRange(Run(new(Line) { ClosingResistor = 400 }).Mean, 1.3, 2.2);
        Assert.InRange(Run(new(Line) { ClosingResistor = 400, TrappedCharge = [1] }).Mean, 1.3, 2.2);
        Assert.InRange(Run(new(Line) { Controlled = true }).Mean, 1.3, 1.7);
    }

    [Fact]
    public void Halving_the_default_step_moves_no_peak_by_one_percent() => Seeded.Cases(12, random =>
        {
            var line = Line with
            {
                Length = random.Between(30, 400),
                SourceInductance = random.Next(3) * random.Between(1, 60),
                ShuntCompensation = random.Next(2) * 0.5,
                ReactorPosition = (ReactorPosition)random.Next(2),
            };
            var closing = new SwitchingCase(line)
            {
                Shots = 8,
                TrappedCharge = [random.Next(2)],
                ClosingResistor = random.Next(2) * 300,
                ArresterRating = random.Next(2) == 0 ? null : 420,
            };
            var coarse = Run(closing);
            var fine = Run(closing with { TimeStep = coarse.TimeStep / 2 });
            Near.Equal(fine.Maximum, coarse.Maximum, 0.01);
            Near.Equal(fine.Ue2.Value, coarse.Ue2, 0.01);
            Near.Equal(fine.PhaseToPhaseMaximum, coarse.PhaseToPhaseMaximum, 0.01);
        });

    [Fact]
    public void Shots_are_the_same_on_any_thread_count_and_the_worst_can_be_repeated()
    {
        var closing = new SwitchingCase(Line)
        {
            Shots = 21,
            TrappedCharge = [1],
            ClosingResistor = 300,
        };
        var result = Run(closing);
        Assert.Equal(result, new SwitchingSimulation(closing, new() { Threads = 1 }).Result);
        Assert.NotEqual(result.Mean, Run(closing with { Seed = 2 }).Mean);

        var worst = closing with
        {
            Shots = null,
            ClosingTime = result.ClosingTime,
            Duration = result.Duration,
            TimeStep = result.TimeStep,
        };
        Near.Equal(result.Maximum, Run(worst).Maximum);
    }

    [Fact]
    public void A_run_allocates_nothing_for_its_steps()
    {
        var circuit = new OpenLineCircuit(new(Line with { ShuntCompensation = 0.5 }) { ArresterRating = 400 }, 0.005);
        long Allocated(double end)
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            circuit.Run([new([0, 1, 2], end)], default);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        const int moreSteps = (200 - 10) * 200;
        Allocated(10);
        Assert.True(Allocated(200) - Allocated(10) < moreSteps);
    }

    private static SwitchingResult Run(SwitchingCase closing) => new SwitchingSimulation(closing, new()).Result;

    private static List<SwitchingSample> Trace(SwitchingCase closing) =>
        [.. new SwitchingSimulation(closing, new()).Trace()];
}
