using LineShield.Transients;

namespace LineShield.Lightning;

/// <summary>
/// Asks for rough critical currents, of the strings at the struck tower and on one side of it. The two sides of a
/// structure share their runs.
/// </summary>
/// <param name="Side">−1 is behind, +1 ahead, and 0 both.</param>
internal sealed record SurgeOutline(int Side)
{
    private readonly Dictionary<(StrokeTarget, int), CurrentLadder> _ladders = [];

    public CriticalCurrentSearch.Answer Find(SurgeCase surge, double? angle, CancellationToken cancellation)
    {
        var key = (surge.Target, surge.StruckPhase);
        if (!_ladders.TryGetValue(key, out var ladder))
        {
            // An outline keeps only its curves.
            using var store = new WaveStore();
            _ladders[key] = ladder = new(surge, isOutline: true, store, cancellation);
        }

        return ladder.Outline(angle, Side);
    }
}
