namespace LineShield.Lightning;

/// <summary>Writes a study's result for one phase.</summary>
internal static class PhaseRow
{
    public static PhaseLightningResult Of(LightningStudy study, int i) =>
        WithRates(WithCurrents(OfTheInputs(study, i), study, i), study.Rates, i);

    private static PhaseLightningResult OfTheInputs(LightningStudy study, int i)
    {
        var (tower, head) = (study.Structure.Tower, study.Structure.Head);
        var phase = head.Phases[i];
        var footings = study.Request.FootingDistribution;
        return new()
        {
            Tower = tower,
            Request = study.Request,
            Method = study.Request.Method,
            SlantedLeaders = study.Request.LeadersSlant,
            Phase = phase.Phase!.Value,
            Circuit = phase.Circuit!.Value,
            X = phase.X,
            Y = phase.Y,
            FootingResistance = footings is null ? tower.FootingResistance : null,
            FootingDistribution = footings?.ToString(),
            InsulatorLength = tower.StringOf(phase),
            CrossarmDistance = tower.CrossarmDistanceOf(phase),
            BodyDistance = tower.BodyDistanceOf(phase),
            ThunderDays = study.Storms.ThunderDays,
            Model = study.Storms.Model,
            GroundFlashDensity = study.Storms.Density,
            CurrentDistribution = study.Worst.Currents,
            GroundFactor = study.Worst.Exposure.GroundFactor(phase),
            FlashoverPath = head.Paths[i].Path,
            FlashoverDistance = head.Paths[i].Distance,
            AltitudeFactor = head.AltitudeFactor,
            Raised = study.Warnings,
        };
    }

    private static PhaseLightningResult WithCurrents(PhaseLightningResult row, LightningStudy study, int i)
    {
        var (backflash, shielding) = (study.Worst.Backflash[i], study.Worst.Shielding[i]);
        return row with
        {
            Coupling = backflash.Coupling,
            CriticalCurrentAt2us = backflash.CurrentAtTwoMicroseconds,
            CriticalCurrentAt6us = backflash.CurrentAtSixMicroseconds,
            CriticalCurrent = backflash.CriticalCurrent,
            MinimumShieldingCurrent = shielding.FiniteMinimum,
            MaximumShieldingCurrent = shielding.MaximumCurrent,
        };
    }

    private static PhaseLightningResult WithRates(PhaseLightningResult row, LightningRates rates, int i)
    {
        var flashovers = rates.Of(e => e.Shielding[i].Flashovers);
        var backflash = rates.Of(e => e.TowerStrokes * e.Backflash[i].Probability);
        var induced = rates.InducedOn(i);
        return row with
        {
            CycleShare = rates.Mean(e => e.Backflash[i].Share),
            ShieldingFailureRate = rates.Of(e => e.Shielding[i].Failures),
            ShieldingFlashoverRate = flashovers,
            BackflashRate = backflash,
            InducedFlashoverRate = induced,
            OutageRate = flashovers + backflash + (induced ?? 0),
        };
    }
}
