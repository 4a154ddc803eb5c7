using LineShield.Storms;
using LineShield.Transients;

namespace LineShield.Lightning;

/// <summary>
/// What a method finds, per unit of Ng/10: every rate here is a width in metres. Lists follow the tower's phases.
/// </summary>
internal sealed record LightningEstimate(
    Exposure Exposure,
    CurrentDistribution Currents,
    double Flashes,
    PhaseShielding[] Shielding,
    PhaseBackflash[] Backflash
)
{
    /// <summary>The strokes to which each phase's backflash probability applies.</summary>
    public double TowerStrokes { get; init; } =
        PhaseBackflash.TowerShare * Max(0, Flashes - Shielding.Sum(phase => phase.Flashovers));

    /// <summary>The backflashovers from strokes to the span, where the method tells them apart.</summary>
    public double? SpanBackflash { get; init; }

    /// <summary>How many strokes were drawn, where the method draws them.</summary>
    public int? Strokes { get; init; }

    public SimulatedBackflash? Simulated { get; init; }

    /// <summary>The flashovers that nearby strokes induce, where the method counts them.</summary>
    public InducedFlashover? Induced { get; init; }

    /// <summary>Null unless they were asked for and there are arresters.</summary>
    public ArresterOverloads? Overloads { get; init; }

    public (double Lower, double Upper)? OutageLimits { get; init; }

    public double Backflashes => TowerStrokes * Backflash.Sum(phase => phase.Probability);

    public LightningEstimate WithLaterStrokes(StudyContext context)
    {
        context.Steps?.ShowLaterStrokes(Exposure.Phases, Shielding);
        var shielding = Array.ConvertAll(Shielding, LaterStrokes.AddedTo);
        var added = shielding.Sum(phase => phase.Flashovers) - Shielding.Sum(phase => phase.Flashovers);
        return this with
        {
            Shielding = shielding,
            OutageLimits = OutageLimits is var (lower, upper) ? (lower + added, upper + added) : null,
        };
    }

    /// <summary>
    /// The flashes that may still cause a backflash. A phase with an arrester keeps all its strokes, since it survives
    /// most.
    /// </summary>
    public static double PastThePhases(Conductor[] phases, double flashes, PhaseShielding[] shielding)
    {
        var taken = shielding.Select((phase, i) => KeepsItsStrokes(phases[i]) ? phase.Failures : phase.Flashovers);
        return Max(0, flashes - taken.Sum());
    }

    public static bool KeepsItsStrokes(Conductor phase) => phase.Arrester is not null;

    /// <summary>
    /// A phase with arresters at both ends of its spans is earthed there as a shield wire is, so the same share of its
    /// strokes counts.
    /// </summary>
    public static PhaseShielding[] CountedLikeTheWires(
        PhaseShielding[] shielding,
        SurgeCase line,
        double share,
        StudyContext context
    )
    {
        PhaseShielding Counted(PhaseShielding phase, int i)
        {
            var counted = share * phase.Flashovers;
            context
                .Steps?.Say($"Arresters earth a phase like a shield wire, so only a share of its flashovers counts.")
                .Show($"{line.Structure.Phases[i].Tag}: Wf = {share:G4}·{phase.Flashovers:G4} = {counted:G4} m");
            return phase with { Flashovers = counted };
        }

        return
        [
            .. shielding.Select((phase, i) => line.IsProtected(i) && phase.Flashovers > 0 ? Counted(phase, i) : phase),
        ];
    }

    /// <summary>
    /// b + 28·h^0.6, the width from which a line of height h draws flashes (Velandia and Gómez 2016, eq. 2-7).
    /// </summary>
    public static double ShadowWidth(Exposure exposure, Func<Conductor, double> heightOf, StudyContext context)
    {
        var b = exposure.TopWidth;
        var h = exposure.Top.Max(heightOf);
        var width = b + 28 * Pow(h, 0.6);
        context.Steps?.ShowShadow(b, h, (28, 0.6), width);
        return width;
    }

    /// <summary>The shadow width at the tower, less what the trees take, and as the real ground changes it.</summary>
    public static double ShelteredWidth(
        Tower tower,
        Exposure exposure,
        CurrentDistribution currents,
        StudyContext context
    )
    {
        var open = ShadowWidth(exposure, exposure.HeightAtTower, context);
        var share = TreeShelter.ShareLeft(tower, currents, context);
        if (tower.TreeRows.Count > 0)
            context.Steps?.Show($"kt·W = {share:F4}·{open:F2} = {open * share:F2} m");
        var relief = exposure.ReliefFactor(currents);
        if (exposure.IsOnRealGround)
        {
            context
                .Steps?.Say(
                    $"The real ground changes W by the factor kg, the width that the line collects on it over that on even ground."
                )
                .Show($"kg·W = {relief:F4}·{open * share:F2} = {open * share * relief:F2} m");
        }

        return open * share * relief;
    }
}
