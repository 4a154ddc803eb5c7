using LineShield.Transients;

namespace LineShield.Reports;

/// <summary>The waveforms of a stroke, of an incoming surge and of a closing.</summary>
internal static class TraceFigures
{
    private const int MostStrings = 9,
        MostPieces = 5,
        Slices = 1500;

    public static Figure Of(IReadOnlyList<SurgeSample> rows)
    {
        var mostStressedFirst = rows.GroupBy(NameOf)
            .OrderByDescending(samples => samples.Max(row => Abs(row.InsulatorVoltage)));
        var strings = mostStressedFirst
            .Take(MostStrings)
            .Select(samples => new StringTrace(samples.Key, [.. samples]))
            .ToList();
        CheckOneRun(strings[0].Rows.Select(row => row.Time));
        var voltages = Voltages(strings);
        MarkFlashover(voltages.Sketch, rows);
        var currents = Currents(strings);

        var first = rows[0];
        return new(
            $"{first.Tower}: {first.Crest.In(Unit.Kiloampere):0.#} ({first.Target})",
            $"The stroke counts as positive. The waves go on as if no string flashed over.",
            voltages,
            currents
        );
    }

    public static Figure Of(IReadOnlyList<Stations.IncomingSurgeSample> rows)
    {
        var highestFirst = rows.GroupBy(row => row.Equipment)
            .OrderByDescending(samples => samples.Max(row => Abs(row.Voltage)))
            .ToList();
        CheckOneRun(highestFirst[0].Select(row => row.Time));
        var panel = new Panel(
            Panel.Linear($"Time", Unit.Microsecond, rows[0].Time, rows[^1].Time),
            Panel.Linear($"Voltage", Unit.Kilovolt)
        );
        foreach (var samples in highestFirst.Take(MostPieces))
            panel.Curve(samples.Key.NameWords, Thinned(samples.Select(row => new DataPoint(row.Time, row.Voltage))));

        var first = rows[0];
        return new(
            $"{first.Substation}: {first.Crest.In(Unit.Kilovolt):0} at {first.Steepness.In(Unit.KilovoltPerMicrosecond):0} over {first.Line}",
            $"Voltages to earth at the pieces with the highest peaks. The waves go on as if nothing failed.",
            panel
        );
    }

    public static Figure Of(IReadOnlyList<SwitchingSample> rows)
    {
        CheckOneRun(rows.Select(row => row.Time));
        List<DataPoint> Wave(Func<SwitchingSample, double> voltage) =>
            Thinned(rows.Select(row => new DataPoint(row.Time, voltage(row))));
        (string Name, List<DataPoint> Points)[] phases =
        [
            ("A", Wave(row => row.VoltageA)),
            ("B", Wave(row => row.VoltageB)),
            ("C", Wave(row => row.VoltageC)),
        ];
        var judged = rows[0].Operation switch
        {
            SwitchingOperation.SinglePoleReclosing => phases.Take(1),
            SwitchingOperation.FaultInitiation => phases.Skip(1),
            _ => phases,
        };
        var peak = judged.SelectMany(phase => phase.Points).OrderByDescending(point => Abs(point.Y)).First();
        var reach = Max(1, 1.25 * phases.SelectMany(phase => phase.Points).Max(point => Abs(point.Y)));
        var panel = new Panel(
            Panel.Linear($"Time", Unit.Millisecond, rows[0].Time, rows[^1].Time),
            Panel.Linear($"Voltage to earth", Unit.PerUnit, -reach, reach)
        );
        foreach (var (name, points) in phases)
        {
            panel.Curve($"Phase {name}", points);
            panel.Sketch.KeepClear(points);
        }

        panel.Sketch.Dot(peak, 3.5, Ink.Red, Ink.Black);
        var label = Say($"{Abs(peak.Y).In(Unit.PerUnit):0.00} at t = {peak.X.In(Unit.Millisecond):0.0}");
        panel.Sketch.Label(peak, label, peak.Y > 0 ? Side.Above : Side.Below);
        return rows[0].Operation switch
        {
            SwitchingOperation.SinglePoleReclosing => new(
                $"Single-pole reclosing of phase A",
                $"Voltages at the far end. One per unit is the crest of the highest system voltage to earth.",
                panel
            ),
            SwitchingOperation.FaultInitiation => new(
                $"Fault on phase A",
                $"Voltages at mid-line. One per unit is the crest of the highest system voltage to earth.",
                panel
            ),
            _ => new(
                $"Closing onto the open line",
                $"Voltages at the open end. One per unit is the crest of the highest system voltage to earth.",
                panel
            ),
        };
    }

