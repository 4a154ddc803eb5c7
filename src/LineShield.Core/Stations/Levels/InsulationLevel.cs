namespace LineShield.Stations;

/// <summary>Chooses the lowest standard level that covers all of a station's stresses.</summary>
internal sealed class InsulationLevel(StationStresses stresses, StudyContext context)
{
    private readonly Dictionary<InsulationStress, double> _required = [];

    public InsulationLevelResult Evaluate()
    {
        var levels = StandardLevel.For(stresses.HighestVoltage);
        context.Steps?.Say(Symbols.HighestVoltage);
        foreach (InsulationStress stress in Enum.GetValues(typeof(InsulationStress)))
        {
            if (stresses.Required(stress, context.Steps) is { } voltage)
                _required[stress] = voltage;
        }

        Question();
        QuestionTheArrester();
        var level =
            _required.Count == 0
                ? null
                : levels.Find(each => _required.Keys.All(stress => PartUsed(stress, each) <= 1));
        var governing = Governing(levels, level ?? levels[^1]);
        if (level is null && governing is not null)
        {
            context.Warn(
                WarningId.NoStandardLevel,
                $"No standard level of this voltage covers the stress that governs ({governing}).",
                hint: "Lower that stress, or order equipment of a higher voltage for the required values."
            );
        }

        if (level is not null && context.Steps is { } steps)
            Show(steps, level);
        return WithProtection(WithLevel(OfTheInputs() with { Governing = governing }, level)) with
        {
            Raised = context.TakeWarnings(),
        };
    }

    private double PartUsed(InsulationStress stress, StandardLevel level) =>
        TestConversion.PartUsed(stress, _required[stress], stresses.Insulation, level);

    private double? Required(InsulationStress stress) =>
        _required.TryGetValue(stress, out var voltage) ? voltage : null;

    // The one that rules out the most levels, and of those the one that takes up most of the chosen level.
    private InsulationStress? Governing(List<StandardLevel> levels, StandardLevel chosen) =>
        _required
            .Keys.OrderByDescending(stress =>
                levels.FindLastIndex(level =>
                    PartUsed(stress, level) > 1 && levels.IndexOf(level) <= levels.IndexOf(chosen)
                )
            )
            .ThenByDescending(stress => PartUsed(stress, chosen))
            .Select(stress => (InsulationStress?)stress)
            .FirstOrDefault();

    private void Question()
    {
        if (_required.Count == 0 && stresses.LightningProtectiveLevel is null)
        {
            throw new InputException(
                ErrorIds.MissingValue,
                nameof(stresses.LightningProtectiveLevel),
                "No stress was given. Give -EarthFaultFactor, -Ue2 and -Up2, and -LightningProtectiveLevel with -Distance."
            );
        }

        (double? Value, string Name, Message Words)[] inputs =
        [
            (stresses.EarthFaultFactor, nameof(stresses.EarthFaultFactor), $"earth faults"),
            (stresses.LoadRejectionFactor, nameof(stresses.LoadRejectionFactor), $"load rejection"),
            (stresses.Ue2, nameof(stresses.Ue2), $"switching to earth"),
            (stresses.Up2, nameof(stresses.Up2), $"switching between phases"),
            (stresses.Distance, nameof(stresses.Distance), $"lightning"),
        ];
        var missing = Array.FindAll(inputs, input => input.Value is null);
        if (missing.Length > 0 && _required.Count > 0)
        {
            context.Warn(
                WarningId.StressNotGiven,
                $"The level was chosen without {Listed(missing.Select(input => input.Words))}, and may be too low.",
                hint: $"Give {string.Join(", ", missing.Select(input => $"-{input.Name}"))}."
            );
        }
    }

