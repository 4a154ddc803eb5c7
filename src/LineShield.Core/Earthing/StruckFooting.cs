namespace LineShield.Earthing;

/// <summary>The part of a footing that a first stroke reaches, and the impedance that it has.</summary>
internal sealed class StruckFooting
{
    private readonly Footing _footing;
    private readonly Dictionary<Electrode, double> _reach = [];

    // The rods and wires within reach, without the foundation.
    private readonly List<Piece> _added;

    public StruckFooting(Footing footing)
    {
        _footing = footing;
        foreach (var electrode in footing.Tower.Electrodes.Where(each => !each.IsFoundation))
            _reach[electrode] = footing.EffectiveLengthOf(electrode);

        Reached = Within(double.PositiveInfinity);
        _added = footing.Burial.Conductors(_reach.Keys, ReachOf);
    }

    public List<Piece> Reached { get; }

    public bool HasAddedMetal => _reach.Count > 0;

    public bool ReachesPastEffectiveLength => !Reached.SequenceEqual(_footing.Conductors);

    /// <summary>That of the electrode with the most wire.</summary>
    public double EffectiveLength =>
        HasAddedMetal
            ? ReachOf(_reach.Keys.OrderByDescending(_footing.Burial.WireLength).First())
            : Earthing.EffectiveLength.In(_footing.ApparentResistivity);

    /// <summary>
    /// Wire alone has Zp = (0.89 − 5·10⁻⁵·ρ)·Re, with Re the resistance of what is reached. A foundation alone has its
    /// resistance. Together they earn the factor by the square of the wire's part in their conductance.
    /// </summary>
    public double Impedance
    {
        get
        {
            if (!HasAddedMetal || Reached.Count == 0)
                return _footing.Resistance;

            var re = _footing.ResistanceOf(Reached);
            if (_added.Count == 0 || re == 0)
                return re;

            var rho = Min(Earthing.EffectiveLength.HighestFitted, _footing.ApparentResistivityOf(_added));
            var factor = 0.89 - 5e-5 * rho;
            var share = Min(1, Pow(re / _footing.ResistanceOf(_added), 2));
            return re / (1 + share * (1 / factor - 1));
        }
    }

    /// <summary>What is reached within so many metres of the base.</summary>
    public List<Piece> Within(double distance) =>
        _footing.Burial.Conductors(_footing.Tower.Electrodes, electrode => Min(distance, ReachOf(electrode)));

    public void CheckRange(StudyContext context)
    {
        if (
            _added.Count > 0
            && _footing.ApparentResistivityOf(_added) > Earthing.EffectiveLength.HighestFitted * (1 + 1e-9)
        )
        {
            context.Warn(
                WarningId.ResistivityOutOfRange,
                $"Above 5000 Ω·m the effective length and the impulse factor are held at their values there."
            );
        }

        if (Reached.Count == 0)
        {
            context.Warn(
                WarningId.PastEffectiveLength,
                $"Every electrode lies beyond the effective length. The resistance stands in for the impedance, which is higher.",
                hint: "Add all that is buried, the Foundation too."
            );
        }
    }

    private double ReachOf(Electrode electrode) => electrode.IsFoundation ? double.PositiveInfinity : _reach[electrode];
}
