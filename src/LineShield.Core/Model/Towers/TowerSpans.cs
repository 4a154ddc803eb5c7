namespace LineShield.Model;

internal sealed partial record TowerSpans
{
    private const double Same = 1e-9;

    /// <summary>In metres, for the studies that know one span.</summary>
    public double Mean => (Span + Behind) / 2;

    /// <summary>The metres of line that the tower stands for.</summary>
    public double Stretch => Span * SurveyShare ?? Mean;

    /// <summary>Whether the share is one that a survey can give for these spans.</summary>
    public bool IsConsistent =>
        BackSpan is null
        || SurveyShare is null
        || IsStretch(Mean)
        || IsStretch(Mean + Span / 2)
        || IsStretch(Mean + Behind / 2);

    private double Behind => BackSpan ?? Span;

    /// <summary>
    /// A span is shared by the structures at its ends. One with a single end in the survey belongs to that end.
    /// </summary>
    /// <param name="behind">Null where the line starts here.</param>
    /// <param name="ahead">Null where it ends here. The span behind is then the tower's Span.</param>
    public static TowerSpans Between((double Length, bool IsShared)? behind, (double Length, bool IsShared)? ahead)
    {
        static double OwnPart((double Length, bool IsShared)? span) =>
            span is var (length, isShared) ? length / (isShared ? 2 : 1) : 0;

        var span = (ahead ?? behind)!.Value.Length;
        var back = behind?.Length;
        return new TowerSpans { Span = span, BackSpan = back == span ? null : back }.StandingFor(
            OwnPart(behind) + OwnPart(ahead)
        );
    }

    /// <summary>After a change of length, the tower stands for as many spans as before: a half, one, or one and a half.</summary>
    public TowerSpans SharedLike(TowerSpans before)
    {
        if (BackSpan is null && before.BackSpan is null)
            return this;
        if (before.IsStretch(before.Mean))
            return StandingFor(Mean);
        return before.Stretch < before.Mean ? this with { BackSpan = null } : StandingFor(Mean + Span / 2);
    }

    private bool IsStretch(double metres) => Abs(Stretch - metres) <= Same * metres;

    private TowerSpans StandingFor(double stretch) =>
        this with
        {
            SurveyShare = stretch == Span && BackSpan is null ? null : stretch / Span,
        };
}
