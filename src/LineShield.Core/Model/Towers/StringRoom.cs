namespace LineShield.Model;

/// <summary>How long a string the tower's steel has room for, in metres.</summary>
internal static class StringRoom
{
    // Rings and horns reach up past the first discs, and the underside of a crossarm may slope down.
    // So a gap may be somewhat shorter than its string, but not by more than this.
    private const double LongestStringOverRoom = 4.0 / 3;

    // The links between a straight string and its crossarm: a metre, or this part of a long string.
    private const double UsualLinks = 1;
    private const double UsualLinkShare = 0.3;

    // A phase this near the centre line, as a part of the outermost one's offset, hangs in a window.
    private const double WindowShare = 0.25;

    // No air gap is this much stronger than the usual 560 kV/m, in kV/m. Wood adds strength on poles below this kV.
    private const double HighestGradient = 750;
    private const double HighestPoleVoltage = 52;

    private static readonly Memo<(ValueList<Conductor>, TowerStrings, TowerOutline, TowerRating), WarningList?> Asked =
        new(most: 2000);

    /// <summary>Refuses a tower whose own string cannot hang in its given gaps.</summary>
    public static void Check(Tower tower) =>
        Check(tower.InsulatorLength, tower.VString, tower.CrossarmDistance, tower.BodyDistance);

    public static void Check(Tower tower, Conductor phase)
    {
        try
        {
            var (crossarm, body) = GapsMadeFor(tower, phase);
            Check(tower.StringOf(phase), tower.VString, crossarm, body);
        }
        catch (InputException e)
        {
            throw e.At($"The {phase}");
        }
    }

    /// <summary>Whether every string of a changed tower has room on the tower as it was.</summary>
    public static bool Holds(Tower changed, Tower before)
    {
        bool Fits(Conductor now, Conductor then) =>
            changed.StringOf(now) <= Max(Longest(before, then), before.StringOf(then));
        return changed.Phases.Zip(before.Phases, Fits).All(fits => fits);
    }

    /// <summary>The longest string that may be proposed for a phase. </summary>
    public static double Longest(Tower tower, Conductor phase)
    {
        var (crossarm, body) = GapsMadeFor(tower, phase);
        var given = Between(tower.VString, crossarm, body);
        var upwards = given ?? UnderTheTop(tower, phase);
        var sideways = body is null ? ToTheSteel(tower, phase) : double.PositiveInfinity;
        return Min(upwards, sideways);
    }

    /// <summary>Asks about a string and gaps that are unlikely to belong together.</summary>
    public static void Question(Tower tower, StudyContext context)
    {
        var key = (tower.Conductors, tower.Strings, tower.Outline, tower.Rating);
        context.Repeat(Asked.Knows(key, out var doubts) ? doubts : Asked.Keep(key, DoubtsAbout(tower)));
    }

    private static WarningList? DoubtsAbout(Tower tower)
    {
        var context = new StudyContext();
        foreach (var phase in tower.Conductors)
        {
            if (!phase.ShieldWire)
                Question(tower, phase, context);
        }

        if (tower.Cfo > HighestGradient * tower.InsulatorLength && tower.Voltage > HighestPoleVoltage)
        {
            context.Warn(
                WarningId.ValueImplausible,
                $"The given CFO is over 750 kV for each metre of the string, which only wood in its path could explain."
            );
        }

        if (
            tower.BodyDistance is { } body
            && tower.Conductors.Count > 0
            && body > Max(2 * tower.InsulatorLength, 2 * tower.Conductors.Max(c => Abs(c.X)))
        )
        {
            context.Warn(
                WarningId.ValueImplausible,
                $"The gap to the body is wider than the whole tower head. Check its unit."
            );
        }
        else if (tower.Phases.Any(phase => tower.BodyDistanceOf(phase) > FarthestSteel(tower, phase)))
        {
            context.Warn(
                WarningId.GapContradicted,
                $"The given gap to the body is wider than the places of the phases allow, so its checks may pass wrongly. "
                    + $"Check the gap against the drawing."
            );
        }

        if (tower.Phases.Any(phase => tower.CrossarmDistanceOf(phase) > UnderTheTop(tower, phase)))
        {
            context.Warn(
                WarningId.GapContradicted,
                $"The given gap to the crossarm reaches above the top of the tower, so its checks may pass wrongly. "
                    + $"Check the gap against the drawing."
            );
        }

        return context.TakeWarnings();
    }

