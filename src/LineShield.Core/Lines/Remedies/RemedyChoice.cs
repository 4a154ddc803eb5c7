namespace LineShield.Lines;

/// <summary>
/// Chooses an option for each structure. Lightning outages add up, but a wetting trips a line only once: its pollution
/// outages are W·(1 − e^−H), with H the sum of its hazards. Any tangent of that curve lies above it, so a choice that
/// meets the target by a tangent meets it in truth. Each choice gives the next tangent.
/// </summary>
/// <param name="structures">Each one's options, of which the first is to do nothing.</param>
/// <param name="lineOf">The line of each structure, numbered from 0.</param>
/// <param name="wettings">W, per year.</param>
internal sealed class RemedyChoice(StructureOption[][] structures, int[] lineOf, double wettings)
{
    private const int MostTangents = 4;
    private const double Rounding = 1 + 1e-9;

    public StructureOption[] Nothing { get; } = Array.ConvertAll(structures, options => options[0]);

    public double Wettings => wettings;

    public double[] Hazards(StructureOption[] chosen)
    {
        var hazards = new double[lineOf.Max() + 1];
        for (var i = 0; i < chosen.Length; i++)
            hazards[lineOf[i]] += chosen[i].Hazard;
        return hazards;
    }

    public double PollutionOutages(double hazard) => wettings * Probability.FromLogSurvival(-Max(0, hazard));

    /// <summary>The cheapest choice found that meets the allowed outages; without one, that which saves most.</summary>
    public StructureOption[] Best(double? allowed, double budget, CancellationToken cancellation)
    {
        var before = Hazards(Nothing);
        if (before.Sum() == 0 && structures.All(options => options.All(option => option.Hazard == 0)))
            return AtTangent(before, allowed, budget, cancellation);

        // From a clean line every hazard counts in full, and from a very dirty one hardly any.
        var found = new List<StructureOption[]>();
        foreach (var start in new[] { new double[before.Length], before })
        {
            var hazards = start;
            for (var round = 0; round < MostTangents; round++)
            {
                var chosen = AtTangent(hazards, allowed, budget, cancellation);
                if (found.Any(chosen.SequenceEqual))
                    break;
                found.Add(chosen);
                hazards = Hazards(chosen);
            }
        }

        var meeting = found.FindAll(chosen => Outages(chosen) <= allowed * Rounding);
        return meeting.Count > 0
            ? meeting.OrderBy(chosen => chosen.Sum(option => option.Cost)).First()
            : found.OrderBy(Outages).First();
    }

    public RemedyChoice Among(StructureOption[][] others) => new(others, lineOf, wettings);

    public double Outages(StructureOption[] chosen) =>
        chosen.Sum(option => option.Lightning) + Hazards(chosen).Sum(PollutionOutages);

    private StructureOption[] AtTangent(
        double[] hazards,
        double? allowed,
        double budget,
        CancellationToken cancellation
    )
    {
        var slopes = Array.ConvertAll(hazards, hazard => wettings * Exp(-hazard));
        var intercept = hazards.Select((hazard, line) => PollutionOutages(hazard) - slopes[line] * hazard).Sum();
        double OutagesOf(int i, StructureOption option) => option.Lightning + slopes[lineOf[i]] * option.Hazard;
        (double Cost, double Gain)[] CostsAndGains(StructureOption[] options, int i) =>
            Array.ConvertAll(options, option => (option.Cost, OutagesOf(i, options[0]) - OutagesOf(i, option)));

        var before = intercept + Nothing.Select((option, i) => OutagesOf(i, option)).Sum();
        var toSave = (before - allowed) ?? double.PositiveInfinity;
        var choice = Knapsack.Solve([.. structures.Select(CostsAndGains)], budget, toSave, cancellation);
        return [.. structures.Select((options, i) => options[choice[i]])];
    }
}
