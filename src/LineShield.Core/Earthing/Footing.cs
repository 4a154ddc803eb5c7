namespace LineShield.Earthing;

/// <summary>A tower's electrodes in its soil, at low current and under a first stroke.</summary>
internal sealed class Footing
{
    // The formulas for a stroke were fitted up to this resistivity, in Ω·m.
    private const double HighestFitted = 5000;
    private const double CompactReach = 15; // m
    private const double LargestMismatch = 3;

    private readonly Tower _tower;
    private readonly Burial _burial;
    private readonly List<Piece> _conductors;
    private readonly Layers _layers;
    private readonly double _perResistivity;

    public Footing(Tower tower)
    {
        _tower = tower;
        _burial = new(tower);
        _conductors = _burial.Conductors();
        _layers = Layers.Of(tower);
        _perResistivity = Leakage.Resistance(_conductors, _layers);
    }

    /// <summary>That of the electrodes in the tower's soil, whatever was measured.</summary>
    public double? Calculated => _perResistivity * _tower.SoilResistivity;

    public double Resistance => _tower.FootingIsCalculated ? Calculated!.Value : _tower.FootingResistance;

    /// <summary>Of the top layer. A measured resistance scales the soil to match.</summary>
    public double TopResistivity =>
        _tower.FootingIsCalculated ? _tower.SoilResistivity!.Value : Resistance / _perResistivity;

    /// <summary>Of the uniform soil in which the electrodes would have the same resistance.</summary>
    public double ApparentResistivity => Resistance / Leakage.Resistance(_conductors, Layers.Uniform);

    /// <summary>The length of wire beyond which a first stroke gains nothing.</summary>
    public double EffectiveLength => EffectiveLengthIn(StruckResistivity());

    /// <summary>
    /// Zp = (0.89 − 5·10⁻⁵·ρ)·Re, with Re the resistance of the electrodes within the effective length.
    /// </summary>
    public double ImpulseImpedance
    {
        get
        {
            var rho = Min(HighestFitted, StruckResistivity());
            var reached = _burial.Conductors(EffectiveLengthIn(rho));
            var within = reached.Count == 0 ? _perResistivity : Leakage.Resistance(reached, _layers);
            return (0.89 - 5e-5 * rho) * within * TopResistivity;
        }
    }

    /// <summary>Whether the current is dense enough to ionise the soil.</summary>
    public bool IsCompact =>
        _tower.Electrodes.All(electrode => electrode.Shape != ElectrodeShape.Counterpoise) && IsNearTheBase;

    public bool IsNearTheBase =>
        _conductors.All(each =>
            Max(_burial.DistanceFromBase(each.From), _burial.DistanceFromBase(each.To)) <= CompactReach
            && each.To.Depth <= CompactReach
        );

    public bool ReachesPastEffectiveLength => !_burial.Conductors(EffectiveLength).SequenceEqual(_conductors);

    public static double EffectiveLengthIn(double resistivity)
    {
        var rho = Min(HighestFitted, resistivity);
        var numerator = 1.492 - 0.00086 * Pow(rho, 0.686) - Exp(-0.00046 * Pow(rho, 0.83));
        return numerator / (0.002 + Exp(-1.55 * Pow(rho, 0.162)));
    }

    public void CheckSoil(StudyContext context)
    {
        if (Resistance / Calculated is > LargestMismatch or < 1 / LargestMismatch)
        {
            context.Warn(
                WarningId.SoilDisagrees,
                "The measured footing resistance is over 3 times off that of the electrodes in the given soil. "
                    + "Check both, and the electrodes."
            );
        }
    }

    public void CheckRange(StudyContext context)
    {
        if (ApparentResistivity > HighestFitted * (1 + 1e-9))
        {
            context.Warn(
                WarningId.ResistivityOutOfRange,
                "Above 5000 Ω·m the effective length and the impulse factor are held at their values there."
            );
        }
    }

    // The apparent resistivity of the wire that a stroke reaches. In layered soil the wire beyond would change it, and
    // so would seem to make the footing worse.
    private double StruckResistivity()
    {
        const int rounds = 3;
        var rho = ApparentResistivity;
        for (var round = 0; round < rounds && _layers != Layers.Uniform; round++)
        {
            var reached = _burial.Conductors(EffectiveLengthIn(rho));
            if (reached.Count > 0)
            {
                rho =
                    TopResistivity * Leakage.Resistance(reached, _layers) / Leakage.Resistance(reached, Layers.Uniform);
            }
        }

        return rho;
    }
}
