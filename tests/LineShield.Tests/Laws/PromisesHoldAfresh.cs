using CsCheck;
using LineShield.Lightning;
using LineShield.Lines;
using LineShield.Pollution;
using static LineShield.Tests.Laws.Studies;

namespace LineShield.Tests.Laws;

public class PromisesHoldAfresh
{
    // The limit that docs/lines.md states for the rows before the last.
    private const double AmongNeighbours = 0.005;

    [Fact]
    public void Every_row_of_a_work_list() =>
        Law.Holds(Gen.Select(LineDesign.Any, Remedies.Some, Gen.Int[2, 20], Formulas), 50, each =>
        {
            var (design, remedies, budget, method) = each;
            var line = design.Build().ConvertAll(tower => tower.Copy(("Esdd", 0.05)));
            EveryRowHolds(line, WorkList(line, [.. remedies], method, budget, wettings: 5), method, wettings: 5);
        });

    [Fact]
    public void Every_row_of_a_work_list_among_neighbours() =>
        Law.Holds(Gen.Select(LineDesign.Short, Gen.Int[2, 8]), 2, each =>
        {
            var line = each.Item1.Build();
            Remedy[] remedies = [new() { Arrester = 96, Cost = 2 }, new() { FootingResistance = 15, Cost = 3 }];
            EveryRowHolds(
                line,
                WorkList(line, remedies, LightningMethod.Transient, each.Item2),
                LightningMethod.Transient
            );
        });

    [Fact]
    public void An_optimised_tower() =>
        Law.Holds(Gen.Select(TowerDesign.Shielded, Gen.Enum<DesignVariable>(), Gen.Int[80, 130], Formulas), 50, each =>
        {
            var (design, variable, percent, method) = each;
            var target = Rate(design.Build(), method) * percent / 100;
            var found = new TowerOptimizer(design.Build(), Request(method), target, Context).Vary(variable);
            Law.NoWorse(target, Rate(found, method));
        });

    [Fact]
    public void A_sized_string() =>
        Law.Holds(Gen.Select(TowerDesign.Any, Gen.Int[1, 30], Gen.Int[1, 5], Gen.Bool), 60, each =>
        {
            var (design, deposit, decades, isBareLength) = each;
            var tower = design.Build().Copy(("Esdd", deposit / 100.0), ("InsulatorLength", isBareLength ? 0.9 : null));
            var sizing = new StringSizing(
                new() { Tower = tower, StringCount = 100 },
                TargetRisk: Math.Pow(10, -decades)
            );
            var sized = sizing.Evaluate(null, Context).Single();
            Near.Equal(sized.Risk.Value, PollutionOf(sized.Tower).Risk);
            Law.NoWorse(sizing.TargetRisk.Value, sized.Risk.Value);
        });

    [Fact]
    public void The_required_place_of_a_shield_wire() =>
        Law.Holds(TowerDesign.Shielded.Where(design => design.Top.Wires == 2), 60, design =>
        {
            var tower = design.Build();
            var result = LightningOf(tower, default);
            if (result.RequiredShieldWireX is not { } x || result.ShieldingFlashoverRate == 0)
                return;

            var exposed = tower.Phases.Single(phase =>
                phase.Phase == result.ExposedPhase && phase.Circuit == result.ExposedCircuit
            );
            var wire = tower.ShieldWires.MaxBy(each => each.X * (exposed.X < 0 ? -1 : 1));
            var moved = tower.WithConductors(tower.Conductors.Select(c => c == wire ? c with { X = x } : c));
            var rows = new LightningStudy(moved, new(), Context).PerPhase();
            var left = rows.Single(row => row.X == exposed.X && row.Y == exposed.Y).ShieldingFlashoverRate;
            Assert.InRange(left, 0, 1e-4);
        });

    private static void EveryRowHolds(
        List<Tower> line,
        List<LineAction> rows,
        LightningMethod method,
        double? wettings = null
    )
    {
        foreach (var row in rows)
        {
            line[row.Tower.SurveyPosition.Value - 1] = row.Tower;
            Near.Equal(
                Total(line, method, wettings).OutageRate,
                row.OutageRate,
                method == LightningMethod.Transient ? AmongNeighbours : 1e-6,
                absolute: 1e-9
            );
        }
    }
}
