using LineShield.Lightning;
using LineShield.LineModel;
using LineShield.Transients;
using Lanes = System.Numerics.Vector<double>;

namespace LineShield.Tests.Transients;

public class SurgeTests
{
    private static readonly Tower Typical = Towers.Example("Typical138");

    [Theory]
    [InlineData(Waveform.Ramp)]
    [InlineData(Waveform.Cosine)]
    [InlineData(Waveform.Cigre)]
    public void A_stroke_crests_at_its_front_time_and_halves_at_its_tail_time(Waveform waveform) =>
        Seeded.Cases(20, random =>
        {
            var front = random.Between(0.5, 12);
            var tail = front * random.Between(2, 40);
            var shape = StrokeShape.Of(waveform, front, tail);
            Near.Equal(1, shape(front), 1e-6);
            Near.Equal(0.5, shape(tail), 1e-6);
            Assert.All(Enumerable.Range(0, 200), i => Assert.InRange(shape(front * i / 100), 0, 1 + 1e-9));
        });

    [Fact]
    public void Before_any_reflection_the_footing_stands_in_parallel_with_both_shield_wires()
    {
        var tower = Typical with { Span = 3500 };
        var wire = tower.ShieldWires[0];
        var half = 30 * Log(2 * wire.MeanHeight / wire.Radius);
        var result = Run(new(Structure.Of(tower)) { TowerModel = TowerModel.None, NoCorona = true }, 10);
        Near.Equal(10 * 20 * half / (20 + half), result.PeakTowerVoltage);
    }

    [Fact]
    public void A_tower_alone_has_the_voltage_of_its_inductance_and_its_ionised_footing()
    {
        var tower = Typical.WithConductors(Typical.Phases) with { SoilResistivity = 300 };
        var footing = 20 / Sqrt(1 + 80 / (400 * 300 / (2 * PI * 20 * 20)));
        var inductance = TowerImpedance.Of(tower) * tower.Height / 300;
        var result = Run(new(Structure.Of(tower)) { TowerModel = TowerModel.Inductance }, 80);
        Near.Equal(80 * footing + inductance * 80 / 2, result.PeakTowerVoltage, 2e-3);
    }

    [Fact]
    public void A_stroke_to_a_bare_phase_splits_both_ways()
    {
        var tower = Typical.WithConductors(Typical.Phases);
        var phase = tower.Phases[1];
        var half = 30 * Log(2 * phase.MeanHeight / phase.Radius);
        var surge = new SurgeCase(Structure.Of(tower))
        {
            Target = StrokeTarget.Phase,
            StruckPhase = 1,
            NoCorona = true,
        };
        Near.Equal(5 * half, Run(surge, 5).PeakInsulatorVoltage, 1e-5);
    }

    [Fact]
    public void The_mirrored_circuit_is_the_whole_one()
    {
        double Peak(double position)
        {
            var tower = Typical.WithArresters(120, [Phase.C]);
            var surge = new SurgeCase(Structure.Of(tower)) { Target = StrokeTarget.MidSpan, Position = position };
            var circuit = new SurgeCircuit(new(surge));
            circuit.Run(new Lanes(90), new Lanes[3], default);
            return circuit.Strings.Max(waves => waves.Voltage.Max(voltage => voltage[0]));
        }

        Near.Equal(Peak(0.5), Peak(0.5 - 1e-9), 1e-6);
    }

    [Fact]
    public void Halving_the_default_step_moves_nothing_by_one_percent() => Seeded.Cases(40, random =>
        {
            var surge = RandomCase(random);
            var coarse = Run(surge, 60);
            var search = Run(surge, null);
            var halved = surge with { TimeStep = coarse.TimeStep / 2 };
            var fine = Run(halved, 60);
            Near.Equal(fine.PeakTowerVoltage.Value, coarse.PeakTowerVoltage, 0.01);
            Near.Equal(fine.PeakInsulatorVoltage.Value, coarse.PeakInsulatorVoltage, 0.01);
            Near.Equal(fine.PeakArresterCurrent ?? 0, coarse.PeakArresterCurrent ?? 0, 0.01);
            Near.Equal(Run(halved, null).CriticalCurrent ?? 0, search.CriticalCurrent ?? 0, 0.01);
        });

