using LineShield.Pollution;
using static LineShield.Model.FormulaParts;

namespace LineShield.Lines;

/// <summary>The steps of <see cref="LineTotals"/>: the worst structures one by one, and the sums.</summary>
internal static class TotalSteps
{
    private const int MostStructures = 5;

    public static void ShowTotal(this Steps steps, LineOutageResult total, CauseTally? lightning, CauseTally pollution)
    {
        steps
            .Say(Symbols.OutageRate)
            .Say(
                $"A structure with the rate Ni stands for ℓi km of line, and so has Fi outages in a year. "
                    + $"The line has F: FL from lightning and FP from pollution. The worst structures follow."
            );
        if (lightning is not null)
        {
            var worst = ShowWorst(steps, lightning);
            var terms = worst.ConvertAll(outages => (Formula)$"{outages:G5}");
            if (lightning.Count > worst.Count)
            {
                steps.Say($"The last term is the sum over all other structures.");
                terms.Add($"{Max(0, lightning.Outages - worst.Sum()):G5}");
            }

            steps.Show($"{total.Method}: FL = ΣFi = {Sum(terms)} = {total.LightningOutagesPerYear:G5}");
        }

        if (pollution.Count > 0)
        {
            ShowWorst(steps, pollution);
            steps
                .Say(SharedWettings.Definition)
                .Show($"FP = {SharedWettings.Worked(pollution.Wettings)} = {total.PollutionOutagesPerYear:G5}");
        }

        steps
            .Show(
                $"F = FL + FP = {total.LightningOutagesPerYear ?? 0:G5} + {total.PollutionOutagesPerYear ?? 0:G5} "
                    + $"= {total.OutagesPerYear:G5}"
            )
            .Show($"1 ≤ i ≤ {total.TowerCount}: L = Σℓi = {total.Length} km")
            .Show($"N = 100·F/L = 100·{total.OutagesPerYear:G5}/{total.Length} = {total.OutageRate:G4}");
    }

    // Gives the outages of those that it shows.
    private static List<double> ShowWorst(Steps steps, CauseTally cause)
    {
        var worst = cause.Worst.Take(MostStructures).ToList();
        foreach (var structure in worst)
        {
            var (rate, outages) = (structure.OutageRate, structure.OutagesPerYear);
            steps.Show(
                $"{structure.Name} ({structure.Cause}): Fi = Ni·ℓi/100 "
                    + $"= {rate:G5}·{100 * outages / rate:G5}/100 = {outages:G5}"
            );
        }

        return worst.ConvertAll(structure => structure.OutagesPerYear);
    }
}
