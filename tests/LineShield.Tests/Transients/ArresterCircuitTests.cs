using LineShield.Insulation;
using LineShield.LineModel;
using LineShield.Tests.Laws;
using LineShield.Transients;

namespace LineShield.Tests;

public class ArresterCircuitTests
{
    private static readonly Tower Protected = Towers.Example("Typical138").WithArresters(120);

    [Fact]
    public void A_lead_adds_its_inductance_times_the_slope_of_the_current()
    {
        var trace = Stroke(Protected.Copy(("ArresterLead", 6)), 20).Trace(everyPhase: false).ToList();
        var at = trace.FindIndex(sample => sample.Time >= 1.5);
        var (before, now, after) = (trace[at - 10], trace[at], trace[at + 10]);
        var slope = (after.ArresterCurrent.Value - before.ArresterCurrent.Value) / (after.Time - before.Time);
        var residual = ArresterCurve.VoltageAt(Math.Abs(now.ArresterCurrent.Value), 120);
        Near.Equal(residual + 6 * Math.Abs(slope), Math.Abs(now.InsulatorVoltage), 0.005);
    }

    [Fact]
    public void A_gap_passes_nothing_until_it_sparks_over_and_then_stays_closed()
    {
        var gapped = Protected.Copy(("ArresterGap", 500));
        Assert.Equal(0, Stroke(gapped, 2).Result().PeakArresterCurrent);

        var (sparked, gapless) = (Stroke(gapped, 20), Stroke(Protected, 20));
        Near.Equal(500, sparked.Result().PeakInsulatorVoltage.Value, 0.02);
        Assert.True(sparked.Result().ArresterCharge >= gapless.Result().ArresterCharge);
    }

    // (v/CFO − 0.77)^1.36 · t = 1.1506 for a flat voltage.
    [Theory, InlineData(1.0), InlineData(1.5), InlineData(-1.2)]
    public void A_flat_voltage_has_its_disruptive_effect_in_the_time_of_the_closed_form(double overCfo)
    {
        var criterion = new DisruptiveEffect(new(Step: 0.001, Steps: 10_000, Arrival: 0));
        var flat = Enumerable.Repeat(new System.Numerics.Vector<double>(overCfo * 560 * 2), 10_000).ToArray();
        var waves = new StringWaves(0, 0, Length: 2, criterion, flat, null);
        var time = criterion.FlashoverTime(waves, System.Numerics.Vector<double>.One, default)[0];
        Near.Equal(1.1506 / Math.Pow(Math.Abs(overCfo) - 0.77, 1.36), time, 0.002);
    }

    [Theory]
    [InlineData("Typical15", 15, StrokeTarget.Phase, 30, 200)]
    [InlineData("Typical15", 15, StrokeTarget.MidSpan, 60, 77.5)]
    [InlineData("Typical69", 60, StrokeTarget.Tower, 150, 180)]
    [InlineData("Typical138", 120, StrokeTarget.Tower, 100, 77.5)]
    [InlineData("Typical138", 120, StrokeTarget.Phase, 15, 32)]
    public void The_charge_does_not_depend_on_its_coarse_step(
        string name,
        int rating,
        StrokeTarget target,
        int crest,
        double tail
    )
    {
        var tower = Towers.Example(name).Copy(("FootingResistance", 60)).WithArresters(rating);
        var surge = new SurgeCase(Structure.Of(tower))
        {
            Target = target,
            Waveform = Waveform.Cosine,
            FrontTime = 5,
            TailTime = tail,
        };
        double Charge(double refinement) =>
            new StrokeCharge(surge, refinement)
                .Of(new(crest), new System.Numerics.Vector<double>[3], default)
                .Max(each => each.Charge[0]);
        Near.Equal(Charge(refinement: 20), Charge(refinement: 1), 0.01);
    }

    [Fact]
    public void The_search_in_lanes_finds_what_the_plain_search_does() => Seeded.Cases(12, random =>
        {
            var tower = Towers.Random(random, fewestWires: 1);
            var surge = new SurgeCase(Structure.Of(tower.WithArresters(0.85 * tower.Voltage, [Phase.C])))
            {
                Flashover = (FlashoverModel)random.Next(3),
            };
            var plain = new CriticalCurrentSearch(new(surge), default).Find([new()])[0].Current;
            Near.Equal(plain.Value, new CriticalCurrentSearch(new(surge), default).FindOne(null).Current.Value, 0.002);
        });

    private static SurgeSimulation Stroke(Tower tower, double crest) =>
        new(new(Structure.Of(tower)) { Target = StrokeTarget.Phase }, crest, powerAngle: null, new());
}