    private static string NameOf(SurgeSample row) => $"{row.Phase}{row.Circuit}";

    private static Panel Voltages(List<StringTrace> strings)
    {
        var worst = strings[0].Rows;
        var panel = new Panel(
            Panel.Linear($"Time", Unit.Microsecond, worst[0].Time, worst[^1].Time),
            Panel.Linear($"Voltage", Unit.Kilovolt)
        );
        void Curve(Message title, List<DataPoint> points)
        {
            panel.Curve(title, points);
            panel.Sketch.KeepClear(points);
        }

        foreach (var (name, rows) in strings)
            Curve($"String {name}", OverTime(rows, row => row.InsulatorVoltage));

        var withStrength = worst.FindAll(row => row.FlashoverVoltage.HasValue);
        if (withStrength.Count > 0)
        {
            // A stroke to a phase stresses its string the other way, and the curve is drawn on that side.
            var peak = worst.OrderByDescending(row => Abs(row.InsulatorVoltage)).First();
            var sign = peak.InsulatorVoltage < 0 ? -1 : 1;
            Curve($"Flashover curve", OverTime(withStrength, row => sign * row.FlashoverVoltage!.Value));
        }

        Curve($"Tower top", OverTime(worst, row => row.TowerVoltage));
        return panel;
    }

    private static void MarkFlashover(Sketch sketch, IReadOnlyList<SurgeSample> rows)
    {
        var flash = rows.Where(row => row.Time >= row.FlashoverTime).OrderBy(row => row.Time).FirstOrDefault();
        if (flash is null)
            return;
        var at = new DataPoint(flash.Time, flash.InsulatorVoltage);
        var label = Say($"{NameOf(flash)} flashes over at {flash.FlashoverTime.In(Unit.Microsecond):0.00}");
        sketch.Dot(at, 4, Ink.Red, Ink.Black);
        sketch.Label(at, label, Side.UpperRight);
    }

    private static Panel Currents(List<StringTrace> strings)
    {
        var worst = strings[0].Rows;
        var time = Panel.Linear($"Time", Unit.Microsecond, worst[0].Time, worst[^1].Time);
        var panel = new Panel(time, Panel.Linear($"Current", Unit.Kiloampere), height: 130);
        panel.Curve($"Stroke", OverTime(worst, row => row.Current));
        foreach (var (name, rows) in strings.Where(each => each.Rows[0].ArresterCurrent.HasValue))
            panel.Curve($"Arrester {name}", OverTime(rows, row => row.ArresterCurrent!.Value));
        return panel;
    }

    private static List<DataPoint> OverTime(List<SurgeSample> rows, Func<SurgeSample, double> value) =>
        Thinned(rows.Select(row => new DataPoint(row.Time, value(row))));

    private static void CheckOneRun(IEnumerable<double> times)
    {
        var all = times.ToList();
        var goesBack = Enumerable.Range(0, all.Count).Any(i => i > 0 && all[i] <= all[i - 1]);
        if (all.Count < 2 || goesBack)
        {
            throw InputException.Conflict(
                "InputObject",
                $"A trace is the rows of one run, in order. To compare runs, give -X Time, -Y and -GroupBy."
            );
        }
    }

    // Each slice of time keeps its lowest and highest point, so no peak is lost.
    private static List<DataPoint> Thinned(IEnumerable<DataPoint> all)
    {
        var points = all.ToList();
        var slices = Enumerable.Range(0, points.Count).GroupBy(i => (long)i * Slices / points.Count, i => points[i]);
        var kept = new List<DataPoint>();
        foreach (var slice in slices)
        {
            var lowestFirst = slice.OrderBy(point => point.Y).ToList();
            DataPoint[] extremes = [lowestFirst[0], lowestFirst[^1]];
            kept.AddRange(extremes.Distinct().OrderBy(point => point.X));
        }

        return kept;
    }

    /// <summary>The samples of one insulator string.</summary>
    private sealed record StringTrace(string Name, List<SurgeSample> Rows);
}
