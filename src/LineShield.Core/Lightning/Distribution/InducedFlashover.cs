using LineShield.LineModel;
using LineShield.Storms;

namespace LineShield.Lightning;

/// <summary>Flashovers from strokes beside a line: I kA at y metres induces η·38.85·I·(h + 0.25·√ρ)/y kV.</summary>
internal static class InducedFlashover
{
    private const double Rusck = 38.85; // Ω, for a return stroke at 0.4 c
    private const double StrengthOverCfo = 1.5; // against so short a surge
    private const double UsualResistivity = 100; // Ω·m
    private const double LowestCurrent = 1;
    private const double HighestCurrent = 200;
    private const double WidestPanel = 0.1; // in ln current

    /// <summary>The width in metres from which strokes flash a phase over.</summary>
    public static double Width(Structure structure, int index, CurrentDistribution currents, StudyContext context)
    {
        var phase = structure.Phases[index];
        var h = phase.MeanHeight;
        var cfo = Tower.CfoPerMetre * structure.Head.Strengths[index];
        var rho = structure.Site.SoilResistivity ?? UsualResistivity;
        var eta = Screening(structure, index);
        var reachPerKiloampere = eta * Rusck * (h + 0.25 * Sqrt(rho)) / (StrengthOverCfo * cfo);

        var exposure = Exposure.OfOneWire(structure.Tower, TreeShelter.GroundFactor);
        var width = currents.Integrate(
            current => Within(exposure, current, reachPerKiloampere * current),
            LowestCurrent,
            HighestCurrent,
            WidestPanel
        );
        context
            .Steps?.Say(
                $"A nearby stroke flashes a phase over within y metres for each kA, "
                    + $"where hm is the phase's mean height, "
                    + $"ρ the soil resistivity and η the screening by earthed wires."
            )
            .Say($"Wi is the unsheltered width within that reach, integrated over the currents.")
            .State($"y = η·{Rusck}·(hm + {0.25}·√ρ)/({StrengthOverCfo}·{Tower.CfoPerMetre}·ℓ)")
            .Show(
                $"{phase.Tag}: y = {eta:F4}·{Rusck}·({h:F2} + "
                    + $"{0.25}·√{rho})/({StrengthOverCfo}·{Tower.CfoPerMetre}·{structure.Head.Strengths[index]:G4}) "
                    + $"= {reachPerKiloampere:G4} m/kA; Wi = {width:G4} m"
            );
        return width;
    }

    // η = 1 − (hg/h)·Zmutual/(Zg + 2R).
    private static double Screening(Structure structure, int phase)
    {
        var wires = structure.ShieldWires;
        if (wires.Length == 0)
            return 1;

        var (zg, coupling) = structure.Head.WiresWithoutCorona;
        var mutual = coupling[phase] * zg;
        var hg = wires.Average(wire => wire.MeanHeight);
        return Max(0, 1 - hg / structure.Phases[phase].MeanHeight * mutual / (zg + 2 * structure.Footing.Impedance));
    }

    // The ground within reach that nothing shelters, and all that a row within reach takes.
    private static double Within(Exposure exposure, double current, double reach)
    {
        var s = Exposure.StrikingDistance(current);
        var width = 2 * reach;
        for (var i = 0; i <= exposure.Trees.Length; i++)
        {
            var (left, right) = exposure.Strip(i, s, TreeShelter.GroundFactor);
            width -= Max(0, Min(right, reach) - Max(left, -reach));
            if (i > 0 && Abs(exposure.Trees[i - 1].X) < reach)
                width += Max(0, right - left);
        }

        return Max(0, width);
    }
}
