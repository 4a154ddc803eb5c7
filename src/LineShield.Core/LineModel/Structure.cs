using LineShield.Arresters;
using LineShield.Insulation;

namespace LineShield.LineModel;

/// <summary>
/// A tower resolved for the studies: the strength of each string, its footing under a stroke, its site and its spans.
/// Every study reads these here, so none chooses a formula by the values that a tower happens to have.
/// </summary>
internal sealed record Structure
{
    private Structure(Tower tower)
    {
        var held = new StudyContext();
        Tower = tower;
        Head = Head.Of(tower);
        Footing = FootingModel.Of(tower, held);
        FootingWarnings = held.TakeWarnings();
    }

    /// <summary>As the user gave it, for its geometry and for the results.</summary>
    public Tower Tower { get; }

    public Head Head { get; private init; }

    public FootingModel Footing { get; }

    /// <summary>For the structure's own result, and not for those of its neighbours.</summary>
    public WarningList? FootingWarnings { get; }

    public Site Site =>
        new(Footing.SoilResistivity, Tower.GroundFlashDensity, Tower.ThunderDays)
        {
            DeepSoil = Tower is { DeepSoilResistivity: { } deep, SoilDepth: { } depth } ? (deep, depth) : null,
        };

    /// <summary>All that a surge circuit takes from it, so that structures which differ only in name share their runs.</summary>
    public (Head, FootingModel, double, double) Circuit => (Head, Footing, Height, SurgeImpedance);

    /// <summary>In metres, for the methods that know one span.</summary>
    public double Span => Tower.Spans.Mean;

    /// <summary>The metres of line that it stands for in a total.</summary>
    public double Stretch => Tower.Stretch;

    public double Height => Tower.Height;

    public double SurgeImpedance => TowerImpedance.Of(Tower);

    public Conductor[] Phases => Head.Phases;

    public Conductor[] ShieldWires => Head.ShieldWires;

    public bool HasArresters => Array.Exists(Head.Arresters, arrester => arrester is not null);

    public static Structure Of(Tower tower) => new(tower);

    /// <summary>With the strings of each circuit swung by so many degrees, or at rest for null.</summary>
    public Structure Swung(IReadOnlyDictionary<int, double>? angles) =>
        angles is null
            ? this
            : WithPhases(Tower.Phases.Select(phase => StringSwing.Swung(Tower, phase, angles[phase.Circuit!.Value])));

    /// <summary>With its phases listed as another structure lists them, so that a span joins like to like.</summary>
    public Structure InTheOrderOf(Structure other)
    {
        static (int?, Phase?) KeyOf(Conductor phase) => (phase.Circuit, phase.Phase);

        if (Head == other.Head)
            return this;

        var order = other.Phases.Select(KeyOf).ToList();
        return order.SequenceEqual(Phases.Select(KeyOf))
            ? this
            : WithPhases(Phases.OrderBy(phase => order.IndexOf(KeyOf(phase))));
    }

    /// <summary>Refuses a structure that the operating voltage alone flashes over: it has no critical current.</summary>
    public void CheckHoldsOperatingVoltage()
    {
        if (Head.Overstressed is >= 0 and var i)
            throw StringStrength.TooWeak(Tower, Phases[i], Head.Paths[i]);
    }

    public void QuestionArresters(StudyContext context)
    {
        ArresterFitness.Question(Tower, context);
        if (Head.HasIdleArresters)
        {
            context.Warn(
                WarningId.ArresterGapTooHigh,
                $"A string may flash over before the gap of its arrester sparks over, so that arrester is left out.",
                hint: "Give a lower -ArresterGap."
            );
        }

        if (Tower.HasArresters && Head.HasOverratedArresters)
        {
            context.Warn(
                WarningId.ArresterOverrated,
                $"An arrester's protective level is above the strength of its string, which may flash over beside it.",
                hint: "Check its rating, or use Get-Arrester."
            );
        }
    }

    // All else follows from these.
    public bool Equals(Structure? other) =>
        other is not null && Tower == other.Tower && (Head == other.Head || Phases.SequenceEqual(other.Phases));

    public override int GetHashCode() => Tower.GetHashCode();

    private Structure WithPhases(IEnumerable<Conductor> phases) => this with { Head = new(Tower, [.. phases]) };
}
