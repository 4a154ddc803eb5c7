using LineShield.LineModel;
using LineShield.Overvoltages;
using LineShield.Pollution;
using static LineShield.Model.FormulaParts;

namespace LineShield.Coordination;

/// <summary>The verdict on a line: for each check, the row of the structure that governs.</summary>
internal sealed class CombinedChecks
{
    private readonly List<CoordinationResult> _governing = [];
    private readonly List<CoordinationResult> _risks = [];
    private readonly SurveyCoverage _coverage = new();
    private readonly Dictionary<CoordinationCheck, WarningTally> _warnings = [];
    private int _count;
    private bool _isSurvey = true;

    public bool HasGapCount { get; init; }

    /// <summary>Whether one length was given for all. It is the line's for a survey, and else each section's.</summary>
    public bool HasLength { get; init; }

    private bool CountsAllGaps => HasGapCount || (HasLength && _isSurvey);

    /// <summary>The rows of one tower. A structure of a survey needs all the others for the line to pass.</summary>
    public void Add(List<CoordinationResult> rows, bool isOneStructure)
    {
        _count++;
        _isSurvey &= isOneStructure;
        if (isOneStructure)
            _coverage.Add(rows[0].Tower, $"the coordination check");
        _risks.AddRange(rows.Where(IsOfRisk).GroupBy(row => row.Circuit, (_, same) => same.First()));
        foreach (var row in rows)
        {
            // A doubt about any structure is a doubt about the line.
            if (!_warnings.TryGetValue(row.Check, out var warnings))
                _warnings[row.Check] = warnings = new();
            warnings.Add(row.Raised, row.Tower.Name);

            var place = _governing.FindIndex(known => known.Check == row.Check);
            if (place < 0)
                _governing.Add(row);
            else
                _governing[place] = Worse(_governing[place], row);
        }
    }

    /// <summary>Where a structure is missing, a failure stands and nothing passes.</summary>
    public List<CoordinationResult> Rows(bool hasEveryTower, StudyContext context)
    {
        if (_count == 0)
        {
            throw new InputException(
                ErrorIds.MissingValue,
                nameof(Tower),
                "No Tower was checked, so there is no verdict."
            );
        }

        var isWhole = _coverage.Check((_, _) => true, context) && hasEveryTower;
        var ofTheLine = context.TakeWarnings();
        return _governing.ConvertAll(governing =>
        {
            var row =
                governing.Check == CoordinationCheck.Pollution ? WithAllRisks(governing, context.Steps) : governing;
            if (row.Passed == true && !isWhole)
            {
                row = row with
                {
                    Passed = null,
                    AdviceWords = $"Not evaluated: some structures were refused or left out.",
                };
            }
            QuestionTheGaps(row, context);
            var ofStructures = WarningList.Of([.. _warnings[row.Check].All]);
            return row with
            {
                Section = SectionOf(row),
                IsCombined = true,
                RowCount = _governing.Count,
                Raised = WarningList.Merge(WarningList.Merge(ofStructures, ofTheLine), context.TakeWarnings()),
            };
        });
    }

    private static string SectionOf(CoordinationResult row) => row.Tower.Section ?? row.Tower.Name;

    private static bool IsOfRisk(CoordinationResult row) =>
        row is { Check: CoordinationCheck.Pollution, Actual: not null } && row.Unit == Unit.PerWetting.Symbol();

    private static CoordinationResult Worse(CoordinationResult first, CoordinationResult second) =>
        Reserve(second).CompareTo(Reserve(first)) < 0 ? second : first;

    // Failed comes before not evaluated, and that before passed. A failure with no margin is beyond measuring.
    private static (int Standing, double RelativeMargin) Reserve(CoordinationResult row)
    {
        var relative = row.Required > 0 ? row.Margin / row.Required : row.Margin;
        return row.Passed switch
        {
            false => (0, relative ?? double.NegativeInfinity),
            null => (1, relative ?? double.NegativeInfinity),
            true => (2, relative ?? double.PositiveInfinity),
        };
    }

    private void QuestionTheGaps(CoordinationResult row, StudyContext context)
    {
        var isOfManyGaps =
            row.Check is CoordinationCheck.SwitchingOvervoltage or CoordinationCheck.TemporaryOvervoltage;
        if (isOfManyGaps && row.Passed == true && _count > 1 && !CountsAllGaps)
        {
            context.Warn(
                WarningId.GapsNotCombined,
                $"Each section passes with its own gaps, but an overvoltage stresses those of the whole line.",
                hint: "Give the whole line's -GapCount."
            );
        }
    }

    // The known risks may fail the line, but only all of them can pass it.
    private CoordinationResult WithAllRisks(CoordinationResult governing, Steps? steps)
    {
        if (_count == 1 || _risks.Count == 0)
            return governing;

        var circuits = _risks.Select(row => row.Circuit).Distinct();
        var line = circuits.Select(RisksOf).OrderByDescending(each => each.Risk).First();
        var section = line.Governing;
        var target = section.Worst.Required!.Value;
        var margin = target - line.Risk;
        if (margin >= 0 && governing.Passed is null)
            return governing;

        var survivals = line.Risks.Select(risk => (Formula)$"(1 − {risk:G5})");
        steps
            ?.Say($"The line holds only if each of its sections does. Ri is the risk of one.")
            .Show($"R = 1 − Π(1 − Ri) = 1 − {Product(survivals)} = {line.Risk:G4}")
            .ShowMargin($"Rmax − R", target, line.Risk, Unit.None);
        return section.Worst with
        {
            Actual = line.Risk,
            Margin = margin,
            Passed = margin >= 0,
            BasisWords =
                $"All sections together, of which {section.Name} has {section.Risk:G3}. "
                + $"At {section.Worst.Tower.Name}: {section.Worst.BasisWords}",
            AdviceWords =
                margin >= 0 ? null : Say($"Add creepage or wash more often, first in section {section.Name}."),
            Working = steps is null ? null : new([.. section.Worst.Working?.AsEnumerable() ?? [], .. steps.Take()!]),
        };
    }

    // A row for all of a tower's circuits counts against each one that other towers tell apart.
    private SectionRisks<CoordinationResult> RisksOf(int? circuit)
    {
        var risks = new SectionRisks<CoordinationResult>();
        foreach (var row in _risks.Where(row => row.Circuit is null || row.Circuit == circuit))
            risks.Add(SectionOf(row), row, row.Actual!.Value);
        return risks;
    }
}
