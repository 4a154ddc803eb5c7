using LineShield.Lightning;
using LineShield.Lines;
using LineShield.Overvoltages;
using LineShield.Substations;
using static LineShield.Reports.Sentences;

namespace LineShield.Reports;

/// <summary>Sums up the rows of one study: a verdict, a sentence for each of a few, or the range of many.</summary>
internal static class Findings
{
    // Of rows that each get a sentence, and of the inputs that tell one from the others.
    private const int MostApart = 6,
        MostInputs = 4;

    // What the sentence has said already, or what mostly follows from the other inputs.
    private static readonly string[] Consequences =
    [
        "Name",
        "Line",
        "Section",
        "TowerCount",
        "TimeStep",
        "Duration",
        "ClosingTime",
        "InsertionTime",
        "Peaks",
        "SimulatedPeaks",
        "FlashoverDistance",
        "AltitudeFactor",
        "Profile",
        "U50",
        "Maximum",
    ];

    public static IEnumerable<string> Of(
        Topic topic,
        IReadOnlyList<object> rows,
        IReadOnlyList<object> everything,
        StudyContext context
    ) =>
        rows[0] switch
        {
            CoordinationResult => Coordination(rows.Cast<CoordinationResult>(), everything),
            ShieldingCheckResult => Shielding(rows.Cast<ShieldingCheckResult>()),
            LineAction => [Work([.. rows.Cast<LineAction>()])],
            ClearanceResult => rows.Cast<ClearanceResult>().Where(row => row.Governs).Take(MostApart).Select(Governing),
            SubstationRiskResult when rows.Count <= MostApart => OneByOne(topic, rows, row =>
                YardSentences.Risk((SubstationRiskResult)row, context)
            ),
            _ when rows.Count <= MostApart && Sentences.Of(rows[0]) is not null => OneByOne(topic, rows, Sentences.Of),
            _ => topic.Headline is null ? [] : Range(topic, Column.AllOf(rows)),
        };

    private static IEnumerable<string> Coordination(
        IEnumerable<CoordinationResult> rows,
        IReadOnlyList<object> everything
    )
    {
        foreach (var checks in rows.GroupBy(check => check.Tower))
        {
            var passed = checks.Count(check => check.Passed == true);
            var doubts = string.Concat(
                checks.SelectMany(check => Agreement.With(check, everything)).Distinct().Select(doubt => " " + doubt)
            );
            yield return $"{checks.Key} passes {passed} of {checks.Count()} coordination checks.{doubts}";
            foreach (var check in checks.Where(check => check.Passed != true))
            {
                var verdict = check.Passed == false ? " FAILS" : "";
                var circuit = check.Circuit is null ? "" : $" of circuit {check.Circuit}";
                yield return $"{Glossary.Heading(check.Check.ToString())}{circuit}{verdict}. {check.Advice?.Replace("Not evaluated: give", "It was not evaluated, for lack of")}";
            }
        }
    }

    private static IEnumerable<string> Shielding(IEnumerable<ShieldingCheckResult> rows)
    {
        foreach (var checks in rows.GroupBy(check => (check.Substation, check.Basis)))
        {
            var worst = checks.OrderBy(check => check.Margin).First();
            var method = Glossary.Heading(worst.Method.ToString()).ToLowerInvariant();
            var failures = checks.Count(check => !check.Passed);
            var verdict = worst.Passed
                ? $"passes the {method} check"
                : $"FAILS the {method} check in {failures} of {checks.Count()} rows";
            var margin = $"the least margin is {Rounded(worst.Margin)} m, at {worst.Equipment}";
            yield return $"{checks.Key.Substation} {verdict} ({worst.Basis}); {margin}.";
        }
    }

    private static string Work(List<LineAction> steps)
    {
        var cost = Number(steps.Sum(step => step.Cost), "G9");
        var before = Rounded(steps[0].OutageRateBefore);
        var after = Rounded(steps[^1].OutageRate);
        var causes = steps[0].PollutionRate is null ? "lightning" : "lightning and pollution";
        return $"Work in {Count(steps.Count, "step")} costing {cost} brings the line "
            + $"from {before} to {after} {causes} outages per 100 km·yr.";
    }

    private static string Governing(ClearanceResult row) =>
        $"At {Rounded(row.HighestVoltage)} kV the {row.Stress.ToString().ToLowerInvariant()} stress governs, "
        + $"and needs a clearance of {Rounded(row.Clearance)} m.";

    private static IEnumerable<string> OneByOne(Topic topic, IReadOnlyList<object> rows, Func<object, string?> sentence)
    {
        var inputs = Column.AllOf(rows).TakeWhile(column => column.Name != topic.FirstResult);

        // A sentence names its tower and circuit, or a zone's height and sphere.
        var subjects = rows.Select(row =>
            row is LightningResult result ? (result.Tower.Name, result.Circuit) : default
        );
        var areNamed = rows[0] is ProtectedZoneResult || subjects.Distinct().Count() == rows.Count;
        var telling = areNamed ? [] : inputs.Where(TellsCasesApart).Take(MostInputs).ToList();
        return rows.Select((row, i) => sentence(row) + Case(telling, i));
    }

    private static bool TellsCasesApart(Column input)
    {
        var namesTheSubject = input.Values.All(value => value is null or Tower or Substation or Equipment);
        return input.Varies && !namesTheSubject && !Consequences.Contains(input.Name);
    }

    private static string Case(List<Column> inputs, int row)
    {
        string Setting(Column input)
        {
            var value = input.Values[row] is null ? "none" : input.WithUnit(row);
            return $"{input.WordsInSentence} {value}";
        }

        return inputs.Count == 0 ? "" : $" Case: {string.Join(", ", inputs.Select(Setting))}.";
    }

    private static IEnumerable<string> Range(Topic topic, List<Column> columns)
    {
        var headline = columns.First(column => column.Name == topic.Headline);
        var values = headline.Values;
        var filled = Enumerable.Range(0, values.Count).Where(row => values[row] is not null);
        var lowestFirst = filled.OrderBy(row => values[row]).ToList();
        if (lowestFirst.Count == 0)
            return [];

        var (lowest, highest) = (lowestFirst[0], lowestFirst[^1]);
        var sentence = $"{topic.Title}: {headline.WordsInSentence} ";
        if (headline.Varies)
            sentence += $"from {headline.Text(lowest)} to ";
        sentence += headline.WithUnit(highest);
        if (values.Count > 1)
            sentence += $" over {values.Count} cases";
        if (headline.Varies && columns[0] is { Varies: true, IsNumeric: false } name)
            sentence += $", the highest for {name.Text(highest)}";
        return [sentence + "."];
    }
}
