using Field = LineShield.Model.Field<LineShield.Model.Equipment>;

namespace LineShield.Model;

/// <summary>
/// A box round something to protect. X and Y are its centre, Length runs at its Angle, and Height is that of its top.
/// </summary>
public sealed record Equipment : YardPart, IChecked
{
    internal static readonly IReadOnlyList<Field> Fields =
    [
        NameField<Equipment>(),
        Field.Number(Quantities.PlanX, e => e.X, (e, v) => e with { X = v }),
        Field.Number(Quantities.PlanY, e => e.Y, (e, v) => e with { Y = v }),
        Field.Number(Quantities.PlanLength, e => e.Length, (e, v) => e with { Length = v }),
        Field.Number(Quantities.PlanWidth, e => e.Width, (e, v) => e with { Width = v }),
        Field.Number(Quantities.PlanAngle, e => e.Angle, (e, v) => e with { Angle = v }),
        Field.Number(Quantities.TopHeight, e => e.Height, (e, v) => e with { Height = v }),
        Field.Number(Quantities.Bil, e => e.Bil, (e, v) => e with { Bil = v }),
        Field.Number(Quantities.SurgeImpedance, e => e.SurgeImpedance, (e, v) => e with { SurgeImpedance = v }),
        Field.Number(Quantities.CriticalCurrent, e => e.CriticalCurrent, (e, v) => e with { CriticalCurrent = v }),
    ];

    internal static readonly string[] Required = [nameof(X), nameof(Y), nameof(Length), nameof(Width), nameof(Height)];

    // The stroke splits both ways along the bus, and the insulation holds a tenth more than its BIL.
    private const double CurrentPerBil = 2.2;
    private const double UsualBusImpedance = 300; // Ω

    [Column(Unit.Metre, Main = true)]
    public double X { get; internal init; }

    [Column(Unit.Metre, Main = true)]
    public double Y { get; internal init; }

    [Column(Unit.Metre, Main = true)]
    public double Length { get; internal init; }

    [Column(Unit.Metre, Main = true)]
    public double Width { get; internal init; }

    [Column(Unit.Metre, Main = true)]
    public double Height { get; internal init; }

    /// <summary>Of its length, anticlockwise from X.</summary>
    [Column(Unit.Degree, Main = true)]
    public double? Angle { get; internal init; }

    [Column(Unit.Kilovolt, Main = true)]
    public double? Bil { get; internal init; }

    [Column(Unit.Ohm)]
    public double? SurgeImpedance { get; internal init; }

    /// <summary>Where it was given; null where it follows from the BIL.</summary>
    [Column(Unit.Kiloampere)]
    public double? CriticalCurrent { get; internal init; }

    /// <summary>The smallest stroke that does damage, if that is known.</summary>
    internal double? DamagingCurrent => CriticalCurrent ?? CurrentPerBil * Bil / (SurgeImpedance ?? UsualBusImpedance);

    internal Footprint Footprint => new(X, Y, Length, Width, Angle ?? 0);

    internal override Plot Plot => Footprint.Bounds;

    void IChecked.Check() => Create(new(Fields, field => field.Get(this)));

    internal void ShowDamagingCurrent(Steps steps)
    {
        if (CriticalCurrent is not null || Bil is null)
            return;

        steps
            .Say($"The critical current Ic raises a bus of surge impedance Z to the withstand voltage BIL.")
            .Show(
                $"Ic = {CurrentPerBil}·BIL/Z = {CurrentPerBil}·{Bil}/{SurgeImpedance ?? UsualBusImpedance} "
                    + $"= {DamagingCurrent:G6} kA"
            );
    }

    internal static Equipment Create(FieldValues<Equipment> values)
    {
        var equipment = values.Require(Required).ApplyTo(new());
        InputException.ThrowIfBoth(equipment.Bil, nameof(Bil), equipment.CriticalCurrent, nameof(CriticalCurrent));
        return equipment;
    }
}
