using LineShield.LineModel;

namespace LineShield.Transients;

/// <summary>
/// The heights at which current can enter a tower: its top, and each crossarm with an arrester or a string that may
/// short.
/// </summary>
internal sealed class TowerLevels
{
    // Closer crossarms are one node, or a few centimetres would set the time step.
    private const double Closest = 1; // m

    public TowerLevels(Structure structure, Func<Conductor, bool> mayShort)
    {
        bool Conducts(Conductor phase) => phase.Arrester.HasValue || mayShort(phase);

        var arresterHeights = structure.Phases.Where(Conducts).Select(phase => phase.Y);
        List<double> heights = [structure.Height];
        foreach (var y in arresterHeights.OrderByDescending(y => y))
        {
            if (heights[^1] - y >= Closest)
                heights.Add(y);
        }

        Heights = [.. heights, 0];
        Strings = Array.ConvertAll(structure.Phases, phase =>
        {
            var y = Min(phase.Y, structure.Height);
            var level = heights.FindLastIndex(height => height >= y);
            var below = Conducts(phase) ? 0 : heights[level] - y;
            return (level, below);
        });
    }

    /// <summary>From the top down, and last the ground.</summary>
    public double[] Heights { get; }

    public int Count => Heights.Length - 1;

    /// <summary>Where each phase's string hangs: under which level, and how many metres.</summary>
    public (int Level, double Below)[] Strings { get; }

    public double LengthUnder(int level) => Heights[level] - Heights[level + 1];
}
