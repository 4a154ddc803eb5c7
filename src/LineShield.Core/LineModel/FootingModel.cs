using LineShield.Earthing;

namespace LineShield.LineModel;

/// <summary>
/// A footing under a first stroke: a fixed impedance or, where that is lower, the resistance of its part near the base
/// in ionised soil. No footing gets both credits.
/// </summary>
/// <param name="Impedance">In Ω, for the methods that do not model ionisation.</param>
/// <param name="NearResistance">In Ω at low current.</param>
/// <param name="IonisationCurrent">Ig in kA; infinite where the soil is not known.</param>
internal sealed record FootingModel(double Impedance, double NearResistance, double IonisationCurrent)
{
    private const double SoilBreakdownGradient = 400; // kV/m

    // Further from the base than this, in metres, the current is too thin to ionise the soil.
    private const double Near = 15;

    // A footing that acts like a hemisphere wider than this, in metres, would be a large grid.
    private const double LargestHemisphere = 100;

    /// <summary>Null where the footing enters as its resistance.</summary>
    public double? ImpulseImpedance { get; private init; }

    /// <summary>Of the top layer; null where the user gave no soil.</summary>
    public double? SoilResistivity { get; private init; }

    public bool Ionises => !double.IsInfinity(IonisationCurrent);

    public static FootingModel Of(Tower tower, StudyContext context) =>
        tower.Electrodes.Count == 0 ? OfAResistance(tower, context) : OfElectrodes(new(tower), context);

    /// <summary>R = R0/√(1 + I/Ig), for a current in kA.</summary>
    public double At(double current) => Min(Impedance, NearResistance / Sqrt(1 + current / IonisationCurrent));

    /// <summary>With every resistance so many times as high, in the same soil.</summary>
    public FootingModel Times(double factor) =>
        this with
        {
            Impedance = factor * Impedance,
            NearResistance = factor * NearResistance,
            IonisationCurrent = IonisationCurrent / (factor * factor),
        };

    /// <summary>The law of <see cref="At"/>, where the soil ionises.</summary>
    public void ShowIonisation(Steps steps)
    {
        if (!Ionises)
            return;
        steps
            .Say(
                $"A current IR ionises the soil and lowers the footing to Ri, "
                    + $"where R0 is the resistance near the base and Ig the current at which the soil breaks down."
            )
            .Show(
                $"Ri = min(R; R0/√(1 + IR/Ig)) = min({Impedance:G5}; "
                    + $"{NearResistance:G5}/√(1 + IR/{IonisationCurrent:G5}))"
            );
    }

    private static FootingModel OfAResistance(Tower tower, StudyContext context)
    {
        var resistance = tower.FootingResistance;
        CheckSoil(tower, context);
        return new(resistance, resistance, IonisationCurrentOf(tower, resistance, tower.SoilResistivity))
        {
            SoilResistivity = tower.SoilResistivity,
        };
    }

    private static FootingModel OfElectrodes(Footing footing, StudyContext context)
    {
        var tower = footing.Tower;
        var struck = new StruckFooting(footing);
        footing.CheckSoil(context);
        struck.CheckRange(context);

        var impedance = struck.Impedance;
        var soil = footing.IsFullyKnown ? footing.TopResistivity : tower.SoilResistivity;
        var linear = new FootingModel(impedance, impedance, double.PositiveInfinity)
        {
            ImpulseImpedance = struck.HasAddedMetal ? impedance : null,
            SoilResistivity = soil,
        };
        if (soil is null || struck.Within(Near) is not { Count: > 0 } near)
            return linear;

        var resistance = footing.ResistanceOf(near);
        return linear with
        {
            NearResistance = resistance,
            IonisationCurrent = IonisationCurrentOf(tower, resistance, soil),
        };
    }

    // Ig = E0·ρ/(2π·R²), at which the soil breaks down. ρ is what the plain foundation meets, whatever else is buried.
    private static double IonisationCurrentOf(Tower tower, double resistance, double? topResistivity)
    {
        if (topResistivity is not { } top)
            return double.PositiveInfinity;

        var rho = tower.SoilDepth is null
            ? top
            : top * Leakage.ApparentResistivity(new Burial(tower).PlainFoundation(), Layers.Of(tower));
        return SoilBreakdownGradient
            * Max(rho, LeastResistivity(tower, resistance))
            / (2 * PI * resistance * resistance);
    }

    // A footing acts like a hemisphere of radius ρ/(2πR). In a better soil it would be smaller than any foundation.
    private static double LeastResistivity(Tower tower, double resistance) =>
        2 * PI * resistance * Max(0.3, Min(1, tower.BaseWidth / 8 ?? 0));

    private static void CheckSoil(Tower tower, StudyContext context)
    {
        if (tower.SoilResistivity < LeastResistivity(tower, tower.FootingResistance))
        {
            context.Warn(
                WarningId.SoilDisagrees,
                $"The soil resistivity and the footing resistance disagree: no foundation has so high a resistance in so good a soil. "
                    + $"For ionisation the resistivity was raised to fit."
            );
        }

        if (
            tower.FootingResistance > 0
            && tower.SoilResistivity / (2 * PI * tower.FootingResistance) > LargestHemisphere
        )
        {
            context.Warn(
                WarningId.SoilDisagrees,
                $"The soil resistivity and the footing resistance disagree: so low a resistance in so poor a soil needs a large grid. "
                    + $"It may have been measured with the shield wire connected."
            );
        }
    }
}
