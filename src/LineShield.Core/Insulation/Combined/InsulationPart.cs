using Field = LineShield.Model.Field<LineShield.Insulation.InsulationPart>;

namespace LineShield.Insulation;

/// <summary>
/// One part of a flashover path on a pole: an insulator by its CFO in kV, or a material by its metres.
/// </summary>
internal sealed record InsulationPart(
    InsulationPart.Kinds? Kind = null,
    double Size = 0,
    InsulationPart.Mountings? Mounting = null
)
{
    public static readonly IReadOnlyList<Field> Fields =
    [
        .. Enum.GetValues(typeof(Kinds)).Cast<Kinds>().Select(FieldOf),
        Field.Of<Mountings>(nameof(Mounting), part => part.Mounting, (part, v) => part with { Mounting = v }),
    ];

    internal enum Kinds
    {
        Insulator,
        WoodPole,
        WoodCrossarm,
        Fibreglass,
        Air,
    }

    internal enum Mountings
    {
        Pin,
        Suspension,
        HorizontalSuspension,
    }

    public Message Words => $"{Kind} {Size.In(Kind == Kinds.Insulator ? Unit.Kilovolt : Unit.Metre)}";

    public static InsulationPart Create(FieldValues<InsulationPart> values)
    {
        var part = values.ApplyTo(new());
        var kinds = values.Count - (part.Mounting is null ? 0 : 1);
        if (kinds != 1 || (part.Mounting is not null && part.Kind != Kinds.Insulator))
        {
            throw InputException.Conflict(
                "Part",
                $"Each Part has one of Insulator (kV), WoodPole, WoodCrossarm, Fibreglass and Air (m). "
                    + $"Only an Insulator has a Mounting."
            );
        }

        return part;
    }

    public override string ToString() => Words.ToString();

    private static Field FieldOf(Kinds kind)
    {
        var quantity = (kind == Kinds.Insulator ? Quantities.PartCfo : Quantities.PartLength) with
        {
            Name = kind.ToString(),
        };
        return Field.Number(quantity, part => part.Size, (part, v) => part with { Kind = kind, Size = v });
    }
}
