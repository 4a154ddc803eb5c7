namespace LineShield.Lightning;

/// <summary>The rate of overloads that decides which class of arrester will do.</summary>
internal static class OverloadTarget
{
    /// <summary>Per 100 km·year. No standard sets one.</summary>
    public const double Usual = 1;

    public static void Check(bool isDutyWanted, double? target)
    {
        if (Quantities.TargetOverloadRate.Check(target) is not null && !isDutyWanted)
        {
            throw InputException.Conflict(
                nameof(Quantities.TargetOverloadRate),
                $"TargetOverloadRate needs -ArresterDuty."
            );
        }
    }

    public static void Question(ArresterOverloads? rates, double? target, StudyContext context)
    {
        if (rates is not null && rates.LightestFor(target ?? Usual) is null)
        {
            context.Warn(
                WarningId.NoArresterClass,
                $"No class of arrester keeps the overloads within {(target ?? Usual).In(Unit.LineRate)}.",
                hint: "Try a shield wire or more arresters, or accept a higher -TargetOverloadRate."
            );
        }
    }
}
