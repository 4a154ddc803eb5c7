using System.Globalization;

namespace LineShield.Forms;

/// <summary>
/// Makes a tower of another and what was typed. A change does what it does in Copy-Tower, and all else is kept.
/// </summary>
/// <param name="start">The tower before any change.</param>
/// <param name="withWire">Completes a conductor's values from the catalogue.</param>
internal sealed class TowerForm(Tower start, Func<FieldValues<Conductor>, string, FieldValues<Conductor>> withWire)
{
    /// <summary>In place of a phase.</summary>
    public const string Shield = nameof(Shield);

    public static readonly (string Title, string[] Names)[] Groups =
    [
        ("Line", [nameof(Tower.Name), nameof(Tower.Voltage), nameof(Tower.Span)]),
        (
            "Body",
            [
                nameof(Tower.Height),
                nameof(Tower.Shape),
                nameof(Tower.BaseWidth),
                nameof(Tower.PoleSpacing),
                nameof(Tower.TopWidth),
                nameof(Tower.WaistWidth),
                nameof(Tower.WaistHeight),
                nameof(Tower.SurgeImpedance),
            ]
        ),
        ("Strings", [nameof(Tower.DiscCount), nameof(Tower.InsulatorLength), nameof(Tower.Cfo)]),
        (
            "Footing and site",
            [
                nameof(Tower.FootingResistance),
                nameof(Tower.SoilResistivity),
                nameof(Tower.GroundFlashDensity),
                nameof(Tower.ThunderDays),
                nameof(Tower.Terrain),
                nameof(Tower.GroundSlope),
                nameof(Tower.Altitude),
            ]
        ),
    ];

    public static readonly string[] ConductorNames =
    [
        nameof(Conductor.Phase),
        nameof(Conductor.Circuit),
        nameof(Conductor.X),
        nameof(Conductor.Y),
        nameof(Conductor.Sag),
        nameof(Conductor.Wire),
        nameof(Conductor.Diameter),
        nameof(Conductor.BundleCount),
        nameof(Conductor.BundleSpacing),
    ];

    private static readonly string[] OfAWire =
    [
        nameof(Conductor.Diameter),
        nameof(Conductor.Resistance),
        nameof(Conductor.Gmr),
        nameof(Conductor.Weight),
    ];

    public static Dictionary<string, string> TextsOf(Tower tower) =>
        Groups
            .SelectMany(group => group.Names)
            .ToDictionary(name => name, name => TextOf(typeof(Tower).GetProperty(name).GetValue(tower)));

    public static Dictionary<string, string> TextsOf(Conductor conductor) =>
        ConductorNames.ToDictionary(
            name => name,
            name =>
                name == nameof(Conductor.Phase) && conductor.ShieldWire
                    ? Shield
                    : TextOf(typeof(Conductor).GetProperty(name).GetValue(conductor))
        );

    /// <summary>The tower, or else null and at least one error.</summary>
    public (Tower? Tower, List<FormError> Errors) Apply(TowerEdits edits)
    {
        var errors = new List<FormError>();
        var typed = Read(Tower.Fields, edits.Values, row: null, errors);
        var rows = edits.Conductors.Select((row, i) => Read(Conductor.Fields, row.Values, i, errors)).ToList();
        if (errors.Count > 0)
            return (null, errors);

        int? at = null;
        try
        {
            var tower = BodyWith(typed);
            var lift = tower.Height - start.Height;
            for (var i = 0; i < rows.Count; i++)
            {
                at = i;
                tower = tower.Adding([ConductorWith(edits.Conductors[i].Original, rows[i], lift)]);
            }

            at = null;
            return (tower.Beside(start.TreeRows), errors);
        }
        catch (InputException e)
        {
            return (null, [new(at, e.Parameter, e.Message)]);
        }
    }

    private static string TextOf(object? value) =>
        value is double number
            ? Round(number, 6).ToString("0.######", CultureInfo.InvariantCulture)
            : Invariant($"{value}");

