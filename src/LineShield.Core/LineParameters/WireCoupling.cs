namespace LineShield.LineParameters;

/// <summary>The shield wires' combined surge impedance in Ω, and the part of their voltage that each phase follows.</summary>
internal sealed record WireCoupling(double Impedance, double[] Coupling);
