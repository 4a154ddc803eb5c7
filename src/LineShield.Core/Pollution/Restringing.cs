namespace LineShield.Pollution;

internal static class Restringing
{
    /// <summary>The tower with each circuit's sized string; null, with a warning, if one does not fit it.</summary>
    public static Tower? Of(Tower tower, List<InsulatorStringResult> rows, StudyContext context)
    {
        // A circuit that differs takes its own string first, while it still does differ.
        var restrung = tower;
        foreach (var row in rows.OrderBy(row => new TowerCircuit(tower, row.Circuit).IsLikeTheTower))
            restrung = new TowerCircuit(restrung, row.Circuit).WithString(row.Insulation);

        try
        {
            ((IChecked)restrung).Check();
        }
        catch (InputException e)
        {
            context.Warn(WarningId.StringHasNoRoom, $"The string does not fit the tower.", hint: e.Message);
            return null;
        }

        StringRoom.Question(restrung, context);
        if (tower.Cfo is not null && restrung.InsulatorLength != tower.InsulatorLength)
            context.Warn(Tower.CfoKept);
        return restrung;
    }
}
