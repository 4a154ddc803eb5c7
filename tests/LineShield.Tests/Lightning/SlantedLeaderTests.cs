using LineShield.Lightning;
using LineShield.Storms;
using LineShield.Tests.Laws;

namespace LineShield.Tests.Lightning;

public class SlantedLeaderTests
{
    // A circle clear of the ground is 2·S wide from every angle, and ∫ (2/π)·cos ψ dψ is 4/π.
    [Fact]
    public void A_lone_high_conductor_has_its_closed_form()
    {
        var lone = Exposure.OfOneWire(Towers.Example("DoubleCircuit345"), groundFactor: 0.6);
        Near.Equal(8 / Math.PI * 10, lone.With([], slantedLeaders: true).Width(0, s: 10, beta: 0.6), 1e-9);
    }

    [Fact]
    public void The_mean_width_agrees_with_the_leaders_that_MonteCarlo_casts() => Seeded.Cases(12, random =>
        {
            const int angles = 4000;
            var tower = Towers.Random(random, fewestWires: 1) with { Terrain = Terrain.Rolling, GroundSlope = 0 };
            var exposure = new Exposure(tower, groundFactor: 0.7) { SlantedLeaders = true };
            var s = random.Between(20, 60);
            var cast = Enumerable
                .Range(0, angles)
                .Select(i =>
                    DrawnStroke.Widths(exposure, 0, s, Math.Asin((2 * i + 1.0) / angles - 1), random.NextDouble())
                )
                .ToList();
            for (var i = 0; i < exposure.Phases.Length; i++)
            {
                Near.Equal(
                    4 / Math.PI * cast.Average(widths => widths[i]),
                    exposure.Width(i, s, 0.7),
                    0.01,
                    absolute: 0.03
                );
            }
        });

    [Fact]
    public void A_mirrored_tower_has_the_same_slanted_rate() => Law.Holds(TowerDesign.Shielded, 60, design =>
        {
            static double Rate(Tower tower) =>
                new LightningStudy(tower, new() { SlantedLeaders = true }, new()).Summary().ShieldingFlashoverRate;

            var tower = design.Build();
            var mirrored = tower.WithConductors(tower.Conductors.Select(c => c with { X = -c.X }));
            Near.Equal(Rate(tower), Rate(mirrored with { GroundSlope = -tower.GroundSlope }), 1e-6, absolute: 1e-9);
        });
}
