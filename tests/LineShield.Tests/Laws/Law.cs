using System.Globalization;
using System.Runtime.CompilerServices;
using CsCheck;

namespace LineShield.Tests.Laws;

/// <summary>Tries a law on drawn cases, and shrinks one that breaks it.</summary>
internal static class Law
{
    private const int ShrinkingSeconds = 10;

    // The long run sets this to a factor on every count, and gets fresh seeds.
    private static readonly string Factor = Environment.GetEnvironmentVariable("LINESHIELD_LAWS");

    /// <summary>A design that the product refuses breaks no law and is no case, but most must be studied.</summary>
    public static void Holds<T>(Gen<T> designs, int cases, Action<T> law, [CallerMemberName] string name = "")
    {
        var count = Factor is null ? cases : cases * int.Parse(Factor, CultureInfo.InvariantCulture);
        var seed = Factor is null
            ? name.Aggregate(0UL, (sum, letter) => 31 * sum + letter)
            : (ulong)Random.Shared.NextInt64();
        var random = new PCG(1, seed);
        var refused = 0;

        for (var studied = 0; studied < count; )
        {
            var start = random.ToString();
            var design = designs.Generate(random, null, out _);
            var failure = Record.Exception(() => law(design));
            if (failure is null)
            {
                studied++;
            }
            else if (failure is InputException)
            {
                refused++;
                Assert.True(refused <= count, $"{refused} designs were refused, the last as: {failure.Message}");
            }
            else
            {
                designs.Sample(
                    each => UnlessRefused(law, each),
                    seed: start,
                    time: ShrinkingSeconds,
                    threads: 1,
                    print: each => $"{each}"
                );
                Assert.Fail($"{design}: {failure}");
            }
        }
    }

    public static void NoWorse(double before, double after, double relative = 1e-9) =>
        Assert.True(after <= before * (1 + relative) + 1e-9, $"{before} rose to {after}.");

    private static void UnlessRefused<T>(Action<T> law, T design)
    {
        try
        {
            law(design);
        }
        catch (InputException)
        {
            // Shrinking may reach a design that cannot be built.
        }
    }
}
