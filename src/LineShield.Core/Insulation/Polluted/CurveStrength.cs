using MathNet.Numerics.Interpolation;

namespace LineShield.Insulation;

/// <summary>The user's kV per metre at some deposits, joined by power laws.</summary>
internal sealed class CurveStrength : IPollutedStrength
{
    private readonly LinearSpline _logGradient;
    private readonly double _lowest;
    private readonly double _highest;
    private readonly double _relativeDeviation;

    public CurveStrength(IEnumerable<(double Esdd, double Gradient)> curve, double relativeDeviation)
    {
        var points = curve.OrderBy(point => point.Esdd).ToList();
        var wrongSteps = points.Zip(points.Skip(1), (a, b) => b.Esdd == a.Esdd || b.Gradient > a.Gradient);
        if (points.Count < 2 || wrongSteps.Contains(true))
        {
            throw InputException.Conflict(
                "StrengthCurve",
                $"StrengthCurve needs two or more deposits with a strength that does not rise, "
                    + $"as in @{{ 0.03 = 130; 0.2 = 75 }}."
            );
        }

        var logDeposits = points.Select(point => Log(point.Esdd)).ToArray();
        var logGradients = points.Select(point => Log(point.Gradient)).ToArray();
        _logGradient = LinearSpline.InterpolateSorted(logDeposits, logGradients);
        _lowest = points[0].Esdd;
        _highest = points[^1].Esdd;
        _relativeDeviation = relativeDeviation;
    }

    public (double V50, double Deviation) At(double esdd, InsulatorString insulation)
    {
        var v50 = Exp(_logGradient.Interpolate(Log(esdd))) * insulation.Length;
        return (v50, _relativeDeviation * v50);
    }

    public void Show(Steps steps, double esdd, InsulatorString insulation)
    {
        var (v50, deviation) = At(esdd, insulation);
        steps
            .Say($"The strength g(E) of a metre is read from the given curve, whose points are joined by power laws.")
            .Show($"V50 = g({esdd})·ℓ = {v50 / insulation.Length:F4}·{insulation.Length} = {v50:F3} kV")
            .ShowDeviation(_relativeDeviation, v50, deviation);
    }

    public void CheckRange(double lowestEsdd, double highestEsdd, StudyContext context)
    {
        if (lowestEsdd < _lowest || highestEsdd > _highest)
        {
            context.Warn(
                WarningId.DepositOutOfRange,
                $"StrengthCurve covers {_lowest} to {_highest} mg/cm², and was extrapolated."
            );
        }
    }
}
