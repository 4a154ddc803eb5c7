namespace LineShield.Model;

/// <summary>The arrester across one string, with what its phase leaves to the tower filled in.</summary>
internal sealed class LineArrester(Tower tower, Conductor phase)
{
    private (double Current, double Voltage)[]? _curve;

    public Conductor Phase => phase;

    /// <summary>In kV rms.</summary>
    public double Rating { get; } = phase.Arrester!.Value;

    /// <summary>In C; null where none was given.</summary>
    public double? ChargeRating { get; } = phase.ArresterChargeRating ?? tower.ArresterChargeRating;

    /// <summary>In m.</summary>
    public double Lead { get; } = phase.ArresterLead ?? tower.ArresterLead ?? 0;

    /// <summary>The sparkover of its series gap in kV; null where it is gapless.</summary>
    public double? Gap { get; } = (phase.ArresterGap ?? tower.ArresterGap) is > 0 and var gap ? gap : null;

    public (double Current, double Voltage)[] Curve => _curve ??= ArresterCurve.Of(Rating, phase.ArresterCurve);

    public static LineArrester? Of(Tower tower, Conductor phase) => phase.Arrester is null ? null : new(tower, phase);

    /// <summary>Refuses one that the nominal voltage would destroy.</summary>
    public void Check(double betweenPhases)
    {
        var crest = SystemVoltage.PeakToEarth(betweenPhases);
        if (Gap is null)
            SystemVoltage.CheckArrester(Rating, betweenPhases, nameof(Conductor.Arrester));
        if (Gap <= crest)
        {
            throw InputException.Conflict(
                nameof(Conductor.ArresterGap),
                $"ArresterGap is {Gap} kV, but the {phase} has a crest of {crest:0} kV to earth. "
                    + $"Give the voltage at which the gap sparks over, in crest kV."
            );
        }

        if (Curve[0].Voltage > crest)
            return;

        throw phase.ArresterCurve is null
            ? InputException.Conflict(
                nameof(Conductor.Arrester),
                $"The arrester of the {phase} would go on conducting at the operating voltage once its gap has sparked over."
            )
            : InputException.Conflict(
                nameof(Conductor.ArresterCurve),
                $"By its ArresterCurve, the arrester of the {phase} conducts at the operating voltage. Give crest kV."
            );
    }
}
