namespace LineShield.Reports;

/// <summary>What a sheet shows, before it has a paper and a scale.</summary>
/// <param name="Title">Unless the user gives one.</param>
/// <param name="Extent">What must be on it, in metres.</param>
/// <param name="Draw">Draws it, given the part that is in sight.</param>
internal sealed record SheetContent(Message Title, Plot Extent, Action<Sketch, Plot> Draw)
{
    public bool IsPlan { get; init; }

    public (Message Across, Message Up) Axes { get; init; } = (Verbatim("X"), Verbatim("Y"));

    public List<LegendEntry> Legend { get; init; } = [];

    public List<Schedule> Schedules { get; init; } = [];

    public List<Message> Notes { get; init; } = [];
}
