using System.Collections.ObjectModel;
using System.Globalization;

namespace LineShield.Model;

/// <summary>
/// A read-only list that compares by its items and prints them, so that it can sit in a record and in a CSV cell.
/// </summary>
public sealed class ValueList<T> : ReadOnlyCollection<T>
{
    private const int MostPrinted = 24;

    // The towers of a line share their lists, and are looked up by them.
    private int _hash;

    internal ValueList(IEnumerable<T> items)
        : base(items.ToArray()) { }

    public override bool Equals(object? obj) =>
        ReferenceEquals(this, obj) || (obj is ValueList<T> other && this.SequenceEqual(other));

    public override int GetHashCode() =>
        _hash != 0
            ? _hash
            : _hash = this.Aggregate(Count, (hash, item) => unchecked(31 * hash + (item?.GetHashCode() ?? 0)));

    public override string ToString()
    {
        var printed = string.Join("; ", this.Take(MostPrinted).Select(Print));
        return Count > MostPrinted ? $"{printed}; … ({Count} in all)" : printed;
    }

    private static string? Print(T item) =>
        item is double number ? number.ToString("G6", CultureInfo.InvariantCulture) : item?.ToString();
}
