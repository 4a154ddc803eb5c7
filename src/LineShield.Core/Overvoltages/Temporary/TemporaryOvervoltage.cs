using System.Numerics;
using LineShield.LineParameters;
using static LineShield.Model.FormulaParts;

namespace LineShield.Overvoltages;

/// <summary>The power-frequency overvoltage of each cause for which there is data.</summary>
internal sealed record TemporaryOvervoltage(FedLine Line)
{
    // Overvoltage factors: the highest of an effectively earthed system, and those that give a warning and an error.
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
        var overvoltage = result.Factor * voltage / Sqrt(3);
        if (voltage is not null)
        {
            context
                .Steps?.Say(Symbols.HighestVoltage)
                .Show($"U = k·Um/√3 = {result.Factor:F4}·{voltage}/√3 = {overvoltage:F1} kV");
        }

        return result with
        {
            Tower = Line.Tower,
            Circuit = Line.CircuitNumber,
            HighestVoltage = voltage,
            Overvoltage = overvoltage,
            Raised = context.TakeWarnings(),
            Working = context.Steps?.Take(),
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
        var phaseB = z0 * (a * a - 1) + z2 * (a * a - a);
        var phaseC = z0 * (a - 1) + z2 * (a - a * a);
        var factor = Max(phaseB.Magnitude / loop, phaseC.Magnitude / loop);
        CheckResonance(factor, isPast: false, nameof(X0OverX1), $"The earth fault's circuit", context);
        context
            .Steps?.Say(
                $"Z0, Z1 and Z2 are the sequence impedances over X1, and a turns a phasor by 120°. "
                    + $"With one phase earthed, the higher of the other two rises by the factor k to the voltage U."
            )
            .Show($"Z0 = {Phasor(z0)}; Z1 = {Phasor(z1)}; Z2 = {Phasor(z2)}; a = {Phasor(a)}")
            .Show($"NB = Z0·(a² − 1) + Z2·(a² − a) = {Phasor(phaseB)}")
            .Show($"NC = Z0·(a − 1) + Z2·(a − a²) = {Phasor(phaseC)}")
            .Show(
                $"k = max(|NB|; |NC|)/|Z0 + Z1 + Z2| "
                    + $"= max({phaseB.Magnitude:G6}; {phaseC.Magnitude:G6})/{loop:G6} = {factor:F4}"
            );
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
        var emf = RejectsLoad ? EmfUnderLoad(line, powerFactor, speed, context.Steps) : 1;
        var chain = Chain(line, speed);
        var open = chain.Whole.A;
        context.Steps?.ShowChain(line, speed, chain);
        CheckResonance(
            1 / open.Magnitude,
            isPast: open.Real < 0,
            nameof(line.Length),
            $"The open line with its source",
            context
        );
        context
            .Steps?.Say($"The source's voltage E, in per unit, raises the open end by the factor k to the voltage U.")
            .Show($"k = E/|A| = {emf:F4}/{open.Magnitude:F5} = {emf / open.Magnitude:F4}");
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

    /// <summary>The source's emf, in per unit, that held the load's bus at 1, at the new speed.</summary>
    private double EmfUnderLoad(FedLine line, double powerFactor, double speed, Steps? steps)
    {
        var chain = Chain(line, speed: 1).Whole;
        var conductance = Quantities.Load.Require(Load) / Pow(line.Voltage, 2);
        var admittance = conductance * new Complex(1, -Tan(Acos(powerFactor)));
        var emf = (chain.A + chain.B * admittance).Magnitude * speed;
        steps
            ?.Say(
                $"Before the rejection the chain below has the constants A0 and B0, and feeds the load P "
                    + $"at the phase angle φ. Then the speed and the source's voltage rise by the factor s."
            )
            .Show($"P = {Load} MW; cos(φ) = {powerFactor}: YL = P·(1 − j·tan(φ))/Um² = {Phasor(admittance)} S")
            .Show(
                $"E = s·|A0 + B0·YL| = {speed}·|{Phasor(chain.A)} + {Phasor(chain.B)}·{Phasor(admittance)}| = {emf:F4}"
            );
        return emf;
    }

    private LineChain Chain(FedLine line, double speed)
    {
        var jw = new Complex(0, speed * line.Omega);
        var (r, l, c) = line.Positive;
        var km = line.Kilometres;
        var compensation = Quantities.SeriesCompensation.Check(SeriesCompensation ?? 0);
        var elastance = compensation * line.Omega * line.Omega * l * km;
        return new(
            Source: line.Source.R + jw * line.Source.L,
            SendingReactor: line.Reactors.Sending / jw,
            HalfImpedance: (r + jw * l) * km / 2,
            HalfAdmittance: jw * c * km / 2,
            Capacitor: elastance / jw,
            OpenReactor: line.Reactors.Open / jw
        );
    }
}
