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
    public double Impedance => FindImpedance(steps: null);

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

    /// <summary>The impedance, with the steps to it and to the effective length.</summary>
    public double Work(Steps? steps)
    {
        if (steps is null)
            return Impedance;

        double? resistivity = _footing.Layers == Layers.Uniform ? _footing.TopResistivity : null;
        Earthing.EffectiveLength.Show(
            steps,
            HasAddedMetal ? resistivity : _footing.ApparentResistivity,
            EffectiveLength
        );
        return FindImpedance(
            steps.Say($"Zp is the impulse impedance, and Re the resistance of what the stroke reaches.")
        );
    }

    private double FindImpedance(Steps? steps)
    {
        var isAsAtLowCurrent = !HasAddedMetal || Reached.Count == 0;
        var re = isAsAtLowCurrent ? _footing.Resistance : _footing.ResistanceOf(Reached);
        if (isAsAtLowCurrent || _added.Count == 0 || re == 0)
        {
            steps?.Show($"Zp = Re = {re:G4} Ω");
            return re;
        }

        var rho = Min(Earthing.EffectiveLength.HighestFitted, _footing.ApparentResistivityOf(_added));
        var factor = 0.89 - 5e-5 * rho;
        var ofTheWire = _footing.ResistanceOf(_added);
        var share = Min(1, Pow(re / ofTheWire, 2));
        var impedance = re / (1 + share * (1 / factor - 1));
        steps
            ?.Say(
                $"Its rods and wires alone have the resistance Rw and the impulse factor c, "
                    + $"which counts with the weight w."
            )
            .Show($"c = {0.89} − {5e-5:F5}·ρa = {0.89} − {5e-5:F5}·{rho:G5} = {factor:F4}")
            .Show($"w = min(1; (Re/Rw)²) = min(1; ({re:G5}/{ofTheWire:G5})²) = {share:F4}")
            .Show($"Zp = Re/(1 + w·(1/c − 1)) = {re:G5}/(1 + {share:F4}·(1/{factor:F4} − 1)) = {impedance:G4} Ω");
        return impedance;
    }

    private double ReachOf(Electrode electrode) => electrode.IsFoundation ? double.PositiveInfinity : _reach[electrode];
}
