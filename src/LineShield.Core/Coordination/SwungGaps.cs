using LineShield.Insulation;

namespace LineShield.Coordination;

/// <summary>The known ways from a circuit's live parts to earth, with its strings swung by so many degrees.</summary>
internal sealed record SwungGaps(double SwingAngle, WeakestPath[] Gaps)
{
    public WeakestPath Shortest => Gaps.OrderBy(gap => gap.Distance).First();

    public static SwungGaps Of(TowerCircuit circuit, double swingAngle)
    {
        var tower = circuit.Tower;
        var phases = Array.ConvertAll(circuit.Phases, phase => StringSwing.Swung(tower, phase, swingAngle));
        WeakestPath Least(FlashoverPath path, Func<Conductor, double?> distance) =>
            new(path, phases.Min(distance) ?? double.PositiveInfinity);

        WeakestPath[] gaps =
        [
            Least(FlashoverPath.Insulator, phase => tower.StringOf(phase)),
            Least(FlashoverPath.Crossarm, phase => phase.CrossarmDistance),
            Least(FlashoverPath.Body, phase => phase.BodyDistance),
            Least(FlashoverPath.EarthWire, phase => WeakestPath.GapToWires(tower, phase)),
        ];
        return new(swingAngle, gaps);
    }

    /// <summary>
    /// What each gap lacks of a clearance, rounded up to a centimetre, as in "BodyDistance by 0.35 m".
    /// </summary>
    public IEnumerable<Message> Shortfalls(double clearance)
    {
        foreach (var gap in Gaps.Where(gap => gap.Distance < clearance))
        {
            var shortfall = Ceiling(100 * (clearance - gap.Distance)) / 100;
            var name = gap.Path == FlashoverPath.EarthWire ? gap.Words : Say($"{new Term(gap.Parameter)}");
            yield return $"{name} by {shortfall.In(Unit.Metre):F2}";
        }
    }
}
