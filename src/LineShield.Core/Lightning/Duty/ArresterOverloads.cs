using LineShield.Arresters;

namespace LineShield.Lightning;

/// <summary>The strokes that overload some arrester: as a width, a rate or a count a year.</summary>
/// <param name="AsFitted">With the charge ratings that the arresters have.</param>
/// <param name="ByClass">If all were of one class, from the lightest up.</param>
internal sealed record ArresterOverloads(double AsFitted, ValueList<double> ByClass)
{
    public static ArresterOverloads None { get; } = new(0, new(ArresterClasses.All.Select(_ => 0.0)));

    public static ArresterOverloads Sum(IEnumerable<ArresterOverloads> parts) =>
        parts.Aggregate(None, (sum, part) => sum.Plus(part));

    public ArresterOverloads Plus(ArresterOverloads other) =>
        new(AsFitted + other.AsFitted, new(ByClass.Zip(other.ByClass, (a, b) => a + b)));

    public ArresterOverloads Times(double factor) => new(factor * AsFitted, new(ByClass.Select(each => factor * each)));

    /// <summary>Of rates; null where no class meets the target.</summary>
    public ArresterClass? LightestFor(double target) =>
        ArresterClasses.All.Where((_, i) => ByClass[i] <= target).Min(each => (ArresterClass?)each);

    public void ShowClasses(Steps steps)
    {
        steps.Say($"With arresters of one class, of the charge rating Qrs, the overloads would be these.");
        foreach (var each in ArresterClasses.All)
            steps.Show($"{each}: Qrs = {each.ChargeRating()} C; No = {ByClass[(int)each]:G2}");
    }
}
