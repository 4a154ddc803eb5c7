using Field = LineShield.Model.Field<LineShield.Model.Conductor>;

namespace LineShield.Model;

/// <summary>A shield wire, or a phase with its bundle, where it hangs on the tower.</summary>
public sealed record Conductor : IChecked
{
    internal static readonly IReadOnlyList<Field> Fields =
    [
        Field.Of<bool>(nameof(ShieldWire), c => c.ShieldWire ? true : null, (c, v) => c with { ShieldWire = v }),
        Field.Of<Phase>(nameof(Phase), c => c.Phase, (c, v) => c with { Phase = v }),
        Field.Number(Quantities.Circuit, c => c.Circuit, (c, v) => c with { Circuit = (int)v }),
        Field.Number(Quantities.X, c => c.X, (c, v) => c with { X = v }),
        Field.Number(Quantities.Y, c => c.Y, (c, v) => c with { Y = v }),
        Field.Of<string>(
            nameof(Wire),
            c => c.Wire,
            (c, v) => c with { Wire = string.IsNullOrWhiteSpace(v) ? null : v }
        ),
        Field.Number(Quantities.Diameter, c => c.Diameter, (c, v) => c with { Diameter = v }),
        Field.Number(Quantities.Sag, c => c.Sag, (c, v) => c with { Sag = v }),
        Field.Number(Quantities.BundleCount, c => c.BundleCount, (c, v) => c with { BundleCount = (int)v }),
        Field.Number(Quantities.BundleSpacing, c => c.BundleSpacing, (c, v) => c with { BundleSpacing = v }),
        Field.Number(Quantities.Voltage, c => c.Voltage, (c, v) => c with { Voltage = v }),
        Field.Number(Quantities.InsulatorLength, c => c.InsulatorLength, (c, v) => c with { InsulatorLength = v }),
        Field.Number(Quantities.DiscCount, c => c.DiscCount, (c, v) => c with { DiscCount = (int)v }),
        Field.Of<string>(
            nameof(Insulator),
            c => c.Insulator,
            (c, v) => c with { Insulator = Insulators.Named(v)?.Name }
        ),
        Field.Number(Quantities.Creepage, c => c.Creepage, (c, v) => c with { Creepage = v }),
        Field.Number(Quantities.CrossarmDistance, c => c.CrossarmDistance, (c, v) => c with { CrossarmDistance = v }),
        Field.Number(Quantities.BodyDistance, c => c.BodyDistance, (c, v) => c with { BodyDistance = v }),
        Field.Number(Quantities.Resistance, c => c.Resistance, (c, v) => c with { Resistance = v }),
        Field.Number(Quantities.Gmr, c => c.Gmr, (c, v) => c with { Gmr = v }),
        Field.Number(Quantities.Weight, c => c.Weight, (c, v) => c with { Weight = v }),
        Field.Number(Quantities.Arrester, c => c.Arrester, (c, v) => c with { Arrester = v == 0 ? null : v }),
        Field.Of<string>(
            nameof(ArresterCurve),
            c => c.ArresterCurve,
            (c, v) => c with { ArresterCurve = Model.ArresterCurve.Checked(v) }
        ),
        Field.Number(
            Quantities.ArresterChargeRating,
            c => c.ArresterChargeRating,
            (c, v) => c with { ArresterChargeRating = v }
        ),
        Field.Number(Quantities.ArresterLead, c => c.ArresterLead, (c, v) => c with { ArresterLead = v }),
        Field.Number(Quantities.ArresterGap, c => c.ArresterGap, (c, v) => c with { ArresterGap = v }),
    ];

    internal static readonly string[] Required = [nameof(X), nameof(Y), nameof(Diameter)];

