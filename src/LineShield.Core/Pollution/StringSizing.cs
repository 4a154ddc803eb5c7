using LineShield.Insulation;

namespace LineShield.Pollution;

/// <summary>Sizes a string by its class and deposit, or as the smallest that meets a risk or an outage rate.</summary>
internal sealed record StringSizing(PollutionRequest Request, double? DiscDiameter = null, double? TargetRisk = null)
{
    public double? TargetOutageRate { get; init; }

    /// <summary>That of IEC 60815 whose factors are used; null for 1986.</summary>
    public int? ClassEdition { get; init; }

    /// <summary>Whether a class alone must keep to its usual risk too, as it must for a pass.</summary>
    public bool HoldsAClassToItsRisk { get; init; }

    private bool KnowsExtent => Request.Length is not null || Request.StringCount is not null;

    /// <summary>A row for each circuit. Every row has the same tower, with the strings of them all.</summary>
    public List<InsulatorStringResult> Evaluate(IReadOnlyList<double>? circuits, StudyContext context)
    {
        var sizings = Sweep
            .From(this)
            .Across(circuits, (each, v) => each with { Request = Request with { Circuit = v } });
        InsulatorStringResult Worked(StringSizing sizing)
        {
            var row = sizing.Evaluate(context);
            return row with { Working = context.Steps?.Take() };
        }

        var rows = sizings.Select(Worked).ToList();
        if (Request.Tower is not { } tower)
            return rows;

        var restrung = Restringing.Of(tower, rows, context);
        var warnings = context.TakeWarnings();
        return rows.ConvertAll(row => row with { Tower = restrung, Raised = WarningList.Merge(row.Raised, warnings) });
    }

    /// <summary>The string alone, without a tower that has it.</summary>
    public InsulatorStringResult Evaluate(StudyContext context)
    {
        InputException.ThrowIfBoth(TargetRisk, nameof(TargetRisk), TargetOutageRate, nameof(TargetOutageRate));
        var deposit = Request.Site.Deposit() ?? throw InputException.Missing(nameof(Request.Severity), "-Esdd");
        Request.CheckSite(context);

        var known = Request.Site;
        var site = new InsulatorStringResult
        {
            Circuit = Request.OwnCircuit?.Number,
            HighestVoltage = Request.Voltage,
            Severity = known.ClassOf(deposit),
            DepositKind = known.Kind,
            DesignEsdd = known.DesignEsdd,
            Esdd = known.DesignEsdd is null ? deposit.Median : null,
            EsddLogDeviation = known.Class is null ? deposit.LogDeviation : null,
            Nsdd = known.Nsdd,
            DepositRate = known.DepositRate,
            WashingInterval = known.WashingInterval,
            SampleCount = Request.EsddSample?.Count,
            Samples = deposit.Samples is { } samples ? new(samples) : null,
            Altitude = Request.Altitude ?? Request.Tower?.Altitude,
        };
        var family = new StringFamily(Request);
        var sized = (TargetRisk ?? TargetOutageRate) is null
            ? ByClass(site, family, context)
            : ByTarget(site, family, context);
        return sized with
        {
            SpecificCreepage = sized.Creepage / SystemVoltage.RmsToEarth(Request.Voltage),
            Raised = WarningList.Merge(sized.Raised, context.TakeWarnings()),
        };
    }

    private static InsulatorStringResult WithString(InsulatorStringResult result, InsulatorString insulation)
    {
        var pieces = insulation.Discs ?? 1;
        return result with
        {
            Insulator = insulation.Type?.Name,
            DiscCreepage = Round(insulation.AssumedCreepage / pieces, 6),
            DiscSpacing = Round(1000 * insulation.Length / pieces, 6),
            StringCreepage = insulation.Creepage,
            DiscCount = pieces,
            InsulatorLength = insulation.Length,
        };
    }