    [Fact]
    public void The_critical_current_parts_the_strokes_that_flash_over_from_those_that_do_not() =>
        Seeded.Cases(25, random =>
        {
            var surge = RandomCase(random);
            var angle = random.Between(0, 360);
            var search = Run(surge, null, angle);
            Assert.Equal(search.CriticalCurrent is null, search.FlashoverPhase is null);
            Assert.Null(Run(surge, 0.997 * search.CriticalCurrent ?? 1000, angle).FlashoverPhase);
            if (search.CriticalCurrent is { } critical)
                Assert.NotNull(Run(surge, Min(1000, 1.003 * critical), angle).FlashoverPhase);
        });

    [Fact]
    public void Ionisation_arresters_and_a_better_footing_each_raise_the_critical_current() =>
        Seeded.Cases(10, random =>
        {
            var tower = Towers.Random(random, fewestWires: 1);
            double Critical(Tower each) => Run(new(Structure.Of(each)), null).CriticalCurrent ?? double.MaxValue;
            Assert.True(Critical(tower with { SoilResistivity = 300 }) > Critical(tower));
            Assert.True(Critical(tower with { FootingResistance = tower.FootingResistance / 2 }) > Critical(tower));
            Assert.True(Critical(tower.WithArresters(0.7 * tower.Voltage)) >= Critical(tower));
            Near.Equal(Critical(tower), Critical(tower.Mirrored()), 1e-6);
        });

    [Fact]
    public void A_run_allocates_nothing_for_its_steps()
    {
        long Allocated(double duration)
        {
            var tower = Typical.WithArresters(120) with { SoilResistivity = 300 };
            var surge = new SurgeCase(Structure.Of(tower)) { GivenDuration = duration };
            var circuit = new SurgeCircuit(new(surge));
            var power = new Lanes[3];
            var before = GC.GetAllocatedBytesForCurrentThread();
            circuit.Run(new Lanes(90), power, default);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        // The counter moves by some kilobytes when another thread collects; one object a step would be 24 bytes each.
        const int moreSteps = (160 - 16) * 200;
        Allocated(16);
        Assert.True(Allocated(160) - Allocated(16) < moreSteps);
    }

    [Theory]
    [InlineData("DoubleCircuit345")]
    [InlineData("Johnsonville500")]
    [InlineData("Davidson500")]
    [InlineData("LosAngeles287")]
    [InlineData("Typical230")]
    [InlineData("Typical138")]
    [InlineData("Typical69")]
    public void Two_points_agree_with_the_simulation_where_the_span_is_long_enough(string example)
    {
        var tower = Towers.Example(example);
        tower = tower with { Span = Max(280, tower.Span) };
        double? Critical(LightningMethod method)
        {
            var request = new LightningRequest { Method = method, Storminess = new(1) };
            return new LightningStudy(tower, request, new()).Summary().CriticalCurrent;
        }

        Near.Equal(Critical(LightningMethod.TwoPoint).Value, Critical(LightningMethod.Transient), 0.1);
    }

    private static SurgeResult Run(SurgeCase surge, double? current, double? angle = null) =>
        new SurgeSimulation(surge, current, angle, new()).Result();

    private static SurgeCase RandomCase(Random random)
    {
        var tower = Towers.Random(random, fewestWires: 1) with
        {
            SoilResistivity = random.Next(2) == 0 ? null : random.Between(100, 2000),
        };
        return new(
            Structure.Of(tower.WithArresters(random.Next(2) == 0 ? null : 0.85 * tower.Voltage, [Phase.B, Phase.C]))
        )
        {
            Target = (StrokeTarget)random.Next(3),
            StruckPhase = random.Next(3),
            Waveform = (Waveform)random.Next(3),
            FrontTime = random.Between(1, 8),
            Flashover = (FlashoverModel)random.Next(2),
            TowerModel = (TowerModel)random.Next(3),
        };
    }
}
