using System.Collections;
using LineShield.Substations;

namespace LineShield.Cmdlets.Substations;

/// <summary>Areas in plan as users give them: lists of points, or boxes with a centre and a size.</summary>
internal static class KeepOutAreas
{
    private const int Most = 200;
    private const string Parameter = nameof(KeepOut);

    private static readonly Quantity[] OfABox =
    [
        Quantities.PlanX,
        Quantities.PlanY,
        Quantities.PlanLength,
        Quantities.PlanWidth,
        Quantities.PlanAngle,
    ];

    public static List<KeepOut> Of(object[] given)
    {
        // PowerShell drops the outer brackets of a single area.
        if (given.All(item => IsNumber(item) || IsPoint(item)))
            return [Area(given)];
        if (given.Length > Most)
            throw new InputException(ErrorIds.TooLarge, Parameter, $"Give {Most} {Parameter} areas at most.");
        return [.. given.Select(Area)];
    }

    private static bool IsNumber(object? item) => NumberAttribute.Unwrap(item) is string or ValueType;

    private static bool IsPoint(object? item) =>
        NumberAttribute.Unwrap(item) switch
        {
            IList list => list.Count == 2 && list.Cast<object?>().All(IsNumber),
            _ => Value(item, Quantities.PlanX) is not null && Value(item, Quantities.PlanLength) is null,
        };

    private static KeepOut Area(object? item)
    {
        if (NumberAttribute.Unwrap(item) is IList points)
            return new(PlanPositions.Of([.. points.Cast<object>()], Parameter));
        if (NumberAttribute.Unwrap(item) is IDictionary table)
        {
            foreach (var key in table.Keys)
            {
                Spelling.Choose(
                    $"{key}",
                    [.. OfABox.Select(each => each.Name), nameof(YardPart.Name)],
                    $"In {Parameter}, the key"
                );
            }
        }

        double? Number(Quantity quantity)
        {
            var named = quantity with { Name = Parameter };
            return Value(item, quantity) is { } value and not ""
                ? named.Check(NumberAttribute.Read(value, named))
                : null;
        }

        if (Array.ConvertAll(OfABox, Number) is not [{ } x, { } y, { } length, { } width, var angle])
        {
            throw InputException.Conflict(
                Parameter,
                $"A {Parameter} area is two opposite corners as in ((0, 8), (60, 14)), an outline of more points, "
                    + $"or a box with X, Y, Length and Width."
            );
        }

        return new(new Footprint(x, y, length, width, angle ?? 0).Corners);
    }

    private static object? Value(object? item, Quantity quantity) =>
        NumberAttribute.Unwrap(item) switch
        {
            null => null,
            IDictionary table => table[quantity.Name],
            _ => NumberAttribute.Unwrap(PSObject.AsPSObject(item).Properties[quantity.Name]?.Value),
        };
}
