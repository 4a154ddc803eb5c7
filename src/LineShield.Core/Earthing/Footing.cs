namespace LineShield.Earthing;

/// <summary>A tower's electrodes in its soil, at low current.</summary>
internal sealed class Footing
{
    /// <summary>The factor between a measured and a calculated resistance past which one of them is doubted.</summary>
    public const double LargestMismatch = 3;

    private readonly double _perResistivity;

    public Footing(Tower tower)
    {
        Tower = tower;
        Burial = new(tower);
        Layers = Layers.Of(tower);
        Conductors = Burial.Conductors();
        _perResistivity = Leakage.Resistance(Conductors, Layers);
    }

    public Tower Tower { get; }

    public Burial Burial { get; }

    public Layers Layers { get; }

    public List<Piece> Conductors { get; }

    /// <summary>That of the electrodes in the tower's soil, whatever was measured.</summary>
    public double? Calculated => _perResistivity * Tower.SoilResistivity;

    public double Resistance => Tower.FootingResistance;

    /// <summary>Of the top layer. A measured resistance scales the soil to match.</summary>
    public double TopResistivity =>
        Tower.FootingIsCalculated ? Tower.SoilResistivity!.Value : Resistance / _perResistivity;

    /// <summary>Of the uniform soil in which the electrodes would have the same resistance.</summary>
    public double ApparentResistivity => ApparentResistivityOf(Conductors);

    /// <summary>
    /// Whether the scaled soil may be believed: a soil was given, and the user listed all that the meter measured.
    /// </summary>
    public bool IsFullyKnown => Tower.SoilResistivity is not null && !Tower.Electrodes.Any(each => each.Assumed);

    public double ResistanceOf(List<Piece> conductors) => TopResistivity * Leakage.Resistance(conductors, Layers);

    public double ApparentResistivityOf(List<Piece> conductors) =>
        TopResistivity * Leakage.ApparentResistivity(conductors, Layers);

    public double EffectiveLengthOf(Electrode electrode) =>
        EffectiveLength.Of(electrode, Burial, Layers, TopResistivity);

    public void CheckSoil(StudyContext context)
    {
        if (Resistance / Calculated is > LargestMismatch or < 1 / LargestMismatch)
        {
            context.Warn(
                WarningId.SoilDisagrees,
                $"The measured footing resistance is over 3 times off that of the electrodes in the given soil. "
                    + $"Check both, and the electrodes."
            );
        }
    }

    public void ShowResistance(Steps steps)
    {
        steps.Say(
            $"The leakage from the electrodes is solved numerically, "
                + $"and gives their resistance R as g times the resistivity ρ of the top soil."
        );
        if (Tower.FootingIsCalculated)
        {
            steps.Show($"R = g·ρ = {_perResistivity:G5}·{TopResistivity:G5} = {Resistance:G4} Ω");
        }
        else
        {
            steps
                .Say($"The measured resistance sets the soil.")
                .Show($"ρ = R/g = {Resistance:G5}/{_perResistivity:G5} = {TopResistivity:G5} Ω·m");
        }
    }
}
