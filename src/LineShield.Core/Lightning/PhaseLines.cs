namespace LineShield.Lightning;

/// <summary>Gives phases that read the same, as on the two sides of a tower, one line between them.</summary>
internal static class PhaseLines
{
    /// <summary>A phase whose line is null is left out, and so is a line that the working already has.</summary>
    public static Steps StatePhases(this Steps steps, Conductor[] phases, Func<int, Formula?> lineOf)
    {
        var lines = phases.Select((phase, i) => (Phase: phase, Line: lineOf(i))).Where(each => each.Line is not null);
        foreach (var alike in lines.GroupBy(each => each.Line!.ToString()))
            steps.State($"{Tags(alike.Select(each => each.Phase))}: {alike.First().Line!}");
        return steps;
    }

    private static Formula Tags(IEnumerable<Conductor> phases) =>
        phases.Select(phase => phase.Tag).Aggregate((first, next) => $"{first}, {next}");
}
