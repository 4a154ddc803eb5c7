using LineShield.LineParameters;
using static LineShield.Model.FormulaParts;

namespace LineShield.Overvoltages;

/// <summary>The steps from a line's constants to the A of its <see cref="LineChain"/>.</summary>
internal static class ChainSteps
{
    public static void ShowChain(this Steps steps, FedLine line, double speed, LineChain chain)
    {
        var (half, whole) = (chain.Half, chain.Line);
        steps
            .Say(
                $"Each half of the line of length L has the impedance Z, the admittance Y and the constants Ah, Bh "
                    + $"and Ch. With the series capacitor Zc between them they give Al, Bl and Cl."
            )
            .Show(
                $"R1 = {line.Positive.R:G5} Ω/km; L1 = {line.L1:G5} mH/km; C1 = {line.C1:G5} nF/km; "
                    + $"L = {line.Kilometres} km"
            )
            .Show($"ω = 2·π·f = 2·π·{speed * line.Hertz} = {speed * line.Omega:F2} rad/s")
            .Show($"Z = (R1 + j·ω·L1)·L/2 = {Phasor(chain.HalfImpedance)} Ω")
            .Show($"Y = j·ω·C1·L/2 = {Phasor(chain.HalfAdmittance)} S")
            .Show($"Ah = cosh(√(Z·Y)) = {Phasor(half.A)}")
            .Show($"Bh = √(Z/Y)·sinh(√(Z·Y)) = {Phasor(half.B)} Ω")
            .Show($"Ch = Bh·Y/Z = {Phasor(half.C)} S")
            .Show($"Zc = {Phasor(chain.Capacitor)} Ω")
            .Show($"Al = Ah² + Bh·Ch + Zc·Ah·Ch = {Phasor(whole.A)}")
            .Show($"Bl = 2·Ah·Bh + Zc·Ah² = {Phasor(whole.B)} Ω")
            .Show($"Cl = 2·Ah·Ch + Zc·Ch² = {Phasor(whole.C)} S")
            .Say(
                $"With the source's impedance Zs, and the reactors Ys at the sending end and Yo at the open end, "
                    + $"A is the source's voltage over that of the open end."
            )
            .Show(
                $"Zs = {Phasor(chain.Source)} Ω; Ys = {Phasor(chain.SendingReactor)} S; "
                    + $"Yo = {Phasor(chain.OpenReactor)} S"
            )
            .Show($"A = (1 + Zs·Ys)·(Al + Bl·Yo) + Zs·(Cl + Al·Yo) = {Phasor(chain.Whole.A)}");
    }
}
