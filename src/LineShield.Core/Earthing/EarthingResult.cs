namespace LineShield.Earthing;

/// <summary>What a tower's electrodes do in its soil.</summary>
public sealed record EarthingResult : StudyResult
{
    [Column(Main = true)]
    public Tower Tower { get; internal init; } = null!;

    [Column(Unit.Metre)]
    public double? BaseWidth => Tower.BaseWidth;

    [Column(Unit.OhmMetre, Main = true)]
    public double? SoilResistivity { get; internal init; }

    [Column(Unit.OhmMetre)]
    public double? DeepSoilResistivity { get; internal init; }

    [Column(Unit.Metre)]
    public double? SoilDepth => Tower.SoilDepth;

    public string Electrodes => string.Join("; ", Tower.Electrodes);

    /// <summary>The metres of rod and wire, without the foundation.</summary>
    [Column(Unit.Metre, Main = true, Format = "0.#")]
    public double WireLength { get; internal init; }

    /// <summary>At low current, as a meter would show it.</summary>
    [Column(Unit.Ohm, Main = true)]
    public double Resistance { get; internal init; }

    /// <summary>The peak voltage over the peak current of a first stroke.</summary>
    [Column(Unit.Ohm, Main = true)]
    public double ImpulseImpedance { get; internal init; }

    /// <summary>The length of a wire beyond which it does not lower that.</summary>
    [Column(Unit.Metre, Main = true, Format = "0.#")]
    public double EffectiveLength { get; internal init; }

    /// <summary>Of the uniform soil that would give the same resistance.</summary>
    [Column(Unit.OhmMetre)]
    public double ApparentResistivity { get; internal init; }

    public override string ToString() =>
        Invariant($"{Tower}: {Resistance:G3} Ω, and {ImpulseImpedance:G3} Ω under a stroke");

    internal static EarthingResult Of(Tower given, StudyContext context)
    {
        var tower = Footings.WithAFoundation(given, context);
        var footing = new Footing(tower);
        var struck = new StruckFooting(footing);
        footing.CheckSoil(context);
        struck.CheckRange(context);
        if (struck.ReachesPastEffectiveLength)
        {
            context.Warn(
                WarningId.PastEffectiveLength,
                $"Wire beyond the effective length lowers the resistance, but does not help against lightning."
            );
        }

        // With no electrodes, or no soil, the soil is the one that the resistance implies.
        var isImplied = given.Electrodes.Count == 0 || given.SoilResistivity is null;
        var top = isImplied ? footing.TopResistivity : tower.SoilResistivity;
        if (context.Steps is { } steps)
            footing.ShowResistance(steps);
        return new()
        {
            Tower = tower,
            SoilResistivity = top,
            DeepSoilResistivity = tower.DeepSoilResistivity * (top / tower.SoilResistivity),
            WireLength = tower.Electrodes.Sum(footing.Burial.WireLength),
            Resistance = footing.Resistance,
            ImpulseImpedance = struck.Work(context.Steps),
            EffectiveLength = struck.EffectiveLength,
            ApparentResistivity = footing.ApparentResistivity,
            Raised = context.TakeWarnings(),
        };
    }
}
