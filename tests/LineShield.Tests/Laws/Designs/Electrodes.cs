using CsCheck;

namespace LineShield.Tests.Laws;

/// <summary>Buried metal of every shape, near the base and far from it.</summary>
internal static class Electrodes
{
    public static Gen<Electrode> Any { get; } =
        Gen.OneOf(
            Gen.Select(Gen.Int[1, 25], Gen.Int[4, 30], (length, x) => Rod(length, x)),
            Gen.Int[1, 20].Select(length => Of(ElectrodeShape.Rod, ("Length", length))),
            Gen.Int[1, 20].Select(spacing => Of(ElectrodeShape.Ring, ("Spacing", spacing))),
            Gen.Select(Gen.Int[1, 70], Gen.OneOf(1, 2, 4), (length, count) =>
                Of(ElectrodeShape.Counterpoise, ("Length", length), ("Count", count))
            ),
            Gen.Select(Gen.Int[4, 12], Gen.Int[0, 30], Gen.Int[2, 20], (x, further, depth) =>
                Wire((-x, 0.5), (-x - further, depth))
            )
        );

    public static Electrode Of(ElectrodeShape shape, params (string Name, object Value)[] values) =>
        Electrode.Create(Values.Of(Electrode.Fields, [("Shape", shape), .. values]));

    public static Electrode Rod(double length, double x) =>
        Of(ElectrodeShape.Rod, ("Length", length), ("X", x), ("Y", 0));

    public static Electrode Wire((double X, double Depth) from, (double X, double Depth) to) =>
        Of(
            ElectrodeShape.Wire,
            ("X", from.X),
            ("Y", 0),
            ("Depth", from.Depth),
            ("ToX", to.X),
            ("ToY", 0),
            ("ToDepth", to.Depth)
        );

    public static Electrode FromItsOtherEnd(this Electrode electrode) =>
        electrode.Shape == ElectrodeShape.Wire
            ? Wire((electrode.ToX.Value, electrode.ToDepth.Value), (electrode.X.Value, electrode.Depth.Value))
            : electrode;
}
