using System.Collections.Concurrent;
using System.Reflection;

namespace LineShield.Model;

/// <summary>What a row of any kind is about.</summary>
internal static class RowSubject
{
    // The narrowest first.
    private static readonly string[] Names = [nameof(Equipment), "Name", nameof(Tower), nameof(Substation), "Line"];

    private static readonly ConcurrentDictionary<Type, PropertyInfo[]> Properties = new();

    public static Tower? TowerOf(object row) => row as Tower ?? ValuesOf(row).OfType<Tower>().FirstOrDefault();

    public static Substation? YardOf(object row) =>
        row as Substation ?? ValuesOf(row).OfType<Substation>().FirstOrDefault();

    public static Equipment? PieceOf(object row) => ValuesOf(row).OfType<Equipment>().FirstOrDefault();

    /// <summary>The name of its piece, structure, yard or line; null for a row that has none.</summary>
    public static string? NameOf(object row) =>
        ValuesOf(row).FirstOrDefault(value => value is string or Tower or Substation or Equipment)?.ToString();

    private static IEnumerable<object> ValuesOf(object row)
    {
        var properties = Properties.GetOrAdd(row.GetType(), type =>
            [.. Names.Select(type.GetProperty).OfType<PropertyInfo>()]
        );
        return properties.Select(property => property.GetValue(row));
    }
}