    private void QuestionTheArrester()
    {
        // In per unit. An arrester that stands the highest voltage for ever has levels of about 1.8 and more.
        const double leastLevel = 1.5;
        var crest = SystemVoltage.PeakToEarth(stresses.HighestVoltage);
        var lowest = new[] { stresses.SwitchingProtectiveLevel, stresses.LightningProtectiveLevel }.Min();
        if (lowest < leastLevel * crest)
        {
            context.Warn(
                WarningId.ArresterUnderrated,
                $"An arrester with a protective level of {lowest.In(Unit.Kilovolt)} cannot stand a crest of {crest.In(Unit.Kilovolt)} to earth. "
                    + $"The insulation level is too low for one that can.",
                hint: "Give crest voltages and not the rating, or pipe Get-Arrester for this voltage."
            );
        }
    }

    private void Show(Steps steps, StandardLevel level)
    {
        steps.Say(
            $"The lowest standard level that covers all is {level.PowerFrequency ?? level.Switching}/{level.Lightning.In(Unit.Kilovolt)}. "
                + $"Each stress takes up this part of it, by the equivalent test where the level has none of its own."
        );
        foreach (var stress in _required.Keys)
            steps.Say($"{stress}: {PartUsed(stress, level):F3}");
    }

    private InsulationLevelResult OfTheInputs() =>
        new()
        {
            HighestVoltage = stresses.HighestVoltage,
            Altitude = stresses.Altitude,
            Insulation = stresses.Insulation,
            EarthFaultFactor = stresses.EarthFaultFactor,
            LoadRejectionFactor = stresses.LoadRejectionFactor,
            Ue2 = stresses.Ue2,
            Up2 = stresses.Up2,
            SwitchingProtectiveLevel = stresses.SwitchingProtectiveLevel,
            LightningProtectiveLevel = stresses.LightningProtectiveLevel,
            Distance = stresses.Distance,
            BundleCount = (int)stresses.BundleCount,
            LineKind = stresses.LineKind,
            LineCount = (int)stresses.LineCount,
            Span = stresses.Span,
            OutageRate = stresses.OutageRate,
            Years = stresses.Years,
            Bil = stresses.Bil,
        };

    private InsulationLevelResult WithLevel(InsulationLevelResult row, StandardLevel? level)
    {
        var inAir = stresses.Insulation == InsulationKind.External ? level : null;
        return row with
        {
            RequiredPowerFrequency = Required(InsulationStress.Temporary),
            RequiredPowerFrequencyBetweenPhases = Required(InsulationStress.TemporaryBetweenPhases),
            RequiredSwitching = Required(InsulationStress.Switching),
            RequiredSwitchingBetweenPhases = Required(InsulationStress.SwitchingBetweenPhases),
            RequiredLightning = Required(InsulationStress.Lightning),
            PowerFrequencyWithstand = level?.PowerFrequency,
            SwitchingWithstand = level?.Switching,
            SwitchingWithstandBetweenPhases = level?.SwitchingBetweenPhases,
            LightningWithstand = level?.Lightning,
            Clearance = inAir?.Clearance,
            PhaseToPhaseClearance = inAir?.PhaseToPhaseClearance,
        };
    }

    private InsulationLevelResult WithProtection(InsulationLevelResult row)
    {
        row = row with { IeeeBil = ProtectiveRatios.LowestBil(stresses, row.RequiredLightning) };
        if ((stresses.Bil ?? row.LightningWithstand) is not { } bil)
            return row;

        var ratios = ProtectiveRatios.Of(bil, stresses);
        if (context.Steps is { } steps)
            ratios?.Show(steps, bil);

        var zone = stresses.ProtectiveZone(bil, context.Steps);
        if (zone == 0)
        {
            context.Warn(
                WarningId.NoStandardLevel,
                $"This arrester does not protect {bil.In(Unit.Kilovolt)} at any distance."
            );
        }

        return row with
        {
            ProtectiveZone = zone,
            Passed = (stresses.Bil - row.RequiredLightning) is { } margin ? margin >= 0 : null,
            ChoppedWaveRatio = ratios?.ChoppedWave,
            LightningRatio = ratios?.Lightning,
            SwitchingRatio = ratios?.Switching,
        };
    }
}
