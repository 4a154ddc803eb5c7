namespace LineShield.Lightning;

/// <summary>The one place that knows which class is behind a method's name.</summary>
internal static class LightningMethods
{
    private static readonly Dictionary<LightningMethod, ILightningMethod> Methods = new()
    {
        [LightningMethod.Ieee1243] = new Ieee1243Method(),
        [LightningMethod.TwoPoint] = new TwoPointMethod(),
        [LightningMethod.RedBook] = new RedBookMethod(),
        [LightningMethod.Cigre] = new CigreMethod(),
        [LightningMethod.AttractionArea] = new AttractionAreaMethod(),
        [LightningMethod.Transient] = new TransientMethod(),
        [LightningMethod.MonteCarlo] = new MonteCarloMethod(),
        [LightningMethod.Ieee1410] = new Ieee1410Method(),
    };

    public static ILightningMethod Of(LightningMethod method) => Methods[method];

    public static bool Can(this LightningMethod method, Capability what) =>
        (Methods[method].Capabilities & what) == what;
}
