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
            each =>
            {
                var (design, percent, gap, method) = each;
                var plain = design.Build();
                var tower = plain.Copy(
                    ("BodyDistance", gap / 10.0 * plain.InsulatorLength),
                    ("CrossarmDistance", gap is null ? null : plain.InsulatorLength)
                );
                var target = Rate(tower, method) * percent / 100;
                var row = Verdict(tower, method, target);
                if (row.Passed == true)
                    Law.NoWorse(target, Rate(tower, method));

                if (
                    Regex.Match(row.Advice ?? "", @"^Lower FootingResistance from \S+ to (\S+) ") is
                    { Success: true } advice
                )
                {
                    var lowered = tower.Copy(
                        ("FootingResistance", double.Parse(advice.Groups[1].Value, CultureInfo.InvariantCulture))
                    );
                    Assert.True(Verdict(lowered, method, target).Passed);
                }
            }
        );

    [Fact]
    public void Equipment_that_passes_takes_no_damage() => Law.Holds(YardDesign.Any, 40, design =>
        {
            var yard = design.Build();
            if (Check(yard).TrueForAll(row => row.Margin > 0.01))
                Assert.Equal(0, Risk(yard).Total().DamageRate);
        });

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
