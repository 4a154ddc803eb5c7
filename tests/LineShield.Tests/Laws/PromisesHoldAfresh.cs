using System.Globalization;
using System.Text.RegularExpressions;
using CsCheck;
using LineShield.Coordination;
using LineShield.Lightning;
using LineShield.Lines;
using LineShield.Overvoltages;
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
    public void Every_row_of_a_work_list_with_washing()
    {
        var washes = 0;
        Law.Holds(Gen.Select(LineDesign.Any, Remedies.Some, Gen.Int[2, 20], Gen.Int[1, 6]), 25, each =>
        {
            var (design, others, budget, months) = each;
            var washing = new Remedy
            {
                WashingInterval = months,
                CostPerYear = 0.05,
                Years = 20,
            };
            var line = design
                .Build()
                .ConvertAll(tower => tower.Copy(("Esdd", 0.02), ("DepositRate", 0.01), ("WashingInterval", 12.0)));
            var rows = WorkList(line, [washing, .. others], LightningMethod.Ieee1243, budget, wettings: 5);
            washes += rows.Count(row => row.CostPerYear is not null);
            EveryRowHolds(line, rows, LightningMethod.Ieee1243, wettings: 5);
        });
        Assert.True(washes > 10);
    }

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
        Law.Holds(Gen.Select(TowerDesign.Shielded, Formulas, Gen.Bool, Gen.Bool), 400, each =>
        {
            var (design, method, slanted, later) = each;
            var request = Request(method) with { SlantedLeaders = slanted, SubsequentStrokes = later };
            var result = new LightningStudy(design.Build(), request, Context).Summary();
            Assert.Equal(result.RequiredShieldWireX is null, result.RequiredShieldingAngle is null);
            if (result.RequiredShieldWireX is not { } x)
                return;

            // The promise is the integral's. The hand formula also counts an arc under the wire's own level.
            if (method is LightningMethod.TwoPoint or LightningMethod.RedBook)
            {
                var beta = method == LightningMethod.RedBook ? result.GroundFactor : (double?)null;
                request = request with
                {
                    Method = LightningMethod.Ieee1243,
                    GroundFactor = beta,
                    SlantedLeaders = false,
                };
            }

            var moved = WithWireAt(result, x);
            Assert.Equal(0, new LightningStudy(moved, request, Context).Summary().ShieldingFlashoverRate, 1e-9);
            var exposed = ExposedOf(result);
            var sagged = moved.Terrain == Terrain.Flat;
            var drop = sagged ? moved.ShieldWires[0].MeanHeight - exposed.MeanHeight : moved.Height - exposed.Y;
            var aside = moved.ShieldWires.Min(wire => Math.Abs(wire.X - exposed.X));
            Assert.Equal(Math.Atan2(aside, drop) * 180 / Math.PI, Math.Abs(result.RequiredShieldingAngle.Value), 1e-9);
        });

    [Fact]
    public void The_advice_to_move_a_shield_wire()
    {
        const double allowed = 1e-4;
        var followed = 0;
        Law.Holds(Gen.Select(TowerDesign.Shielded, Gen.Bool), 200, each =>
        {
            var request = new LightningRequest { SlantedLeaders = each.Item2 };
            CoordinationResult Check(Tower tower) =>
                new LightningCheck(tower, request, null, Context).Evaluate(shieldingOnly: true, allowed);

            var tower = each.Item1.Build();
            var advice = Regex.Match(Check(tower).Advice ?? "", @"X = (±?)(-?[\d.]+) m");
            if (!advice.Success)
                return;

            followed++;
            var x = double.Parse(advice.Groups[2].Value, CultureInfo.InvariantCulture);
            var nearest = tower.ShieldWires.MinBy(wire => Math.Abs(wire.X - x));
            Conductor Moved(Conductor c)
            {
                if (c.ShieldWire && advice.Groups[1].Length > 0)
                    return c with { X = Math.Sign(c.X) * x };
                return c == nearest ? c with { X = x } : c;
            }

            Assert.True(Check(tower.WithConductors(tower.Conductors.Select(Moved))).Passed);
        });
        Assert.True(followed > 20);
    }

    [Fact]
    public void A_shielding_angle_that_was_asked_for() =>
        Law.Holds(Gen.Select(TowerDesign.Shielded, Gen.Int[-10, 35]), 200, each =>
        {
            var (context, tower) = (Context, each.Item1.Build());
            var placed = ShieldWirePlacement.AtAngle(tower, each.Item2, context);
            var told = context.TakeWarnings()?.Select(warning => warning.Id).ToList() ?? [];
            var isMet = Math.Abs(LightningOf(placed, default).ShieldingAngle.Value - each.Item2) < 1e-6;
            Assert.Equal(!isMet, told.Contains(WarningId.ExposedAngleDiffers));
            Assert.Equal(Math.Abs(placed.Height - tower.Height) > 0.005, told.Contains(WarningId.HeightChanged));
        });

    private static Conductor ExposedOf(LightningResult result) =>
        result.Tower.Phases.Single(phase =>
            phase.Phase == result.ExposedPhase && phase.Circuit == result.ExposedCircuit
        );

    // As the help says: the exposed side's wire at x, and a second one at least as far out.
    private static Tower WithWireAt(LightningResult result, double x)
    {
        var side = ExposedOf(result).X < 0 ? -1 : 1;
        var near = result.Tower.ShieldWires.MaxBy(wire => side * wire.X);
        Conductor Moved(Conductor wire) =>
            wire with
            {
                X = wire == near ? x : -side * Math.Max(-side * wire.X, side * x),
            };
        return result.Tower.WithConductors(result.Tower.Conductors.Select(c => c.ShieldWire ? Moved(c) : c));
    }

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
