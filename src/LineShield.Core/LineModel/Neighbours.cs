namespace LineShield.LineModel;

/// <summary>
/// The real structures on either side of one, nearest first. Past the last of them the line is matched.
/// </summary>
internal sealed record Neighbours(ValueList<Neighbours.Neighbour> Behind, ValueList<Neighbours.Neighbour> Ahead)
{
    public const int EachSide = 5;

    public IEnumerable<Structure> Structures => Behind.Concat(Ahead).Select(each => each.Structure);

    public Neighbours Reversed => new(Ahead, Behind);

    /// <summary>Those of one structure of an unbroken run.</summary>
    public static Neighbours Of(IReadOnlyList<Structure> run, int index, Reach reach)
    {
        ValueList<Neighbour> Side(int direction) =>
            new(
                SpansFrom(run, index, direction)
                    .Take(reach.CountOver(SpansFrom(run, index, direction)))
                    .Select((span, n) => new Neighbour(run[index + direction * (n + 1)].InTheOrderOf(run[index]), span))
            );
        return new(Side(-1), Side(1));
    }

    /// <summary>The spans of a run from one of its structures on: −1 is behind it, and +1 ahead.</summary>
    public static IEnumerable<double> SpansFrom(IReadOnlyList<Structure> run, int index, int direction)
    {
        for (var i = direction < 0 ? index - 1 : index; i >= 0 && i + 1 < run.Count; i += direction)
            yield return SpanBetween(run[i].Tower, run[i + 1].Tower);
    }

    public Neighbours Within(Reach reach)
    {
        if (Max(Behind.Count, Ahead.Count) <= reach.Structures)
            return this;

        ValueList<Neighbour> Side(ValueList<Neighbour> side) =>
            new(side.Take(reach.CountOver(side.Select(each => each.Span))));
        return new(Side(Behind), Side(Ahead));
    }

    /// <summary>With each structure changed. The function also gets how many spans away it is.</summary>
    public Neighbours Changed(Func<Structure, int, Structure> change)
    {
        ValueList<Neighbour> Side(ValueList<Neighbour> side) =>
            new(
                side.Select(
                    (each, i) => each with { Structure = change(each.Structure, i + 1).InTheOrderOf(each.Structure) }
                )
            );
        return new(Side(Behind), Side(Ahead));
    }

    // A structure has the span ahead of it in its survey, which may be piped backwards.
    private static double SpanBetween(Tower first, Tower second) =>
        second.SurveyPosition - first.SurveyPosition == -1 ? second.Span : first.Span;

    /// <summary>A structure, and the span in metres from it towards the struck one.</summary>
    internal sealed record Neighbour(Structure Structure, double Span);
}
