using LineShield.Insulation;

namespace LineShield.Pollution;

/// <summary>
/// Strings of one make, by their size: a number of discs, or for one piece its length in centimetres.
/// </summary>
internal sealed class StringFamily
{
    // For a composite or long rod of which nothing else is known. Catalogues run from about 2.5 to 4.
    private const double UsualCreepageOverLength = 3.2;

    private readonly InsulatorString _unit;

    public StringFamily(PollutionRequest site)
    {
        var change = site.Change;
        var present = site.Present;
        if (change.Type?.IsOnePiece ?? (present.IsOnePiece && !change.HasOwnDiscs))
        {
            var ratio = present.IsOnePiece
                ? present.Creepage!.Value / (1000 * present.Length)
                : UsualCreepageOverLength;
            var onePiece = new InsulatorString(
                change.Type ?? present.Kind,
                Discs: null,
                Length: 0.01,
                Creepage: 10 * ratio
            );

            // It has no discs, and With refuses what describes one.
            _unit = onePiece.With(change);
        }
        else
        {
            _unit = present.With(change with { Discs = 1 });
        }

        _unit.CheckShape();
    }

    public static Message Definition =>
        $"The string of length ℓ has nu units, which are discs or else centimetres of one piece. "
        + $"Each has the length ℓu and the creepage Lu.";

    public int Largest =>
        (int)(_unit.IsOnePiece ? 100 * Quantities.InsulatorLength.Maximum : Quantities.DiscCount.Maximum);

    /// <summary>The creepage that counts, in mm for each step of size.</summary>
    public double EffectiveCreepage => CreepageStrength.Effective(_unit);

    public InsulatorString Of(int size)
    {
        double? creepage = _unit.Creepage is { } each ? Round(size * each, 6) : null;
        return _unit with
        {
            Discs = _unit.IsOnePiece ? null : size,
            Length = Round(size * _unit.Length, 9),
            Creepage = creepage,
        };
    }

    public Formula Worked(int size) => $"ℓ = nu·ℓu = {size}·{_unit.Length} = {Of(size).Length} m";
}
