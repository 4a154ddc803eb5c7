using CsCheck;
using LineShield.IO;
using LineShield.Stations;
using static LineShield.Tests.Laws.Studies;

namespace LineShield.Tests.Laws;

public class SurgesInAYard
{
    [Fact]
    public void The_order_and_direction_of_its_parts_do_not_matter() => Law.Holds(CircuitDesign.Any, 8, design =>
        {
            var yard = design.Build();
            var turned = yard.Buses.Reverse().Select(bus => bus with { From = bus.To, To = bus.From });
            var other = Rows(
                CircuitDesign.Yard([.. yard.Equipment.Reverse(), .. turned, .. yard.IncomingLines.Reverse()])
            );
            foreach (var row in Rows(yard))
            {
                var same = other.Single(each => each.Name == row.Name);
                Near.Equal(row.PeakVoltage.Value, same.PeakVoltage, 1e-6);
                Near.Equal(row.FailureRate ?? -1, same.FailureRate ?? -1, 0.01);
            }
        });

    [Fact]
    public void A_pass_has_the_years_that_were_asked_for() => Law.Holds(CircuitDesign.Any, 15, design =>
        {
            foreach (var row in Rows(design.Build()).Where(row => row.Passed == true))
                Law.NoWorse(1.0 / 400, row.FailureRate.Value, 0.01);
        });

    [Fact]
    public void A_branch_that_rings_more_under_a_slower_front_does_not_pass()
    {
        var design = new CircuitDesign(17, 5, Branch: 3, Nanofarads: 1, Lines: 1, Rate: 6);
        var branch = Rows(design.Build()).Single(row => row.Name == "Branch");
        Assert.True(branch.YearsBetweenFailures < 400);
        Assert.False(branch.Passed);
        Assert.True(branch.Margin < 0);
    }

    [Fact]
    public void Advice_holds_afresh() => Law.Holds(CircuitDesign.Any, 15, design =>
        {
            var yard = design.Build();
            var row = Rows(yard)[^1];
            if (row.RequiredArresterDistance is { } distance)
            {
                var nearer = yard.Buses.Select(bus => bus.To == row.Name ? bus with { Length = distance } : bus);
                Assert.True(Rows(yard with { Buses = new(nearer) })[^1].Passed);
            }

            if (row.RequiredOutageRate is { } rate)
            {
                var better = yard.IncomingLines.Select(line => line with { OutageRate = rate });
                Assert.True(Rows(yard with { IncomingLines = new(better) })[^1].Passed);
            }
        });

    // The peak of a ringing bus has ripples against its length, so the law is one of a clear step.
    [Fact]
    public void An_arrester_at_its_transformer_is_never_worse() =>
        Law.Holds(CircuitDesign.Any.Where(design => design.ToTheTransformer > 15), 10, design =>
            Law.NoWorse(
                Rows(design.Build())[^1].FailureRate.Value,
                Rows((design with { ToTheTransformer = 1 }).Build())[^1].FailureRate.Value,
                0.01
            )
        );

    [Fact]
    public void A_round_trip_loses_nothing() => Law.Holds(CircuitDesign.Any, 20, design =>
        {
            using var stream = new MemoryStream();
            SubstationJson.Write(stream, [design.Build()]);
            var text = System.Text.Encoding.UTF8.GetString(stream.ToArray());
            Assert.Equal(design.Build(), InAFile(text, path => SubstationJson.Read(path, _ => { })).Single());
        });

    [Fact]
    public void More_stress_never_asks_for_a_lower_level() =>
        Law.Holds(
            Gen.Select(Gen.OneOf(72.5, 145, 245, 420, 550), Gen.Int[0, 30], Gen.Int[5, 60], Gen.Enum<InsulationKind>()),
            100,
            each =>
            {
                var stresses = new StationStresses
                {
                    HighestVoltage = each.Item1,
                    Altitude = 100 * each.Item2,
                    Distance = each.Item3,
                    Insulation = each.Item4,
                    EarthFaultFactor = 1.3,
                    Ue2 = 2.2,
                    Up2 = 3.2,
                    SwitchingProtectiveLevel = 1.6 * each.Item1,
                    LightningProtectiveLevel = 1.9 * each.Item1,
                    Span = 300,
                    OutageRate = 1,
                };
                double Level(StationStresses of) =>
                    new InsulationLevel(of, Context).Evaluate().LightningWithstand ?? double.MaxValue;

                var row = new InsulationLevel(stresses, Context).Evaluate();
                Assert.False(row.LightningWithstand < row.RequiredLightning || row.ProtectiveZone < row.Distance);
                Assert.True(Level(stresses with { Distance = each.Item3 + 10 }) >= Level(stresses));
                Assert.True(Level(stresses with { Altitude = stresses.Altitude + 500 }) >= Level(stresses));
            }
        );

    private static List<IncomingSurgeResult> Rows(Substation yard) =>
        new PieceVerdicts(new(yard, new(), Context), Context).Rows();
}
