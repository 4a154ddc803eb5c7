using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;

namespace LineShield.Earthing;

/// <summary>Fits one or two layers to Wenner readings, by the least relative error.</summary>
internal sealed class WennerFit(IReadOnlyList<(double Spacing, double Resistivity)> readings)
{
    public const int MostReadings = 500;

    private const int FewestSpacings = 3;

    // Readings this close to one value are flat. Further off than the second, they fit badly.
    private const double Flat = 0.03;
    private const double PoorFit = 0.1;
    private const double ContrastTolerance = 0.005; // in its logarithm

    public static double ResistivityOf(double spacing, double resistance) => 2 * PI * spacing * resistance;

    /// <summary>What a soil shows at each spacing.</summary>
    public static Func<double, double> Curve(SoilResult soil)
    {
        if (soil is not { DeepSoilResistivity: { } deep, SoilDepth: { } depth })
            return _ => soil.SoilResistivity;

        var reflections = new Layers(deep / soil.SoilResistivity, depth).Reflections();
        double Term(double n, double spacing)
        {
            var x = Pow(2 * n * depth / spacing, 2);
            return 1 / Sqrt(1 + x) - 1 / Sqrt(4 + x);
        }

        return spacing => soil.SoilResistivity * (1 + 4 * reflections.Sum(each => each.Weight * Term(each.N, spacing)));
    }

    public SoilResult Fit(StudyContext context)
    {
        Check();
        var level = readings.Sum(each => 1 / each.Resistivity) / readings.Sum(each => Pow(each.Resistivity, -2));
        var uniform = WithError(new() { SoilResistivity = level });
        var layered =
            uniform.FitError <= Flat
                ? uniform
                : Starts()
                    .Select(start => Refined(start, logs => SoilOf(logs[0], logs[1], logs[2]), context))
                    .OrderBy(soil => soil.FitError)
                    .First();

        // Two more numbers always fit a little better.
        var best = layered.FitError < 0.8 * uniform.FitError ? layered : uniform;
        if (best.SoilDepth < readings.Min(each => each.Spacing) / 2 && LeastContrast(best, context) is { } milder)
        {
            best = milder;
            context.Warn(
                WarningId.TopLayerNotSeen,
                $"The top layer is too thin for the first spacing to see. Of the soils that fit within a meter's 3 %, "
                    + $"this has the least contrast. Measure at closer spacings."
            );
        }

        Warn(best, context);
        context.Steps?.ShowFit(readings, best);
        return best with
        {
            Spacing = new(readings.Select(each => each.Spacing)),
            ApparentResistivity = new(readings.Select(each => each.Resistivity)),
            Raised = context.TakeWarnings(),
        };
    }

    private static double Within(Quantity quantity, double logarithm) =>
        Max(quantity.Minimum, Min(quantity.Maximum, Exp(logarithm)));

    private void Check()
    {
        if (readings.Count > MostReadings)
            throw new InputException(ErrorIds.TooLarge, "Spacing", $"Give {MostReadings} readings at most.");
        var spacings = readings.Select(each => each.Spacing).Distinct().Count();
        if (spacings < FewestSpacings)
        {
            throw new InputException(
                ErrorIds.IncompleteInput,
                "Spacing",
                $"A soil needs readings at three or more values of Spacing, and there are {spacings}."
            );
        }
    }

    private SoilResult WithError(SoilResult soil)
    {
        var curve = Curve(soil);
        return soil with
        {
            FitError = Sqrt(readings.Average(each => Pow(curve(each.Spacing) / each.Resistivity - 1, 2))),
        };
    }

    private IEnumerable<double[]> Starts()
    {
        var inOrder = readings.OrderBy(each => each.Spacing).ToList();
        var (first, last) = (inOrder[0], inOrder[^1]);
        double[] depths = [first.Spacing / 2, Sqrt(first.Spacing * last.Spacing) / 2, last.Spacing / 2, last.Spacing];
        return depths.Select(depth => new[] { Log(first.Resistivity), Log(last.Resistivity), Log(depth) });
    }

    private static SoilResult SoilOf(double logTop, double logDeep, double logDepth) =>
        new()
        {
            SoilResistivity = Within(Quantities.SoilResistivity, logTop),
            DeepSoilResistivity = Within(Quantities.DeepSoilResistivity, logDeep),
            SoilDepth = Within(Quantities.SoilDepth, logDepth),
        };

    // A thin layer of any resistivity can explain the first reading. Null where no milder soil fits as well.
    private SoilResult? LeastContrast(SoilResult best, StudyContext context)
    {
        var allowed = Max(Flat, 1.1 * best.FitError);
        var logDeep = Log(best.DeepSoilResistivity!.Value);
        double[] start = [logDeep, Log(readings.Min(each => each.Spacing) / 2)];
        SoilResult At(double contrast) => Refined(start, logs => SoilOf(logs[0] + contrast, logs[0], logs[1]), context);

        var most = Log(best.SoilResistivity) - logDeep;
        var least = Threshold.Find(contrast => At(contrast).FitError <= allowed, most, 0, ContrastTolerance);
        return least == most ? null : At(least);
    }

    private SoilResult Refined(double[] start, Func<IList<double>, SoilResult> soilAt, StudyContext context)
    {
        var best = new SoilResult { FitError = double.MaxValue };
        double Misfit(MathNet.Numerics.LinearAlgebra.Vector<double> logs)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var soil = WithError(soilAt(logs));
            best = soil.FitError < best.FitError ? soil : best;
            return soil.FitError;
        }

        try
        {
            NelderMeadSimplex.Minimum(
                ObjectiveFunction.Value(Misfit),
                CreateVector.Dense(start),
                CreateVector.Dense(start.Length, 0.5),
                convergenceTolerance: 1e-9,
                maximumIterations: 1500
            );
        }
        catch (MaximumIterationsException)
        {
            // In a long flat valley, the best so far is as good as any.
        }

        return best;
    }

    private void Warn(SoilResult soil, StudyContext context)
    {
        if (soil.FitError > PoorFit)
        {
            context.Warn(
                WarningId.SoilFitPoor,
                $"The model misses the readings by over 10 %. The soil may have more layers, or a reading may be wrong."
            );
        }

        var widest = readings.OrderBy(each => each.Spacing).Last();
        if (widest.Spacing < 2 * soil.SoilDepth || soil.DeepSoilResistivity / widest.Resistivity is > 3 or < 1.0 / 3)
        {
            context.Warn(
                WarningId.DeepLayerNotReached,
                $"The readings hardly reach the deep layer, so its resistivity is uncertain. Measure at wider spacings."
            );
        }
    }
}
