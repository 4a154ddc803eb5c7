using static LineShield.Insulation.InsulationPart;

namespace LineShield.Insulation;

/// <summary>The CFO of parts in series. A part adds less the further it is from the conductor.</summary>
internal static class CombinedCfo
{
    public static CfoResult Weakest(IReadOnlyList<(string Name, InsulationPart[] Parts)> paths, StudyContext context)
    {
        var all = paths.Select(path => (path.Name, path.Parts, Cfo: Of(path.Parts))).OrderBy(path => path.Cfo).ToList();
        foreach (var (name, parts, cfo) in all)
        {
            context
                .Steps?.Say(
                    $"Each part adds its size x, a CFO in kV or a length in metres, "
                        + $"times a factor k for its material and its place in the path."
                )
                .Say($"The path '{name}' has {Listed(parts.Select(part => part.Words))}.")
                .Show($"CFO = Σ k·x = {FormulaParts.Sum(Terms(parts))} = {cfo} kV");
        }

        var each = all.Select(path => (Formula)$"{path.Cfo}");
        if (all.Count > 1)
            context.Steps?.Show($"CFO = min({FormulaParts.Arguments(each)}) = {all[0].Cfo} kV");
        return new()
        {
            WeakestPath = all[0].Name,
            PartsWords = all[0].Parts.Select(part => part.Words).Aggregate((first, next) => Say($"{first} + {next}")),
            Cfo = all[0].Cfo,
            Paths = new(all.Select(path => Invariant($"{path.Name}: {path.Cfo:0} kV"))),
        };
    }

    private static double Of(InsulationPart[] parts)
    {
        if (parts.Length == 0)
            throw InputException.Missing("Part");
        var later = parts.Skip(1).Select((part, i) => part.Size * Factor(parts, i + 1));
        return Round(parts[0].Size * AsFirst(parts[0]) + later.Sum(), 6);
    }

    private static IEnumerable<Formula> Terms(InsulationPart[] parts) =>
        parts.Select((part, i) => (Formula)$"{Factor(parts, i)}·{part.Size}");

    private static double Factor(InsulationPart[] parts, int place) =>
        place switch
        {
            0 => AsFirst(parts[0]),
            1 => AsSecond(parts[1], parts[0]),
            _ => AsThird(parts[place]),
        };

    // In kV per metre, or for an insulator as a share of its own CFO.
    private static double AsFirst(InsulationPart part) =>
        part.Kind switch
        {
            Kinds.Insulator => 1,
            Kinds.WoodPole => 330,
            Kinds.WoodCrossarm => 360,
            Kinds.Fibreglass => 500,
            _ => 600,
        };

    // Wood is tabulated as a second part only after an insulator.
    private static double AsSecond(InsulationPart part, InsulationPart first) =>
        (part.Kind, first.Kind, first.Mounting ?? Mountings.Pin) switch
        {
            (Kinds.Insulator, _, _) => 0.45,
            (Kinds.Fibreglass, _, _) => 315,
            (Kinds.WoodPole, Kinds.Insulator, Mountings.Pin) => 235,
            (Kinds.WoodPole, Kinds.Insulator, _) => 90,
            (Kinds.WoodCrossarm, Kinds.Insulator, Mountings.Pin) => 250,
            (Kinds.WoodCrossarm, Kinds.Insulator, Mountings.Suspension) => 160,
            (Kinds.WoodCrossarm, Kinds.Insulator, _) => 295,
            _ => AsThird(part),
        };

    private static double AsThird(InsulationPart part) =>
        part.Kind switch
        {
            Kinds.Insulator => 0.2,
            Kinds.WoodPole => 65,
            Kinds.WoodCrossarm => 72,
            Kinds.Fibreglass => 200,
            _ => throw InputException.Conflict(
                "Part",
                $"Air is known only as the first Part of a path. Put it first, or give it as a path of its own."
            ),
        };
}
