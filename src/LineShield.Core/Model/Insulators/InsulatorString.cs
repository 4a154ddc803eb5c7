namespace LineShield.Model;

/// <summary>The insulation of a phase: a string of discs, or one composite or long rod.</summary>
/// <param name="Type">Null where it was not named.</param>
/// <param name="Discs">Null for one piece, and where only the length is known.</param>
/// <param name="Length">The arcing distance in m; 0 while it is not known.</param>
/// <param name="Creepage">Of the whole string in mm; null where it is not known.</param>
internal readonly record struct InsulatorString(InsulatorType? Type, int? Discs, double Length, double? Creepage)
{
    // A string may lack this part of a disc and still count it, since its length is a rounded figure.
    private const double DiscRounding = 0.05;

    public bool IsOnePiece => Type?.IsOnePiece ?? (Discs is null && Creepage is not null);

    /// <summary>The type whose mass and wind area it has.</summary>
    public InsulatorType Kind => Type ?? (IsOnePiece ? Insulators.Composite : Insulators.Unnamed);

    /// <summary>In m.</summary>
    public double DiscSpacing => Type?.Spacing / 1000 ?? Length / Discs ?? Tower.StandardDiscSpacing;

    /// <summary>In mm; null where it is not known.</summary>
    public double? DiscCreepage => Creepage / Discs;

    /// <summary>The given discs, or as many whole ones as the length holds.</summary>
    public int WholeDiscs => Discs ?? WholeDiscsIn(Length, DiscSpacing);

    /// <summary>In mm. Discs of unknown creepage are taken to be standard ones.</summary>
    public double AssumedCreepage => Creepage ?? WholeDiscs * Insulators.Unnamed.Creepage!.Value;

    /// <summary>
    /// The string after a change. What is not given follows from what is, as on a string of the same make.
    /// </summary>
    public InsulatorString With(StringChange change)
    {
        if (change == default)
            return this;

        var isWholeDescription = change is { Length: not null, Creepage: not null, Discs: null, HasOwnDiscs: false };
        var staysOnePiece = IsOnePiece && !change.HasOwnDiscs;
        var isOnePiece = change.Type?.IsOnePiece ?? (isWholeDescription || staysOnePiece);
        return isOnePiece ? AsOnePiece(change) : AsDiscs(change);
    }

    /// <summary>Refuses a creepage that no insulator of this length can have.</summary>
    public void Check()
    {
        CheckShape();
        Quantities.Creepage.Check(Creepage);
    }

    public void CheckShape()
    {
        if (Creepage < Round(1000 * Length, 6))
        {
            throw InputException.Geometry(
                nameof(Creepage),
                $"Creepage is {Creepage} mm, but must be at least the arcing distance of {1000 * Length:0.#} mm. "
                    + $"Give it in mm for the whole string; 2 to 4 times that distance is usual."
            );
        }
    }

    private static int WholeDiscsIn(double length, double spacing) =>
        (int)Max(1, Floor(length / spacing + DiscRounding));

    private InsulatorString AsOnePiece(StringChange change)
    {
        if (change.Discs is not null || change.HasOwnDiscs)
        {
            throw InputException.Conflict(
                nameof(Tower.DiscCount),
                $"A composite or a long rod is one piece, and has no discs. "
                    + $"Give its InsulatorLength and Creepage, or the name of a disc as Insulator."
            );
        }

        var length = change.Length ?? Length;
        var scaled = IsOnePiece && Length > 0 ? Creepage * length / Length : null;
        var creepage = change.Creepage
            ?? scaled
            ?? throw InputException.Missing(nameof(Creepage), "the name of a disc as -Insulator");
        return new(change.Type ?? (IsOnePiece ? Type : null), Discs: null, length, Round(creepage, 6));
    }

    private InsulatorString AsDiscs(StringChange change)
    {
        var isDescribedAnew = change.HasOwnDiscs || change is { Length: not null, Creepage: not null };
        var type = change.Type ?? (isDescribedAnew || IsOnePiece ? null : Type);
        var newSpacing = (change.DiscSpacing ?? change.Type?.Spacing) / 1000;
        var spacing = newSpacing ?? DiscSpacing;

        // The same type again keeps the creepage that its supplier gave.
        var ofTheType = change.Type == Type ? DiscCreepage ?? Type?.Creepage : change.Type?.Creepage;
        var perDisc = change.DiscCreepage ?? ofTheType ?? DiscCreepage;

        var keepsLength = (change.Length ?? Length) == Length;
        var discs = change.Discs ?? (keepsLength ? Discs : null);
        var knownLength = change.Length ?? Length;
        if (discs is null && (perDisc is not null || Discs is not null) && knownLength > 0)
            discs = WholeDiscsIn(knownLength, spacing);

        var isRestrung = discs is not null && (change.Discs is not null || newSpacing is not null);
        var length = change.Length ?? (isRestrung ? Round(discs!.Value * spacing, 9) : Length);
        var creepage = change.Creepage ?? (discs * perDisc is { } sum ? Round(sum, 6) : null);
        return new(type, discs, length, creepage);
    }
}
