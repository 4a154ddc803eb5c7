using CsCheck;
using LineShield.Earthing;
using LineShield.Lightning;
using LineShield.Substations;
using static LineShield.Tests.Laws.Studies;

namespace LineShield.Tests.Laws;

public class DescriptionDoesNotMatter
{
    // Drawn strokes fall elsewhere on a tower that is described otherwise.
    private static readonly Gen<LightningMethod> Exact = Methods.Where(method => method != LightningMethod.MonteCarlo);

    [Fact]
    public void A_line_has_one_total_from_either_end() =>
        Law.Holds(Gen.Select(LineDesign.Any, Formulas), 60, FromEitherEnd);

    [Fact]
    public void A_simulated_line_has_one_total_from_either_end() =>
        Law.Holds(Gen.Select(LineDesign.Short, AlongLine), 3, FromEitherEnd);

    [Fact]
    public void A_survey_in_feet_has_the_total_of_one_in_metres() => Law.Holds(LineDesign.Any, 20, line =>
        {
            var inFeet = Import(line.Csv(unit: "ft", metres: 0.3048), line.Type.Build());
            Near.Equal(Total(line.Build(), default).OutagesPerYear, Total(inFeet, default).OutagesPerYear, 1e-6);
        });

    [Fact]
    public void The_conductors_may_come_in_any_order() => Law.Holds(Gen.Select(TowerDesign.Any, Exact), 100, each =>
        {
            var (tower, method) = (each.Item1.Build(), each.Item2);
            var backwards = tower.WithConductors(tower.Conductors.Reverse());
            Near.Equal(Rate(tower, method), Rate(backwards, method), Precision(method));
        });

    [Fact]
    public void A_pole_has_the_induced_flashovers_of_its_worst_phase_in_any_order() =>
        Law.Holds(TowerDesign.Any.Where(design => design.IsPole && design.Top.WireIsLow), 6, design =>
        {
            var pole = design.Build();
            var backwards = pole.WithConductors(pole.Conductors.Reverse());
            Near.Equal(
                LightningOf(pole, LightningMethod.Ieee1410).InducedFlashoverRate.Value,
                LightningOf(backwards, LightningMethod.Ieee1410).InducedFlashoverRate
            );
        });

    [Fact]
    public void A_mirrored_tower_has_the_same_outages() => Law.Holds(Gen.Select(TowerDesign.Any, Exact), 100, each =>
        {
            var (tower, method) = (each.Item1.Build(), each.Item2);
            Near.Equal(Rate(tower, method), Rate(tower.Mirrored(), method), Precision(method));
        });

    [Fact]
    public void Electrodes_may_come_in_any_order_and_from_either_end() =>
        Law.Holds(Gen.Select(TowerDesign.OnSoil, Electrodes.Any, Electrodes.Any, Exact), 40, each =>
        {
            var (design, first, second, method) = each;
            var foundation = Electrodes.Of(ElectrodeShape.Foundation);
            var one = Footings.Adding(design.Build(), [foundation, first, second], Context);
            var other = Footings.Adding(
                design.Build(),
                [second.FromItsOtherEnd(), first.FromItsOtherEnd(), foundation],
                Context
            );
            Near.Equal(Rate(one, method), Rate(other, method), Precision(method));
        });

    [Fact]
    public void Discs_may_be_given_by_name_or_by_size() =>
        Law.Holds(Gen.Select(TowerDesign.Any, Gen.Int[1, 30]), 60, each =>
        {
            var unnamed = each.Item1.Build().Copy(("Esdd", each.Item2 / 100.0));
            var named = unnamed.Copy(("Insulator", "ANSI 52-3"));
            var sized = unnamed.Copy(("Creepage", 292 * unnamed.DiscCount));
            Near.Equal(PollutionOf(named).Risk, PollutionOf(unnamed).Risk);
            Near.Equal(PollutionOf(named).Risk, PollutionOf(sized).Risk);
            Near.Equal(Rate(named, default), Rate(unnamed, default));
        });

    [Fact]
    public void A_yard_may_be_turned_and_listed_backwards() =>
        Law.Holds(Gen.Select(YardDesign.Any, Gen.Int[0, 179], Gen.Enum<ShieldingMethod>()), 15, each =>
        {
            var (design, turn, method) = each;
            var rows = Check(design.Build(), method).Zip(Check(design.Build(turn, backwards: true), method));
            Assert.All(rows, pair => Near.Equal(pair.First.Margin, pair.Second.Margin, 0, absolute: 0.01));
        });

    private static void FromEitherEnd((LineDesign, LightningMethod) each)
    {
        var (line, method) = each;
        var forwards = Total(line.Build(), method);
        var backwards = Total(Import(line.Csv(reversed: true), line.Type.Build()), method);
        Near.Equal(forwards.Length, backwards.Length);
        Near.Equal(forwards.OutageRate, backwards.OutageRate, Precision(method));
    }
}
