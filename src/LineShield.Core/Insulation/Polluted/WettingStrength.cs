namespace LineShield.Insulation;

/// <summary>
/// A polluted string's 50 % flashover voltage as it passes from dry to wet (Gómez Flores 2005):
/// V50 = kh·(1 − s) + kw·E^−0.2·s, in kV.
/// </summary>
/// <param name="Dry">kh, the strength of the dry string.</param>
/// <param name="WetConstant">kw, the strength of the wet string at 1 mg/cm².</param>
internal readonly record struct WettingStrength(double Dry, double WetConstant)
{
    // In kV, for the one string that the source tested.
    private const double SourceDry = 1580;
    private const double SourceWetConstant = 330;

    private const double DepositExponent = 0.2;
    private const double HalfWayWetness = 75; // %

    /// <summary>What is not given is that of the source's string.</summary>
    public static WettingStrength Of(double? dry, double? wetConstant) =>
        new(
            Dry: Quantities.DryFlashoverVoltage.Check(dry ?? SourceDry),
            WetConstant: Quantities.WetFlashoverConstant.Check(wetConstant ?? SourceWetConstant)
        );

    /// <summary>s, which goes from 0 for a dry string to 1 for a wet one. The wetness is in %.</summary>
    public static double WetShare(double wetness) => 1 / (1 + Exp(HalfWayWetness - wetness));

    public double Wet(double esdd) => WetConstant * Pow(esdd, -DepositExponent);

    public double At(double esdd, double wetness)
    {
        var s = WetShare(wetness);
        return Dry * (1 - s) + Wet(esdd) * s;
    }

    public void Show(Steps steps, double esdd, double wetness)
    {
        var s = WetShare(wetness);
        steps
            .Say($"The flashover voltage V50 passes by the share s from the dry value kh to the wet one, kw at E = 1.")
            .Show($"s = 1/(1 + exp({HalfWayWetness} − w)) = 1/(1 + exp({HalfWayWetness} − {wetness:F3})) = {s:G5}")
            .Show(
                $"V50 = kh·(1 − s) + s·kw/E^{DepositExponent} "
                    + $"= {Dry}·(1 − {s:G5}) + {s:G5}·{WetConstant}/{esdd}^{DepositExponent} "
                    + $"= {At(esdd, wetness):F1} kV"
            );
    }

    /// <summary>Warns of a deposit so light that wetting would strengthen the string.</summary>
    public void CheckRange(double esdd, StudyContext context)
    {
        if (Wet(esdd) > Dry)
        {
            var lowestEsdd = Pow(WetConstant / Dry, 1 / DepositExponent);
            context.Warn(
                WarningId.DepositOutOfRange,
                $"The wet strength passes the dry one below an Esdd of {lowestEsdd:G2} mg/cm², "
                    + $"where the model does not hold."
            );
        }
    }
}
