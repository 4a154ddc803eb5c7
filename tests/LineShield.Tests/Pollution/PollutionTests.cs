using LineShield.Pollution;
using MathNet.Numerics.Distributions;

namespace LineShield.Tests.Pollution;

public class PollutionTests
{
    private static readonly PollutionRequest Line = new()
    {
        HighestVoltage = 245,
        DiscCount = 18,
        Esdd = 0.06,
        StringCount = 300,
    };

    [Fact]
    public void The_lognormal_integral_agrees_with_a_simulation() => Seeded.Cases(6, random =>
        {
            const int Wettings = 100_000;
            var median = random.Between(0.04, 0.15);
            var deviation = random.Between(0.2, 1.5);
            var strings = random.Next(1, 20);
            bool FlashesOver()
            {
                var esdd = LogNormal.Sample(random, Log(median), deviation);
                var v50 = (64.4 + 1.96 / esdd) * 14 * 0.146;
                var weakest = Normal.Samples(random, v50, 0.1 * v50).Take(strings).Min();
                return weakest < 245 / Sqrt(3);
            }

            var failures = Enumerable.Range(0, Wettings).Count(_ => FlashesOver());
            var risk = Risk(
                Line with
                {
                    DiscCount = 14,
                    StrengthModel = StrengthModel.IString,
                    Esdd = median,
                    EsddLogDeviation = deviation,
                    StringCount = strings,
                }
            );
            Near.Equal((double)failures / Wettings, risk, relative: 0, absolute: 4 * Sqrt(failures) / Wettings);
        });

    [Fact]
    public void Risk_follows_each_input_the_right_way() => Seeded.Cases(100, random =>
        {
            var line = Line with
            {
                Esdd = random.Between(0.02, 0.1),
                EsddLogDeviation = random.Between(0, 1),
                DiscCount = random.Next(18, 26),
            };
            var risk = Risk(line);
            Assert.True(Risk(line with { Esdd = 1.1 * line.Esdd }) > risk);
            Assert.True(Risk(line with { StringCount = 400 }) > risk);
            Assert.True(Risk(line with { Altitude = 800 }) > risk);
            Assert.True(Risk(line with { HighestVoltage = 250 }) > risk);
            Assert.True(Risk(line with { DiscCount = line.DiscCount + 1 }) < risk);
        });

    [Theory]
    [InlineData(0.0013551, 100, 0.12681)] // Gómez Flores 2005, appendix E
    [InlineData(0.0013551, 200, 0.23755)]
    [InlineData(1e-18, 1000, 1e-15)]
    public void Strings_in_parallel(double one, int count, double any) =>
        Near.Equal(any, Numerics.Probability.AnyOf(one, count), 1e-4);

    [Fact]
    public void The_probit_fit_recovers_known_parameters_and_its_limits_cover_them()
    {
        double[] voltages = [85, 92, 99, 106, 113, 120, 127];
        var voltageCovered = 0;
        var deviationCovered = 0;
        var sum = 0.0;
        Seeded.Cases(400, random =>
        {
            TestLevel Tested(double voltage)
            {
                var flashovers = Binomial.Sample(random, Normal.CDF(100, 8, voltage), 40);
                return new(voltage, Trials: 40, flashovers);
            }

            var fit = ProbitFit.Of([.. voltages.Select(Tested)], confidence: 0.95, new());
            voltageCovered += fit.FlashoverVoltageLower < 100 && fit.FlashoverVoltageUpper > 100 ? 1 : 0;
            deviationCovered += fit.FlashoverDeviationLower < 8 && fit.FlashoverDeviationUpper > 8 ? 1 : 0;
            sum += fit.FlashoverVoltage;
        });
        Near.Equal(100, sum / 400, 0.002);
        Assert.InRange(voltageCovered, 366, 393);
        Assert.InRange(deviationCovered, 366, 393);
    }

    [Fact]
    public void Two_levels_are_fitted_exactly()
    {
        var fit = ProbitFit.Of([new(90, 10, 1), new(110, 10, 9)], 0.95, new());
        Near.Equal(100, fit.FlashoverVoltage);
        Near.Equal(10 / 1.2815516, fit.FlashoverDeviation, 1e-6);
        Near.Equal(108, fit.SimpleMean);
    }

    [Fact]
    public void Wetness_is_the_inverse_of_moisture() => Seeded.Cases(50, random =>
        {
            var esdd = random.Between(0.01, 0.5);
            var humidity = random.Between(76, 100);
            var seconds = random.Between(1, 100);
            var timed = new Wetting(esdd, humidity, seconds).Evaluate(new());
            var saturated = new Wetting(timed.Esdd, Wetness: timed.Wetness).Evaluate(new());
            Near.Equal(timed.Moisture, saturated.Moisture);
        });

    private static double Risk(PollutionRequest request) => PollutionRisk.Evaluate(request, new()).Risk;
}
