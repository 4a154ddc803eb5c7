using Field = LineShield.Model.Field<LineShield.Model.Equipment>;

namespace LineShield.Model;

/// <summary>
/// A box round something to protect. X and Y are its centre, Length runs at its Angle, and Height is that of its top.
/// They are all 0 for a piece that is only in the circuit.
/// </summary>
public sealed record Equipment : YardPart, IChecked
{
    internal static readonly IReadOnlyList<Field> Fields =
    [
        NameField<Equipment>(),
        Field.Number(Quantities.PlanX, e => e.InPlan(e.X), (e, v) => e with { X = v }),
        Field.Number(Quantities.PlanY, e => e.InPlan(e.Y), (e, v) => e with { Y = v }),
        Field.Number(Quantities.PlanLength, e => e.InPlan(e.Length), (e, v) => e with { Length = v }),
        Field.Number(Quantities.PlanWidth, e => e.InPlan(e.Width), (e, v) => e with { Width = v }),
        Field.Number(Quantities.PlanAngle, e => e.Angle, (e, v) => e with { Angle = v }),
        Field.Number(Quantities.TopHeight, e => e.InPlan(e.Height), (e, v) => e with { Height = v }),
        Field.Number(Quantities.Bil, e => e.Bil, (e, v) => e with { Bil = v }),
        Field.Number(Quantities.SurgeImpedance, e => e.SurgeImpedance, (e, v) => e with { SurgeImpedance = v }),
        Field.Number(Quantities.CriticalCurrent, e => e.CriticalCurrent, (e, v) => e with { CriticalCurrent = v }),
        Field.Of<string>(nameof(Node), e => e.Node, (e, v) => e with { Node = NodeName(v) }),
        Field.Of<InsulationKind>(nameof(Insulation), e => e.Insulation, (e, v) => e with { Insulation = v }),
        Field.Number(Quantities.Capacitance, e => e.Capacitance, (e, v) => e with { Capacitance = v }),
        Field.Number(Quantities.Arrester, e => e.Arrester, (e, v) => e with { Arrester = v == 0 ? null : v }),
        Field.Of<string>(
            nameof(ArresterCurve),
            e => e.ArresterCurve,
            (e, v) => e with { ArresterCurve = Model.ArresterCurve.Checked(v) }
        ),
        Field.Number(Quantities.LeadLength, e => e.LeadLength, (e, v) => e with { LeadLength = v }),
    ];

    internal static readonly string[] Required = [];

    /// <summary>A piece has all of these, or none.</summary>
    internal static readonly string[] OfThePlan = [nameof(X), nameof(Y), nameof(Length), nameof(Width), nameof(Height)];

    /// <summary>The stroke splits both ways along the bus, and the insulation holds a tenth more than its BIL.</summary>
    internal const double CurrentPerBil = 2.2;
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

    /// <summary>Where it stands in the circuit; null for the node of its own name.</summary>
    public string? Node { get; internal init; }

    /// <summary>Null counts as external.</summary>
    public InsulationKind? Insulation { get; internal init; }

    /// <summary>To earth.</summary>
    [Column(Unit.Nanofarad)]
    public double? Capacitance { get; internal init; }

    /// <summary>The rated voltage of an arrester at its node.</summary>
    [Column(Unit.Kilovolt)]
    public double? Arrester { get; internal init; }

    /// <summary>Its points as kA=kV; null for the generic curve.</summary>
    public string? ArresterCurve { get; internal init; }

    /// <summary>Of that arrester, from the bus to the earth grid.</summary>
    [Column(Unit.Metre)]
    public double? LeadLength { get; internal init; }

    internal string OwnNode => Node ?? Name;

    internal override bool IsPlaced => Height > 0;

    /// <summary>Whether it has a value that only a study of surges can use or judge.</summary>
    internal bool IsElectrical => (Node ?? (object?)Insulation ?? Bil ?? Capacitance ?? Arrester) is not null;

    /// <summary>The smallest stroke that does damage, if that is known.</summary>
    internal double? DamagingCurrent => CriticalCurrent ?? CurrentPerBil * Bil / BusImpedance;

    internal double BusImpedance => SurgeImpedance ?? UsualBusImpedance;

    internal Footprint Footprint => new(X, Y, Length, Width, Angle ?? 0);

    internal override Plot Plot => Footprint.Bounds;

    void IChecked.Check() => Create(new(Fields, field => field.Get(this)));

    internal void ShowDamagingCurrent(Steps steps)
    {
        if (CriticalCurrent is not null || Bil is null)
            return;

        steps
            .Say($"The critical current Ic raises a bus of surge impedance Z to the withstand voltage BIL.")
            .Show($"Ic = {CurrentPerBil}·BIL/Z = {CurrentPerBil}·{Bil}/{BusImpedance} " + $"= {DamagingCurrent:G6} kA");
    }

    internal static Equipment Create(FieldValues<Equipment> values)
    {
        var equipment = values.ApplyTo(new());
        if (equipment.ArresterCurve is { } curve)
            equipment = equipment with { Arrester = equipment.Arrester ?? Model.ArresterCurve.RatingLike(curve) };

        var isOnlyInTheCircuit = equipment.IsElectrical && equipment.OwnNode.Length > 0;
        if (!isOnlyInTheCircuit || equipment.Angle is not null || Array.Exists(OfThePlan, values.Has))
            values.Require(OfThePlan);
        if (equipment is { LeadLength: > 0, Arrester: null })
            throw InputException.Missing(nameof(Arrester), "a LeadLength of 0");
        InputException.ThrowIfBoth(equipment.Bil, nameof(Bil), equipment.CriticalCurrent, nameof(CriticalCurrent));
        return equipment;
    }

    private double? InPlan(double value) => IsPlaced ? value : null;
}
