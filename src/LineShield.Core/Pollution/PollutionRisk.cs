using LineShield.Insulation;

namespace LineShield.Pollution;

/// <summary>The flashover risk of polluted strings at operating voltage (Gómez Flores 2005).</summary>
internal static class PollutionRisk
{
    // A fog or a dew seldom covers more of a line at once.
    private const double LongStretch = 100; // km

    public static PollutionResult Evaluate(PollutionRequest request, StudyContext context) =>
        Evaluate(request, request.String(), context);

    /// <summary>With another string than the request's own.</summary>
    public static PollutionResult Evaluate(PollutionRequest request, InsulatorString? known, StudyContext context)
    {
        request = request.For(known);
        var stress = SystemVoltage.RmsToEarth(request.Voltage);
        var strength = request.Strength();
        var deposit = request.Site.Deposit();
        var insulation = known.GetValueOrDefault();
        if (strength is not TestedStrength)
        {
            if (known is null || (insulation.Length == 0 && strength is not CreepageStrength))
                throw InputException.Missing(nameof(request.DiscCount), "-InsulatorLength");
            if (deposit is null)
                throw InputException.Missing(nameof(request.Esdd), "-Severity or -EsddSample");
        }

        request.CheckSite(context);
        var creepage = CreepageOf(insulation, request, context);
        var altitude = request.Altitude ?? request.Tower?.Altitude ?? 0;
        var derating = PollutedStrength.Derating(altitude);
        double FlashoverProbability(double esdd) => OneString(strength.At(esdd, insulation), stress * derating);

        var (strings, length) = request.Extent();
        var site = deposit ?? new(0);
        var (one, risk) = site.Average(FlashoverProbability, strings);
        // The Creepage model was made for the tails of the classes, so only its typical deposits are held to its range.
        var dirtiest = site.Dirtiest;
        var (lowest, highest) =
            strength is CreepageStrength
                ? (dirtiest with { LogDeviation = null }).RangeFor(risk)
                : dirtiest.RangeFor(risk);
        strength.CheckRange(lowest, highest, context);
        if (request.Length > LongStretch)
        {
            context.Warn(
                WarningId.LongStretchWetted,
                $"All strings of the given length are taken to be as dirty, and to get wet together. "
                    + $"That seldom holds for over {LongStretch.In(Unit.Kilometre)}.",
                hint: "Give the Length of the polluted stretch, or combine sections."
            );
        }

        var wettings = Quantities.WettingsPerYear.Check(request.WettingsPerYear);
        if (wettings is not null && length is null)
        {
            context.Warn(
                WarningId.OutageRateNeedsLength,
                $"OutageRate needs the Length of the line. Only OutagesPerYear is given."
            );
        }

        var (v50, deviation) = strength.At(dirtiest.Median, insulation);
        var result = new PollutionResult
        {
            Name = request.Name ?? request.Tower?.Name,
            Tower = request.Tower,
            Circuit = request.OwnCircuit?.Number,
            HighestVoltage = request.Voltage,
            Insulator = insulation.IsOnePiece && insulation.Length > 0 ? insulation.Kind.Name : insulation.Type?.Name,
            DiscCount = DiscsOf(insulation),
            DiscCreepage = insulation.DiscCreepage,
            InsulatorLength = insulation.Length > 0 ? insulation.Length : null,
            Creepage = creepage,
            SpecificCreepage = creepage / stress,
            DepositKind = request.Site.Kind,
            Severity = request.Site.Class,
            DesignEsdd = request.Site.DesignEsdd,
            Nsdd = request.Site.Nsdd,
            DepositRate = request.Site.DepositRate,
            WashingInterval = request.Site.WashingInterval,
            Esdd = deposit?.Median,
            EsddLogDeviation = deposit?.LogDeviation,
            SampleCount = request.EsddSample?.Count,
            Samples = deposit?.Samples is { } samples ? new(samples) : null,
            StrengthModel = request.Model,
            RelativeDeviation = request.RelativeDeviation,
            Altitude = altitude,
            StringCount = (long)strings,
            Span = request.Span ?? request.Tower?.Span,
            Length = length,
            WettingsPerYear = wettings,
            Stress = stress,
            FlashoverVoltage = v50 / derating,
            FlashoverDeviation = deviation / derating,
            StringProbability = one,
            Risk = risk,
            OutagesPerYear = risk * wettings,
            OutageRate = risk * wettings * 100 / length,
            Raised = context.TakeWarnings(),
        };
        if (context.Steps is { } steps)
        {
            steps.ShowSite(result, site);
            strength.Show(steps, dirtiest.Median, insulation);
            steps.ShowRisk(request, result, site, FlashoverProbability);
        }

        return result;
    }

