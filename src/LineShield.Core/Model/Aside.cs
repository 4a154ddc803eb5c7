namespace LineShield.Model;

/// <summary>Holds what tells how a record came about, and has no say in whether two records are equal.</summary>
internal readonly record struct Aside<T>(T? Value)
{
    public bool Equals(Aside<T> other) => true;

    public override int GetHashCode() => 0;
}
