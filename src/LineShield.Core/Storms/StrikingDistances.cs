using LineShield.Substations;

namespace LineShield.Storms;

/// <summary>r = a·I^b in metres, for a current in kA.</summary>
internal static class StrikingDistances
{
    public static double Distance(this StrikingModel model, double current) =>
        Law(model).A * Pow(current, Law(model).B);

    public static double Current(this StrikingModel model, double distance) =>
        Pow(distance / Law(model).A, 1 / Law(model).B);

    /// <summary>How much further a mast reaches than anything else.</summary>
    public static double MastFactor(this StrikingModel model) => model == StrikingModel.Mousa ? 1.2 : 1;

    public static (double A, double B) Law(this StrikingModel model) =>
        model switch
        {
            StrikingModel.Love => (10, 0.65),
            StrikingModel.BrownWhitehead => (7.1, 0.75),
            _ => (8, 0.65),
        };

    public static Steps ShowLaw(this Steps steps, StrikingModel model) =>
        steps.Say($"A stroke of I kA strikes from the distance r.").State($"r = {Law(model).A}·I^{Law(model).B}");
}
