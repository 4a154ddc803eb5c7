using static LineShield.Model.FormulaParts;

namespace LineShield.Pollution;

/// <summary>Sections as one line. An input on which they differ becomes null.</summary>
internal sealed class CombinedSections
{
    private readonly SharedWettings _wettings = new();
    private readonly List<double> _firstRisks = [];
    private readonly SectionRisks<PollutionResult> _sections = new();
    private PollutionResult? _line;
    private bool _lacksWettings;

    public PollutionResult Result
    {
        get
        {
            double? outages = _lacksWettings ? null : _wettings.OutagesPerYear;
            return _line! with
            {
                GoverningSection = _sections.Governing.Name,
                OutagesPerYear = outages,
                OutageRate = outages * 100 / _line.Length,
            };
        }
    }

    /// <summary>The result, with the steps of its worst section and then those of the whole.</summary>
    public PollutionResult Worked(Steps? steps)
    {
        var line = Result;
        if (steps is null)
            return line;

        steps
            .Say($"The line holds only if each of its sections does. Ri is the risk of one.")
            .Show(
                $"R = 1 − Π(1 − Ri) "
                    + $"= 1 − {Product(_firstRisks.Select(risk => (Formula)$"(1 − {risk:G5})"))} = {line.Risk:G4}"
            );
        if (!_lacksWettings)
            steps.Say(SharedWettings.Definition).ShowOutages(line, SharedWettings.Worked(_wettings.Terms));
        return line with
        {
            Working = new([.. _sections.Governing.Worst.Working?.AsEnumerable() ?? [], .. steps.Take()!]),
        };
    }

    public void Add(PollutionResult section)
    {
        if (_firstRisks.Count <= MostListed)
            _firstRisks.Add(section.Risk);
        var hasOwnName = section.Name != section.Tower?.Name;
        _sections.Add(hasOwnName ? section.Name : section.Tower?.Section ?? section.Name, section, section.Risk);
        _line = _line is null ? section : Joined(_line, section);
        _lacksWettings |= section.WettingsPerYear is null;
        _wettings.Add(section.WettingsPerYear ?? 0, section.Risk);
    }

    private static PollutionResult Joined(PollutionResult a, PollutionResult b)
    {
        static T? Common<T>(T? one, T? other)
            where T : struct => Equals(one, other) ? one : null;
        return new()
        {
            Name = "Line",
            Insulator = a.Insulator == b.Insulator ? a.Insulator : null,
            Circuit = Common(a.Circuit, b.Circuit),
            HighestVoltage = Common(a.HighestVoltage, b.HighestVoltage),
            DiscCount = Common(a.DiscCount, b.DiscCount),
            DiscCreepage = Common(a.DiscCreepage, b.DiscCreepage),
            InsulatorLength = Common(a.InsulatorLength, b.InsulatorLength),
            Creepage = Common(a.Creepage, b.Creepage),
            SpecificCreepage = Common(a.SpecificCreepage, b.SpecificCreepage),
            Severity = Common(a.Severity, b.Severity),
            DesignEsdd = Common(a.DesignEsdd, b.DesignEsdd),
            Esdd = Common(a.Esdd, b.Esdd),
            DepositKind = Common(a.DepositKind, b.DepositKind),
            Nsdd = Common(a.Nsdd, b.Nsdd),
            DepositRate = Common(a.DepositRate, b.DepositRate),
            WashingInterval = Common(a.WashingInterval, b.WashingInterval),
            EsddLogDeviation = Common(a.EsddLogDeviation, b.EsddLogDeviation),
            StrengthModel = Common(a.StrengthModel, b.StrengthModel),
            RelativeDeviation = Common(a.RelativeDeviation, b.RelativeDeviation),
            Altitude = Common(a.Altitude, b.Altitude),
            WettingsPerYear = Common(a.WettingsPerYear, b.WettingsPerYear),
            Stress = Common(a.Stress, b.Stress),

            StringCount = a.StringCount + b.StringCount,
            Length = a.Length + b.Length,
            Risk = Probability.FromLogSurvival(Probability.LogSurvival(a.Risk) + Probability.LogSurvival(b.Risk)),
            Raised = WarningList.Merge(a.Raised, b.Raised),
        };
    }
}