    private static readonly string[] PhaseOnly =
    [
        nameof(Voltage),
        nameof(InsulatorLength),
        nameof(DiscCount),
        nameof(Insulator),
        nameof(Creepage),
        nameof(CrossarmDistance),
        nameof(BodyDistance),
        nameof(Arrester),
        nameof(ArresterCurve),
        nameof(ArresterChargeRating),
        nameof(ArresterLead),
        nameof(ArresterGap),
    ];

    private Conductor() { }

    [Column(Main = true)]
    public bool ShieldWire { get; internal init; }

    [Column(Main = true)]
    public Phase? Phase { get; internal init; }

    [Column(Main = true)]
    public int? Circuit { get; internal init; }

    [Column(Unit.Metre, Main = true)]
    public double X { get; internal init; }

    [Column(Unit.Metre, Main = true)]
    public double Y { get; internal init; }

    [Column(Unit.Millimetre, Main = true)]
    public double Diameter { get; internal init; }

    [Column(Unit.Metre, Main = true)]
    public double Sag { get; internal init; }

    [Column(Main = true)]
    public int BundleCount { get; internal init; } = 1;

    [Column(Unit.Millimetre, Main = true)]
    public double? BundleSpacing { get; internal init; }

    /// <summary>The circuit's own voltage; null where it is the tower's.</summary>
    [Column(Unit.Kilovolt)]
    public double? Voltage { get; internal init; }

    /// <summary>The phase's own string; null where it is the tower's.</summary>
    [Column(Unit.Metre)]
    public double? InsulatorLength { get; internal init; }

    public int? DiscCount { get; internal init; }

    public string? Insulator { get; internal init; }

    [Column(Unit.Millimetre)]
    public double? Creepage { get; internal init; }

    /// <summary>The phase's own gap up to its crossarm; null where it is the tower's.</summary>
    [Column(Unit.Metre)]
    public double? CrossarmDistance { get; internal init; }

    /// <summary>The phase's own gap to the tower body; null where it is the tower's.</summary>
    [Column(Unit.Metre)]
    public double? BodyDistance { get; internal init; }

    [Column(Unit.OhmPerKilometre)]
    public double? Resistance { get; internal init; }

    [Column(Unit.Millimetre)]
    public double? Gmr { get; internal init; }

    [Column(Unit.KilogramPerMetre)]
    public double? Weight { get; internal init; }

    /// <summary>The rated voltage of a line arrester across the string.</summary>
    [Column(Unit.Kilovolt)]
    public double? Arrester { get; internal init; }

    /// <summary>Its points as kA=kV; null for the generic curve.</summary>
    public string? ArresterCurve { get; internal init; }

    /// <summary>Its arrester's own; null where it is the tower's.</summary>
    [Column(Unit.Coulomb)]
    public double? ArresterChargeRating { get; internal init; }

    /// <summary>Its arrester's own; null where it is the tower's.</summary>
    [Column(Unit.Metre)]
    public double? ArresterLead { get; internal init; }

    /// <summary>Its arrester's own, with 0 for none; null where it is the tower's.</summary>
    [Column(Unit.Kilovolt)]
    public double? ArresterGap { get; internal init; }

    /// <summary>The name in Get-Wire that supplied the values which were not given.</summary>
    public string? Wire { get; internal init; }

    /// <summary>The average height of a parabola over the span.</summary>
    internal double MeanHeight => Y - 2.0 / 3 * Sag;

    /// <summary>The radius in metres of one subconductor.</summary>
    internal double Radius => Diameter / 2000;

    /// <summary>The radius in metres of the circle through the subconductors.</summary>
    internal double BundleRadius =>
        BundleCount == 1 ? 0 : BundleSpacing.GetValueOrDefault() / 1000 / (2 * Sin(PI / BundleCount));

    /// <summary>The radius in metres of the circle round the whole bundle.</summary>
    internal double OuterRadius => BundleRadius + Radius;

    internal bool HasOwnGaps => CrossarmDistance.HasValue || BodyDistance.HasValue;

