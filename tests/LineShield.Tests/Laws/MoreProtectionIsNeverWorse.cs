using CsCheck;
using LineShield.Earthing;
using static LineShield.Tests.Laws.Studies;

namespace LineShield.Tests.Laws;

public class MoreProtectionIsNeverWorse
{
    // The electrodes are solved in pieces, to about 0.2 % of their resistance.
    private const double OfTheSolver = 0.005;

    [Fact]
    public void More_buried_metal() =>
        Law.Holds(Gen.Select(TowerDesign.OnSoil, Electrodes.Any, Electrodes.Any, Methods), 60, each =>
        {
            var (design, first, second, method) = each;
            var none = Footings.Adding(design.Build(), [Electrodes.Of(ElectrodeShape.Foundation)], Context);
            var one = Footings.Adding(none, [first], Context);
            var two = Footings.Adding(one, [second], Context);
            NoWorse(none, one, method, OfTheSolver);
            NoWorse(one, two, method, OfTheSolver);
        });

    [Fact]
    public void A_longer_string() => Law.Holds(Gen.Select(TowerDesign.Any, Methods), 100, each =>
        {
            var (tower, method) = (each.Item1.Build(), each.Item2);
            NoWorse(tower, tower.Copy(("DiscCount", tower.DiscCount + 1)), method);
        });

    [Fact]
    public void A_wider_gap() => Law.Holds(Gen.Select(TowerDesign.Any, Gen.Int[6, 12], Methods), 60, each =>
        {
            var (tower, method) = (each.Item1.Build(), each.Item3);
            Tower At(double tenths) => tower.Copy(("BodyDistance", tenths / 10 * tower.InsulatorLength));

            NoWorse(At(each.Item2), At(each.Item2 + 1), method);
        });

    [Fact]
    public void A_lower_footing() => Law.Holds(Gen.Select(TowerDesign.Shielded, Gen.Int[5, 90], Methods), 60, each =>
        {
            var (tower, method) = (each.Item1.Build(), each.Item3);
            Tower At(double ohms) => tower.Copy(("FootingResistance", ohms));

            NoWorse(At(each.Item2), At(0.8 * each.Item2), method);
        });

    [Fact]
    public void Less_deposit_or_one_more_disc() => Law.Holds(Gen.Select(TowerDesign.Any, Gen.Int[2, 40]), 60, each =>
        {
            var tower = each.Item1.Build().Copy(("Esdd", each.Item2 / 100.0));
            var risk = PollutionOf(tower).Risk;
            Law.NoWorse(risk, PollutionOf(tower.Copy(("Esdd", 0.8 * tower.Esdd))).Risk);
            Law.NoWorse(risk, PollutionOf(tower.Copy(("DiscCount", tower.DiscCount + 1))).Risk);
        });

    [Fact]
    public void Arresters_on_more_phases_of_every_structure() =>
        Law.Holds(Gen.Select(TowerDesign.Any, Gen.Int[0, 2], Simulations), 16, each =>
        {
            var (tower, count, method) = (each.Item1.Build(), each.Item2, each.Item3);
            var rating = each.Item1.IsPole ? 12 : 96;
            Phase[] phases = [Phase.C, Phase.A, Phase.B];
            var fewer = count == 0 ? tower : tower.WithArresters(rating, phases[..count]);
            NoWorse(fewer, tower.WithArresters(rating, phases[..(count + 1)]), method);
        });

    [Fact]
    public void One_more_mast() => Law.Holds(Gen.Select(YardDesign.Any, Gen.Int[-25, 25], Gen.Int[8, 30]), 15, each =>
        {
            var yard = each.Item1.Build();
            var rows = Check(yard)
                .Zip(
                    Check(
                        yard.Adding([
                            new Mast
                            {
                                X = each.Item2,
                                Y = -8,
                                Height = each.Item3,
                            },
                        ])
                    )
                );
            Assert.All(rows, pair => Assert.True(pair.Second.Margin >= pair.First.Margin - 0.01));
        });
}
