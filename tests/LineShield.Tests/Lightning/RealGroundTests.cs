using LineShield.IO;
using LineShield.Lightning;
using LineShield.Storms;

namespace LineShield.Tests;

public class RealGroundTests
{
    [Theory]
    [InlineData("Typical138", 0, false)]
    [InlineData("DoubleCircuit345", 0, false)]
    [InlineData("Typical138", 20, false)]
    [InlineData("DoubleCircuit345", -30, false)]
    [InlineData("Typical230", 15, true)]
    public void WithNoSagAPlaneIsTheGroundSlope(string example, double degrees, bool slanted)
    {
        var type = Towers.Example(example);
        var taut = type.WithConductors(type.Conductors.Select(each => each with { Sag = 0 }));
        var slope = Math.Tan(degrees * Math.PI / 180);

        // The line climbs too, which changes nothing across it.
        var real = Study(On(taut, (east, north) => slope * east + 0.1 * north), slanted);
        var even = Study(taut with { GroundSlope = degrees }, slanted);
        Assert.True(even.ShieldingFailureRate > 0);
        Near.Equal(even.ShieldingFailureRate, real.ShieldingFailureRate, relative: 0.003, absolute: 0);
        Near.Equal(even.FlashRate, real.FlashRate, relative: 0.003, absolute: 0);
        Near.Equal(even.OutageRate, real.OutageRate, relative: 0.003, absolute: 0);
    }

    [Fact]
    public void TheWidthOverRoughGroundIsThatOfLeadersDroppedOneByOne() => Seeded.Cases(12, random =>
        {
            var offsets = RealGround.Offsets;
            var heights = Array.ConvertAll(offsets, x => (random.NextDouble() - 0.5) * Math.Abs(x));
            var (y, s) = (15 + 40 * random.NextDouble(), 20 + 120 * random.NextDouble());
            var profile = MathNet.Numerics.Interpolation.LinearSpline.InterpolateSorted(offsets, heights);
            var soil = Enumerable.Range(-600, 1201).Select(i => (X: i / 2.0, Y: profile.Interpolate(i / 2.0))).ToList();
            bool ReachesTheWire(double x) =>
                soil.TrueForAll(point =>
                    !(point.Y + Math.Sqrt(0.64 * s * s - Math.Pow(x - point.X, 2)) >= y + Math.Sqrt(s * s - x * x))
                );

            var counted = Enumerable.Range(0, 1000).Count(i => ReachesTheWire(s * ((i + 0.5) / 500 - 1))) * s / 500;
            var width = new LeaderView([(0, y)], 0).WidthOver(new(offsets, heights), 0, s, beta: 0.8);
            Near.Equal(counted, width, relative: 0, absolute: 0.008 * s);
        });

    [Fact]
    public void ADeeperValleyIsNeverSaferAndEitherWayAlike() => Seeded.Cases(8, random =>
        {
            var tower = Towers.Example("DoubleCircuit345");
            var (depth, tilt) = (60 * random.NextDouble(), 0.4 * random.NextDouble());
            double Rate(double deep, int way) =>
                Study(
                    On(
                        tower,
                        (east, north) =>
                            tilt * east - (north > 0 ? deep : 5) * Math.Pow(Math.Sin(Math.PI * north / 400), 2),
                        way
                    ),
                    false
                ).OutageRate;
            Assert.True(Rate(depth + 10, 1) > Rate(depth, 1));
            Near.Equal(Rate(depth, 1), Rate(depth, -1), relative: 0.01, absolute: 0);
        });

    private static Tower On(Tower tower, Func<double, double, double?> height, int way = 1) =>
        tower with
        {
            GroundProfile = new GroundCutter(height).Cut(new(0, -400 * way, 0), new(0, 400 * way, 0)).ToString(),
        };

    private static LightningResult Study(Tower tower, bool slanted) =>
        new LightningStudy(tower, new() { Storminess = new(4), SlantedLeaders = slanted }, new()).Summary();
}
