using CsCheck;
using LineShield.Coordination;
using LineShield.Lightning;
using LineShield.Overvoltages;
using LineShield.Pollution;
using static LineShield.Tests.Laws.Studies;

namespace LineShield.Tests.Laws;

/// <summary>The laws of a deposit, however it is described.</summary>
public class DustAndWashing
{
    [Fact]
    public void What_passes_has_a_usual_risk() => Law.Holds(Site.Any, 300, site =>
        {
            var tower = site.Build();
            if (Verdict(tower).Passed == true)
                Law.NoWorse(0.03, Risk(tower));
        });

    [Fact]
    public void The_advised_string_passes() => Law.Holds(Site.Any, 100, site =>
        {
            if (Verdict(site.Build()).AdviceWords is { Values: [_, Measure discs] })
                Assert.True(Verdict((site with { Discs = (int)discs.Value }).Build()).Passed);
        });

    [Fact]
    public void Less_dust_is_never_worse() =>
        Law.Holds(Site.Any, 200, site =>
            Law.NoWorse(Risk(site.Build()), Risk((site with { Dust = site.Dust * 9 / 10 }).Build()), 1e-6)
        );

    [Fact]
    public void Washing_more_often_is_never_worse() =>
        Law.Holds(Site.Washed, 200, site =>
            Law.NoWorse(Risk((site with { Months = site.Months + 1 }).Build()), Risk(site.Build()), 1e-6)
        );

    [Fact]
    public void A_trace_of_build_up_changes_little() => Law.Holds(Site.Washed, 200, site =>
        {
            var tower = site.Build();
            var steady = Risk(tower.Copy(("DepositRate", 0.0)));
            Assert.InRange(Risk(tower.Copy(("DepositRate", 1e-8))), 0.999 * steady, 1.001 * steady);
        });

    [Fact]
    public void A_found_interval_meets_its_target() => Law.Holds(Site.Washed, 60, site =>
        {
            var request = new PollutionRequest
            {
                Tower = (site with { Salt = 10, Discs = site.Discs + 8 }).Build(),
                Length = 10,
                WettingsPerYear = 20,
            };
            var found = WashingPlan.For(request, targetOutageRate: 2, Context);
            var washed = request.Tower.Copy(("WashingInterval", found.WashingInterval));
            Law.NoWorse(2, PollutionRisk.Evaluate(request with { Tower = washed }, Context).OutageRate.Value);
        });

    private static double Risk(Tower tower) =>
        PollutionRisk.Evaluate(new() { Tower = tower, StringCount = 100 }, Context).Risk;

    private static CoordinationResult Verdict(Tower tower)
    {
        var window = new Window(new() { Tower = tower }, StrongWind: null, GentleWind: null);
        var design = new InsulationCoordination(
            tower,
            new(new() { Tower = tower }),
            new(new() { Tower = tower }),
            window,
            Request(LightningMethod.Ieee1243)
        );
        return design.Evaluate(CoordinationCheck.Pollution, Context).Single();
    }

    /// <summary>The salt and the dust are in thousandths and hundredths of a mg/cm².</summary>
    private sealed record Site(DepositKind Kind, int Salt, int Dust, int? Months, int Discs, int Altitude)
    {
        private static readonly Tower Type = new TowerDesign(
            new(TowerDesign.Layout.Flat, Height: 30, Wires: 2, Lean: 0, WireIsLow: false),
            new(Footing: 10, Soil: null, DeepRatio: null, Terrain.Flat, Slope: 0, Altitude: 0),
            Span: 300,
            Discs: 8
        ).Build();

        public static Gen<Site> Any { get; } =
            Gen.Select(
                Gen.OneOf(DepositKind.Class, DepositKind.Reading, DepositKind.Campaign),
                Gen.Int[5, 400],
                Gen.OneOf(Gen.Const(0), Gen.Int[0, 200]),
                Gen.Int[1, 18].Nullable(0.5),
                Gen.Int[6, 20],
                Gen.Int[0, 4000],
                (a, b, c, d, e, f) => new Site(a, b, c, d, e, f)
            );

        public static Gen<Site> Washed { get; } =
            Any.Where(site => site is { Kind: DepositKind.Reading, Months: not null });

        public Tower Build()
        {
            var months = Kind == DepositKind.Reading ? Months : null;
            return Type.Copy(
                ("DiscCount", Discs),
                ("Altitude", Altitude),
                ("Esdd", Kind == DepositKind.Reading ? Salt / 1000.0 : null),
                ("DesignEsdd", Kind == DepositKind.Campaign ? Salt / 1000.0 : null),
                ("Severity", Kind == DepositKind.Class ? SeverityClasses.Of(Salt / 400.0) : null),
                ("Nsdd", Dust / 100.0),
                ("DepositRate", months is null ? null : 0.02),
                ("WashingInterval", months)
            );
        }
    }
}
