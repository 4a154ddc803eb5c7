using LineShield.Insulation;
using LineShield.Overvoltages;
using LineShield.Pollution;
using static LineShield.Coordination.Verdict;

namespace LineShield.Coordination;

/// <summary>Checks a circuit's string against the creepage of its class, or against a target risk.</summary>
internal sealed class PollutionCheck(StringSizing sizing, TowerCircuit circuit, StudyContext context)
{
    private PollutionRequest Request => sizing.Request with { Circuit = circuit.Number };

    private InsulatorString Insulation => Request.String()!.Value;

    public CoordinationResult Evaluate(bool isOneStructure = false)
    {
        if (Request.Site.LacksInterval)
            return Lacks($"-WashingInterval");
        if (Request.Site.Deposit() is null)
            return Lacks($"-Severity or -Esdd");
        if (Quantities.TargetPollutionRisk.Check(sizing.TargetRisk) is not { } target)
            return ByCreepage();
        var isCounted = isOneStructure || Request.Length is not null;
        return isCounted ? ByRisk(target) : Lacks($"-Length, so that the strings at risk can be counted");
    }

    private CoordinationResult ByRisk(double target)
    {
        var result = PollutionRisk.Evaluate(Request, context);
        var row = Compare(
            required: target,
            actual: result.Risk,
            margin: target - result.Risk,
            unit: Unit.PerWetting,
            basis: $"Risk of {result.StringCount} strings by the {result.StrengthModel} model{Measured()}",
            advice: Advice
        );
        context.Steps?.Say($"The risk may be Rmax at most.").ShowMargin($"Rmax − R", target, result.Risk, Unit.None);
        return row with { Raised = result.Raised };
    }

    private CoordinationResult ByCreepage()
    {
        // The line's length serves the other checks, so it is no stray input here.
        var needed = (sizing with { Request = Request with { Length = null } }).Evaluate(context);
        var insulation = Insulation;
        var creepage = CreepageStrength.Effective(insulation);
        CreepageStrength.CheckCredit(insulation, context);
        var perDisc = insulation.AssumedCreepage / insulation.WholeDiscs;
        var what = insulation.IsOnePiece
            ? Say($"one piece of {insulation.Length.In(Unit.Metre)}")
            : Say($"{insulation.WholeDiscs} discs of {perDisc.In(Unit.Millimetre):0.#}");
        var row = Compare(
            required: needed.Creepage,
            actual: creepage,
            margin: creepage - needed.Creepage,
            unit: Unit.Millimetre,
            basis: $"Creepage of {what} in {needed.Severity} pollution ({Rule(needed)}){Measured()}",
            advice: Advice
        );
        context
            .Steps?.Say($"The tower's own string has the creepage Le that counts.")
            .ShowMargin($"Le − Lc", creepage, needed.Creepage, Unit.Millimetre);
        return row with { Raised = needed.Raised };
    }

    private static Message? Rule(InsulatorStringResult needed) =>
        needed.RiskLimit is { } limit
            ? Say($"a risk of {limit} per wetting for {CreepageForRisk.Strings} strings")
            : needed.EditionWords;

    // What the class alone does not say of the deposit.
    private Message Measured()
    {
        const Unit density = Unit.MilligramPerSquareCentimetre;
        var site = Request.Site;
        Message?[] parts =
        [
            site.Kind == DepositKind.Class
                ? null
                : Say($"{site.Kind} {(site.DesignEsdd ?? site.Deposit()!.Median).In(density):G3}"),
            site.Nsdd is null ? null : Say($"dust {site.Nsdd.In(density):G3}"),
            site.DepositRate is null
                ? null
                : Say($"{site.DepositRate.In(Unit.DepositPerMonth):G3} for {site.WashingInterval.In(Unit.Month):G3}"),
        ];
        return parts.OfType<Message>().Aggregate(Verbatim(""), (before, part) => Say($"{before}; {part}"));
    }

    private Message Advice() =>
        Paragraph(LongerString(), Request.Site.DepositRate > 0 ? Say($"More frequent washing may do instead.") : null);

    private Message LongerString()
    {
        var needed = (sizing with { Request = Request }).Evaluate(context.Silent());
        var order = Insulation.IsOnePiece
            ? Say(
                $"Order an insulator with {needed.Creepage.In(Unit.Millimetre):0} of creepage, "
                    + $"{needed.InsulatorLength.In(Unit.Metre)} long."
            )
            : Say($"Lengthen the string from {Insulation.WholeDiscs} to {needed.DiscCount} discs.");
        return Paragraph(order, needed.InsulatorLength > Insulation.Length ? Fit(needed.InsulatorLength) : null);
    }

    private Message Fit(double length)
    {
        var room = circuit.Phases.Min(phase => StringRoom.Longest(circuit.Tower, phase));
        if (length <= room)
            return $"A longer string needs room and lowers its phase, so check the gaps again with the new heights.";

        return $"That string is {length.In(Unit.Metre):0.##} long, and the tower has room for {room.In(Unit.Metre):0.##}. "
            + $"Change the tower head, or use an insulator with more creepage for its length.";
    }
}
