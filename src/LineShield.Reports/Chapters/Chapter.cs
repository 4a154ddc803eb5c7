namespace LineShield.Reports;

/// <summary>All that a report says of one study, or of one kind of thing that was studied.</summary>
internal abstract class Chapter
{
    public abstract Message Title { get; }

    public virtual IEnumerable<InputFile> Files => [];

    public virtual IEnumerable<Message> References => [];

    /// <summary>The names of the values that its tables give for each row.</summary>
    public virtual IEnumerable<string> Tabled => [];

    /// <summary>What it concludes, in the light of all that was <paramref name="piped"/>.</summary>
    public virtual IEnumerable<Message> Findings(IReadOnlyList<object> piped, StudyContext context) => [];

    public virtual void AddWarnings(WarningTally tally, ReportLocale locale) { }

    public abstract void Write(ReportPages pages, StudyContext context);

    /// <summary>A figure is made only when it is asked for.</summary>
    public virtual List<Func<Figure?>> Figures(StudyContext context) => [];

    /// <summary>The governing case. It is null where there is no calculation to show.</summary>
    public virtual WorkedCase? Worked(StudyContext context) => null;

    /// <summary>What the appendix works. A study of unlike things may have a governing case of each.</summary>
    public virtual IEnumerable<WorkedCase> AllWorked(StudyContext context) => Worked(context) is { } one ? [one] : [];

    public abstract IEnumerable<Sheet> Sheets();

    protected static List<Func<Figure?>> Each<T>(IEnumerable<T> subjects, Func<T, Figure?> draw) =>
        [.. subjects.Select(subject => (Func<Figure?>)(() => draw(subject)))];

    /// <summary>The tables stand without a figure that these rows do not make.</summary>
    protected static Figure? Drawn(Func<Figure?> draw)
    {
        try
        {
            return draw();
        }
        catch (InputException)
        {
            return null;
        }
    }
}
