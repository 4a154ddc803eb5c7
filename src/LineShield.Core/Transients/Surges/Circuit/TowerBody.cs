using LineShield.LineModel;

namespace LineShield.Transients;

/// <summary>
/// A tower and its footing as the line sees them in the coming step. At each level the voltage is its open voltage,
/// plus <see cref="Resistance"/> and <see cref="CommonResistance"/> times the currents that enter.
/// </summary>
internal abstract class TowerBody(Structure structure, TowerLevels levels)
{
    private readonly Lanes _impedance = new(structure.Footing.Impedance);
    private readonly Lanes _near = new(structure.Footing.NearResistance);
    private readonly double _perIonisationCurrent = 1 / structure.Footing.IonisationCurrent;

    public Lanes[] OpenVoltage { get; } = new Lanes[levels.Count];

    /// <summary>The part that all levels share and that may change from step to step.</summary>
    public Lanes CommonResistance { get; protected set; }

    public abstract Lanes TopVoltage { get; }

    /// <summary>From the current of the step before.</summary>
    protected Lanes Footing { get; private set; }

    public abstract double Resistance(int level, int other);

    public virtual void Reset() => Footing = Simd.Smaller(_impedance, _near);

    /// <summary>Sets the open voltages.</summary>
    public abstract void Begin(int step);

    public abstract void Finish(int step, Lanes[] entering);

    /// <summary>The voltage where a phase's string hangs, once the step is finished.</summary>
    public abstract Lanes CrossarmVoltage(int step, int phase);

    /// <summary><see cref="FootingModel.At"/>, in every lane.</summary>
    [MethodImpl(Simd.Inline)]
    protected void Ionise(Lanes current)
    {
        if (_perIonisationCurrent > 0)
        {
            Footing = Simd.Smaller(
                _impedance,
                _near / Vector.SquareRoot(Lanes.One + Vector.Abs(current) * _perIonisationCurrent)
            );
        }
    }
}
