using LineShield.Lightning;
using LineShield.Storms;
using static LineShield.Substations.ProtectedArea;

namespace LineShield.Substations;

/// <summary>The steps of <see cref="ProtectedArea"/>, with one current as a sample of its integral.</summary>
internal static class AreaSteps
{
    private const double SampleCurrent = 15; // kA

    /// <summary>The allowed exposure is in m², and null where no years were given.</summary>
    public static void ShowArea(this Steps steps, ProtectedArea curve, ProtectedAreaResult result, double? allowed)
    {
        var density = result.GroundFlashDensity;
        if (result.Area is not null)
        {
            steps
                .Say(Symbols.FlashDensity)
                .Say(
                    $"A shield guards a cell of area A, whose edge is X away and which fails λ times a year. "
                        + $"If n such cells may fail once in T years, each may leave the area Ae exposed."
                );
        }

        if (curve.ProtectedDistance is { } x)
        {
            if (curve.WireLength is { } length)
                steps.Show($"A = 2·L·X = 2·{length}·{x} = {result.Area:F2} m²");
            else
                steps.Show($"A = 4·X² = 4·{x}² = {result.Area:F2} m²");
        }

        if (allowed is not null)
            steps.Show($"Ae = 10⁶/(Ng·T·n) = 10⁶/({density}·{result.Years}·{curve.Cells}) = {allowed:F2} m²");
        if (curve.EffectiveHeight is null)
        {
            steps
                .Say($"The height H was searched for as the lowest that protects the rest of the cell.")
                .Show($"AP ≥ A − Ae = {result.Area:F2} − {allowed:F2} = {result.Area - allowed:F2} m²");
        }

        ShowIntegral(steps, curve, result);
        if (curve.ProtectedDistance is null && result.Area is { } area)
        {
            steps.Show($"A = AP + Ae = {result.ProtectedArea:F2} + {allowed:F2} = {area:F2} m²");
            if (curve.WireLength is { } length)
                steps.Show($"X = A/(2·L) = {area:F2}/(2·{length}) = {result.ProtectedDistance:F3} m");
            else
                steps.Show($"X = √({area:F2})/2 = {result.ProtectedDistance:F3} m");
        }

        if (result.FailureRate is { } rate)
        {
            steps.Show(
                $"λ = Ng·max(0; A − AP)/10⁶ = {density}·max(0; {result.Area:F2} − {result.ProtectedArea:F2})/10⁶ "
                    + $"= {rate:G4}"
            );
        }
    }

    private static void ShowIntegral(Steps steps, ProtectedArea curve, ProtectedAreaResult result)
    {
        var (h, r) = (result.EffectiveHeight, Striking.Distance(SampleCurrent));
        var (reach, area) = curve.ForCurrent(h, SampleCurrent);
        steps
            .ShowLaw(Striking)
            .ShowCurrents(CurrentDistribution.Aiee)
            .Say(
                $"A mast, or a wire of length L, that is H above the equipment takes a stroke from as far as XP, "
                    + $"which gives the area a. The protected area AP is its mean over the currents, "
                    + $"one of which follows as a sample."
            )
            .Show($"H = {h:F4} m; I = {SampleCurrent} kA; r = {r:F3} m");
        if (h < r)
            steps.Show($"XP = √(H·(2·r − H)) = √({h:F4}·(2·{r:F3} − {h:F4})) = {reach:F3} m");
        else
            steps.Show($"H ≥ r: XP = r = {reach:F3} m");
        if (curve.WireLength is { } length)
            steps.Show($"a = 2·L·XP = 2·{length}·{reach:F3} = {area:F1} m²");
        else
            steps.Show($"a = π·XP² = π·{reach:F3}² = {area:F1} m²");
        steps.Show($"{LowestCurrent} kA ≤ I ≤ {HighestCurrent} kA: AP = ∫a(I)·f(I)·dI = {result.ProtectedArea:F2} m²");
    }
}
