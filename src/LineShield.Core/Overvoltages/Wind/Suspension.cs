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
        Conductor?[] phases = Phases is { } own ? [.. own] : [null];
        var (swing, loads) = phases.Select(phase => Swing(phase, wind)).OrderBy(each => each.Swing.SwingAngle).Last();
        if (context.Steps is { } steps)
            Show(steps, swing, loads);
        return swing;
    }

    private static void Show(Steps steps, SwingResult swing, Loads loads)
    {
        if (swing.VString)
        {
            steps.Say($"The string is held, so its swing angle θ is zero.").Show($"θ = {swing.SwingAngle}°");
            return;
        }

        steps
            .Say(
                $"Air of density ρ at the speed v has the pressure q. "
                    + $"It pushes with Fc on nc conductors of diameter D over the wind span Sw, "
                    + $"with the span factor ks, "
                    + $"and with Fs on the string's area As."
            )
            .Show($"q = ρ·v²/2 = {swing.AirDensity:G5}·{swing.Wind:G5}²/2 = {loads.Pressure:F2} Pa")
            .Show(
                $"Fc = nc·q·ks·D·Sw = {swing.BundleCount}·{loads.Pressure:F2}·{swing.SpanFactor}·"
                    + $"{swing.Diameter / 1000}·{swing.WindSpan} = {loads.OnConductor:F1} N"
            )
            .Show(
                $"Fs = {StringDrag}·q·As = {StringDrag}·{loads.Pressure:F2}·{swing.StringArea:G4} "
                    + $"= {loads.OnString:F1} N"
            )
            .Say(
                $"The weight W comes from the conductor's mass mc per metre over the weight span Sg, "
                    + $"and from the string's mass ms. The string of length ℓ swings by θ, "
                    + $"which moves the conductor aside by Δx and up by Δy."
            )
            .Show(
                $"W = g·(nc·mc·Sg + ms/2) = {Gravity}·({swing.BundleCount}·{swing.Weight}·{swing.WeightSpan} "
                    + $"+ {swing.StringWeight:G5}/2) = {loads.Down:F1} N"
            )
            .Show(
                $"θ = atan2(Fc + Fs/2; W) = atan2({loads.OnConductor:F1} + {loads.OnString:F1}/2; {loads.Down:F1}) "
                    + $"= {swing.SwingAngle:F2}°"
            );
        if (swing.InsulatorLength is { } length)
        {
            steps
                .Show($"Δy = ℓ·(1 − cos(θ)) = {length}·(1 − cos({swing.SwingAngle:F2}°)) = {swing.Rise:F3} m")
                .Show($"Δx = ℓ·sin(θ) = {length}·sin({swing.SwingAngle:F2}°) = {swing.Offset:F3} m");
        }
    }

    private (SwingResult Swing, Loads Loads) Swing(Conductor? phase, double wind)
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
        var swing = given with
        {
            SwingAngle = Angle.Degrees(angle),
            Offset = length * Sin(angle),
            Rise = length * (1 - Cos(angle)),
        };
        return (swing, new(q, windOnConductor, windOnString, down));
    }

    // In Pa and N.
    private readonly record struct Loads(double Pressure, double OnConductor, double OnString, double Down);
}
