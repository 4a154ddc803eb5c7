using LineShield.Arresters;
using Field = LineShield.Model.Field<LineShield.Lines.Remedy>;

namespace LineShield.Lines;

/// <summary>One thing that can be done to a structure, and what it costs there.</summary>
internal sealed record Remedy
{
    public static readonly IReadOnlyList<Field> Fields =
    [
        Field.Of<string>(nameof(Name), r => r.Name, (r, v) => r with { Name = v }),
        Field.Number(
            Quantities.FootingResistance,
            r => r.FootingResistance,
            (r, v) => r with { FootingResistance = v }
        ),
        Field.Number(Quantities.FootingReduction, r => r.FootingReduction, (r, v) => r with { FootingReduction = v }),
        Field.Number(Quantities.ExtraDiscs, r => r.ExtraDiscs, (r, v) => r with { ExtraDiscs = v }),
        Field.Of<string>(nameof(Insulator), r => r.Insulator, (r, v) => r with { Insulator = Insulators.Named(v) }),
        Field.Number(Quantities.DiscCount, r => r.DiscCount, (r, v) => r with { DiscCount = (int)v }),
        Field.Number(Quantities.InsulatorLength, r => r.InsulatorLength, (r, v) => r with { InsulatorLength = v }),
        Field.Number(Quantities.Creepage, r => r.Creepage, (r, v) => r with { Creepage = v }),
        Field.Number(Quantities.Arrester, r => r.Arrester, (r, v) => r with { Arrester = v }),
        Field.Number(
            Quantities.ArresterChargeRating,
            r => r.ArresterChargeRating,
            (r, v) => r with { ArresterChargeRating = v }
        ),
        Field.Number(Quantities.ArresterLead, r => r.ArresterLead, (r, v) => r with { ArresterLead = v }),
        Field.Number(Quantities.ArresterGap, r => r.ArresterGap, (r, v) => r with { ArresterGap = v }),
        Field.Of<string>(
            nameof(Phase),
            r => r.Phase?.ToString(),
            (r, v) => r with { Phase = ArresterFitting.PhasesIn(v) }
        ),
        Field.Number(Quantities.Circuit, r => r.Circuit, (r, v) => r with { Circuit = v }),
        Field.Number(Quantities.WashingInterval, r => r.WashingInterval, (r, v) => r with { WashingInterval = v }),
        Field.Number(Quantities.CostPerYear, r => r.CostPerYear, (r, v) => r with { CostPerYear = v }),
        Field.Number(Quantities.Years, r => r.Years, (r, v) => r with { Years = v }),
        Field.Number(Quantities.Cost, r => r.Cost, (r, v) => r with { Cost = v }),
        Field.Number(Quantities.CostPerMetre, r => r.CostPerMetre, (r, v) => r with { CostPerMetre = v }),
        Field.Number(Quantities.CostPerPiece, r => r.CostPerPiece, (r, v) => r with { CostPerPiece = v }),
    ];

    // A footing that acts like a hemisphere wider than this, in metres, needs well over 100 m of wire.
    private const double LargeHemisphere = 10;
    private const double LargeImprovement = 6;

    public string? Name { get; init; }
    public double? FootingResistance { get; init; }
    public double? FootingReduction { get; init; }
    public EarthingRemedy? Earthing { get; init; }
    public double? ExtraDiscs { get; init; }
    public InsulatorType? Insulator { get; init; }
    public int? DiscCount { get; init; }
    public double? InsulatorLength { get; init; }
    public double? Creepage { get; init; }
    public double? Arrester { get; init; }
    public double? ArresterChargeRating { get; init; }
    public double? ArresterLead { get; init; }
    public double? ArresterGap { get; init; }
    public ValueList<Phase>? Phase { get; init; }
    public double? Circuit { get; init; }
    public double? WashingInterval { get; init; }
    public double? CostPerYear { get; init; }
    public double? Years { get; init; }
    public double Cost { get; init; }
    public double CostPerMetre { get; init; }
    public double CostPerPiece { get; init; }

    public bool Reinsulates => Insulator is not null || (DiscCount ?? InsulatorLength ?? Creepage) is not null;

    /// <summary>A structure gets at most one remedy of a kind.</summary>
    public string Kind =>
        this switch
        {
            { FootingResistance: not null } or { FootingReduction: not null } or { Earthing: not null } => nameof(
                FootingResistance
            ),
            { ExtraDiscs: not null } or { Reinsulates: true } => nameof(Insulator),
            { WashingInterval: not null } => "Washing",
            _ => nameof(Arrester),
        };

    /// <summary>What is done, in a word.</summary>
    public string Method =>
        Earthing?.Electrode.Shape.ToString() ?? (Kind == nameof(FootingResistance) ? "Footing" : Kind);

    // Undiscounted.
    private double RunningCost => CostPerYear * Years ?? 0;

