using LineShield.Insulation;

namespace LineShield.Transients;

/// <summary>A node of the surge circuit: a tower, or the point of a span that is struck. See docs/waves.md.</summary>
internal sealed class SurgePlace
{
    /// <param name="layout">The case's.</param>
    /// <param name="index">Which of its places this is.</param>
    /// <param name="newWave">Gives an array to record in.</param>
    public SurgePlace(SurgeLayout layout, int index, Func<Lanes[]> newWave)
    {
        var structure = layout.Structures[index];
        if (structure is not null)
            Tower = new TowerNode(structure, layout, layout.Levels[index]!, BodyOf(layout, index));

        ToLeft = LinesBetween(layout, index, index - 1);
        ToRight = LinesBetween(layout, index, index + 1);

        var watched = Array.IndexOf(layout.Watched, index);
        if (watched >= 0)
        {
            Strings = StringsOf(layout, index, layout.Criteria[watched], newWave);
            Watches =
            [
                .. Strings.Select(waves =>
                    layout.Case.MayShort(layout.Phases[waves.Phase]) ? waves.Criterion.Watch(waves.Length) : null
                ),
            ];
        }

        // Interpolation lets a wave run up to a step ahead on each span.
        var margin = layout.Places.Length;
        var place = layout.Places[index];
        var toWatched = layout.Watched.Select(tower => Abs(place - layout.Places[tower])).DefaultIfEmpty().Min();
        FirstStep = (int)(layout.ArrivalAt(index) / layout.TimeStep) - (layout.Induced is null ? margin : 1);
        LastStep = layout.Steps - (int)(toWatched / layout.TimeStep) + margin;
    }

    /// <summary>Null at a stroke to the span.</summary>
    public TowerNode? Tower { get; }

    /// <summary>The wave that leaves on each conductor; null at the first place.</summary>
    public DelayLine[]? ToLeft { get; }

    /// <summary>Null at the last place.</summary>
    public DelayLine[]? ToRight { get; }

    /// <summary>One for each phase; null unless the tower is watched.</summary>
    public StringWaves[]? Strings { get; }

    /// <summary>For each string that may short, what tells when it does.</summary>
    public IFlashoverWatch?[] Watches { get; } = [];

    /// <summary>Before it, no wave can have come.</summary>
    public int FirstStep { get; }

    /// <summary>After it, no wave from here can reach a watched tower in time.</summary>
    public int LastStep { get; }

    public void Reset()
    {
        Tower?.Reset();
        foreach (var watch in Watches)
            watch?.Reset();
        foreach (var line in ToLeft ?? [])
            line.Fill(Lanes.Zero);
        foreach (var line in ToRight ?? [])
            line.Fill(Lanes.Zero);
    }

    private static TowerBody BodyOf(SurgeLayout layout, int index)
    {
        var structure = layout.Structures[index]!;
        var levels = layout.Levels[index]!;
        var model = layout.Case.TowerModel;
        if (model == TowerModel.Line)
            return new LineBody(structure, levels, layout.TimeStep);

        var inductancePerMetre = model == TowerModel.None ? 0 : structure.SurgeImpedance / SurgeCase.LightSpeed;
        return new LumpedBody(structure, levels, inductancePerMetre, layout.TimeStep);
    }

    private static DelayLine[]? LinesBetween(SurgeLayout layout, int from, int to)
    {
        if (to < 0 || to == layout.Places.Length)
            return null;

        var travelTime = Abs(layout.Places[to] - layout.Places[from]);
        var delay = new Delay(travelTime, layout.TimeStep);
        return [.. Enumerable.Range(0, layout.Span.Count).Select(_ => new DelayLine(delay))];
    }

    private static StringWaves[] StringsOf(
        SurgeLayout layout,
        int place,
        FlashoverCriterion criterion,
        Func<Lanes[]> newWave
    )
    {
        var structure = layout.Structures[place]!;
        StringWaves WavesOf(Conductor phase, int index) =>
            new(
                Place: place,
                Phase: index,
                Length: structure.Head.Strengths[index],
                Criterion: criterion,
                Voltage: newWave(),
                ArresterCurrent: phase.Arrester is null ? null : newWave()
            );

        return [.. structure.Phases.Select(WavesOf)];
    }
}
