namespace LineShield.Overvoltages;

/// <summary>A suspension string with its conductor. What is null comes from the tower or from a default.</summary>
internal sealed record Suspension
{
    private const double Gravity = 9.80665; // m/s²
    private const double StringDrag = 1.2;
    private const double SeaLevelAir = 1.225; // kg/m³

    public Tower? Tower { get; init; }
    public double? Circuit { get; init; }
    public double? Diameter { get; init; }
    public double? BundleCount { get; init; }
    public double? Weight { get; init; }
    public double? WindSpan { get; init; }
    public double? WeightSpan { get; init; }
    public double? SpanFactor { get; init; }
    public double? AirDensity { get; init; }
    public double? InsulatorLength { get; init; }
    public double? StringWeight { get; init; }
    public double? StringArea { get; init; }
    public bool? VString { get; init; }

    public bool IsHeld => VString ?? Tower?.VString ?? false;

    private Conductor[]? Phases => Tower is null ? null : TowerCircuit.Of(Tower, Circuit).Phases;

    public bool HasWeight => Weight.HasValue || Phases?.All(phase => phase.Weight.HasValue) == true;

    /// <summary>The swing of the phase that swings furthest.</summary>
    public SwingResult Swing(double wind, StudyContext context)
    {
        if (Phases is not { } phases)
            return Swing(phase: null, wind, context);
        var swings = phases.Select(phase => Swing(phase, wind, context));
        return swings.OrderBy(swing => swing.SwingAngle).Last();
    }

    private SwingResult Swing(Conductor? phase, double wind, StudyContext context)
    {
        var length = Quantities.InsulatorLength.Check(
            InsulatorLength ?? phase?.InsulatorLength ?? Tower?.InsulatorLength
        );
        var kind = (phase is null ? null : Tower?.InsulationOf(phase).Kind) ?? Insulators.Unnamed;
        var windSpan = Quantities.WindSpan.Require(WindSpan ?? Tower?.Spans.Mean);
        var given = new SwingResult
        {
            Tower = Tower,
            Circuit = (int?)Circuit,
            Wind = Quantities.Wind.Check(wind),
            Diameter = Quantities.Diameter.Require(Diameter ?? phase?.Diameter, "pipe a tower"),
            BundleCount = (int)Quantities.BundleCount.Check(BundleCount ?? phase?.BundleCount ?? 1),
            Weight = Quantities.Weight.Require(Weight ?? phase?.Weight, "give the phases one with Add-Conductor"),
            WindSpan = windSpan,
            WeightSpan = Quantities.WeightSpan.Check(WeightSpan ?? windSpan),
            SpanFactor = Quantities.SpanFactor.Check(SpanFactor ?? 1),
            AirDensity = Quantities.AirDensity.Check(
                AirDensity ?? SeaLevelAir * Air.RelativeDensity(Tower?.Altitude ?? 0)
            ),
            InsulatorLength = length,
            VString = IsHeld,
            StringWeight = Quantities.StringWeight.Check(StringWeight ?? kind.MassPerMetre * length ?? 0),
            StringArea = Quantities.StringArea.Check(StringArea ?? kind.AreaPerMetre * length ?? 0),
        };

        // Half of the string's wind load and half of its weight act at the conductor.
        var q = given.AirDensity * wind * wind / 2;
        var windOnConductor = given.BundleCount * q * given.SpanFactor * given.Diameter / 1000 * given.WindSpan;
        var windOnString = q * given.StringArea * StringDrag;
        var sideways = windOnConductor + windOnString / 2;
        var conductorMass = given.BundleCount * given.Weight * given.WeightSpan;
        var down = Gravity * (conductorMass + given.StringWeight / 2);
        var angle = IsHeld ? 0 : Atan2(sideways, down);
        context.Steps?.Say(
            $"At {wind:F1} m/s: q = {q:F0} Pa, {sideways:F0} N sideways over {down:F0} N down: "
                + $"{Angle.Degrees(angle):F1}°"
        );
        return given with
        {
            SwingAngle = Angle.Degrees(angle),
            Offset = length * Sin(angle),
            Rise = length * (1 - Cos(angle)),
        };
    }
}
