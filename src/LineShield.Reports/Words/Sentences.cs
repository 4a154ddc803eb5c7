using System.Globalization;
using LineShield.Earthing;
using LineShield.Insulation;
using LineShield.Lightning;
using LineShield.Lines;
using LineShield.Overvoltages;
using LineShield.Pollution;
using LineShield.Substations;
using LineShield.Transients;

namespace LineShield.Reports;

/// <summary>What one result says, in words.</summary>
internal static class Sentences
{
    private const string ByTheCurves = "By the design curves, which ignore the edges";

    /// <summary>With no exponent where the plain number is as short.</summary>
    public static string Number(double value, string format)
    {
        var text = value.ToString(format, CultureInfo.InvariantCulture);
        if (text.Contains("E+") && Abs(value) < 1e9)
        {
            var rounded = double.Parse(text, CultureInfo.InvariantCulture);
            return rounded.ToString(Abs(value) < 1e4 ? "0" : "N0", CultureInfo.InvariantCulture);
        }

        var isRoundedAway = value != 0 && text is "0" or "-0";
        if (value == 0)
            return 0.0.ToString(format, CultureInfo.InvariantCulture);
        return isRoundedAway ? Number(value, "G2") : text.Replace("E-0", "e-").Replace('E', 'e');
    }

    public static string Rounded(double? value) => value is { } number ? Number(number, "G3") : "–";