    /// <summary>The angle in radians by which the phase lags phase A.</summary>
    internal double Lag => 2 * PI / 3 * (int)Phase.GetValueOrDefault();

    internal Message Label => ShieldWire ? Say($"shield wire") : Say($"phase {Phase}{Circuit}");

    /// <summary>A phase's name in a formula.</summary>
    internal Formula Tag => $"{Phase}{Circuit}";

    public override string ToString()
    {
        var ownString = InsulatorLength is null ? "" : Invariant($" on a string of {InsulatorLength} m");
        var arrester = Arrester is null ? "" : Invariant($" with a {Arrester} kV arrester");
        return Invariant($"{Label} at ({X:0.###}, {Y:0.###}) m{ownString}{arrester}");
    }

    void IChecked.Check() => Create(new(Fields, field => field.Get(this)));

    internal static Field FieldNamed(string name) => Fields.First(field => field.Name == name);

    internal static Conductor Create(FieldValues<Conductor> values)
    {
        values.Require(Required);
        var conductor = values.ApplyTo(new Conductor());
        conductor.CheckRole();
        conductor.CheckBundle();
        if (conductor.ArresterCurve is { } curve)
            conductor = conductor with { Arrester = conductor.Arrester ?? Model.ArresterCurve.RatingLike(curve) };
        return conductor.BundleCount == 1 ? conductor with { BundleSpacing = null } : conductor;
    }

    /// <summary>
    /// The radius of the one conductor that acts as a bundle of subconductors of radius <paramref name="r"/>.
    /// </summary>
    internal double EquivalentRadius(double r) =>
        BundleCount == 1 ? r : BundleRadius * Pow(BundleCount * r / BundleRadius, 1.0 / BundleCount);

    internal Conductor Strung(InsulatorString insulation) =>
        this with
        {
            Insulator = insulation.Type?.Name,
            DiscCount = insulation.Discs,
            InsulatorLength = insulation.Length,
            Creepage = insulation.Creepage,
        };

    internal Conductor WithoutArrester() =>
        this with
        {
            Arrester = null,
            ArresterCurve = null,
            ArresterChargeRating = null,
            ArresterLead = null,
            ArresterGap = null,
        };

    /// <summary>The least distance between the two centres anywhere in the span, in metres.</summary>
    internal double LeastDistanceTo(Conductor other)
    {
        var across = X - other.X;
        var atTower = Y - other.Y;
        var atMidSpan = Y - Sag - (other.Y - other.Sag);
        var passEachOther = atTower * atMidSpan <= 0;
        var vertical = passEachOther ? 0 : Min(Abs(atTower), Abs(atMidSpan));
        return Sqrt(across * across + vertical * vertical);
    }

    private void CheckRole()
    {
        if (ShieldWire == Phase.HasValue)
        {
            throw InputException.Conflict(
                nameof(Phase),
                $"A conductor is a ShieldWire or has a Phase (A, B or C): give one of the two."
            );
        }

        if (!ShieldWire)
            return;

        foreach (var name in PhaseOnly)
        {
            if (FieldNamed(name).Get(this) is not null)
                throw InputException.Conflict(name, $"{name} belongs to a phase, not to a shield wire.");
        }
    }

    private void CheckBundle()
    {
        if (BundleCount > 1 && BundleSpacing is null)
            throw InputException.Missing(nameof(BundleSpacing), "a BundleCount of 1");
        if (BundleCount > 1 && BundleSpacing < Diameter)
        {
            throw InputException.Geometry(
                nameof(BundleSpacing),
                $"BundleSpacing is {BundleSpacing} mm, less than the Diameter of {Diameter} mm. "
                    + $"Write the unit if it is another, as in 18in."
            );
        }

        if (Gmr > Diameter / 2)
        {
            throw InputException.Geometry(
                nameof(Gmr),
                $"Gmr is {Gmr} mm, more than the conductor's radius of {Diameter / 2} mm."
            );
        }
    }
}
