namespace LineShield.Tests;

public class EarthingTests
{
    private const double Radius = 0.005;
    private const double Depth = 0.6;

    [Theory]
    [InlineData(20)]
    [InlineData(100)]
    public void AWireIsJustUnderTheClosedFormForEvenLeakage(double length)
    {
        var closedForm = (Math.Log(2 * length / Math.Sqrt(2 * Radius * Depth)) - 1) / (Math.PI * length);
        Piece[] wire = [new(new(0, 0, Depth), new(length, 0, Depth), Radius)];
        Assert.InRange(Leakage.Resistance(wire, Layers.Uniform) / closedForm, 0.98, 1.005);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(0.1)]
    [InlineData(10)]
    public void HalvingThePiecesMovesTheResistanceByUnderOnePercent(double deepOverTop)
    {
        var soil = deepOverTop == 1 ? Layers.Uniform : new Layers(deepOverTop, 2);
        Piece[] footing =
        [
            new(new(0, 0, Depth), new(40, 10, Depth), Radius),
            new(new(0, 0, Depth), new(-25, 10, Depth), Radius),
            new(new(0, -2, 0), new(0, -2, 5), 0.008),
        ];
        var ratio = Leakage.Resistance(footing, soil, fineness: 2) / Leakage.Resistance(footing, soil);
        Assert.InRange(ratio, 0.99, 1.01);
    }
}
