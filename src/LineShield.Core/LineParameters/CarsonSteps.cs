using System.Numerics;
using LineShield.Overvoltages;
using static LineShield.Model.FormulaParts;

namespace LineShield.LineParameters;

/// <summary>The steps of <see cref="Carson"/>: sample elements of its matrices, and the sequence constants.</summary>
internal static class CarsonSteps
{
    private const double Nano = 1e12; // nF/km in one F/m

    public static void ShowImpedances(this Steps steps, LineConstantResult line, CarsonTerm own, CarsonTerm mutual)
    {
        steps
            .Say(
                $"At their mean heights two conductors are d apart, and one is D from the other's image, "
                    + $"at the angle θ from the vertical. For a conductor with itself, d is the geometric mean radius "
                    + $"of its bundle and R its resistance. P and Q are Carson's series in k and θ, "
                    + $"over soil of resistivity ρ. The impedances of the first phase follow, "
                    + $"with itself and the second."
            )
            .Show($"ω = 2·π·f = 2·π·{line.Frequency} = {OmegaOf(line):F3} rad/s; μ0 = 4·π/10⁷ H/m");
        ShowTerm(steps, line, $"1–1", own);
        ShowTerm(steps, line, $"1–2", mutual);
    }

    /// <summary>The coefficient is in m/F.</summary>
    public static void ShowPotential(this Steps steps, double toImage, double radius, double coefficient) =>
        steps
            .Say($"The potential coefficients p take a bundle's equivalent radius req for d, as in this first one.")
            .Show(
                $"p = ln(D/req)/(2·π·ε0) = ln({toImage:F3}/{radius:G5})/(2·π·{Carson.Epsilon0 * Nano:G6}) "
                    + $"= {coefficient / Nano:G5} km/nF"
            );

    /// <summary>The means are in Ω/km and F/m.</summary>
    public static void ShowSequences(
        this Steps steps,
        LineConstantResult line,
        (Complex Self, Complex Mutual) z,
        (Complex Self, Complex Mutual) c
    )
    {
        var omega = OmegaOf(line);
        var (x1, x0) = (line.L1 * omega / 1000, line.L0 * omega / 1000);
        var (self, mutual) = (c.Self.Real * Nano, -c.Mutual.Real * Nano);
        steps
            .Say(
                $"The earthed conductors are reduced out, and the matrix of p is inverted. The three phases then have "
                    + $"the mean self and mutual impedances Zs and Zm, and the capacitances Cs and −Cm."
            )
            .Show($"Z1 = Zs − Zm = {Phasor(z.Self)} − {Phasor(z.Mutual)} = {Phasor(new(line.R1, x1))} Ω/km")
            .Show($"Z0 = Zs + 2·Zm = {Phasor(z.Self)} + 2·{Phasor(z.Mutual)} = {Phasor(new(line.R0, x0))} Ω/km")
            .Show($"L1 = 1000·Im(Z1)/ω = 1000·{x1:G5}/{omega:F3} = {line.L1:F4} mH/km")
            .Show($"L0 = 1000·Im(Z0)/ω = 1000·{x0:G5}/{omega:F3} = {line.L0:F4} mH/km")
            .Show($"C0 = Cs − 2·Cm = {self:F4} − 2·{mutual:F4} = {line.C0:F3} nF/km")
            .Show($"C1 = Cs + Cm = {self:F4} + {mutual:F4} = {line.C1:F3} nF/km");
    }

    private static double OmegaOf(LineConstantResult line) => 2 * PI * line.Frequency;

    private static void ShowTerm(Steps steps, LineConstantResult line, Formula pair, CarsonTerm term) =>
        steps
            .Show($"{pair}: d = {term.Direct:G5} m; D = {term.ToImage:F3} m; θ = {Angle.Degrees(term.Theta):F2}°")
            .Show(
                $"k = D·√(ω·μ0/ρ) = {term.ToImage:F3}·√({OmegaOf(line):F3}·4·π/10⁷/{line.SoilResistivity}) "
                    + $"= {term.K:G5}; P = {term.P:F5}; Q = {term.Q:F5}"
            )
            .Show(
                $"Z = R + 4·ω·(P + j·(Q + ln(D/d)/2))/10⁴ = {term.Resistance:G5} + 4·{OmegaOf(line):F3}·({term.P:F5} "
                    + $"+ j·({term.Q:F5} + ln({term.ToImage:F3}/{term.Direct:G5})/2))/10⁴ "
                    + $"= {Phasor(term.Impedance)} Ω/km"
            );
}
