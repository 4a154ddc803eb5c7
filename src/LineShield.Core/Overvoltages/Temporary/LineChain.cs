using System.Numerics;

namespace LineShield.Overvoltages;

/// <summary>From the source's emf to the open end, with the series capacitor at mid-line. In Ω and S.</summary>
internal sealed record LineChain(
    Complex Source,
    Complex SendingReactor,
    Complex HalfImpedance,
    Complex HalfAdmittance,
    Complex Capacitor,
    Complex OpenReactor
)
{
    public TwoPort Half { get; } = TwoPort.Line(HalfImpedance, HalfAdmittance);

    /// <summary>Both halves and the capacitor.</summary>
    public TwoPort Line => Half * TwoPort.Series(Capacitor) * Half;

    public TwoPort Whole =>
        TwoPort.Series(Source)
        * TwoPort.Shunt(SendingReactor)
        * Half
        * TwoPort.Series(Capacitor)
        * Half
        * TwoPort.Shunt(OpenReactor);
}
