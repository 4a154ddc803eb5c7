using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;

namespace LineShield.Pollution;

/// <summary>The maximum-likelihood fit of P = Φ((V − V50)/σ) to flashover counts, by Fisher scoring.</summary>
internal static class ProbitFit
{
    private const int MostSteps = 200;
    private const double Tolerance = 1e-9;
    private const double FlattestSlope = 1e-9;

    // Keeps the upper limit of σ finite.
    private const double LargestLogMargin = 100;

    private const string NotRising = "Flashovers do not become more frequent as the Voltage rises. Check the columns.";

    // Beyond this the normal tail underflows, and such a level carries no information.
    private const double FurthestZ = 30;

    public static FlashoverTestResult Of(IReadOnlyList<TestLevel> levels, double confidence, StudyContext context)
    {
        CheckOverlap(levels);

        // The line z = a + b·x is fitted on standardised voltages, which keeps the equations well scaled.
        var (centre, scale) = levels.Select(level => level.Voltage).MeanStandardDeviation();
        var design = CreateMatrix.Dense(levels.Count, 2, (i, j) => j == 0 ? 1 : (levels[i].Voltage - centre) / scale);
        var (line, covariance) = Maximise(design, levels);
        var (a, b) = (line[0], line[1]);
        if (!(b > FlattestSlope))
            throw NoFit(NotRising);

        var v50 = centre - scale * a / b;
        var sigma = scale / b;

        // The limits of V50 and of ln σ, by the delta method.
        var z = Probability.ZOf((1 + Quantities.Confidence.Check(confidence)) / 2);
        var gradient = CreateVector.Dense([-1 / b, a / (b * b)]);
        var error = Sqrt(gradient * covariance * gradient);
        var margin = z * scale * error;
        var logMargin = z * Sqrt(covariance[1, 1]) / b;
        if (logMargin >= 1)
        {
            context.Warn(
                WarningId.TooFewTrials,
                $"There are too few trials to fix the slope, so the true limits are wider than those given. "
                    + $"Add trials near 15 % and 85 % flashover."
            );
        }

        if (v50 < levels.Min(l => l.Voltage) || v50 > levels.Max(l => l.Voltage))
            context.Warn(WarningId.MedianOutsideTest, $"The 50 % voltage lies outside the tested levels.");

        if (context.Steps is { } steps)
        {
            ShowLevels(steps, levels, centre, scale, a, b);
            steps
                .Say(
                    $"The flashover voltage has the deviation σ and the median V50. At a confidence of "
                        + $"{100 * confidence} %, V50 is known to ±ΔV, which is z times its standard error e."
                )
                .Show($"σ = s/b = {scale:G6}/{b:G5} = {sigma:G4} kV")
                .Show($"ΔV = z·e = {z:F3}·{scale * error:G4} = {margin:G4} kV")
                .Show($"V50 = V0 − s·a/b = {centre:G6} − {scale:G6}·({a:G5})/{b:G5} = {v50:F2} kV");
        }

        var flashovers = levels.Sum(level => level.Flashovers);
        return new()
        {
            Esdd = levels[0].Esdd,
            LevelCount = levels.Select(level => level.Voltage).Distinct().Count(),
            Trials = (long)levels.Sum(level => level.Trials),
            Flashovers = (long)flashovers,
            Confidence = confidence,
            FlashoverVoltage = v50,
            FlashoverVoltageLower = v50 - margin,
            FlashoverVoltageUpper = v50 + margin,
            FlashoverDeviation = sigma,
            FlashoverDeviationLower = sigma * Exp(-logMargin),
            FlashoverDeviationUpper = sigma * Exp(Min(logMargin, LargestLogMargin)),
            SimpleMean = levels.Sum(level => level.Voltage * level.Flashovers) / flashovers,
            Raised = context.TakeWarnings(),
        };
    }

    private static void ShowLevels(
        Steps steps,
        IReadOnlyList<TestLevel> levels,
        double centre,
        double scale,
        double a,
        double b
    )
    {
        steps
            .Say(Symbols.Normal)
            .Say(
                $"The levels V have the mean V0 and the deviation s. The constants a and b were found by iteration "
                    + $"so that the chance P makes the k flashovers in n trials at each level most likely."
            )
            .State($"P = Φ(a + b·(V − V0)/s)")
            .Show($"V0 = {centre:G6} kV; s = {scale:G6} kV; a = {a:G5}; b = {b:G5}");
        foreach (var level in levels.Take(FormulaParts.MostListed))
        {
            var z = a + b * (level.Voltage - centre) / scale;
            steps.Show(
                $"V = {level.Voltage} kV: k/n = {level.Flashovers}/{level.Trials} "
                    + $"= {level.Flashovers / level.Trials:F3}; "
                    + $"P = Φ({z:F4}) = {Probability.Phi(z):F3}"
            );
        }
    }

    private static (Vector<double> Line, Matrix<double> Covariance) Maximise(
        Matrix<double> design,
        IReadOnlyList<TestLevel> levels
    )
    {
        var line = CreateVector.Dense<double>(2);
        for (var step = 0; step < MostSteps; step++)
        {
            var z = (design * line).Map(value => Max(-FurthestZ, Min(FurthestZ, value)));
            var score = z.MapIndexed((i, value) => Score(levels[i], value));
            var weighted = design.MapIndexed(
                (i, _, x) => x * levels[i].Trials * DensityOverVariance(z[i]) * Probability.NormalDensity(z[i])
            );
            var information = design.TransposeThisAndMultiply(weighted);
            var covariance = information.Inverse();
            var change = covariance * design.TransposeThisAndMultiply(score);
            line += change;
            if (change.L2Norm() < Tolerance * (1 + line.L2Norm()))
                return (line, covariance);
        }

        throw NoFit("The probit fit does not converge on these levels. Check the columns.");
    }

    /// <summary>The slope of one level's log-likelihood against z.</summary>
    private static double Score(TestLevel level, double z)
    {
        var held = level.Trials - level.Flashovers;
        return DensityOverVariance(z) * (level.Flashovers * Probability.Phi(-z) - held * Probability.Phi(z));
    }

    /// <summary>φ / (Φ·(1 − Φ)).</summary>
    private static double DensityOverVariance(double z) =>
        Probability.NormalDensity(z) / (Probability.Phi(z) * Probability.Phi(-z));

    private static void CheckOverlap(IReadOnlyList<TestLevel> levels)
    {
        var flashed = levels.Where(l => l.Flashovers > 0).Select(l => l.Voltage).ToList();
        var held = levels.Where(l => l.Flashovers < l.Trials).Select(l => l.Voltage).ToList();
        if (flashed.Count == 0)
            throw NoFit("There are no Flashovers, so the strength is above every level. Test at a higher Voltage.");
        if (held.Count == 0)
            throw NoFit("Every trial flashed over, so the strength is below every level. Test at a lower Voltage.");
        if (held.Max() <= flashed.Min())
        {
            throw NoFit(
                Invariant(
                    $"The levels do not overlap: none held above {held.Max()} kV "
                        + $"and none flashed over below {flashed.Min()} kV, "
                        + $"so no deviation can be fitted. Test at closer levels."
                )
            );
        }

        if (flashed.Max() <= held.Min())
            throw NoFit(NotRising);
    }

    private static InputException NoFit(string message) =>
        new(ErrorIds.MethodNotApplicable, nameof(TestLevel.Flashovers), message);
}
