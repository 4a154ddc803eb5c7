namespace LineShield.LineModel;

/// <summary>
/// The real structures on either side of one, nearest first. Past the last of them the line is matched.
/// </summary>
internal sealed record Neighbours(ValueList<Neighbours.Neighbour> Behind, ValueList<Neighbours.Neighbour> Ahead)
{
    public const int EachSide = 5;

    public IEnumerable<Structure> Structures => Behind.Concat(Ahead).Select(each => each.Structure);

    /// <summary>Those of one structure of an unbroken run.</summary>
    public static Neighbours Of(IReadOnlyList<Structure> run, int index)
    {
        Neighbour At(int other, int nearer) =>
            new(
                run[other].InTheOrderOf(run[index]),
                SpanBetween(run[Min(other, nearer)].Tower, run[Max(other, nearer)].Tower)
            );

        var behind = Enumerable.Range(1, Min(EachSide, index)).Select(n => At(index - n, index - n + 1));
        var ahead = Enumerable.Range(1, Min(EachSide, run.Count - 1 - index)).Select(n => At(index + n, index + n - 1));
        return new(new(behind), new(ahead));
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
