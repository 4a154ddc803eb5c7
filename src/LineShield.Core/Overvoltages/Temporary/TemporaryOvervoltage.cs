using System.Numerics;
using LineShield.LineParameters;

namespace LineShield.Overvoltages;

/// <summary>The power-frequency overvoltage of each cause for which there is data.</summary>
internal sealed record TemporaryOvervoltage(FedLine Line)
{
    // Overvoltage factors: the highest of a solidly earthed system, and those that give a warning and an error.
    private const double SolidlyEarthed = 1.4;
    private const double NearResonance = 2;
    private const double AtResonance = 10;

    public double? X0OverX1 { get; init; }
    public double? R0OverX1 { get; init; }
    public double? R1OverX1 { get; init; }
    public double? X2OverX1 { get; init; }
    public double? SeriesCompensation { get; init; }
    public double? Load { get; init; }
    public double? PowerFactor { get; init; }
    public double? FrequencyRise { get; init; }

    private bool RejectsLoad => (Load ?? PowerFactor ?? FrequencyRise).HasValue;

    public List<TemporaryOvervoltageResult> Evaluate(StudyContext context)
    {
        var results = new List<TemporaryOvervoltageResult>();
        if ((X0OverX1 ?? R0OverX1 ?? R1OverX1 ?? X2OverX1).HasValue)
            results.Add(Finish(EarthFault(context), context));
        else if (Line.Length is null)
            throw InputException.Missing(nameof(Line.Length), "-X0OverX1 for an earth fault");

        var describesALine = (
            Line.R1
            ?? Line.L1
            ?? Line.C1
            ?? Line.SourceResistance
            ?? Line.SourceInductance
            ?? Line.ShortCircuitPower
            ?? Line.ShuntCompensation
            ?? SeriesCompensation
        ).HasValue;
        if (Line.Length is null && describesALine)
        {
            context.Warn(
                WarningId.ParameterNotUsed,
                $"The line's constants, source and compensation are not used for an earth fault.",
                hint: "Give -Length for the open line."
            );
            results[0] = results[0] with { Raised = WarningList.Merge(results[0].Raised, context.TakeWarnings()) };
        }

        if (Line.Length is not null || RejectsLoad)
        {
            var line = Line.WithConstants(context);
            results.Add(Finish(OpenLine(line, context), context));
        }

        return results;
    }

    private static void CheckResonance(double factor, bool isPast, string parameter, Message what, StudyContext context)
    {
        if (!(factor < AtResonance))
        {
            throw new InputException(
                ErrorIds.MethodNotApplicable,
                parameter,
                $"{what} is at resonance: only losses and saturation limit the voltage, so no factor is given. "
                    + $"Change {parameter}."
            );
        }

        if (factor > NearResonance || isPast)
        {
            var where = isPast ? Say($"beyond resonance") : Say($"near resonance");
            context.Warn(
                WarningId.NearResonance,
                $"{what} is {where}, where a small change in the data moves the voltage a long way."
            );
        }
    }

    private TemporaryOvervoltageResult Finish(TemporaryOvervoltageResult result, StudyContext context)
    {
        var voltage = Line.KnownVoltage;
        Line.CheckCircuit(context);
        return result with
        {
            Tower = Line.Tower,
            Circuit = Line.CircuitNumber,
            HighestVoltage = voltage,
            Overvoltage = result.Factor * voltage / Sqrt(3),
            Raised = context.TakeWarnings(),
        };
    }

    private TemporaryOvervoltageResult EarthFault(StudyContext context)
    {
        var a = Complex.FromPolarCoordinates(1, 2 * PI / 3);
        var z0 = new Complex(Quantities.R0OverX1.Check(R0OverX1 ?? 0), Quantities.X0OverX1.Require(X0OverX1));
        var z1 = new Complex(Quantities.R1OverX1.Check(R1OverX1 ?? 0), 1);
        var z2 = new Complex(z1.Real, Quantities.X2OverX1.Check(X2OverX1 ?? 1));

        // The voltages of the two healthy phases, with phase A earthed.
        var loop = (z0 + z1 + z2).Magnitude;
        var phaseB = (z0 * (a * a - 1) + z2 * (a * a - a)).Magnitude / loop;
        var phaseC = (z0 * (a - 1) + z2 * (a - a * a)).Magnitude / loop;
        var factor = Max(phaseB, phaseC);
        CheckResonance(factor, isPast: false, nameof(X0OverX1), $"The earth fault's circuit", context);
        return new()
        {
            Cause = TemporaryCause.EarthFault,
            X0OverX1 = X0OverX1,
            R0OverX1 = z0.Real,
            Factor = factor,
            SolidlyEarthed = factor <= SolidlyEarthed,
        };
    }

    private TemporaryOvervoltageResult OpenLine(FedLine line, StudyContext context)
    {
        var speed = 1 + Quantities.FrequencyRise.Check(FrequencyRise ?? 0);
        var powerFactor = Quantities.PowerFactor.Check(PowerFactor ?? 1);

        // The machine's flux holds at first, so its voltage rises with its speed.
        var emf = RejectsLoad ? EmfUnderLoad(line, powerFactor) * speed : 1;
        var open = Chain(line, speed).A;
        context.Steps?.Say(
            $"Source voltage {emf:F4} pu; A = {open.Real:F4} + j{open.Imaginary:F4} at {speed * line.Hertz:F1} Hz"
        );
        CheckResonance(
            1 / open.Magnitude,
            isPast: open.Real < 0,
            nameof(line.Length),
            $"The open line with its source",
            context
        );
        return new()
        {
            Cause = RejectsLoad ? TemporaryCause.LoadRejection : TemporaryCause.OpenLine,
            Length = line.Length,
            Frequency = line.Hertz,
            R1 = line.Positive.R,
            L1 = line.L1,
            C1 = line.C1,
            SourceInductance = 1e3 * line.Source.L,
            ShortCircuitPower = line.ShortCircuitPower,
            ShuntCompensation = line.ShuntCompensation ?? 0,
            SeriesCompensation = SeriesCompensation ?? 0,
            Load = Load,
            PowerFactor = RejectsLoad ? powerFactor : null,
            FrequencyRise = RejectsLoad ? FrequencyRise ?? 0 : null,
            Factor = emf / open.Magnitude,
        };
    }

    /// <summary>The source's emf, in per unit, that holds the load's bus at 1.</summary>
    private double EmfUnderLoad(FedLine line, double powerFactor)
    {
        var chain = Chain(line, speed: 1);
        var conductance = Quantities.Load.Require(Load) / Pow(line.Voltage, 2);
        var admittance = conductance * new Complex(1, -Tan(Acos(powerFactor)));
        return (chain.A + chain.B * admittance).Magnitude;
    }

    // From the source's emf to the open end, with the series capacitor at mid-line.
    private TwoPort Chain(FedLine line, double speed)
    {
        var jw = new Complex(0, speed * line.Omega);
        var (r, l, c) = line.Positive;
        var km = line.Kilometres;
        var half = TwoPort.Line((r + jw * l) * km / 2, jw * c * km / 2);
        var compensation = Quantities.SeriesCompensation.Check(SeriesCompensation ?? 0);
        var elastance = compensation * line.Omega * line.Omega * l * km;
        return TwoPort.Series(line.Source.R + jw * line.Source.L)
            * TwoPort.Shunt(line.Reactors.Sending / jw)
            * half
            * TwoPort.Series(elastance / jw)
            * half
            * TwoPort.Shunt(line.Reactors.Open / jw);
    }
}
