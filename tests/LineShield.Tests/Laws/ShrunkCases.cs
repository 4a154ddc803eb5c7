using LineShield.Lightning;
using static LineShield.Tests.Laws.Studies;
using static LineShield.Tests.Laws.TowerDesign;

namespace LineShield.Tests.Laws;

/// <summary>Designs on which a law once failed. Those that need a cmdlet are in Comparisons.Tests.ps1.</summary>
public class ShrunkCases
{
    [Fact]
    public void No_footing_is_proposed_that_meets_a_target_only_past_the_range_of_the_Cigre_fit()
    {
        var site = new Ground(20, null, null, Terrain.Rolling, Slope: 0, Altitude: 1000);
        var tower = new TowerDesign(new(Layout.Flat, 44, Wires: 2, Lean: -2, false), site, Span: 100, Discs: 7).Build();
        var target = 0.5 * Rate(tower, LightningMethod.Cigre);
        var optimizer = new TowerOptimizer(tower, Request(LightningMethod.Cigre), target, Context);
        var error = Assert.Throws<InputException>(() => optimizer.Vary(DesignVariable.FootingResistance));
        Assert.Equal(ErrorIds.TargetUnreachable, error.ErrorId);
    }

    [Fact]
    public void A_short_rod_does_not_change_which_layer_of_the_soil_ionises()
    {
        var site = new Ground(36, Soil: 334, DeepRatio: 4, Terrain.Flat, Slope: 0, Altitude: 2500);
        var tower = new TowerDesign(
            new(Layout.Stacked, 24, Wires: 2, Lean: 1, false),
            site,
            Span: 151,
            Discs: 7
        ).Build();
        Near.Equal(
            Rate(tower, LightningMethod.Cigre),
            Rate(tower.WithRemedy(Electrodes.Rod(0.3, 15)), LightningMethod.Cigre),
            0.02
        );
    }

    [Fact]
    public void A_footing_past_the_peak_of_the_Cigre_fit_is_lowered_to_one_before_it()
    {
        var site = new Ground(89, null, null, Terrain.Mountainous, Slope: 10, Altitude: 0);
        var tower = new TowerDesign(
            new(Layout.TwoCircuits, 42, Wires: 2, Lean: -2, false),
            site,
            Span: 137,
            Discs: 14
        ).Build();
        var target = 0.99 * Rate(tower, LightningMethod.Cigre);
        var found = new TowerOptimizer(tower, Request(LightningMethod.Cigre), target, Context).Vary(
            DesignVariable.FootingResistance
        );
        Assert.InRange(found.FootingResistance, 0, tower.FootingResistance - 1);
        Law.NoWorse(target, Rate(found, LightningMethod.Cigre));
    }

    [Fact]
    public void The_hand_formula_warns_where_a_longer_string_raises_its_rate()
    {
        var site = new Ground(7, null, null, Terrain.Mountainous, Slope: 0, Altitude: 1000);
        var design = new TowerDesign(new(Layout.Flat, 25, Wires: 1, Lean: -1, false), site, Span: 103, Discs: 12);
        var shorter = LightningOf(design.Build(), LightningMethod.RedBook);
        var longer = LightningOf((design with { Discs = 13 }).Build(), LightningMethod.RedBook);
        Assert.True(longer.ShieldingFlashoverRate > shorter.ShieldingFlashoverRate);
        Assert.True(shorter.Warns(WarningId.HandShieldingRises));
    }

    [Fact]
    public void The_Cigre_fit_warns_where_a_lower_footing_raises_its_rate()
    {
        var site = new Ground(68, null, null, Terrain.Flat, Slope: 0, Altitude: 2500);
        var tower = new TowerDesign(
            new(Layout.Stacked, 28, Wires: 2, Lean: -1, false),
            site,
            Span: 101,
            Discs: 8
        ).Build();
        var result = LightningOf(tower, LightningMethod.Cigre);
        Assert.True(Rate(tower.Copy(("FootingResistance", 54)), LightningMethod.Cigre) > result.OutageRate);
        Assert.True(result.Warns(WarningId.CigreFitOutOfRange));
    }
}
