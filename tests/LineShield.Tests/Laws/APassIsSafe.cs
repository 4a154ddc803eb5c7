using System.Globalization;
using System.Text.RegularExpressions;
using CsCheck;
using LineShield.Coordination;
using LineShield.Lightning;
using LineShield.Overvoltages;
using static LineShield.Tests.Laws.Studies;

namespace LineShield.Tests.Laws;

public class APassIsSafe
{
    [Fact]
    public void A_tower_that_passes_meets_its_target_and_one_that_fails_does_so_as_advised() =>
        Law.Holds(
            Gen.Select(TowerDesign.Shielded, Gen.Int[50, 150], Gen.Int[8, 14].Nullable(0.5), Formulas),
            160,
            each => KeepsItsWord(each.Item1, percent: each.Item2, gap: each.Item3, method: each.Item4)
        );

    // The two-point rate of this tower steps down between 30.6 and 30.65 Ω, and the target lies within the step.
    [Fact]
    public void An_advised_footing_passes_where_the_rate_has_a_step()
    {
        var head = new TowerDesign.Head(TowerDesign.Layout.Flat, Height: 23, Wires: 2, Lean: 2, WireIsLow: false);
        var ground = new TowerDesign.Ground(
            Footing: null,
            Soil: 2198,
            DeepRatio: 0.2,
            Terrain.Flat,
            Slope: 0,
            Altitude: 0
        );

        KeepsItsWord(new(head, ground, Span: 216, Discs: 8), percent: 73, gap: null, LightningMethod.Ieee1243);
    }

    [Fact]
    public void Equipment_that_passes_takes_no_damage() => Law.Holds(YardDesign.Any, 40, design =>
        {
            var yard = design.Build();
            if (Check(yard).TrueForAll(row => row.Margin > 0.01))
                Assert.Equal(0, Risk(yard).Total().DamageRate);
        });

    private static void KeepsItsWord(TowerDesign design, int percent, int? gap, LightningMethod method)
    {
        var plain = design.Build();
        var tower = plain.Copy(
            ("BodyDistance", gap / 10.0 * plain.InsulatorLength),
            ("CrossarmDistance", gap is null ? null : plain.InsulatorLength)
        );
        var target = Rate(tower, method) * percent / 100;
        var row = Verdict(tower, method, target);
        if (row.Passed == true)
            Law.NoWorse(target, Rate(tower, method));

        if (Regex.Match(row.Advice ?? "", @"^Lower FootingResistance from \S+ to (\S+) ") is { Success: true } advice)
        {
            var lowered = tower.Copy(
                ("FootingResistance", double.Parse(advice.Groups[1].Value, CultureInfo.InvariantCulture))
            );
            Assert.True(Verdict(lowered, method, target).Passed);
        }
    }

    private static CoordinationResult Verdict(Tower tower, LightningMethod method, double target)
    {
        var window = new Window(new() { Tower = tower, Weight = 1 }, StrongWind: 30, GentleWind: 10);
        var check = new InsulationCoordination(
            tower,
            new(new() { Tower = tower }),
            new(new() { Tower = tower }),
            window,
            Request(method)
        )
        {
            TargetOutageRate = target,
        };
        return check.Evaluate(CoordinationCheck.LightningOutageRate, Context).Single();
    }
}