    /// <summary>
    /// The chance that any of a result's strings flashes over, against the ESDD; null where the strength was the user's
    /// own.
    /// </summary>
    public static Func<double, double>? RiskAgainstDeposit(PollutionResult result)
    {
        if (result.StrengthModel is null or StrengthModel.Custom)
            return null;
        if (result.Stress is not { } stress)
            return null;

        var insulation = new InsulatorString(
            Type: null,
            result.DiscCount,
            result.InsulatorLength ?? 0,
            result.Creepage
        );

        var request = new PollutionRequest
        {
            StrengthModel = result.StrengthModel,
            RelativeDeviation = result.RelativeDeviation,
        };
        var strength = request.Strength();
        var derating = PollutedStrength.Derating(result.Altitude ?? 0);
        return esdd =>
        {
            var one = OneString(strength.At(Dust.Factor(result.Nsdd) * esdd, insulation), stress * derating);
            return Probability.AnyOf(one, result.StringCount);
        };
    }

    /// <summary>The risk per wetting against the months since a wash; null where the result cannot give it.</summary>
    public static Func<double, double>? RiskOverTheCycle(PollutionResult result)
    {
        if (
            result is not { DepositKind: DepositKind.Reading, Esdd: { } start, DepositRate: { } rate }
            || RiskAgainstDeposit(result) is not { } risk
        )
        {
            return null;
        }
        return months => new Deposit(start + rate * months, result.EsddLogDeviation).Average(risk, strings: 1).Any;
    }

    private static int? DiscsOf(InsulatorString insulation)
    {
        if (insulation.IsOnePiece || insulation.Length == 0)
            return null;
        return insulation.Discs ?? (int)Max(1, Round(insulation.Length / insulation.DiscSpacing));
    }

    // The creepage to report, with what the user should know of how it was counted.
    private static double? CreepageOf(InsulatorString insulation, PollutionRequest request, StudyContext context)
    {
        if (request.Model != StrengthModel.Creepage)
        {
            if (insulation.Creepage is not null && request.Model != StrengthModel.Custom)
            {
                context.Warn(
                    WarningId.ParameterNotUsed,
                    $"The {request.Model} model knows a string's size, and does not use its creepage.",
                    hint: "Use -StrengthModel Creepage."
                );
            }

            return insulation.Creepage;
        }

        if (insulation.Creepage is null)
        {
            context.Warn(
                WarningId.CreepageAssumed,
                $"The string's creepage is not known, so it is taken to be of standard discs of {Insulators.Unnamed.Creepage.In(Unit.Millimetre)}.",
                hint: "Give -Insulator or -Creepage, here or to the tower."
            );
        }

        if (request.Tower is { VString: true })
        {
            context.Warn(
                WarningId.ParameterNotUsed,
                $"The Creepage model gives a V-string no credit for washing better, so the risk is on the high side.",
                hint: "-StrengthModel VString does."
            );
        }

        CreepageStrength.CheckCredit(insulation, context);
        return insulation.AssumedCreepage;
    }

    private static double OneString((double V50, double Deviation) strength, double stress) =>
        Probability.Phi((stress - strength.V50) / strength.Deviation);
}
