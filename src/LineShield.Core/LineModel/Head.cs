using LineShield.Arresters;
using LineShield.Insulation;
using LineShield.LineParameters;

namespace LineShield.LineModel;

/// <summary>A structure's conductors, with the strength of each string. Lists follow the phases.</summary>
internal sealed class Head
{
    // At backflash the tower top stands about this far above the string's flashover voltage.
    private const double TowerTopOverString = 1.8;

    private static readonly Memo<(ValueList<Conductor>, TowerStrings, TowerRating, double), Head> Shared = new(
        most: 2000
    );

    private WireCoupling? _withCorona;
    private WireCoupling? _withoutCorona;
    private double[]? _impedances;

    /// <param name="tower">As the user gave it.</param>
    /// <param name="phases">Its phases, in the order and with the gaps that the study needs.</param>
    public Head(Tower tower, Conductor[] phases)
    {
        ShieldWires = tower.ShieldWires;
        Paths = Array.ConvertAll(phases, phase => WeakestPath.ToLightning(tower, phase));
        Weakest = Paths.Aggregate((weakest, path) => path.Distance < weakest.Distance ? path : weakest);
        AltitudeFactor = StringStrength.AltitudeFactor(tower);
        Strengths = Array.ConvertAll(Paths, path => path.Distance * AltitudeFactor);
        PeakVoltages = Array.ConvertAll(phases, tower.PeakVoltageOf);

        // An arrester whose gap may outlast the string protects nothing for certain.
        var fitted = Array.ConvertAll(phases, phase => LineArrester.Of(tower, phase));
        Arresters = [.. fitted.Select((arrester, i) => arrester?.Gap >= HighestGap(i) ? null : arrester)];
        HasIdleArresters = !Arresters.SequenceEqual(fitted);
        Phases = HasIdleArresters
            ? [.. phases.Select((phase, i) => Arresters[i] is null ? phase.WithoutArrester() : phase)]
            : phases;
    }

    public Conductor[] Phases { get; }

    public Conductor[] ShieldWires { get; }

    /// <summary>Null for a phase that has none, or none that counts.</summary>
    public LineArrester?[] Arresters { get; }

    public bool HasIdleArresters { get; }

    public WeakestPath[] Paths { get; }

    public WeakestPath Weakest { get; }

    public double AltitudeFactor { get; }

    /// <summary>W, in m: the string at sea level that is as strong as the phase's weakest path in the site's air.</summary>
    public double[] Strengths { get; }

    /// <summary>The crest of the nominal voltage to earth, in kV.</summary>
    public double[] PeakVoltages { get; }

    /// <summary>The shield wires' combined impedance and each phase's coupling, as a string flashes over.</summary>
    public WireCoupling WiresInCorona =>
        _withCorona ??= SurgeImpedances.OfShieldWires(ShieldWires, Phases, CoronaVoltage);

    public WireCoupling WiresWithoutCorona =>
        _withoutCorona ??= SurgeImpedances.OfShieldWires(ShieldWires, Phases, coronaVoltage: null);

    /// <summary>The first phase that the operating voltage alone flashes over, or −1.</summary>
    public int Overstressed
    {
        get
        {
            for (var i = 0; i < Phases.Length; i++)
            {
                if (StringStrength.At(double.PositiveInfinity, Strengths[i]) <= PeakVoltages[i])
                    return i;
            }

            return -1;
        }
    }

    /// <summary>The structures of one type share theirs, and so its impedances are found once.</summary>
    public static Head Of(Tower tower)
    {
        var key = (tower.Conductors, tower.Strings, tower.Rating, tower.Altitude);
        return Shared.Knows(key, out var known) ? known : Shared.Keep(key, new(tower, tower.Phases));
    }

    /// <summary>The lowest voltage of a string's volt-time curve, under which a series gap must spark over.</summary>
    public double HighestGap(int phase) => StringStrength.At(VoltTimeCurve.Latest, Strengths[phase]);

    /// <summary>Whether an arrester's lightning protective level is above what its string holds.</summary>
    public bool HasOverratedArresters =>
        Arresters
            .Where((arrester, i) => arrester is not null && ArresterRatings.LightningLevel(arrester) > HighestGap(i))
            .Any();

    /// <summary>A phase's own surge impedance in corona, in Ω.</summary>
    public double ImpedanceOf(int phase) =>
        (_impedances ??= Array.ConvertAll(Phases, each => SurgeImpedances.Self(each, CoronaVoltage)))[phase];

    /// <summary>The voltage on a conductor when a string flashes over, which sets its corona.</summary>
    public double CoronaVoltage(Conductor conductor) =>
        conductor.ShieldWire
            ? TowerTopOverString * StringStrength.AtTwoMicroseconds(Weakest.Distance * AltitudeFactor)
            : StringStrength.AtSixMicroseconds(Strengths[Array.IndexOf(Phases, conductor)]);

    public void ShowStrength(Steps steps, double altitude)
    {
        var d = Weakest.Distance;
        steps
            .Say($"The weakest path is {Weakest.Words}.")
            .Say($"A path of length d at the altitude A is as strong as a string of length ℓ at sea level.");
        if (Weakest.Path == FlashoverPath.Cfo)
            steps.Show($"d = CFO/{Tower.CfoPerMetre} = {d * Tower.CfoPerMetre:G5}/{Tower.CfoPerMetre} = {d:G4} m");
        steps.Show(
            $"ℓ = d·exp(−A/{Air.ScaleHeight}) "
                + $"= {d:G4}·exp(−{Max(0, altitude)}/{Air.ScaleHeight}) = {d * AltitudeFactor:G4} m"
        );
    }
}