    public static Remedy Create(FieldValues<Remedy> values, EarthingRemedy? earthing = null)
    {
        var remedy = values.ApplyTo(new() { Earthing = earthing });
        var perUnit = remedy.CostPerMetre + remedy.CostPerPiece;
        if (perUnit > 0 && earthing is null)
        {
            throw InputException.Conflict(
                nameof(Remedy),
                $"In a Remedy, CostPerMetre and CostPerPiece are for the Shape of an electrode."
            );
        }

        double?[] ofWashing = [remedy.WashingInterval, remedy.CostPerYear, remedy.Years];
        if (ofWashing.Any(value => value is null) && ofWashing.Any(value => value is not null))
        {
            throw InputException.Conflict(
                nameof(Remedy),
                $"In a Remedy, WashingInterval, CostPerYear and Years go together, "
                    + $"as in @{{ WashingInterval = 3; CostPerYear = 200; Years = 20 }}."
            );
        }

        bool[] measures =
        [
            remedy.FootingResistance.HasValue,
            remedy.FootingReduction.HasValue,
            earthing is not null,
            remedy.ExtraDiscs.HasValue,
            remedy.Reinsulates,
            remedy.Arrester.HasValue,
            remedy.WashingInterval.HasValue,
        ];
        var isFree = remedy.Cost + perUnit + remedy.RunningCost == 0;
        if (measures.Count(isGiven => isGiven) != 1 || isFree || remedy.Arrester == 0)
        {
            throw InputException.Conflict(
                nameof(Remedy),
                $"Each Remedy has a Cost and one of FootingResistance, ExtraDiscs and Arrester, or a FootingReduction, "
                    + $"an electrode's Shape, a WashingInterval, or a new Insulator or Creepage, "
                    + $"as in @{{ FootingResistance = 10; Cost = 4000 }}."
            );
        }

        if (remedy.Arrester is null && (remedy.Phase is not null || remedy.Circuit.HasValue))
        {
            throw InputException.Conflict(
                nameof(Remedy),
                $"In a Remedy, Phase and Circuit only say where an Arrester goes."
            );
        }

        if (remedy.Arrester is null && Array.Find(ArresterFitting.SharedValues, values.Has) is { } stray)
            throw InputException.Conflict(nameof(Remedy), $"In a Remedy, {stray} goes with an Arrester.");

        return remedy;
    }

    public override string ToString() => Name ?? Description().ToString();

    /// <summary>The tower with the remedy, or null where it would change nothing for the better.</summary>
    public Tower? On(Tower tower, StudyContext context)
    {
        if (Earthing is not null)
            return Earthing.On(tower, context);
        if ((FootingResistance ?? (1 - FootingReduction) * tower.FootingResistance) is { } footing)
            return footing < tower.FootingResistance ? Lowered(tower, footing, context) : null;
        if (ExtraDiscs is not null || Reinsulates)
            return Restrung(tower, context);
        return WashingInterval is null ? WithArresters(tower, context) : Washed(tower, context);
    }

    /// <summary>The metres of wire that it took to make a tower what it is after this remedy.</summary>
    public double? WireLength(Tower after) =>
        Earthing is null ? null : new Burial(after).WireLength(after.Electrodes[^1]);

    public double CostOn(Tower after) =>
        Earthing is null
            ? Cost + RunningCost
            : Round(
                Cost
                    + CostPerMetre * WireLength(after)!.Value
                    + CostPerPiece * new Burial(after).PieceCount(after.Electrodes[^1]),
                6
            );

    public Message WordsOn(Tower after)
    {
        if (Name is not null)
            return Verbatim(Name);
        if (Earthing is null)
            return Description();

        var added = after.Electrodes[^1];
        return added is { Shape: ElectrodeShape.Rod, X: null }
            ? Say($"Add {added.Words}")
            : Say($"Add a {added.Words}");
    }

    /// <summary>The same on every structure, even where the length is left to the soil.</summary>
    public Message AsOffered(Tower after) =>
        Name is null && Earthing is { PartOfEffectiveLength: not null }
            ? Say($"Add {Earthing.Electrode.Count} × counterpoise of the specified length")
            : WordsOn(after);

    private static Tower Lowered(Tower tower, double footing, StudyContext context)
    {
        var isDoubtful = tower.SoilResistivity is { } soil
            ? soil / (2 * PI * footing) > LargeHemisphere
            : tower.FootingResistance > LargeImprovement * footing;
        if (isDoubtful)
        {
            context.Warn(
                WarningId.RemedyUnproven,
                $"A footing remedy is taken to reach its resistance anywhere, which the soil of some structures may not allow.",
                hint: "Give a Remedy with the Shape of an electrode, which is worked out for each soil."
            );
        }

        return tower.WithMeasuredResistance(footing) with
        {
            Electrodes = new([]),
        };
    }

