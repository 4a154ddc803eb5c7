using System.Collections.Concurrent;

namespace LineShield.Model;

/// <summary>
/// Remembers the answers of a pure function, for the structures of a line that share an input. It forgets all of them
/// when it is full, so memory stays flat.
/// </summary>
internal sealed class Memo<TKey, TValue>(int most)
    where TKey : notnull
{
    private readonly ConcurrentDictionary<TKey, TValue> _known = new();
    private int _count;

    public bool Knows(TKey key, out TValue value) => _known.TryGetValue(key, out value);

    public TValue Keep(TKey key, TValue value)
    {
        if (Interlocked.Increment(ref _count) % most == 0)
            _known.Clear();
        return _known[key] = value;
    }
}
