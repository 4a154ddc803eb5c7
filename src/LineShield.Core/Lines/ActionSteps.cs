using static LineShield.Model.FormulaParts;

namespace LineShield.Lines;

/// <summary>The steps of a row of a <see cref="WorkList"/>: what it saves, and the rate that is left.</summary>
internal static class ActionSteps
{
    /// <param name="steps">Where they go.</param>
    /// <param name="action">The row.</param>
    /// <param name="before">The line's lightning outages in a year.</param>
    /// <param name="saved">Those that the remedy saves.</param>
    /// <param name="own">The structure's before it; null where it is simulated among its neighbours.</param>
    public static void ShowLightning(this Steps steps, LineAction action, double before, double saved, double? own)
    {
        steps
            .Say(
                $"The remedies were studied on each structure by {action.LightningMethod}, "
                    + $"chosen for the target or the "
                    + $"budget, and ordered by the outages saved for the money. "
                    + $"Step {action.Step} is on {action.Tower}: {action.RemedyWords}."
            )
            .Say(
                $"The line has F outages in a year, FL from lightning and FP from pollution, and the structure has Fi "
                    + $"from lightning. A prime marks a value after this step, whose cost is C."
            );
        if (own is null)
        {
            steps.Say($"The saving ΔFL is simulated together with the structure's neighbours.");
            if (action.Method == nameof(Remedy.Arrester))
                steps.Say($"A run of arresters is ranked as a whole, so this step need not pay on its own.");
        }
        else
        {
            steps.Show($"ΔFL = Fi − Fi′ = {own:G6} − {own - saved:G6} = {saved:G5}");
        }

        steps.Show($"FL′ = FL − ΔFL = {before:G6} − {Term(saved)} = {action.LightningRate * action.Length / 100:G5}");
    }

    public static void ShowPollution(
        this Steps steps,
        double hazard,
        double saved,
        double wettings,
        double[] hazards,
        double outages
    ) =>
        steps
            .Say(
                $"A line's hazard H is the sum of −ln(1 − R) over the risks R of its structures in each of W wettings."
            )
            .Show($"H′ = H − ΔH = {hazard:G6} − {Term(saved)} = {hazard - saved:G5}")
            .Show(
                $"FP′ = W·Σ(1 − exp(−H′)) "
                    + $"= {wettings}·({Sum(hazards.Select(each => (Formula)$"1 − exp(−{Max(0, each):G5})"))}) "
                    + $"= {outages:G5}"
            );

    public static void ShowSaving(
        this Steps steps,
        LineAction action,
        double before,
        double lightning,
        double pollution
    )
    {
        var left = action.OutagesPerYear;
        steps
            .Show($"F′ = FL′ + FP′ = {lightning:G5} + {pollution:G5} = {left:G5}")
            .Show($"ΔF = F − F′ = {before:G8} − {left:G8} = {action.OutagesSaved:G5}");
        if (action is { CostPerYear: { } yearly, Years: { } years })
        {
            var once = Max(0, Round(action.Cost - yearly * years, 6));
            steps
                .Say($"Washing costs C0 once and Cy in each of n years, undiscounted.")
                .Show($"C = C0 + Cy·n = {once:G9} + {yearly:G9}·{years} = {action.Cost:G9}");
        }

        if (action.OutagesSaved > 0)
            steps.Show($"C/ΔF = {action.Cost:G9}/{action.OutagesSaved:G5} = {action.Cost / action.OutagesSaved:G4}");
        steps.ShowRate(left, action.Length, action.OutageRate);
    }

    public static void ShowRate(this Steps steps, double outages, double length, double rate) =>
        steps
            .Say(Symbols.OutageRate)
            .Say($"The line is L km long, and is left with F′ outages in a year.")
            .Show($"N = 100·F′/L = 100·{outages:G5}/{length} = {rate:G4}");

    private static Formula Term(double value) => value < 0 ? (Formula)$"({value:G6})" : (Formula)$"{value:G6}";
}
