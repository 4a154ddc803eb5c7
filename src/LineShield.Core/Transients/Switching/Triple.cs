namespace LineShield.Transients;

/// <summary>
/// Three phases, or their Clarke modes (ground, α, β). The transform keeps power, so one impedance serves both.
/// </summary>
internal readonly record struct Triple(Lanes A, Lanes B, Lanes C)
{
    private const double Root3rd = 0.57735026918962576; // 1/√3
    private const double Root6th = 0.40824829046386302; // 1/√6
    private const double RootHalf = 0.70710678118654752; // 1/√2

    public Lanes this[int i] =>
        i switch
        {
            0 => A,
            1 => B,
            _ => C,
        };

    [MethodImpl(Simd.Inline)]
    public static Triple operator +(in Triple x, in Triple y) => new(x.A + y.A, x.B + y.B, x.C + y.C);

    [MethodImpl(Simd.Inline)]
    public static Triple operator -(in Triple x, in Triple y) => new(x.A - y.A, x.B - y.B, x.C - y.C);

    [MethodImpl(Simd.Inline)]
    public static Triple operator *(in Triple x, double factor) => new(x.A * factor, x.B * factor, x.C * factor);

    [MethodImpl(Simd.Inline)]
    public Triple ToModes() => new((A + B + C) * Root3rd, (A + A - B - C) * Root6th, (B - C) * RootHalf);

    [MethodImpl(Simd.Inline)]
    public Triple ToPhases()
    {
        var ground = A * Root3rd;
        var alpha = B * Root6th;
        var beta = C * RootHalf;
        return new(ground + alpha + alpha, ground - alpha + beta, ground - alpha - beta);
    }

    /// <summary>Of modes, the largest phase. B and C differ by the sign of β, so one sum gives the larger.</summary>
    [MethodImpl(Simd.Inline)]
    public Lanes LargestPhase()
    {
        var ground = A * Root3rd;
        var alpha = B * Root6th;
        return Simd.Larger(Vector.Abs(ground + alpha + alpha), Vector.Abs(ground - alpha) + Vector.Abs(C * RootHalf));
    }

    [MethodImpl(Simd.Inline)]
    public Lanes Largest() => Simd.Larger(Vector.Abs(A), Simd.Larger(Vector.Abs(B), Vector.Abs(C)));
}
