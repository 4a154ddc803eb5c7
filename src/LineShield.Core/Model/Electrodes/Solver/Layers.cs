namespace LineShield.Model;

/// <summary>A soil whose top layer has 1 Ω·m, over one of <c>Ratio</c> Ω·m at <c>Depth</c> metres.</summary>
internal readonly record struct Layers(double Ratio, double Depth)
{
    private const double Negligible = 1e-6;
    private const int TermsApart = 12;
    private const double GroupGrowth = 0.12;

    // The parts of the last terms of an alternating series that Euler's transform keeps.
    private static readonly double[] Taper = [255, 247, 219, 163, 93, 37, 9, 1];

    public static Layers Uniform { get; } = new(1, double.PositiveInfinity);

    /// <summary>The reflection factor (ρ2 − ρ1)/(ρ2 + ρ1).</summary>
    public double K => (Ratio - 1) / (Ratio + 1);

    public static Layers Of(Tower tower) =>
        (tower.DeepSoilResistivity / tower.SoilResistivity, tower.SoilDepth) is ({ } ratio, { } depth)
            ? new(ratio, depth)
            : Uniform;

    /// <summary>
    /// A short sum that stands for Σ Kⁿ·f(n) from n = 1, for a smooth f. Between very unlike layers the plain series
    /// needs thousands of terms.
    /// </summary>
    public List<(double N, double Weight)> Reflections()
    {
        var terms = new List<(double, double)>();
        var (k, power, n) = (K, K, 1);
        for (; n <= TermsApart && Abs(power) > Negligible; n++, power *= k)
            terms.Add((n, power));

        for (var i = 0; k < 0 && i < Taper.Length && Abs(power) > Negligible; i++, power *= k)
            terms.Add((n + i, power * Taper[i] / 256));

        // Far images lie close together, and act from their centre of weight.
        while (k > 0 && power > Negligible)
        {
            var count = (int)Ceiling(GroupGrowth * n);
            var decay = Pow(k, count);
            var centre = n + k / (1 - k) - count * decay / (1 - decay);
            terms.Add((centre, power * (1 - decay) / (1 - k)));
            power *= decay;
            n += count;
        }

        return terms;
    }

    /// <summary>
    /// The images of a source at depth s, each at Offset + Sign·s. A source in the top layer comes first.
    /// </summary>
    public Image[] Images(bool sourceIsDeep, bool fieldIsDeep)
    {
        var (k, h) = (K, Depth);
        var further = Reflections();
        List<Image> images = [];
        if (sourceIsDeep)
        {
            var passed = Ratio * (1 - k * k);
            images.AddRange([new(0, 1, Ratio), new(2 * h, -1, -Ratio * k), new(0, -1, passed)]);
            images.AddRange(further.Select(term => new Image(-2 * term.N * h, -1, passed * term.Weight)));
            return [.. images];
        }

        var share = fieldIsDeep ? 1 + k : 1;
        foreach (var sign in new[] { 1, -1 })
        {
            images.Add(new(0, sign, share));
            images.AddRange(further.Select(term => new Image(-2 * term.N * h, sign, share * term.Weight)));
            if (!fieldIsDeep)
                images.AddRange(further.Select(term => new Image(2 * term.N * h, sign, term.Weight)));
        }

        return [.. images];
    }

    internal readonly record struct Image(double Offset, double Sign, double Weight);
}
