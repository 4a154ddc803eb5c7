using System.Buffers;

namespace LineShield.Transients;

/// <summary>
/// Lends a search the arrays that its circuits record in. They are megabytes for each structure of a line, and
/// collecting them would take longer than filling them.
/// </summary>
internal sealed class WaveStore : IDisposable
{
    private const int LongestLent = 1 << 13; // steps
    private const int MostOfASize = 256;

    private static readonly ArrayPool<Lanes> Pool = ArrayPool<Lanes>.Create(LongestLent, MostOfASize);

    private readonly List<Lanes[]> _lent = [];

    /// <summary>All zero, and of at least so many steps.</summary>
    public Lanes[] Wave(int steps)
    {
        if (steps > LongestLent)
            return new Lanes[steps];

        var wave = Pool.Rent(steps);
        Array.Clear(wave, 0, wave.Length);
        _lent.Add(wave);
        return wave;
    }

    public void Dispose()
    {
        _lent.ForEach(wave => Pool.Return(wave));
        _lent.Clear();
    }
}
