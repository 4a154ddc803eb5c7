using LineShield.LineModel;

namespace LineShield.Lines;

/// <summary>The structures of the piped lines in their order, and the one at which each trip of a log lies.</summary>
internal sealed class TripPlaces
{
    private readonly Dictionary<object, Post> _posts = [];
    private readonly Dictionary<string, List<Post>> _lines = [];
    private readonly HashSet<List<Post>> _broken = [];

    /// <summary>The results of several methods and causes for one structure share a post.</summary>
    public Post Of(Tower tower, int order)
    {
        object key = tower.SurveyPosition is null
            ? (tower.Line, tower.Name, tower.Station, order)
            : (tower.Survey, tower.SurveyPosition);
        if (_posts.TryGetValue(key, out var known))
            return known;

        var line = Spelling.Fold(SurveyCoverage.LineOf(tower) ?? "");
        if (!_lines.TryGetValue(line, out var posts))
            _lines[line] = posts = [];
        var post = new Post(tower);
        posts.Add(post);
        return _posts[key] = post;
    }

    /// <summary>Puts the trips at their posts, and gives those of these lines that have no place on them.</summary>
    public List<Trip> Place(FaultLog log, StudyContext context)
    {
        SetInOrder();
        var named = log
            .Trips.Select(trip => trip.Line)
            .OfType<string>()
            .Distinct(StringComparer.OrdinalIgnoreCase)
            .ToList();
        var knowsTheLines = named.Exists(name => _lines.ContainsKey(Spelling.Fold(name)));
        if (
            !knowsTheLines
            && (named.Count > 1 || (named.Count == 1 && _posts.Values.Any(post => post.Tower.Line is not null)))
        )
        {
            throw InputException.Conflict(
                nameof(FaultLog),
                $"'{log.Source.Name}' is of the lines {new ValueList<string>(named)}, and no piped structure is in one of them. Give the survey that Line."
            );
        }

        var byName = _posts.Values.ToLookup(post => Spelling.Fold(post.Tower.Name));
        var (unplaced, elsewhere) = (new List<Trip>(), new List<Trip>());
        foreach (var trip in log.Trips)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var line = _lines.Count == 1 ? _lines.Values.First() : null;
            if (knowsTheLines && trip.Line is not null && !_lines.TryGetValue(Spelling.Fold(trip.Line), out line))
            {
                elsewhere.Add(trip);
                continue;
            }

            var namesakes = byName[Spelling.Fold(trip.Structure ?? "")]
                .Where(post => _lines.Count == 1 || line?.Contains(post) != false)
                .ToList();
            if (trip.Structure is not null && namesakes is [var only])
            {
                only.Trips.Add(trip);
            }
            else if (line is null && (trip.Station ?? trip.Distance) is not null)
            {
                throw InputException.Conflict(
                    nameof(FaultLog),
                    $"'{log.Source.Name}', row {trip.Row}: several lines were piped, so a trip needs its Line."
                );
            }
            else if (line is not null && Nearest(trip, line, log) is { } nearest)
            {
                nearest.Trips.Add(trip);
            }
            else
            {
                unplaced.Add(trip);
            }
        }

        if (elsewhere.Count > 0)
        {
            context.Warn(
                WarningId.TripsLeftOut,
                $"{elsewhere.Count} trips of other lines were left out, the first in row {elsewhere[0].Row:0} of '{log.Source.Name}'."
            );
        }

        return unplaced;
    }

    // A survey's structures keep its order, however they were sorted on the way.
    private void SetInOrder()
    {
        var surveyed = _posts.Values.GroupBy(post => (SurveyCoverage.LineOf(post.Tower), post.Tower.Survey));
        var order = 0;
        foreach (var post in surveyed.SelectMany(part => part.OrderBy(post => post.Tower.SurveyPosition)))
            post.Order = order++;

        foreach (var line in _lines.Values)
        {
            line.Sort((a, b) => a.Order.CompareTo(b.Order));
            for (var i = 1; i < line.Count; i++)
                line[i].Distance = line[i - 1].Distance + line[i - 1].Tower.Span;
            if (line.Exists(FollowsAGap))
                _broken.Add(line);
        }
    }

    private bool FollowsAGap(Post post) =>
        post.Tower.SurveyPosition > 1 && !_posts.ContainsKey((post.Tower.Survey, post.Tower.SurveyPosition - 1));

    // A relay may put a fault a little beyond the end of its line.
    private Post? Nearest(Trip trip, List<Post> line, FaultLog log)
    {
        var byStation = trip.Station is not null && line[0].Tower.Station is not null;
        if ((trip.Station ?? trip.Distance) is not { } place)
            return null;
        if (!byStation && _broken.Contains(line))
        {
            throw InputException.Conflict(
                nameof(FaultLog),
                $"'{log.Source.Name}', row {trip.Row}: a distance cannot be placed while structures are missing. Pipe the whole survey, and use -GroupBy."
            );
        }

        double Off(Post post) => Abs((byStation ? post.Tower.Station ?? double.MaxValue : post.Distance) - place);
        var nearest = line.Aggregate((best, post) => Off(post) < Off(best) ? post : best);
        return Off(nearest) <= Max(nearest.Tower.Span, nearest.Tower.BackSpan ?? 0) ? nearest : null;
    }

    /// <summary>A structure, so many metres from the start of its line.</summary>
    internal sealed class Post(Tower tower)
    {
        public Tower Tower => tower;

        public double Distance { get; set; }

        public int Order { get; set; }

        public List<Trip> Trips { get; } = [];
    }
}
