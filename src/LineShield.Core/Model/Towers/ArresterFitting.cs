namespace LineShield.Model;

/// <summary>Arresters to put on a tower, or to change there. What is null stays as it is.</summary>
internal sealed record ArresterFitting
{
    /// <summary>The values that a tower has for all its arresters, and a phase may have for its own.</summary>
    public static readonly string[] SharedValues =
    [
        nameof(Tower.ArresterChargeRating),
        nameof(Tower.ArresterLead),
        nameof(Tower.ArresterGap),
    ];

    /// <summary>0 takes them off.</summary>
    public double? Rating { get; init; }

    public string? Curve { get; init; }

    /// <summary>Null for all.</summary>
    public IReadOnlyCollection<Phase>? Phases { get; init; }

    /// <summary>Null for all.</summary>
    public double? Circuit { get; init; }

    /// <summary>Those of the <see cref="SharedValues"/> that these phases get as their own.</summary>
    public FieldValues<Conductor> Own { get; init; } = [];

    /// <summary>As in "A, C".</summary>
    public static ValueList<Phase> PhasesIn(string text) =>
        new(
            text.Split([',', ' ', ';'], StringSplitOptions.RemoveEmptyEntries)
                .Select(letter => (Phase)Spelling.Choose(letter, typeof(Phase), nameof(Phase)))
                .Distinct()
        );

    public bool IsFor(Conductor conductor) =>
        conductor.Phase is { } phase
        && Phases?.Contains(phase) != false
        && (Circuit is null || conductor.Circuit == Circuit);

    public Tower On(Tower tower)
    {
        if (Rating is null && Curve is null && Own.Count == 0)
            return tower;
        if (!tower.Conductors.Any(IsFor))
        {
            throw InputException.Conflict(
                nameof(Conductor.Arrester),
                $"Tower '{tower.Name}' has no such phase to put an Arrester on."
            );
        }

        return tower.WithConductors(tower.Conductors.Select(c => IsFor(c) ? On(c) : c));
    }

    public Conductor On(Conductor phase)
    {
        if (Rating == 0)
            return phase.WithoutArrester();

        var fitted = Own.ApplyTo(phase);
        var rating = Quantities.Arrester.Check(Rating) ?? (Curve is null ? null : ArresterCurve.RatingLike(Curve));
        return rating is null ? fitted : fitted with { Arrester = rating, ArresterCurve = Curve };
    }
}
