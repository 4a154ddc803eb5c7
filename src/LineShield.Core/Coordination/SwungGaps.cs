using LineShield.Insulation;
using static LineShield.Model.FormulaParts;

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
            var name = gap.Path == FlashoverPath.EarthWire ? gap.Words : Say($"{new Term(gap.Parameter)}");
            yield return $"{name} by {Verdict.Shortfall(clearance - gap.Distance):F2}";
        }
    }

    public void Show(Steps steps, TowerCircuit circuit)
    {
        var tower = circuit.Tower;
        steps.Say(
            $"At the swing θ, the shortest gaps are ℓ along the string, da to the crossarm, db to the body "
                + $"and dw to an earthed wire, where they are known. At rest da and db are a and b."
        );

        // Each gap is shown for the phase that has the shortest.
        Conductor? Governing(Func<Conductor, double?> gap) =>
            circuit
                .Phases.OrderBy(phase => gap(StringSwing.Swung(tower, phase, SwingAngle)) ?? double.MaxValue)
                .FirstOrDefault();
        var known = Gaps.Where(gap => !double.IsInfinity(gap.Distance)).ToList();
        foreach (var gap in known)
        {
            var phase = Governing(each => gap.Path == FlashoverPath.Body ? each.BodyDistance : each.CrossarmDistance)!;
            Formula worked = gap.Path switch
            {
                FlashoverPath.Crossarm => $"da = a − ℓ·(1 − cos(θ)) = {tower.CrossarmDistanceOf(phase)} "
                    + $"− {tower.StringOf(phase)}·(1 − cos({SwingAngle:F2}°))",
                FlashoverPath.Body => $"db = b − ℓ·sin(θ) = {tower.BodyDistanceOf(phase)} "
                    + $"− {tower.StringOf(phase)}·sin({SwingAngle:F2}°)",
                FlashoverPath.EarthWire => $"dw",
                _ => $"ℓ",
            };
            steps.Show($"{worked} = {gap.Distance:F3} m");
        }

        steps.Show(
            $"dmin = min({Arguments(known.Select(gap => (Formula)$"{gap.Distance:F3}"))}) = {Shortest.Distance:F3} m"
        );
    }
}
