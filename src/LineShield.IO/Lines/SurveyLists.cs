namespace LineShield.IO;

/// <summary>
/// A tower's conductors, electrodes and trees in one cell each, as JSON. A map carries them so, and loses nothing.
/// </summary>
internal static class SurveyLists
{
    public static readonly string[] Columns =
    [
        nameof(Tower.Conductors),
        nameof(Tower.Electrodes),
        nameof(Tower.TreeRows),
    ];

    private const double SameResistance = 1e-9;

    /// <summary>
    /// The cells for what a structure may have unlike its type. They also say what it lacks, or it would get its type's
    /// again. Plain conductors are left to the type, so that they follow an edited Height.
    /// </summary>
    public static IEnumerable<(string Name, object Value)> Of(Tower tower)
    {
        if (!tower.HasArresters)
            yield return (nameof(Conductor.Arrester), 0.0);
        if (tower.HasArresters || tower.HasMixedCircuits)
            yield return (nameof(Tower.Conductors), TowerJson.ListText(tower.Conductors, Conductor.Fields));
        yield return (nameof(Tower.Electrodes), TowerJson.ListText(tower.Electrodes, Electrode.Fields));
        yield return (nameof(Tower.TreeRows), TowerJson.ListText(tower.TreeRows, TreeRow.Fields));
    }

    public static Tower On(Tower tower, Table table, SheetRow row, SurveyNotes notes)
    {
        // Export-Csv writes a list in words, from which it cannot be built again.
        List<T>? Read<T>(
            string column,
            ValueList<T> ofTheType,
            IReadOnlyList<Field<T>> fields,
            Func<FieldValues<T>, T> create
        )
        {
            var text = table.Text(row, column);
            if (text?.StartsWith("[", StringComparison.Ordinal) == true)
                return TowerJson.ReadList(text, column, fields, create);
            if (text is not null && text != ofTheType.ToString())
                notes.Add(row, Lost(column));
            return null;
        }

        if (Read(nameof(Tower.Conductors), tower.Conductors, Conductor.Fields, Conductor.Create) is { } conductors)
            tower = tower.WithConductors([]).Adding(conductors);
        if (Read(nameof(Tower.TreeRows), tower.TreeRows, TreeRow.Fields, TreeRow.Create) is { } trees)
            tower = tower.Beside(trees);
        return Read(nameof(Tower.Electrodes), tower.Electrodes, Electrode.Fields, Electrode.Create) is { } electrodes
            ? On(tower, electrodes)
            : tower;
    }

    // A resistance that is that of the electrodes in the soil was calculated, and any other was measured.
    private static Tower On(Tower tower, List<Electrode> electrodes)
    {
        var measured = tower.WithMeasuredElectrodes(electrodes);
        if (tower.SoilResistivity is null || electrodes.Count == 0)
            return measured;

        var calculated = tower.WithElectrodes(electrodes);
        var isSame =
            Abs(calculated.FootingResistance - tower.FootingResistance) <= SameResistance * tower.FootingResistance;
        return isSame || tower.FootingIsCalculated ? calculated : measured;
    }

    private static StudyWarning Lost(string column) =>
        new(
            WarningId.ListLost,
            $"the {new Term(column)} are given only in words and were lost, so structures have those of their type and their rates may differ",
            "Export-Tower and Export-Line keep them."
        );
}
