namespace LineShield.Model;

/// <summary>One circuit of a tower or, with no number, all of a tower's circuits where they are alike.</summary>
internal sealed record TowerCircuit(Tower Tower, int? Number)
{
    public Conductor[] Phases => Number is null ? Tower.Phases : Array.FindAll(Tower.Phases, p => p.Circuit == Number);

    public double? CrossarmDistance => Number is null ? Tower.CrossarmDistance : Phases.Min(Tower.CrossarmDistanceOf);

    public double? BodyDistance => Number is null ? Tower.BodyDistance : Phases.Min(Tower.BodyDistanceOf);

    public double? Cfo => HasTheTowersString ? Tower.Cfo : null;

    public double Voltage => (Number is null ? null : Phases[0].Voltage) ?? Tower.Voltage;

    public double HighestVoltage =>
        Voltage == Tower.Voltage ? Tower.HighestVoltage : SystemVoltage.StandardHighest(Voltage);

    public bool HighestVoltageIsAssumed => Voltage != Tower.Voltage || Tower.HighestVoltageIsAssumed;

    /// <summary>The shortest of its strings.</summary>
    public double InsulatorLength => Number is null ? Tower.InsulatorLength : Phases.Min(Tower.StringOf);

    public bool HasTheTowersString => InsulatorLength == Tower.InsulatorLength;

    public bool IsLikeTheTower =>
        Number is null
        || Phases.All(phase => phase.InsulatorLength is null && (phase.Voltage ?? Tower.Voltage) == Tower.Voltage);

    /// <summary>That of its phase with the least creepage.</summary>
    public InsulatorString Insulation =>
        Number is null
            ? Tower.Insulation
            : Phases
                .Select(Tower.InsulationOf)
                .OrderBy(each => each.AssumedCreepage)
                .ThenBy(each => each.Length)
                .First();

    /// <summary>Refuses a number that the tower does not have.</summary>
    public static TowerCircuit Of(Tower tower, double? number)
    {
        if (number is null)
            return new(tower, null);
        Quantities.Circuit.Check(number);
        if (tower.Phases.Any(phase => phase.Circuit == number))
            return new(tower, (int?)number);

        var numbers = string.Join(", ", NumbersOf(tower));
        throw InputException.Conflict(
            nameof(Conductor.Circuit),
            $"Tower '{tower}' has no Circuit {number}. It has {numbers}."
        );
    }

    /// <summary>The circuits that need an answer each; null where one answer serves all.</summary>
    public static double[]? Unlike(Tower? tower) => tower is { HasMixedCircuits: true } ? NumbersOf(tower) : null;

    /// <summary>Warns where one voltage or string was taken for a tower whose circuits differ.</summary>
    public void WarnIfTakenAlike(StudyContext context)
    {
        if (Number is null && Tower.HasMixedCircuits)
        {
            context.Warn(
                WarningId.CircuitsTakenAlike,
                $"The tower's circuits differ, and this answer is for one voltage and one string.",
                hint: "Leave HighestVoltage out for a row for each circuit, or name one with -Circuit."
            );
        }
    }

    /// <summary>The tower with another string on this circuit. The result is not checked.</summary>
    public Tower WithString(InsulatorString insulation)
    {
        if (IsLikeTheTower)
            return Tower.Strung(insulation);

        var conductors = Tower.Conductors.Select(c => c.Circuit == Number ? c.Strung(insulation) : c);
        return Tower with { Conductors = new(conductors) };
    }

    /// <summary>The tower with other gaps. They replace a circuit's own only where that circuit was named.</summary>
    public Tower WithGaps(FieldValues<Tower> gaps, StudyContext context)
    {
        var (hasCrossarm, hasBody) = (gaps.Has(nameof(CrossarmDistance)), gaps.Has(nameof(BodyDistance)));
        if (Number is null || Phases.All(Tower.IsLikeTheTower))
        {
            if (
                Phases.Any(phase =>
                    (hasCrossarm && phase.CrossarmDistance.HasValue) || (hasBody && phase.BodyDistance.HasValue)
                )
            )
            {
                context.Warn(
                    WarningId.ParameterNotUsed,
                    $"Phases that have gaps of their own keep them.",
                    hint: "Name their circuit with -Circuit to try other gaps on it."
                );
            }

            return Tower.With(gaps);
        }

        var given = gaps.ApplyTo(Tower);
        Conductor Regapped(Conductor c) =>
            c with
            {
                CrossarmDistance = hasCrossarm ? given.CrossarmDistance : c.CrossarmDistance,
                BodyDistance = hasBody ? given.BodyDistance : c.BodyDistance,
            };

        var conductors = Tower.Conductors.Select(c => c.Circuit == Number ? Regapped(c) : c);
        return (Tower with { VString = given.VString }).WithConductors(conductors);
    }

    public static double[] NumbersOf(Tower tower) =>
        [.. tower.Phases.Select(phase => (double)phase.Circuit!.Value).Distinct().OrderBy(number => number)];
}
