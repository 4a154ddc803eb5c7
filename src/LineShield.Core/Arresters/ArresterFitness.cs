namespace LineShield.Arresters;

/// <summary>Tells where an arrester cannot stand the highest voltage of its line.</summary>
internal static class ArresterFitness
{
    /// <summary>Behind a gap it is the gap that must stand it.</summary>
    public static bool Stands(LineArrester arrester, TowerCircuit circuit) =>
        arrester.Gap is { } gap
            ? gap > SystemVoltage.PeakToEarth(circuit.HighestVoltage)
            : ArresterRatings.StandsContinuously(arrester.Rating, circuit.HighestVoltage);

    public static void Question(Tower tower, StudyContext context)
    {
        if (!tower.HasArresters)
            return;

        foreach (var phase in tower.Conductors)
        {
            var circuit = new TowerCircuit(tower, phase.Circuit);
            if (LineArrester.Of(tower, phase) is { } arrester && !Stands(arrester, circuit))
                Warn(Shortfall(arrester, circuit), circuit.HighestVoltageIsAssumed, context);
        }
    }

    /// <summary>For a gapless arrester that is not on a tower.</summary>
    public static void Question(double rating, double highestVoltage, StudyContext context)
    {
        if (!ArresterRatings.StandsContinuously(rating, highestVoltage))
            Warn(Shortfall(rating, highestVoltage), isAssumed: false, context);
    }

    public static Message Shortfall(LineArrester arrester, TowerCircuit circuit)
    {
        var highest = circuit.HighestVoltage;
        var fault = arrester.Gap is { } gap
            ? Say(
                $"An arrester's gap of {gap.In(Unit.Kilovolt)} sparks over at the highest voltage, whose crest is {SystemVoltage.PeakToEarth(highest).In(Unit.Kilovolt):G4}."
            )
            : Shortfall(arrester.Rating, highest);
        var assumed = Say($"The highest voltage of {highest.In(Unit.Kilovolt)} was only assumed.");
        return Paragraph(fault, circuit.HighestVoltageIsAssumed ? assumed : null);
    }

    private static Message Shortfall(double rating, double highestVoltage) =>
        $"An arrester rated {rating.In(Unit.Kilovolt)} stands {ArresterRatings.ContinuousVoltage(rating).In(Unit.Kilovolt):G4} continuously, "
        + $"and the line has up to {SystemVoltage.RmsToEarth(highestVoltage).In(Unit.Kilovolt):G4} to earth.";

    private static void Warn(Message shortfall, bool isAssumed, StudyContext context) =>
        context.Warn(
            WarningId.ArresterUnderrated,
            Paragraph(shortfall, Say($"It would fail in service, so this result is too good.")),
            hint: isAssumed ? "Use Get-Arrester, or give the tower its own -HighestVoltage." : "Use Get-Arrester."
        );
}
