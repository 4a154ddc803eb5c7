using LineShield.Substations;

namespace LineShield.Tests;

public class ZoneTests
{
    private static readonly SphereChoice Ieee = new() { Standard = ShieldingStandard.Ieee998 };
    private static readonly ShieldingCheck Check = new(ShieldingMethod.RollingSphere) { Sphere = Ieee };

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void APointIsInAZoneExactlyWhenAPieceTherePasses(int seed)
    {
        var random = new Random(seed);
        var pieces = Enumerable.Range(0, 300).Select(_ => Piece(random, size: 0.001) with { Height = 6 });
        var yard = Shielded(random).Adding([.. pieces]);
        var zone = ProtectedZones.Of(yard, Ieee, heights: null, new()).Single();

        // The outlines are drawn to a few centimetres.
        var clear = Check.Run(yard, new()).Where(row => Math.Abs(row.Margin) > 0.05).ToList();
        Assert.InRange(clear.Count(row => row.Passed), 30, 270);
        Assert.All(clear, row => Assert.Equal(row.Passed, zone.Contains(row.Equipment.X, row.Equipment.Y)));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void APointIsInAZoneOfFixedAnglesExactlyWhenAPieceTherePasses(int seed)
    {
        var random = new Random(seed);
        var yard = Shielded(random)
            .Adding([.. Enumerable.Range(0, 300).Select(_ => Piece(random, size: 0.001) with { Height = 6 })]);
        var zone = new Cones(yard, 45, 30).At(6);
        var clear = new ShieldingCheck(ShieldingMethod.FixedAngle)
            .Run(yard, new())
            .Where(row => Math.Abs(row.Margin) > 0.05)
            .ToList();
        Assert.InRange(clear.Count(row => row.Passed), 30, 270);
        Assert.All(clear, row => Assert.Equal(row.Passed, Polygons.Contain(zone, row.Equipment.X, row.Equipment.Y)));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void ALongBusHasTheMarginOfItsWorstPointUnderEitherSphere(int seed)
    {
        var random = new Random(seed);
        var shields = Shielded(random);
        var bus = Piece(random, size: 16) with { Width = 0.001 };
        var points = Enumerable.Range(0, 161).Select(i => bus.Footprint.InYard((i / 10.0 - 8, 0)));
        var posts = shields.Adding([.. points.Select(point => bus with { X = point.X, Y = point.Y, Length = 0.1 })]);
        var whole = Check.Run(shields.Adding([bus with { Length = 16.1 }]), new()).Single();
        Near.Equal(Check.Run(posts, new()).Min(row => row.Margin), whole.Margin, relative: 0, absolute: 0.01);
    }

    [Theory]
    [InlineData(1, 37)]
    [InlineData(2, -112)]
    public void TurningAYardChangesNoMarginOrRisk(int seed, double degrees)
    {
        var random = new Random(seed);
        var yard = Shielded(random).Adding([.. Enumerable.Range(0, 5).Select(_ => Piece(random, size: 12))]);
        var turned = Turned(yard, degrees);
        foreach (var check in new[] { Check, new(ShieldingMethod.FixedAngle) })
        {
            foreach (var (before, after) in check.Run(yard, new()).Zip(check.Run(turned, new())))
                Near.Equal(before.Margin, after.Margin, relative: 0, absolute: 0.004);
        }

        static double Risk(Substation each) =>
            new SubstationRisk(each, new() { Storminess = new(5) }, new()).Total().FailureRate;
        Near.Equal(Risk(yard), Risk(turned), relative: 0.03, absolute: 0);
    }

    [Fact]
    public void ASphereOnTheGroundRollsInUnderAHighWire()
    {
        const double radius = 20;
        const double high = 32;
        const double low = 2;
        var wire = new ShieldWire
        {
            FromX = -200,
            ToX = 200,
            Height = high,
            ToHeight = high,
        };
        var zone = ProtectedZones.Of(Substation.Create([]).Adding([wire]), new() { Radius = radius }, [low], new())[0];
        var reach = Math.Sqrt(2 * radius * high - high * high) - Math.Sqrt(2 * radius * low - low * low);
        Assert.True(zone.Contains(0, reach - 0.03));
        Assert.False(zone.Contains(0, reach + 0.03));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void TheOptimiserMatchesAnExhaustiveSearch(int seed)
    {
        var random = new Random(seed);
        var yard = Substation
            .Create([])
            .Adding([.. Enumerable.Range(0, 3).Select(_ => Piece(random, size: 6) with { Height = 4 })]);
        (double X, double Y)[] places = [.. Enumerable.Range(0, 9).Select(i => (8.0 + i % 3 * 22, 8.0 + i / 3 * 22))];
        double[] heights = [12, 15, 18, 24];
        var choices =
            from mask in Enumerable.Range(1, (1 << places.Length) - 1)
            from height in heights
            let masts = places
                .Where((_, i) => (mask >> i & 1) == 1)
                .Select(place => new Mast
                {
                    X = place.X,
                    Y = place.Y,
                    Height = height,
                })
                .ToArray()
            orderby masts.Length, height
            select masts;
        var best = choices.First(masts => Check.Run(yard.Adding(masts), new()).All(row => row.Passed));

        var found = new MastOptimizer
        {
            Candidates = places,
            Heights = heights,
            Sphere = Ieee,
        }.Run(yard, new());
        Assert.Equal((best.Length, best[0].Height), (found.MastCount, found.Masts.Max(mast => mast.Height)));
    }

    private static Equipment Piece(Random random, double size) =>
        new()
        {
            X = 5 + 50 * random.NextDouble(),
            Y = 5 + 50 * random.NextDouble(),
            Length = size,
            Width = size / 3,
            Angle = 180 * random.NextDouble(),
            Height = 4 + 4 * random.NextDouble(),
            Bil = 650,
        };

    // With wires above and below the sphere's radius of 22 m.
    private static Substation Shielded(Random random)
    {
        double Place() => 60 * random.NextDouble();
        Mast Mast() =>
            new()
            {
                X = Place(),
                Y = Place(),
                Height = 9 + 18 * random.NextDouble(),
            };
        ShieldWire Wire(double height, double sag) =>
            new()
            {
                FromX = Place(),
                FromY = Place(),
                ToX = Place(),
                ToY = Place(),
                Height = height,
                ToHeight = height + 5,
                Sag = sag,
            };
        var hall = new Obstacle
        {
            X = Place(),
            Y = Place(),
            Length = 12,
            Width = 5,
            Height = 10,
            Angle = 20,
        };
        return Substation.Create([]).Adding([Mast(), Mast(), Mast(), Wire(10, sag: 0), Wire(27, sag: 1), hall]);
    }

    private static Substation Turned(Substation yard, double degrees)
    {
        var (sin, cos) = Math.SinCos(degrees * Math.PI / 180);
        double X(double x, double y) => 500_000 + x * cos - y * sin;
        double Y(double x, double y) => 4_000_000 + x * sin + y * cos;
        return Substation
            .Create([])
            .Adding([
                .. yard.Equipment.Select(e => e with { X = X(e.X, e.Y), Y = Y(e.X, e.Y), Angle = e.Angle + degrees }),
                .. yard.Obstacles.Select(o => o with { X = X(o.X, o.Y), Y = Y(o.X, o.Y), Angle = o.Angle + degrees }),
                .. yard.Masts.Select(m => m with { X = X(m.X, m.Y), Y = Y(m.X, m.Y) }),
                .. yard.ShieldWires.Select(w =>
                    w with
                    {
                        FromX = X(w.FromX, w.FromY),
                        FromY = Y(w.FromX, w.FromY),
                        ToX = X(w.ToX, w.ToY),
                        ToY = Y(w.ToX, w.ToY),
                    }
                ),
            ]);
    }
}