    private static void Question(Tower tower, Conductor phase, StudyContext context)
    {
        var length = tower.StringOf(phase);
        var (crossarm, body) = GapsMadeFor(tower, phase);
        if (length > Between(tower.VString, crossarm, body))
        {
            context.Warn(
                WarningId.StringFitDoubtful,
                $"A string is longer than the room that the given gaps leave it. "
                    + $"Check that the string and the gaps are those of one tower."
            );
        }

        if (length != tower.InsulatorLength && tower.CfoOf(phase) is not null)
        {
            context.Warn(
                WarningId.CfoScaled,
                $"A phase has a string of its own, whose CFO is not known. It was estimated from the tower's, on the low side."
            );
        }

        var links = tower.VString ? 0 : Max(UsualLinks, UsualLinkShare * length);
        if (crossarm > length + links)
        {
            context.Warn(
                WarningId.StringFitDoubtful,
                $"A string is too short to reach from its conductor to the crossarm without long links. "
                    + $"Check that the string and the gaps are those of one tower."
            );
        }

        if (tower.BodyDistanceOf(phase) is null && tower.CfoOf(phase) is null && length > ToTheSteel(tower, phase))
        {
            context.Warn(
                WarningId.GapMayGovern,
                $"A string is longer than its phase seems to be from the tower's steel. That gap was not given, "
                    + $"so it is not counted, and the strength may be overstated.",
                hint: "Give the tower its BodyDistance."
            );
        }
    }

    private static void Check(double length, bool isV, double? crossarm, double? body)
    {
        if (Between(isV, crossarm, body) is not { } room || length <= LongestStringOverRoom * room)
            return;

        var gaps = isV
            ? Invariant($"a CrossarmDistance of {crossarm} m and a BodyDistance of {body} m leave {room:0.##} m")
            : Invariant($"the CrossarmDistance is only {crossarm} m");
        throw InputException.Geometry(
            nameof(Tower.CrossarmDistance),
            $"{(isV ? "A V-string" : "A string")} of {length} m cannot hang: {gaps}. "
                + $"Are the string and the gaps those of one tower?"
        );
    }

    // The leg of a V reaches at most into the corner between the crossarm and the body.
    private static double? Between(bool isV, double? crossarm, double? body)
    {
        if (!isV)
            return crossarm;
        return crossarm is { } up && body is { } across ? Sqrt(up * up + across * across) : null;
    }

    // The tower's gaps were measured round the tower's string, and say nothing of where another one hangs.
    private static (double? Crossarm, double? Body) GapsMadeFor(Tower tower, Conductor phase) =>
        tower.StringOf(phase) == tower.InsulatorLength
            ? (tower.CrossarmDistanceOf(phase), tower.BodyDistanceOf(phase))
            : (phase.CrossarmDistance, phase.BodyDistance);

    // A phase at the very top stands on a post, which the top does not limit.
    private static double UnderTheTop(Tower tower, Conductor phase)
    {
        return tower.StandsOnAPost(phase)
            ? double.PositiveInfinity
            : tower.Conductors.Max(c => Max(c.Y, tower.Height)) - phase.Y;
    }

    /// <summary>The most that the gap to the steel can be, from the outline of the tower.</summary>
    private static double ToTheSteel(Tower tower, Conductor phase)
    {
        var offset = Abs(phase.X);
        if (tower is { Shape: TowerShape.HFrame, PoleSpacing: { } spacing, BaseWidth: { } pole })
            return Abs(offset - spacing / 2) - pole / 2;
        if (CentrePhase(tower) is { } centre)
            return HalfWayToTheNext(tower, centre);

        var halfWidth = tower.Shape switch
        {
            TowerShape.Cylinder => tower.BaseWidth / 2,
            TowerShape.Cone => tower.BaseWidth / 2 * Max(0, 1 - phase.Y / tower.Height),
            TowerShape.Waist => tower.TopWidth / 2,
            _ => null,
        };

        // The shape is chosen for its impedance, and may be wider than the real body.
        return Max(offset / 2, offset - (halfWidth ?? 0));
    }

    /// <summary>No body, however slender, can be farther from a phase than this.</summary>
    private static double FarthestSteel(Tower tower, Conductor phase)
    {
        if (tower.StandsOnAPost(phase))
            return double.PositiveInfinity;
        if (tower is { Shape: TowerShape.HFrame, PoleSpacing: { } spacing })
            return Abs(Abs(phase.X) - spacing / 2);
        if (CentrePhase(tower) is null)
            return Abs(phase.X);

        // The side of a window lies inside the outer phases. Phases in one line may hang beside any body.
        var outermost = tower.Phases.Max(other => Abs(other.X));
        return outermost > 0 ? outermost : double.PositiveInfinity;
    }

    private static Conductor? CentrePhase(Tower tower)
    {
        Conductor? innermost = null;
        var outermost = 0.0;
        foreach (var c in tower.Conductors.Where(c => !c.ShieldWire))
        {
            outermost = Max(outermost, Abs(c.X));
            if (innermost is null || Abs(c.X) < Abs(innermost.X))
                innermost = c;
        }

        return Abs(innermost!.X) <= WindowShare * outermost ? innermost : null;
    }

    // The side of the window lies between the centre phase and its neighbour.
    private static double HalfWayToTheNext(Tower tower, Conductor centre)
    {
        var nearest = double.PositiveInfinity;
        foreach (var other in tower.Conductors)
        {
            if (other.Circuit == centre.Circuit && !ReferenceEquals(other, centre))
                nearest = Min(nearest, centre.LeastDistanceTo(other));
        }

        return nearest / 2;
    }
}
