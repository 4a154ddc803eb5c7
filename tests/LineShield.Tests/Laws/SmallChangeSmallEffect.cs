using CsCheck;
using LineShield.Earthing;
using LineShield.Lightning;
using static LineShield.Tests.Laws.Studies;

namespace LineShield.Tests.Laws;

public class SmallChangeSmallEffect
{
    [Fact]
    public void A_rod_of_30_centimetres() =>
        Law.Holds(Gen.Select(TowerDesign.Shielded, Gen.Int[4, 30], Methods), 80, each =>
        {
            var (tower, method) = (each.Item1.Build(), each.Item3);

            // It takes about 2 % off a plain foundation, and the rate goes with the square of the resistance or more.
            var after = tower.WithRemedy(Electrodes.Rod(0.3, each.Item2));
            var share = 1 - after.FootingResistance / tower.FootingResistance;
            Near.Equal(Rate(tower, method), Rate(after, method), 0.01 + 5 * share + Precision(method));
        });

    [Fact]
    public void An_electrode_ten_centimetres_longer() =>
        Law.Holds(Gen.Select(TowerDesign.OnSoil, Electrodes.Any, Methods), 60, each =>
        {
            var (design, electrode, method) = each;
            var longer =
                electrode.Shape == ElectrodeShape.Ring
                    ? electrode with
                    {
                        Spacing = electrode.Spacing + 0.1,
                    }
                    : electrode with
                    {
                        Length = electrode.Length + 0.1,
                        ToDepth = electrode.ToDepth + 0.1,
                    };
            double RateWith(Electrode added) =>
                Rate(
                    Footings.Adding(design.Build(), [Electrodes.Of(ElectrodeShape.Foundation), added], Context),
                    method
                );

            Near.Equal(RateWith(electrode), RateWith(longer), 0.1 + Precision(method));
        });

    [Fact]
    public void A_metre_of_altitude_or_span_or_a_centimetre_of_string() =>
        Law.Holds(Gen.Select(TowerDesign.Any, Gen.Int[0, 2], Methods), 120, each =>
        {
            var (tower, method) = (each.Item1.Build(), each.Item3);
            var changed = each.Item2 switch
            {
                0 => tower.Copy(("Altitude", tower.Altitude + 1)),
                1 => tower.Copy(("Span", tower.Span + 1)),
                _ => tower.Copy(("InsulatorLength", tower.InsulatorLength + 0.01)),
            };
            var share = changed.InsulatorLength / tower.InsulatorLength - 1 + changed.Span / tower.Span - 1;
            Near.Equal(
                Rate(tower, method),
                Rate(changed, method),
                0.02 + 5 * share + Precision(method),
                absolute: 0.002
            );
        });

    [Fact]
    public void A_centimetre_more_on_one_phase_of_a_tower_with_a_given_Cfo() =>
        Law.Holds(Gen.Select(TowerDesign.Any, Gen.Int[400, 1300], Formulas), 60, each =>
        {
            var plain = each.Item1.Build();
            var (tower, method) = (plain.Copy(("Cfo", each.Item2 * plain.InsulatorLength)), each.Item3);
            var first = tower.Phases[0];
            var changed = tower.WithConductors(
                tower.Conductors.Select(c => c == first ? c with { InsulatorLength = tower.InsulatorLength + 0.01 } : c)
            );
            Near.Equal(Rate(tower, method), Rate(changed, method), 0.02 + 0.05 / tower.InsulatorLength);
        });

    // The methods that tell a shield wire from a neutral by its height have a step there, and must say so.
    [Fact]
    public void A_wire_level_with_the_phases_raised_by_a_centimetre() =>
        Law.Holds(Gen.Select(TowerDesign.Any.Where(design => design.Top.Wires == 0), Methods), 30, each =>
        {
            var (bare, method) = (each.Item1.Build(), each.Item2);
            var top = bare.Phases.MaxBy(phase => phase.Y);
            LightningResult At(double rise) =>
                LightningOf(
                    bare.Adding([Towers.Conductor(null, top.X / 2 + 0.2 * Math.Abs(top.X), top.Y + rise, 9, top.Sag)]),
                    method
                );

            var (level, above) = (At(0), At(0.01));
            if (!level.Warns(WarningId.MethodHasStep) || !above.Warns(WarningId.MethodHasStep))
                Near.Equal(level.OutageRate, above.OutageRate, 0.03 + Precision(method));
        });

    [Theory]
    [InlineData("Typical138", 400)]
    [InlineData("DoubleCircuit345", 220)]
    [InlineData("Johnsonville500", 150)]
    public void Each_step_of_the_two_point_rate_is_announced_on_both_sides(string example, double span)
    {
        var tower = Towers.Example(example).Copy(("Span", span), ("GroundFlashDensity", 4));
        var sweep = Enumerable
            .Range(100, 700)
            .Select(tenths => LightningOf(tower.Copy(("FootingResistance", tenths / 10.0)), LightningMethod.Ieee1243))
            .ToList();

        var steps = sweep.Zip(sweep.Skip(1)).Where(pair => pair.Second.OutageRate < pair.First.OutageRate).ToList();
        Assert.NotEmpty(steps);
        Assert.All(steps, pair =>
            Assert.True(pair.First.Warns(WarningId.MethodHasStep) && pair.Second.Warns(WarningId.MethodHasStep))
        );
        Assert.False(sweep[0].Warns(WarningId.MethodHasStep));
    }

    [Fact]
    public void A_centimetre_of_string_in_pollution() =>
        Law.Holds(Gen.Select(TowerDesign.Shielded, Gen.Int[1, 30]), 40, each =>
        {
            var tower = each.Item1.Build().Copy(("Esdd", each.Item2 / 100.0));
            var longer = tower.Copy(("InsulatorLength", tower.InsulatorLength + 0.01));
            Near.Equal(PollutionOf(tower).Risk, PollutionOf(longer).Risk, 0.2, absolute: 1e-3);
        });
}
