namespace LineShield.LineModel;

/// <summary>
/// Takes the structures of lines one by one, and gives each back once its neighbours are known. It holds only
/// those within reach.
/// </summary>
internal sealed class LineWalk(Reach reach)
{
    // Stations this many spans apart have lost a structure between them.
    private const double LongestStep = 1.5;

    private static readonly StudyWarning Gap = new(
        WarningId.GapInLine,
        $"Some structures do not follow one another in their survey. The line was taken to end at each gap."
    );
    private static readonly StudyWarning Unlike = new(
        WarningId.GapInLine,
        $"Some neighbouring structures have different circuits or shield wires. The line was taken to end between them."
    );

    private readonly List<Structure> _window = [];
    private int _next;
    private StudyWarning? _openedBy;

    public static bool Continues(Tower previous, Tower tower) =>
        IsSameLine(previous, tower) && BreakBetween(previous, tower) is null;

    public List<Placed> Add(Tower tower)
    {
        var structure = Structure.Of(tower);
        var ready = new List<Placed>();
        if (_window is [.., { Tower: var previous }] && !Continues(previous, tower))
        {
            var reason = IsSameLine(previous, tower) ? BreakBetween(previous, tower) : null;
            ready = End(reason);
            _openedBy = reason;
        }

        _window.Add(structure);
        while (IsReached(_next, direction: 1))
            ready.Add(Take(closedBy: null));
        return ready;
    }

    public List<Placed> End(StudyWarning? closedBy = null)
    {
        var rest = new List<Placed>();
        while (_next < _window.Count)
            rest.Add(Take(closedBy));
        _window.Clear();
        _next = 0;
        return rest;
    }

    private static bool IsSameLine(Tower a, Tower b) =>
        a.Line == b.Line && (a.Line is not null || a.Survey == b.Survey);

    private static StudyWarning? BreakBetween(Tower a, Tower b)
    {
        var isNumbered = a.Survey == b.Survey && a.SurveyPosition is not null && b.SurveyPosition is not null;
        if (isNumbered && (b.SurveyPosition - a.SurveyPosition) is not (1 or -1))
            return Gap;
        if (b.Station - a.Station is { } step && Abs(step) > LongestStep * Max(a.Span, b.Span))
            return Gap;

        static IEnumerable<(int?, Phase?)> Wiring(Tower tower) =>
            tower.Conductors.Select(c => (c.Circuit, c.Phase)).Distinct().OrderBy(key => key);
        return a.Conductors.Equals(b.Conductors) || Wiring(a).SequenceEqual(Wiring(b)) ? null : Unlike;
    }

    private bool IsReached(int index, int direction, int spare = 0)
    {
        var count = (direction < 0 ? index : _window.Count - 1 - index) - spare;
        var metres = reach.Metres == 0 ? 0 : Neighbours.SpansFrom(_window, index, direction).Take(count).Sum();
        return !reach.GoesPast(count, metres);
    }

    private Placed Take(StudyWarning? closedBy)
    {
        var placed = new Placed(_window[_next], Neighbours.Of(_window, _next, reach), closedBy ?? _openedBy);
        _next++;
        while (IsReached(_next, direction: -1, spare: 1))
        {
            _window.RemoveAt(0);
            _next--;
            _openedBy = null;
        }

        return placed;
    }

    /// <summary>A structure among its neighbours, with a warning where a gap is within their reach.</summary>
    internal sealed record Placed(Structure Structure, Neighbours Neighbours, StudyWarning? Warning)
    {
        public Tower Tower => Structure.Tower;

        /// <summary>With the structure so many spans ahead replaced; null where that is out of its reach.</summary>
        public Placed? With(Structure changed, int offset)
        {
            if (offset == 0)
                return this with { Structure = changed };

            var side = offset < 0 ? Neighbours.Behind : Neighbours.Ahead;
            if (Abs(offset) > side.Count)
                return null;

            var fitted = changed.InTheOrderOf(Structure);
            var replaced = new ValueList<Neighbours.Neighbour>(
                side.Select((each, i) => i == Abs(offset) - 1 ? each with { Structure = fitted } : each)
            );
            return this with
            {
                Neighbours = offset < 0 ? Neighbours with { Behind = replaced } : Neighbours with { Ahead = replaced },
            };
        }
    }
}
