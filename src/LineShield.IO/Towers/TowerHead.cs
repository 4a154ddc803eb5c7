namespace LineShield.IO;

/// <summary>
/// What a conductor table or a line geometry holds: a tower's conductors, without its body, span or site.
/// </summary>
internal sealed record TowerHead(string Name, string Place, List<FieldValues<Conductor>> Conductors)
{
    private static readonly Field<Conductor> Sag = Conductor.FieldNamed(nameof(Conductor.Sag));

    // One value of each row must be given.
    private static readonly string[][] Needs =
    [
        [nameof(Tower.Voltage)],
        [nameof(Tower.Span)],
        [nameof(Tower.FootingResistance), nameof(Tower.SoilResistivity)],
        [nameof(Tower.InsulatorLength), nameof(Tower.DiscCount), nameof(Tower.Cfo)],
        [nameof(Tower.BaseWidth), nameof(Tower.SurgeImpedance)],
    ];

    /// <summary>
    /// The tower, with the values that the file lacks. All that are still missing are asked for at once.
    /// </summary>
    public Tower Complete(FieldValues<Tower> given, double? sag, double? shieldWireSag, StudyContext context)
    {
        var missing = Needs.Where(either => !either.Any(given.Has)).ToList();
        if (missing.Count > 0)
        {
            var parameters = missing.Select(either => "-" + string.Join(" or -", either.Take(2)));
            throw new InputException(
                ErrorIds.MissingValue,
                missing[0][0],
                $"{Place} holds only conductors. Give {string.Join(", ", parameters)}."
            );
        }

        try
        {
            var conductors = Conductors.ConvertAll(values => WithSag(values, sag, shieldWireSag, context));
            object? Value(Field<Tower> field) =>
                given.TryGetValue(field, out var value) ? value : Default(field, conductors);
            return Tower.Create(new(Tower.Fields, Value)).Adding(conductors);
        }
        catch (InputException e)
        {
            throw e.At(Place);
        }
    }

    private static Conductor WithSag(
        FieldValues<Conductor> values,
        double? sag,
        double? shieldWireSag,
        StudyContext context
    )
    {
        var conductor = Conductor.Create(values);
        if (values.ContainsKey(Sag))
            return conductor;
        var given = conductor.ShieldWire ? shieldWireSag ?? sag : sag;
        if (given is null)
        {
            context.Warn(
                WarningId.SagAssumed,
                $"The file gives no sag, so 0 was taken.",
                hint: "Give -Sag and -ShieldWireSag."
            );
        }

        return Sag.Set(conductor, given ?? 0);
    }

    private object? Default(Field<Tower> field, List<Conductor> conductors) =>
        field.Name switch
        {
            nameof(Tower.Name) => Name,
            nameof(Tower.Height) => conductors.Max(conductor => conductor.Y),
            _ => null,
        };
}
