namespace LineShield.Lightning;

/// <summary>The definitions that the steps of the lightning methods share.</summary>
internal static class LightningSymbols
{
    public static Message Widths =>
        $"Wp is the mean width from which a phase is struck, and Wf that from which it flashes over.";

    public static Message Minimum => $"Imin is the smallest stroke to a phase that flashes it over.";

    public static Message SimulatedMinimum =>
        $"Where no formula is shown for it, Imin is searched for by simulating the surge.";

    public static Message Chance => $"The chance that a stroke to the tower flashes a phase over first is p.";

    public static Message Taken =>
        $"The phases take the flashes of a width Wx, and those of a width Wb cause a backflashover.";
}
