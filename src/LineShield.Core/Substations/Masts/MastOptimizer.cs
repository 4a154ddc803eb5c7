namespace LineShield.Substations;

/// <summary>
/// Adds the fewest masts that meet a requirement, with the tallest as low as it can be, and then each other.
/// </summary>
internal sealed record MastOptimizer
{
    private const double UsualClearance = 3; // m
    private const double UsualTallest = 30; // m
    private const double LeastHeadroom = 10; // m

    public IReadOnlyList<(double X, double Y)>? Candidates { get; init; }
    public double[]? Heights { get; init; }
    public double? Clearance { get; init; }
    public IReadOnlyList<KeepOut> KeepOut { get; init; } = [];
    public SphereChoice Sphere { get; init; } = new();
    public RiskSettings Risk { get; init; } = new();

    /// <summary>The years between failures to reach; null to pass the rolling sphere.</summary>
    public double? Years { get; init; }

    public Substation Run(Substation yard, StudyContext context)
    {
        yard.RequirePlan();
        var sites = SitesIn(yard);
        var heights = HeightsFor(yard);
        QuestionTheAreas(yard, context);
        if (Years is null)
            Sphere.Check();
        IMastSearch search = Years is { } years
            ? new RiskSearch(yard, Risk, years, sites, context)
            : new SphereSearch(yard, Sphere, sites, context);

        var chosen = search.First(heights[^1]);
        while (chosen.Length > 1 && search.Find(chosen.Length - 1, heights[^1], chosen) is { } fewer)
        {
            chosen = fewer;
            context.Progress?.Invoke($"{chosen.Length} masts are enough", 0);
        }

        bool IsTallEnough(int level)
        {
            var found = search.Find(chosen.Length, heights[level], chosen);
            chosen = found ?? chosen;
            return found is not null;
        }

        var tallest = chosen.Length == 0 ? 0 : Lowest(heights.Length - 1, IsTallEnough);
        var masts = sites.MastsAt(chosen.OrderBy(site => sites[site]), heights[tallest]);
        for (var i = 0; i < masts.Length; i++)
        {
            Mast[] With(int level) =>
                [.. masts.Select((mast, j) => j == i ? mast with { Height = heights[level] } : mast)];
            masts = With(Lowest(tallest, level => search.Passes(With(level))));
        }

        if (!search.IsExhaustive)
        {
            context.Warn(
                WarningId.MastsNotProvenFewest,
                $"The added masts meet the requirement, but there were too many choices to prove that none is better."
            );
        }

        if (context.Steps is { } steps)
            ShowSearch(steps, masts, sites.Count, heights);
        return Proved(yard.Adding(masts), heights[^1], context);
    }

    private void ShowSearch(Steps steps, Mast[] masts, int sites, double[] heights)
    {
        steps
            .Say(
                $"Masts were tried at {sites:N0} places and at heights H from {heights[0].In(Unit.Metre).Number} "
                    + $"to {heights[^1].In(Unit.Metre)}: first for the least number n, and then for the lowest. "
                    + $"The proof of the choice follows them."
            )
            .Show($"n = {masts.Length}");
        foreach (var mast in masts.Take(FormulaParts.MostListed))
            steps.Show($"x = {mast.X:F2} m; y = {mast.Y:F2} m; H = {mast.Height} m");
        if (Years is { } years)
        {
            steps
                .Say($"The upper limit of the failure rate must not exceed λmax.")
                .Show($"λmax = 1/{years} = {1 / years:G4}");
        }
    }

    // The lowest level that will do, given one that does.
    private static int Lowest(int enough, Func<int, bool> willDo)
    {
        var tooLow = -1;
        while (enough - tooLow > 1)
        {
            var middle = (tooLow + enough) / 2;
            if (willDo(middle))
                enough = middle;
            else
                tooLow = middle;
        }

        return enough;
    }

    // The ordinary study also gives the warnings. A risk has passed it already, with the same seed.
    private Substation Proved(Substation changed, double height, StudyContext context)
    {
        if (Years is not null)
            return new SubstationRisk(changed, Risk, context).Total().Substation!;

        var check = new ShieldingCheck(ShieldingMethod.RollingSphere) { Sphere = Sphere, ShowsWorstOnly = true };
        var rows = check.Run(changed, context);
        var failed = rows.Where(row => !row.Passed).Select(row => row.Equipment).ToList();
        return failed.Count == 0 ? changed : throw MastSites.Unreachable(failed, height);
    }

    private void QuestionTheAreas(Substation yard, StudyContext context)
    {
        const double furthest = 200; // m
        var near = Plot.Around(yard.Equipment.Select(piece => piece.Plot)).Widened(furthest);
        foreach (var area in KeepOut.Select(each => each.Bounds))
        {
            if (area.East < near.West || area.West > near.East || area.North < near.South || area.South > near.North)
            {
                context.Warn(
                    WarningId.ParameterNotUsed,
                    $"The area to keep out of at {Position.Of(area.X, area.Y)} is far from the yard.",
                    hint: "Give it in the yard's own coordinates."
                );
            }
        }
    }

    private MastSites SitesIn(Substation yard)
    {
        InputException.ThrowIfBoth(Candidates, "Candidate", Clearance, nameof(Clearance));
        if (Candidates is null)
            return MastSites.Grid(yard, Quantities.MastClearance.Check(Clearance ?? UsualClearance), KeepOut);
        if (Candidates.Count > MastSites.Most)
        {
            throw new InputException(
                ErrorIds.TooLarge,
                "Candidate",
                Invariant($"Give {MastSites.Most:N0} Candidate positions at most.")
            );
        }

        return new([.. Candidates.Distinct().Where(place => !KeepOut.Any(area => area.Holds(place)))]);
    }

    private double[] HeightsFor(Substation yard)
    {
        if (Heights is not null)
        {
            return
            [
                .. Heights.Select(height => Quantities.MastHeight.Check(height)).Distinct().OrderBy(height => height),
            ];
        }

        var highest = Ceiling(yard.Equipment.Max(each => each.Height));
        return MathNet.Numerics.Generate.LinearRange(highest + 1, 1, Max(UsualTallest, highest + LeastHeadroom));
    }
}