    private Tower? Restrung(Tower tower, StudyContext context)
    {
        if (Reinsulates ? NewString(tower.Insulation) == tower.Insulation : tower.Insulation.IsOnePiece)
            return null;

        // New insulators are for the tower's own circuits, and extra discs go on every string.
        var restrung = tower.Strung(NewString(tower.Insulation));
        if (!Reinsulates)
        {
            Conductor Longer(Conductor c) =>
                c.InsulatorLength is null || tower.InsulationOf(c).IsOnePiece
                    ? c
                    : c.Strung(NewString(tower.InsulationOf(c)));
            restrung = restrung with { Conductors = new(tower.Conductors.Select(Longer)) };
        }

        restrung.Insulation.Check();
        if (tower.Cfo is not null && restrung.InsulatorLength != tower.InsulatorLength)
        {
            context.Warn(
                WarningId.CfoKept,
                $"Structures with a given Cfo get no string of another length, because its Cfo is not known."
            );
            return null;
        }

        if (StringRoom.Holds(restrung, tower))
            return restrung;

        context.Warn(
            WarningId.StringHasNoRoom,
            $"A longer string was not offered on structures that have no room for it."
        );
        return null;
    }

    // With no size given, new insulators fill the length of the old ones.
    private InsulatorString NewString(InsulatorString old)
    {
        if (ExtraDiscs is { } extra)
        {
            var length = Round(old.Length + extra * old.DiscSpacing, 9);
            return old with
            {
                Discs = old.Discs + (int)extra,
                Length = length,
                Creepage = old.Creepage + extra * old.DiscCreepage,
            };
        }

        var isOnePiece = Insulator?.IsOnePiece ?? (Creepage is not null && DiscCount is null);
        var room = isOnePiece || DiscCount is null ? old with { Discs = null, Creepage = null, Type = null } : old;
        var change = new StringChange(Insulator, DiscCount, InsulatorLength, Creepage);
        return room.With(isOnePiece ? change with { Length = InsulatorLength ?? old.Length } : change);
    }

    private Tower? Washed(Tower tower, StudyContext context)
    {
        if (WashingInterval < tower.WashingInterval)
            return tower with { WashingInterval = WashingInterval };

        context.Warn(
            WarningId.WashingNotOffered,
            $"Washing every {WashingInterval.In(Unit.Month)} was not offered on structures that are washed as often already."
        );
        return null;
    }

    private Tower? WithArresters(Tower tower, StudyContext context)
    {
        var own = Fields.Where(field => ArresterFitting.SharedValues.Contains(field.Name)).ToList();
        var fitting = new ArresterFitting
        {
            Rating = Arrester,
            Phases = Phase,
            Circuit = Circuit,
            Own = new(Conductor.Fields, field => own.Find(each => each.Name == field.Name)?.Get(this)),
        };
        bool Gets(Conductor c) => c.Arrester is null && fitting.IsFor(c);

        if (!tower.Conductors.Any(Gets))
            return null;

        var fitted = tower.WithConductors(tower.Conductors.Select(c => Gets(c) ? fitting.On(c) : c));
        foreach (var phase in tower.Conductors.Where(Gets).Select(fitting.On))
        {
            var (arrester, circuit) = (new LineArrester(tower, phase), new TowerCircuit(tower, phase.Circuit));
            if (ArresterFitness.Stands(arrester, circuit))
                continue;

            context.Warn(
                WarningId.ArresterUnderrated,
                Paragraph(ArresterFitness.Shortfall(arrester, circuit), Say($"That remedy was not offered.")),
                hint: "Use Get-Arrester."
            );
            return null;
        }

        return fitted;
    }

    private Message Description()
    {
        if (FootingResistance.HasValue)
            return $"Footing to {FootingResistance.In(Unit.Ohm)}";
        if (FootingReduction.HasValue)
            return $"Footing lowered by {100 * FootingReduction:0.#} %";
        if (Earthing is not null)
            return $"{Earthing.Electrode.Shape}";
        if (WashingInterval.HasValue)
        {
            return WashingInterval == 1
                ? Say($"Wash every month")
                : Say($"Wash every {WashingInterval.In(Unit.Month)}");
        }
        if (ExtraDiscs.HasValue)
            return ExtraDiscs > 1 ? Say($"{ExtraDiscs} more discs") : Say($"1 more disc");
        return Reinsulates ? NewStringInWords() : ArrestersInWords();
    }

    private Message NewStringInWords()
    {
        var kind = Creepage is not null && DiscCount is null ? Say($"composite") : Say($"discs");
        var make = Insulator is null ? kind : Verbatim(Insulator.Name);
        Message?[] parts =
        [
            DiscCount is null ? make : Say($"{DiscCount} × {make}"),
            InsulatorLength is null ? null : Say($"{InsulatorLength.In(Unit.Metre)}"),
            Creepage is null ? null : Say($"{Creepage.In(Unit.Millimetre)} of creepage"),
        ];
        return $"Re-insulate: {Joined(parts.OfType<Message>())}";
    }

    private Message ArrestersInWords()
    {
        var words = Say($"{Arrester.In(Unit.Kilovolt)} arresters");
        if (Phase is not null)
            words = $"{words} on {Listed(Phase.Select(phase => Say($"{phase}")))}";
        return Circuit is null ? words : Say($"{words}, circuit {Circuit}");
    }
}