    public static string Count(int? count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>Null for a kind of row that has no sentence.</summary>
    public static string? Of(object row) =>
        row switch
        {
            LightningResult result => Lightning(result),
            LineOutageResult result => Line(result),
            PollutionResult result => Pollution(result),
            InsulatorStringResult result => InsulatorString(result),
            SwitchingRiskResult result => Gaps(result),
            SurgeResult { Current: null } result => CriticalCurrent(result),
            SurgeResult result => Stroke(result),
            SwitchingResult result => Closing(result),

            ProtectedZoneResult result => YardSentences.Zone(result),
            LayoutResult result => Layout(result),
            SoilResult result => Soil(result),
            CfoResult result =>
                $"The structure has a CFO of {Rounded(result.Cfo)} kV, along the path {result.WeakestPath}.",
            EarthingResult result => Earthing(result),
            _ => null,
        };

    private static string Lightning(LightningResult result)
    {
        var subject = result.Circuit is null ? $"{result.Tower}" : $"Circuit {result.Circuit} of {result.Tower}";
        var rate = $"{subject} has {Rounded(result.OutageRate)} lightning outages per 100 km·yr ({result.Method})";
        return $"{rate}{Causes(result)}.{Weakened(result)}{Circuits(result)}";
    }

    private static string Causes(LightningResult result)
    {
        if (result.OutageRate == 0)
            return "";
        string Share(double? rate) => $"{Number(100 * rate.GetValueOrDefault() / result.OutageRate, "0.#")} %";
        var induced = result.InducedFlashoverRate is null
            ? ""
            : $", {Share(result.InducedFlashoverRate)} from induced voltages";
        return $": {Share(result.BackflashRate)} from backflash{induced} and {Share(result.ShieldingFlashoverRate)} from strokes to the phases";
    }

    private static string Circuits(LightningResult result) =>
        result is { Circuit: null, Tower.HasMixedCircuits: true }
            ? " Its circuits differ, and the rate is that of them all together."
            : "";

    private static string Weakened(LightningResult result)
    {
        var path = new WeakestPath(result.FlashoverPath, result.FlashoverDistance);
        var isAGap = path.Path is not (FlashoverPath.Insulator or FlashoverPath.Cfo);
        var byGap = isAGap ? $" Its weakest path is {path.Words}, {Rounded(path.Distance)} m." : "";
        var lost = Number(100 * (1 - result.AltitudeFactor), "0.#");
        return result.AltitudeFactor < 1 ? $"{byGap} The altitude takes {lost} % off its strength." : byGap;
    }

    private static string Line(LineOutageResult line)
    {
        var section = line.Section is null ? "" : $", {line.Section}";
        var causes = line switch
        {
            { PollutionRate: null } => "lightning alone",
            { LightningRate: null } => "pollution alone",
            _ => "lightning and pollution",
        };
        var text =
            $"{line.Line ?? "The line"}{section} ({Rounded(line.Length)} km) has {Rounded(line.OutagesPerYear)} "
            + $"outages a year from {causes}, or {Rounded(line.OutageRate)} per 100 km·yr.";
        if (line.Worst.Count > 0)
        {
            var percent = Number(100 * line.WorstShare!.Value, "0");
            text += $" Its {line.Worst.Count} worst structures, led by {line.Worst[0]}, cause {percent} % of them.";
        }

        if (line.Consistent is { } consistent)
        {
            var verdict = consistent ? "consistent" : "NOT consistent";
            text += $" The record of {line.ObservedOutages} in {Rounded(line.Years)} years is {verdict} with that.";
        }

        return line.Complete ? text : text + " THE TOTAL IS INCOMPLETE.";
    }

    private static string Pollution(PollutionResult result)
    {
        var rate = result.OutageRate is null ? "" : $", or {Rounded(result.OutageRate)} outages per 100 km·yr";
        return $"{result.Name ?? "The section"} has a pollution risk of {Rounded(result.Risk)} per wetting{rate}.";
    }

    private static string InsulatorString(InsulatorStringResult result)
    {
        var length = Rounded(result.InsulatorLength);
        if (result.Insulation.IsOnePiece)
            return $"Pollution needs one insulator with {Number(result.Creepage, "0")} mm of creepage, {length} m long.";

        var make = result.Insulator is null ? "" : $"{result.Insulator} ";
        return $"Pollution needs a string of {result.DiscCount} {make}discs, {length} m.";
    }

    private static string Soil(SoilResult soil)
    {
        var layers = soil.SoilDepth is null
            ? "throughout"
            : $"down to {Rounded(soil.SoilDepth)} m, and {Rounded(soil.DeepSoilResistivity)} Ω·m below";
        return $"The soil has {Rounded(soil.SoilResistivity)} Ω·m {layers}. That fits the readings within {Number(100 * soil.FitError, "0.#")} % rms.";
    }

    private static string Earthing(EarthingResult result) =>
        $"With {Rounded(result.WireLength)} m of rod and wire, {result.Tower} has {Rounded(result.Resistance)} Ω at low current "
        + $"and {Rounded(result.ImpulseImpedance)} Ω under a stroke. The effective length is {Rounded(result.EffectiveLength)} m.";

    private static string Gaps(SwitchingRiskResult result)
    {
        var annual = result.AnnualRisk is null ? "" : $" and {Rounded(result.AnnualRisk)} a year";
        return $"Gaps of {Rounded(result.Clearance)} m have a switching risk "
            + $"of {Rounded(result.Risk)} per operation{annual}.";
    }

    private static string CriticalCurrent(SurgeResult result)
    {
        var outcome = result.CriticalCurrent is null
            ? $"does not flash over up to {Rounded(CriticalCurrentSearch.Largest)} kA"
            : $"flashes over from {Rounded(result.CriticalCurrent)} kA";
        return $"{result.Tower} {outcome} (target {result.Target}, {result.Flashover}).";
    }

    private static string Stroke(SurgeResult result)
    {
        var outcome = result.FlashoverPhase is null ? "all hold" : $"phase {result.FlashoverPhase} flashes over";
        return $"{Rounded(result.Current)} kA (target {result.Target}) puts {Rounded(result.PeakInsulatorVoltage)} kV "
            + $"across a string of {result.Tower}, and {outcome}.";
    }

    private static string Closing(SwitchingResult result)
    {
        var shots = result.Ue2 is null ? "" : $" in {result.Shots} shots, with Ue2 = {Rounded(result.Ue2)} pu";
        return $"Closing onto {Rounded(result.Length)} km gives up to {Rounded(result.Maximum)} pu{shots}.";
    }

    private static string Layout(LayoutResult result)
    {
        var aim = $"{Rounded(result.Years)} years between failures";
        if (result.EffectiveHeight == 0)
            return $"{ByTheCurves}, the yard needs no shield for {aim}.";
        var shields = result.WireCount is null ? Count(result.MastCount, "mast") : Count(result.WireCount, "wire");
        return $"{ByTheCurves}, {shields} must stand {Rounded(result.EffectiveHeight)} m above "
            + $"the equipment for {aim}.";
    }
}
