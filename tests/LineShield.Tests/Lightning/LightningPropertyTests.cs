using LineShield.Lightning;
using LineShield.LineModel;
using LineShield.Storms;

namespace LineShield.Tests.Lightning;

public class LightningPropertyTests
{
    public static TheoryData<LightningMethod> HandMethods =>
        [LightningMethod.Ieee1243, LightningMethod.TwoPoint, LightningMethod.RedBook];

    [Theory, MemberData(nameof(HandMethods))]
    public void A_mirrored_tower_has_the_same_rates(LightningMethod method) => Seeded.Cases(200, random =>
        {
            var tower = Towers.Random(random);
            var one = Study(tower, method);
            var other = Study(tower.Mirrored(), method);
            Near.Equal(one.ShieldingFailureRate, other.ShieldingFailureRate, 1e-6);
            Near.Equal(one.ShieldingFlashoverRate, other.ShieldingFlashoverRate, 1e-6);
            Near.Equal(one.BackflashRate, other.BackflashRate, 1e-6);
        });

    [Theory, MemberData(nameof(HandMethods))]
    public void Rates_are_ordered_and_scale_with_flash_density(LightningMethod method) => Seeded.Cases(200, random =>
        {
            var tower = Towers.Random(random);
            var result = Study(tower, method);
            Near.Equal(2.5 * result.OutageRate, Study(tower, method, 10).OutageRate);
            Assert.InRange(result.ShieldingFlashoverRate, 0, result.ShieldingFailureRate);
            Assert.InRange(result.ShieldingFailureRate, 0, result.FlashRate * (1 + 1e-12));
            Assert.InRange(result.OutageRate, 0, result.FlashRate);
        });

    [Theory, MemberData(nameof(HandMethods))]
    public void Backflash_rises_with_footing_and_falls_with_string(LightningMethod method) =>
        Seeded.Cases(200, random =>
        {
            var tower = Towers.Random(random, fewestWires: 1);
            var rate = Study(tower, method).BackflashRate;
            var worseFooting = tower with { FootingResistance = 1.3 * tower.FootingResistance };
            var longerString = tower with { InsulatorLength = 1.2 * tower.InsulatorLength };
            Assert.True(Study(worseFooting, method).BackflashRate > rate);
            Assert.True(Study(longerString, method).BackflashRate < rate);
        });

    [Fact]
    public void The_exact_integral_agrees_with_ray_casting() => Seeded.Cases(25, random =>
        {
            var exposure = new Exposure(Towers.Random(random, fewestWires: 1));
            var exact = ExactShielding.Evaluate(exposure, CurrentDistribution.Anderson, double.MaxValue, new(), _ =>
                10
            );
            for (var phase = 0; phase < exact.Length; phase++)
                Near.Equal(CastRays(exposure, phase, random), exact[phase].Failures, 0.02, absolute: 0.004);
        });

    [Fact]
    public void The_cycle_mean_agrees_with_stepping_through_the_cycle() => Seeded.Cases(100, random =>
        {
            var exposure = new Exposure(Towers.Random(random, fewestWires: 1));
            var phases = TwoPointBackflash.Evaluate(
                Structure.Of(exposure.Tower),
                CurrentDistribution.Anderson,
                false,
                new()
            );
            double CriticalCurrent(int phase, double angle)
            {
                var lag = (int)exposure.Phases[phase].Phase * 2 * PI / 3;
                return phases[phase].CriticalCurrent.Value * (1 - phases[phase].Swing * Sin(angle - lag));
            }

            double Lowest(double angle) => phases.Select((_, phase) => CriticalCurrent(phase, angle)).Min();
            var stepped = Enumerable.Range(0, 3600).Average(step => Exceedance(Lowest(step * PI / 1800)));
            Near.Equal(stepped, phases.Sum(p => p.Probability), 1e-4);
        });

    [Fact]
    public void The_required_wire_position_is_where_flashovers_end() => Seeded.Cases(200, random =>
        {
            var tower = Towers.Example("DoubleCircuit345").With("Height", random.Between(35, 60)) with
            {
                GroundSlope = random.Between(-20, -1),
                InsulatorLength = random.Between(1.5, 3),
            };
            var required = Study(tower, LightningMethod.Ieee1243).RequiredShieldWireX.Value;
            double RightSide(double x)
            {
                var moved = tower.WithConductors(tower.Conductors.Select((c, i) => i == 1 ? c with { X = x } : c));
                var phases = new LightningStudy(moved, new() { Storminess = new(4) }, new()).PerPhase();
                return phases.Where(p => p.X > 0).Sum(p => p.ShieldingFlashoverRate);
            }

            Assert.Equal(0, RightSide(required + 0.02));
            Assert.True(RightSide(required - 0.02) > 0);
        });

    [Theory]
    [InlineData(CurrentDistribution.Anderson, 31)]
    [InlineData(CurrentDistribution.Popolansky, 25)]
    [InlineData(CurrentDistribution.Cigre, 33.3)]
    [InlineData(CurrentDistribution.Aiee, 14.4)]
    public void A_current_distribution_has_its_median_and_integrates_to_its_exceedance(
        CurrentDistribution currents,
        double median
    )
    {
        Near.Equal(0.5, currents.Exceedance(median), 0.005);
        Near.Equal(currents.Exceedance(21) - currents.Exceedance(150), currents.Integrate(_ => 1, 21, 150), 1e-6);
    }

    [Fact]
    public void An_H_frame_has_the_mean_impedance_of_its_pole_and_its_spacing() =>
        Near.Equal((219.53 + 46.26) / 2, TowerImpedance.Of(Towers.Example("Typical230")), 1e-4);

    private static LightningResult Study(Tower tower, LightningMethod method, double density = 4) =>
        new LightningStudy(tower, new() { Method = method, Storminess = new(density) }, new()).Summary();

    private static double Exceedance(double current) => 1 / (1 + Pow(current / 31, 2.6));

    // Drops vertical leaders and counts those whose highest surface is the phase's.
    private static double CastRays(Exposure exposure, int phase, Random random)
    {
        const int Currents = 150;
        const int Rays = 2500;
        static double Current(double at) => 3 * Pow(400 / 3.0, at / Currents);

        var target = exposure.Phases[phase];
        var slope = exposure.Tower.GroundSlope * PI / 180;
        var sum = 0.0;
        for (var i = 0; i < Currents; i++)
        {
            var s = 10 * Pow(Current(i + 0.5), 0.65);
            var shift = random.NextDouble();
            var hits = 0;
            for (var ray = 0; ray < Rays; ray++)
            {
                var x = target.X - s + 2 * s * (ray + shift) / Rays;
                double Surface(Conductor c) =>
                    Abs(x - c.X) > s ? double.MinValue : exposure.HeightOf(c) + Sqrt(s * s - (x - c.X) * (x - c.X));
                var own = Surface(target);
                var ground = x * Tan(slope) + exposure.GroundFactor(target) * s / Cos(slope);
                if (own > ground && exposure.Tower.Conductors.All(c => Surface(c) <= own))
                    hits++;
            }

            var width = 2 * s * hits / Rays;
            sum += width * (Exceedance(Current(i)) - Exceedance(Current(i + 1)));
        }

        return sum;
    }
}
