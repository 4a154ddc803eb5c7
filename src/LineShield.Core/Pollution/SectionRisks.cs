namespace LineShield.Pollution;

/// <summary>The risks of a line's rows, gathered by section. The line holds only if every row does.</summary>
internal sealed class SectionRisks<T>
{
    private readonly Dictionary<string, Section> _sections = [];
    private int _count;

    public double Risk => Probability.FromLogSurvival(_sections.Values.Sum(section => section.LogSurvival));

    /// <summary>The section with the highest risk, which need not hold the line's worst row.</summary>
    public Section Governing => _sections.Values.OrderBy(section => section.LogSurvival).First();

    public IEnumerable<double> Risks => _sections.Values.Select(section => section.Risk);

    /// <summary>A row with no name is a section of its own, named by its place.</summary>
    public void Add(string? name, T row, double risk)
    {
        _count++;
        name = string.IsNullOrEmpty(name) ? Invariant($"{_count}") : name!;
        var section = _sections.TryGetValue(name, out var known) ? known : new(name, row, risk, LogSurvival: 0);
        if (risk > section.WorstRisk)
            section = section with { Worst = row, WorstRisk = risk };
        _sections[name] = section with { LogSurvival = section.LogSurvival + Probability.LogSurvival(risk) };
    }

    internal sealed record Section(string Name, T Worst, double WorstRisk, double LogSurvival)
    {
        public double Risk => Probability.FromLogSurvival(LogSurvival);
    }
}
