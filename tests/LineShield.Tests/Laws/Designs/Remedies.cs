using CsCheck;
using LineShield.Lines;

namespace LineShield.Tests.Laws;

/// <summary>Remedies of every kind that the formulas can weigh.</summary>
internal static class Remedies
{
    public static Gen<Remedy> Any { get; } =
        Gen.OneOf(
            new Remedy { FootingResistance = 10, Cost = 3 },
            new Remedy { FootingReduction = 0.3, Cost = 1 },
            new Remedy { Earthing = new(Electrodes.Rod(6, 8)), Cost = 1 },
            new Remedy { Earthing = new(Electrode.Counterpoise(20)), Cost = 4 },
            new Remedy { ExtraDiscs = 1, Cost = 2 },
            new Remedy { Insulator = Insulators.Named("U120BP"), Cost = 3 }
        );

    public static Gen<ValueList<Remedy>> Some { get; } =
        Any.ArrayUnique[1, 3].Select(remedies => new ValueList<Remedy>(remedies));
}
