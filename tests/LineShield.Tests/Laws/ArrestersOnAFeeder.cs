using CsCheck;
using LineShield.Lightning;
using LineShield.Lines;
using static LineShield.Tests.Laws.Studies;

namespace LineShield.Tests.Laws;

public class ArrestersOnAFeeder
{
    private const LightningMethod Method = LightningMethod.Ieee1410;

    private static readonly Gen<TowerDesign> Poles = TowerDesign.Any.Where(each => each.IsPole);

    [Fact]
    public void Closer_arresters_are_never_worse() => Law.Holds(Gen.Select(Poles, Gen.Int[1, 3]), 3, each =>
        {
            var pole = each.Item1.Build();
            double WithEvery(int spacing) =>
                Total(
                    [.. Enumerable.Range(0, 13).Select(i => pole.WithArresters(i % spacing == 0 ? 15 : 0))],
                    Method
                ).OutageRate;
            Law.NoWorse(WithEvery(2 * each.Item2), WithEvery(each.Item2), Precision(Method));
        });

    [Fact]
    public void A_shorter_lead_is_never_worse() =>
        Law.Holds(Gen.Select(TowerDesign.Any, Gen.Int[0, 4], AlongLine), 8, each =>
        {
            var tower = each.Item1.Build().WithArresters(each.Item1.IsPole ? 15 : 96);
            NoWorse(tower.Copy(("ArresterLead", each.Item2 + 2)), tower.Copy(("ArresterLead", each.Item2)), each.Item3);
        });

    [Fact]
    public void A_heavier_class_is_overloaded_less_and_the_one_that_is_named_will_do() =>
        Law.Holds(Gen.Select(TowerDesign.Any, Gen.Int[1, 20]), 8, each =>
        {
            var tower = each.Item1.Build().WithArresters(each.Item1.IsPole ? 15 : 96);
            var request = Request(LightningMethod.Ieee1243) with
            {
                ArresterDuty = true,
                TargetOverloadRate = each.Item2,
            };
            LightningResult Duty(double charge) =>
                new LightningStudy(tower.Copy(("ArresterChargeRating", charge)), request, Context).Summary();

            var light = Duty(0.2);
            Law.NoWorse(light.FlashRate, light.ArresterOverloadRate.Value);
            if (light.RequiredArresterClass is not { } named)
                return;

            var charge = Arresters.ArresterClasses.ChargeRating(named);
            var afresh = Duty(charge).ArresterOverloadRate.Value;
            Law.NoWorse(each.Item2, afresh, 1e-3);
            if (charge >= 0.2)
                Law.NoWorse(light.ArresterOverloadRate.Value, afresh);
        });

    [Fact]
    public void The_overloads_are_the_same_from_either_end() =>
        Law.Holds(Gen.Select(Poles, Gen.Int[0, 1].Array[5]), 3, each =>
        {
            var line = each.Item2.Select(
                (has, i) => each.Item1.Build().Copy(("FootingResistance", 10 + 20 * i)).WithArresters(15 * has)
            );
            var request = Request(LightningMethod.Transient) with { ArresterDuty = true };
            double Overloads(IEnumerable<Tower> towers) =>
                SimulatedLine
                    .Place(towers, request.Reach)
                    .Sum(placed =>
                        new LightningStudy(placed.Structure, request with { Neighbours = placed.Neighbours }, Context)
                            .Rates
                            .Overloads
                            .AsFitted
                    );
            Near.Equal(Overloads(line), Overloads(line.Reverse()), 1e-3);
        });
}
