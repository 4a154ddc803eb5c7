using System.Numerics;

namespace LineShield.LineParameters;

/// <summary>One element of the impedance matrix, with what it was made from. In m, radians and Ω/km.</summary>
internal readonly record struct CarsonTerm(
    double Direct,
    double ToImage,
    double K,
    double Theta,
    double P,
    double Q,
    double Resistance,
    Complex Impedance
);
