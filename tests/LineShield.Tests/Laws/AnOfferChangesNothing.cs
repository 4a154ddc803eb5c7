using CsCheck;
using LineShield.Lightning;
using LineShield.Lines;
using static LineShield.Tests.Laws.Studies;

namespace LineShield.Tests.Laws;

public class AnOfferChangesNothing
{
    private static readonly Remedy Cheap = new() { FootingReduction = 0.1, Cost = 1 };

    [Fact]
    public void The_present_rate_is_that_of_the_total() =>
        Law.Holds(Gen.Select(LineDesign.Short, Remedies.Some, Gen.Bool, Formulas), 200, each =>
        {
            var (design, remedies, isBareLength, method) = each;
            var line = design
                .Build()
                .ConvertAll(tower => tower.Copy(("Esdd", 0.05), ("InsulatorLength", isBareLength ? 1.2 : null)));
            var rows = WorkList(line, [Cheap, .. remedies], method, budget: 6, wettings: 30);
            Assert.All(rows.Take(1), first =>
                Near.Equal(Total(line, method, wettings: 30).OutageRate, first.OutageRateBefore)
            );
        });

    [Fact]
    public void The_present_rate_among_neighbours_is_that_of_the_total() => Law.Holds(LineDesign.Short, 2, design =>
        {
            var rows = WorkList(
                design.Build(),
                [Cheap, new() { Arrester = 96, Cost = 9 }],
                LightningMethod.Transient,
                budget: 2
            );
            Assert.All(rows.Take(1), first =>
                Near.Equal(Total(design.Build(), LightningMethod.Transient).OutageRate, first.OutageRateBefore)
            );
        });
}