    private InsulatorStringResult ByClass(InsulatorStringResult result, StringFamily family, StudyContext context)
    {
        var isOf2008 = ClassEdition == SeverityClasses.LaterEdition;
        var factor = SeverityClasses.DiameterFactor(Quantities.DiscDiameter.Check(DiscDiameter), isOf2008);
        var thinAir = isOf2008 ? SeverityClasses.AltitudeFactor(result.Altitude) : 1;
        var specificCreepage = result.Severity.SpecificCreepage();
        var ofTheClass = Round(specificCreepage * Request.Voltage * factor * thinAir, 6);
        context
            .Steps?.Say(Symbols.HighestVoltage)
            .Say(
                $"The class asks for the creepage Lc: c mm for each kV, times the factors kD for the diameter and Ka for the altitude."
            )
            .Show(
                $"{result.Severity}: Lc = c·Um·kD·Ka = {specificCreepage}·{Request.Voltage}·{factor}·{thinAir} = {ofTheClass} mm"
            );

        var isAsTabled = Request.Site.IsPlainClass && !HoldsAClassToItsRisk;
        var isHigh = !isOf2008 && result.Altitude > SeverityClasses.HighestUncorrected;
        if (isAsTabled && isHigh)
        {
            context.Warn(
                WarningId.CreepageClassIgnoresAltitude,
                $"The creepage classes of 1986 take no account of altitude, so this string may fail the coordination check.",
                hint: "Above 1000 m, give the class as a to e, or size the string with TargetRisk."
            );
        }

        var forRisk = isAsTabled ? null : CreepageForRisk.Beyond(ofTheClass, Request, context);
        var creepage = forRisk?.Creepage ?? ofTheClass;
        var units = (int)Ceiling(Round(creepage / family.EffectiveCreepage, 9));
        var insulation = family.Of(units);
        context
            .Steps?.Say(StringFamily.Definition)
            .Show($"nu = ⌈Lc/Lu⌉ = ⌈{creepage}/{family.EffectiveCreepage}⌉ = {units}")
            .Show(family.Worked(units));
        CreepageStrength.CheckCredit(insulation, context);
        if (isAsTabled && !isHigh)
            QuestionTheClass(units * family.EffectiveCreepage, context);

        var sized = WithString(result, insulation) with
        {
            EditionWords = result.Severity.Edition(isOf2008 && factor * thinAir > 1),
            IsOfTheLaterEdition = isOf2008,
            DiameterFactor = factor,
            AltitudeFactor = thinAir,
            RiskLimit = forRisk?.Limit,
            Creepage = creepage,
        };
        if (KnowsExtent)
            return WithRisk(sized, insulation, context);

        var numbers = (Request.Site.Class is null ? null : Request.EsddLogDeviation)
            ?? Request.RelativeDeviation
            ?? Request.StringsPerTower
            ?? Request.Span
            ?? Request.WettingsPerYear;
        if (numbers is not null || Request.StrengthModel is not null || Request.StrengthCurve is not null)
        {
            context.Warn(
                WarningId.ParameterNotUsed,
                $"The creepage of a class does not depend on the strength model, the deposit's spread or the wettings.",
                hint: "Give -Length for the string's risk, or -TargetRisk to size by it."
            );
        }

        return sized;
    }

    // Even under 1000 m, thin air can take a string with no creepage to spare past the limit of the check.
    private void QuestionTheClass(double creepage, StudyContext context)
    {
        if (CreepageForRisk.Beyond(creepage, Request, context.Silent()) is not var (needed, _))
            return;

        context.Warn(
            WarningId.CreepageClassIgnoresAltitude,
            $"This string has the creepage of its class, but in the site's air the coordination check needs {needed.In(Unit.Millimetre):0}."
        );
    }

