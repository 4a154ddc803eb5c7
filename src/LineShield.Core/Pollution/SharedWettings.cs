using static LineShield.Model.FormulaParts;

namespace LineShield.Pollution;

/// <summary>
/// The pollution outages of one line. Strings that get wet together make one outage between them, and a section with
/// fewer wettings is taken to have them when the wetter ones do.
/// </summary>
internal sealed class SharedWettings
{
    private readonly Dictionary<double, double> _logSurvival = [];

    public double OutagesPerYear => Terms.Sum(term => term.Wettings * term.Risk);

    /// <summary>The wettings that reach just the same sections, and the risk of those sections together.</summary>
    public IEnumerable<(double Wettings, double Risk)> Terms
    {
        get
        {
            var wettestFirst = _logSurvival.Keys.OrderByDescending(wettings => wettings).ToList();
            var ofAllThatAreWet = 0.0;
            for (var i = 0; i < wettestFirst.Count; i++)
            {
                ofAllThatAreWet += _logSurvival[wettestFirst[i]];
                var withTheNext = i + 1 < wettestFirst.Count ? wettestFirst[i + 1] : 0;
                yield return (wettestFirst[i] - withTheNext, Probability.FromLogSurvival(ofAllThatAreWet));
            }
        }
    }

    public static Message Definition =>
        $"Sections that get wet together make one outage, "
        + $"so each W wettings count with the risk R of all that they reach.";

    public static Formula Worked(IEnumerable<(double Wettings, double Risk)> terms) =>
        $"Σ(W·R) = {Sum(terms.Select(term => (Formula)$"{term.Wettings}·{term.Risk:G5}"))}";

    public void Add(double wettingsPerYear, double risk)
    {
        _logSurvival.TryGetValue(wettingsPerYear, out var sum);
        _logSurvival[wettingsPerYear] = sum + Probability.LogSurvival(risk);
    }
}
