using LineShield.Overvoltages;

namespace LineShield.LineParameters;

/// <summary>
/// A line and the source that feeds it, as the user gave them. Constants that are null come from the tower.
/// </summary>
internal sealed record FedLine
{
    public Tower? Tower { get; init; }
    public double? Circuit { get; init; }
    public double? HighestVoltage { get; init; }
    public double? Frequency { get; init; }
    public double? Length { get; init; }
    public double? R1 { get; init; }
    public double? L1 { get; init; }
    public double? C1 { get; init; }
    public double? R0 { get; init; }
    public double? L0 { get; init; }
    public double? C0 { get; init; }
    public double? SourceResistance { get; init; }
    public double? SourceInductance { get; init; }
    public double? ShortCircuitPower { get; init; }
    public double? ShuntCompensation { get; init; }
    public ReactorPosition ReactorPosition { get; init; }

    public double Hertz => Quantities.Frequency.Check(Frequency ?? Tower?.Frequency ?? PowerFrequency.Assumed);

    public double Omega => 2 * PI * Hertz;

    /// <summary>Null where the tower's circuits are alike and none was named.</summary>
    public int? CircuitNumber =>
        Tower is null ? null : TowerCircuit.Of(Tower, Circuit ?? TowerCircuit.Unlike(Tower)?[0]).Number;

    public double? KnownVoltage =>
        Quantities.HighestVoltage.Check(
            HighestVoltage ?? (Tower is null ? null : new TowerCircuit(Tower, CircuitNumber).HighestVoltage)
        );

    public double Voltage => Quantities.HighestVoltage.Require(KnownVoltage, "pipe a tower");

    public double Kilometres => Quantities.Length.Require(Length);

    /// <summary>In Ω, H and F per km.</summary>
    public (double R, double L, double C) Positive =>
        (
            Quantities.R1.Check(R1 ?? 0),
            Quantities.L1.Require(L1, "pipe a tower") / 1e3,
            Quantities.C1.Require(C1, "pipe a tower") / 1e9
        );

    /// <summary>In Ω, H and F per km.</summary>
    public (double R, double L, double C) Zero =>
        (
            Quantities.R0.Check(R0 ?? 0),
            Quantities.L0.Require(L0, "pipe a tower") / 1e3,
            Quantities.C0.Require(C0, "pipe a tower") / 1e9
        );

    /// <summary>In Ω and H.</summary>
    public (double R, double L) Source
    {
        get
        {
            InputException.ThrowIfBoth(
                SourceInductance,
                nameof(SourceInductance),
                ShortCircuitPower,
                nameof(ShortCircuitPower)
            );
            var inductance = Quantities.ShortCircuitPower.Check(ShortCircuitPower) is { } power
                ? Voltage * Voltage / power / Omega
                : Quantities.SourceInductance.Check(SourceInductance ?? 0) / 1e3;
            return (Quantities.SourceResistance.Check(SourceResistance ?? 0), inductance);
        }
    }

    /// <summary>
    /// The inverse inductance, in 1/H, of the reactors at each end. Together they take the given part of the charging
    /// current.
    /// </summary>
    public (double Sending, double Open) Reactors
    {
        get
        {
            var compensation = Quantities.ShuntCompensation.Check(ShuntCompensation ?? 0);
            var total = compensation * Omega * Omega * Positive.C * Kilometres;
            return ReactorPosition == ReactorPosition.BothEnds ? (total / 2, total / 2) : (0, total);
        }
    }

    public bool HasGivenConstant => (R1 ?? L1 ?? C1 ?? R0 ?? L0 ?? C0) is not null;

    /// <summary>The tower's modes in its soil, with losses that rise with frequency.</summary>
    public (ModeConstants Aerial, ModeConstants Ground) FitModes(StudyContext context)
    {
        var own = Carson.Of(Tower!, CircuitNumber, Hertz, soilResistivity: null, context.Silent());
        return (
            LadderFit.Of(omega => Carson.ByComplexDepth(own, omega).Positive, own.C1 / 1e9),
            LadderFit.Of(omega => Carson.ByComplexDepth(own, omega).Zero, own.C0 / 1e9)
        );
    }

    /// <summary>Warns where the tower leaves open which circuit is meant.</summary>
    public void CheckCircuit(StudyContext context)
    {
        if (Circuit is not null && Tower is null)
            throw InputException.Missing(nameof(Tower), "leave Circuit out");
        if (Circuit is null && Tower is { HasMixedCircuits: true })
            context.Warn(Carson.FirstCircuitOnly);
    }

    /// <summary>With its frequency, and the tower's constants wherever none was given.</summary>
    public FedLine WithConstants(StudyContext context)
    {
        CheckCircuit(context);
        var hertz = PowerFrequency.Of(Frequency, Tower, context);
        var allAreGiven =
            this is { R1: not null, L1: not null, C1: not null, R0: not null, L0: not null, C0: not null };
        if (Tower is null || allAreGiven)
            return this with { Frequency = hertz };

        var own = Carson.Of(Tower, CircuitNumber, hertz, soilResistivity: null, context.WithoutSteps());
        context.Repeat(own.Raised);
        return this with
        {
            Frequency = hertz,
            R1 = R1 ?? own.R1,
            L1 = L1 ?? own.L1,
            C1 = C1 ?? own.C1,
            R0 = R0 ?? own.R0,
            L0 = L0 ?? own.L0,
            C0 = C0 ?? own.C0,
        };
    }
}
