using LineShield.Storms;

namespace LineShield.Lightning;

/// <summary>Writes a study's result for the whole tower, or for one circuit.</summary>
internal sealed class SummaryRow(LightningStudy study, int? circuit)
{
    private LightningEstimate Worst => study.Worst;

    public LightningResult Result() => WithShielding(WithDraws(WithRates(WithStrength(WithSettings(OfTheTower())))));

    private LightningResult OfTheTower()
    {
        var tower = study.Structure.Tower;
        var own = new TowerCircuit(tower, circuit);
        return new()
        {
            Tower = tower,
            Circuit = circuit,
            Voltage = own.Voltage,
            InsulatorLength = own.InsulatorLength,
            Height = tower.Height,
            Span = tower.Span,
            SoilResistivity = tower.SoilResistivity,
            ArresterCount = study.Structure.Phases.Count(phase => phase.Arrester.HasValue),
            Terrain = tower.Terrain,
            GroundSlope = tower.GroundSlope,
            Raised = study.Warnings,
        };
    }

    private LightningResult WithSettings(LightningResult row)
    {
        var request = study.Request;
        var hasOneFooting = request.FootingDistribution is null;
        return row with
        {
            Request = request,
            Method = request.Method,
            AlongLine = request.Neighbours is not null && request.Method.Can(Capability.Neighbours),
            SubsequentStrokes = request.SubsequentStrokes,
            SlantedLeaders = request.LeadersSlant,
            FootingResistance = hasOneFooting ? row.Tower.FootingResistance : null,
            ImpulseImpedance = hasOneFooting ? study.Structure.Footing.ImpulseImpedance : null,
            FootingDistribution = request.FootingDistribution?.ToString(),
            ThunderDays = study.Storms.ThunderDays,
            Model = study.Storms.Model,
            GroundFlashDensity = study.Storms.Density,
            CurrentDistribution = Worst.Currents,
        };
    }

    private LightningResult WithStrength(LightningResult row)
    {
        var head = study.Structure.Head;
        return row with
        {
            FlashoverPath = head.Weakest.Path,
            FlashoverDistance = head.Weakest.Distance,
            AltitudeFactor = head.AltitudeFactor,
            TowerImpedance = study.Structure.SurgeImpedance,
            CriticalCurrent = study.Rates.CriticalCurrent(circuit),
            FlashoverTower = Worst.Simulated?.FlashoverTower,
        };
    }

    private LightningResult WithRates(LightningResult row)
    {
        var rates = study.Rates;
        var flashovers = rates.ShieldingFlashovers(circuit);
        var backflash = rates.Backflashovers(circuit);
        var induced = rates.Induced(circuit);
        var overloads = rates.Overloads;
        var target = study.Request.TargetOverloadRate ?? OverloadTarget.Usual;
        double? spans =
            Worst.SpanBackflash is null || circuit is not null ? null : rates.Of(e => e.SpanBackflash!.Value);
        return row with
        {
            FlashRate = rates.Of(e => e.Flashes),
            ShieldingFailureRate = rates.ShieldingFailures(circuit),
            ShieldingFlashoverRate = flashovers,
            BackflashRate = backflash,
            TowerBackflashRate = backflash - spans,
            SpanBackflashRate = spans,
            DirectFlashoverRate = induced is null ? null : flashovers + backflash,
            InducedFlashoverRate = induced,
            OutageRate = flashovers + backflash + (induced ?? 0),
            MultiCircuitRate = rates.MultiCircuit,
            ArresterOverloadRate = overloads?.AsFitted,
            OverloadRateByClass = overloads?.ByClass,
            TargetOverloadRate = overloads is null ? null : target,
            RequiredArresterClass = overloads?.LightestFor(target),
        };
    }

    private LightningResult WithDraws(LightningResult row)
    {
        if (Worst.Strokes is null)
            return row;

        return row with
        {
            Strokes = Worst.Strokes,
            Seed = Draws.SeedOf(study.Request.Seed),
            OutageRateLower = circuit is null ? study.Rates.Of(e => e.OutageLimits!.Value.Lower) : null,
            OutageRateUpper = circuit is null ? study.Rates.Of(e => e.OutageLimits!.Value.Upper) : null,
        };
    }

    private LightningResult WithShielding(LightningResult row)
    {
        var geometry = ShieldingGeometry.Of(study);
        var phase = Worst.Exposure.Phases[geometry.ExposedPhase];
        var shielding = Worst.Shielding[geometry.ExposedPhase];
        return row with
        {
            GroundFactor = Worst.Exposure.GroundFactor(phase),
            ExposedPhase = phase.Phase!.Value,
            ExposedCircuit = phase.Circuit!.Value,
            ShieldingAngle = geometry.Angle,
            LargestShieldingAngle = geometry.LargestAngle,
            RequiredShieldingAngle = geometry.RequiredAngle,
            RequiredShieldWireX = geometry.RequiredWireX,
            StrikingDistance = shielding.FiniteMinimum is { } current ? Exposure.StrikingDistance(current) : null,
            ExposedWidth = shielding.ExposedWidth,
            MinimumShieldingCurrent = shielding.FiniteMinimum,
            MaximumShieldingCurrent = shielding.MaximumCurrent,
        };
    }
}