    private InsulatorStringResult ByTarget(InsulatorStringResult result, StringFamily family, StudyContext context)
    {
        if (DiscDiameter is not null)
            context.Warn(WarningId.ParameterNotUsed, $"DiscDiameter is used only for the creepage of a class.");
        if (!KnowsExtent)
        {
            context.Warn(
                WarningId.OneTowerOnly,
                $"With no Length or StringCount the target is met for one tower at most, "
                    + $"and a whole line needs more insulation."
            );
        }

        var target = Quantities.TargetRisk.Check(TargetRisk) ?? RiskOfTheRate(context.Steps);
        double RiskOf(int size) => PollutionRisk.Evaluate(Request, family.Of(size), context.Silent()).Risk;
        var (fails, meets) = (0, family.Largest);
        if (RiskOf(meets) > target)
            throw Unreachable(family.Of(meets), RiskOf(meets), target);

        double? riskOfShorter = null;
        while (meets - fails > 1)
        {
            var middle = (fails + meets) / 2;
            var risk = RiskOf(middle);
            if (risk <= target)
                meets = middle;
            else
                (fails, riskOfShorter) = (middle, risk);
        }

        context
            .Steps?.Say(StringFamily.Definition)
            .Say($"The smallest string was searched for whose risk R is Rmax at most.")
            .Show($"Rmax = {target:G4}");
        if (riskOfShorter is not null)
            context.Steps?.Show($"nu = {fails}: R = {riskOfShorter:G4} > Rmax");
        context.Steps?.Show($"nu = {meets}: {family.Worked(meets)}");
        var insulation = family.Of(meets);
        var sized = WithString(result, insulation) with
        {
            TargetRisk = TargetRisk,
            TargetOutageRate = TargetOutageRate,
            Creepage = insulation.AssumedCreepage,
        };
        return WithRisk(sized, insulation, context);
    }

    private double RiskOfTheRate(Steps? steps)
    {
        var rate = Quantities.TargetOutageRate.Require(TargetOutageRate);
        var wettings = Quantities.WettingsPerYear.Require(Request.WettingsPerYear, "-TargetRisk in place of the rate");
        var kilometres = Quantities.Length.Require(Request.Extent().Length, "-TargetRisk in place of the rate");
        var risk = rate * kilometres / 100 / wettings;
        steps?.Say(Symbols.OutageRate).Show($"Rmax = N·L/(100·W) = {rate}·{kilometres}/(100·{wettings}) = {risk:G4}");
        if (risk is > 0 and < 1)
            return risk;

        throw InputException.Conflict(
            nameof(TargetOutageRate),
            $"A TargetOutageRate of {rate} sizes no string: it must be above 0, "
                + $"and below the {100 * wettings / kilometres:G3} of a flashover at every wetting."
        );
    }

    private InsulatorStringResult WithRisk(
        InsulatorStringResult result,
        InsulatorString insulation,
        StudyContext context
    )
    {
        // Sizing chooses standard discs where no others are named, so their creepage is no assumption.
        var held = context.Holding();
        var risk = PollutionRisk.Evaluate(Request, insulation, held);
        context.Repeat(WarningList.Of([.. risk.Raised?.Where(each => each.Id != WarningId.CreepageAssumed) ?? []]));
        return result with
        {
            Esdd = risk.Esdd,
            EsddLogDeviation = risk.EsddLogDeviation,
            StrengthModel = risk.StrengthModel,
            RelativeDeviation = risk.RelativeDeviation,
            StringCount = risk.StringCount,
            Length = Request.Length,
            WettingsPerYear = risk.WettingsPerYear,
            Risk = risk.Risk,
            OutageRate = risk.OutageRate,
        };
    }

    private InputException Unreachable(InsulatorString largest, double risk, double target)
    {
        var size = largest.Discs is { } discs ? Invariant($"{discs} discs") : Invariant($"{largest.Length} m");
        return new(
            ErrorIds.TargetUnreachable,
            TargetRisk is null ? nameof(TargetOutageRate) : nameof(TargetRisk),
            Invariant(
                $"No string meets a TargetRisk of {target:G3}: {size} still give {risk:G3}. Try another StrengthModel."
            )
        );
    }
}
