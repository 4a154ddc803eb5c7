using System.Globalization;

namespace LineShield.Tests.Laws;

/// <summary>A model's values by name, as a cmdlet's parameters give them.</summary>
internal static class Values
{
    public static FieldValues<T> Of<T>(IReadOnlyList<Field<T>> fields, params (string Name, object Value)[] given)
    {
        var values = new FieldValues<T>();
        foreach (var (name, value) in given.Where(each => each.Value is not null))
        {
            var field = fields.Single(each => each.Name == name);
            values[field] =
                field.Type == typeof(double) ? Convert.ToDouble(value, CultureInfo.InvariantCulture) : value;
        }

        return values;
    }

    public static Tower Copy(this Tower tower, params (string Name, object Value)[] changes) =>
        tower.With(Of(Tower.Fields, changes));
}
