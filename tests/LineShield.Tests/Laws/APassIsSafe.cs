using System.Globalization;
using System.Text.RegularExpressions;
using CsCheck;
using LineShield.Coordination;
using LineShield.Lightning;
using LineShield.Overvoltages;
using LineShield.Substations;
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

    // The head is squeezed and its phases lowered, so that some towers fail.
    [Fact]
    public void Conductors_that_pass_stay_apart_and_off_the_ground() =>
        Law.Holds(Gen.Select(TowerDesign.Any, Gen.Int[2, 10], Gen.Int[0, 9], Gen.Int[20, 45]), 200, each =>
            StayApart(Squeezed(each.Item1.Build(), each.Item2 / 10.0, each.Item3 / 10.0), each.Item4 / 10.0)
        );

    [Fact]
    public void Equipment_that_passes_takes_no_damage() => Law.Holds(YardDesign.Any, 40, design =>
        {
            var yard = design.Build();
            if (Check(yard).TrueForAll(row => row.Margin > 0.01))
                Assert.Equal(0, Risk(yard).Total().DamageRate);
        });

    [Fact]
    public void What_IEEE_998_passes_is_below_a_shield_and_takes_no_damage() => Law.Holds(YardDesign.Any, 40, design =>
        {
            var yard = design.Build();
            var check = new ShieldingCheck(ShieldingMethod.RollingSphere)
            {
                Sphere = new() { Standard = ShieldingStandard.Ieee998 },
            };
            var rows = check.Run(yard, new()).ToList();
            var highest = Math.Max(design.WireHeight, yard.Masts.Max(mast => mast.Height));
            Assert.All(rows, row => Assert.True(row.Height + row.Margin <= highest));
            foreach (var model in new[] { StrikingModel.Love, StrikingModel.Mousa })
            {
                var risks = new SubstationRisk(
                    yard,
                    new() { StrikingDistance = model, Strokes = 200_000 },
                    new()
                ).PerEquipment();
                Assert.All(rows.Zip(risks).Where(piece => piece.First.Margin > 0.01), piece =>
                    Assert.Equal(0, piece.Second.DamageRate)
                );
            }
        });

    private static Tower Squeezed(Tower tower, double width, double sagShare) =>
        tower with
        {
            Conductors = new(
                tower.Conductors.Select(each =>
                    each with
                    {
                        X = width * each.X,
                        Sag = each.Phase == Phase.B ? sagShare * each.Y : each.Sag,
                    }
                )
            ),
        };

    private static void StayApart(Tower tower, double ue2)
    {
        const int steps = 200;
        var line = new SwitchingRisk
        {
            Tower = tower,
            Ue2 = ue2,
            GapCount = 100,
        };
        var window = new Window(new() { Tower = tower, Weight = 1 }, StrongWind: 30, GentleWind: 10);
        var design = new InsulationCoordination(
            tower,
            new(new() { Tower = tower }),
            new(line),
            window,
            Request(LightningMethod.Ieee1243)
        );
        CoordinationResult Row(CoordinationCheck check) => design.Evaluate(check, Context).Single();

        // The parabolas are walked, in place of the product's closed form.
        double HeightAt(Conductor each, int step) => each.Y - each.Sag * (1 - Pow((double)step / steps, 2));
        double Between(Conductor one, Conductor other) =>
            Enumerable
                .Range(0, steps + 1)
                .Min(step => double.Hypot(one.X - other.X, HeightAt(one, step) - HeightAt(other, step)));
        var nearest = tower.Phases.Min(one =>
            tower.Phases.Where(other => other != one).Min(other => Between(one, other))
        );

        if (Row(CoordinationCheck.PhaseToPhase).Passed == true)
        {
            var between = line with { Ue2 = 1.5 * ue2, Gap = new(Min(nearest, 40), GapType.ConductorConductor) };
            Law.NoWorse(1e-3, between.Evaluate(Context).Risk);
        }

        if (Row(CoordinationCheck.MidSpan).Passed == true)
            Assert.True(nearest > 0.55 * Sqrt(tower.Phases.Min(each => each.Sag)));
        if (Row(CoordinationCheck.GroundClearance).Passed == true)
            Assert.All(tower.Phases, each => Assert.True(HeightAt(each, 0) - tower.GroundLevel(each.X) >= 6));
    }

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