    // An emptied value is null.
    private static Dictionary<Field<T>, object?> Read<T>(
        IReadOnlyList<Field<T>> fields,
        IReadOnlyDictionary<string, string> texts,
        int? row,
        List<FormError> errors
    )
    {
        var values = new Dictionary<Field<T>, object?>();
        foreach (var field in fields.Where(field => texts.ContainsKey(field.Name)))
        {
            try
            {
                var text = texts[field.Name].Trim();
                var isEmpty = text.Length == 0 || (field.Name == nameof(Conductor.Phase) && text == Shield);
                values[field] = isEmpty ? null : field.Parse(text);
                field.Quantity?.Check((double?)values[field]);
            }
            catch (InputException e)
            {
                errors.Add(new(row, field.Name, e.Message));
            }
        }

        return values;
    }

    private static FieldValues<T> Without<T>(IReadOnlyList<Field<T>> fields, T model, IEnumerable<string> names) =>
        new(fields, field => names.Contains(field.Name) ? null
            : field.Get(model) is int whole ? (double)whole
            : field.Get(model));

    private Tower BodyWith(Dictionary<Field<Tower>, object?> typed)
    {
        var changes = new FieldValues<Tower>(typed.Keys, field => typed[field]);

        // A new Span alone would be both spans, and the form does not show the one behind.
        if (start.BackSpan is { } behind && changes.Has(nameof(Tower.Span)))
            changes[Tower.FieldNamed(nameof(Tower.BackSpan))] = behind;
        var body = start.WithConductors([]).Beside([]).With(changes);
        var emptied = typed.Where(entry => entry.Value is null).Select(entry => entry.Key.Name).ToList();
        if (emptied.Count == 0)
            return body;

        if (emptied.Contains(nameof(Tower.DiscCount)))
            emptied.AddRange([nameof(Tower.Insulator), nameof(Tower.Creepage)]);
        var rebuilt = Tower.Create(Without(Tower.Fields, body, emptied), body.Electrodes);
        return rebuilt with { Files = body.Files, HighestVoltageIsAssumed = body.HighestVoltageIsAssumed };
    }

    // A taller tower is the same head on a body extension.
    private Conductor ConductorWith(int? index, Dictionary<Field<Conductor>, object?> typed, double lift)
    {
        var original = index is { } i ? start.Conductors.ElementAtOrDefault(i) : null;
        if (original is not null && lift != 0)
            original = original with { Y = Round(original.Y + lift, 9) };
        if (original is not null && typed.Count == 0)
            return original;

        Field<Conductor> Named(string name) => Conductor.Fields.First(field => field.Name == name);
        var dropped = typed.Keys.Select(field => field.Name).ToList();
        typed.TryGetValue(Named(nameof(Conductor.Wire)), out var wire);
        var lacksDiameter = typed.TryGetValue(Named(nameof(Conductor.Diameter)), out var diameter) && diameter is null;
        if (lacksDiameter && !dropped.Contains(nameof(Conductor.Wire)))
            wire = original?.Wire;
        if (wire is not null)
            dropped.AddRange(OfAWire);
        if (dropped.Contains(nameof(Conductor.Diameter)))
            dropped.Add(nameof(Conductor.Wire));
        if (typed.TryGetValue(Named(nameof(Conductor.Phase)), out var phase))
            dropped.AddRange([nameof(Conductor.ShieldWire), nameof(Conductor.Circuit)]);

        var values = original is null ? [] : Without(Conductor.Fields, original, dropped);
        foreach (var entry in typed.Where(entry => entry.Value is not null))
            values[entry.Key] = entry.Value!;
        if (dropped.Contains(nameof(Conductor.Phase)) && phase is null)
            values[Named(nameof(Conductor.ShieldWire))] = true;
        var conductor = Conductor.Create(wire is string name ? withWire(values, name) : values);
        return original is null && !values.Has(nameof(Conductor.Sag))
            ? throw new InputException(ErrorIds.MissingValue, nameof(Conductor.Sag), "Give the Sag, or 0 for none.")
            : conductor;
    }
}
