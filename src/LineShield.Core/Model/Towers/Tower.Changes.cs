namespace LineShield.Model;

public sealed partial record Tower
{
    private static readonly string[] EarthingFields =
    [
        nameof(SoilResistivity),
        nameof(DeepSoilResistivity),
        nameof(SoilDepth),
        nameof(Shape),
        nameof(BaseWidth),
        nameof(PoleSpacing),
        nameof(Height),
    ];

    internal static StudyWarning CfoKept { get; } =
        new(
            WarningId.CfoKept,
            $"The tower has a given Cfo, so the new string does not change its lightning strength.",
            Hint: "Give Copy-Tower the new -Cfo, or 0 to use the string's length."
        );

    internal static StudyWarning BuildUpReplaced { get; } =
        new(
            WarningId.ParameterNotUsed,
            $"A class or a campaign stands for the whole year's deposit, so the tower's reading and its build-up are not used."
        );

    void IChecked.Check() => Create(new(Fields, field => field.Get(this)), Electrodes).WithConductors(Conductors);

    /// <summary>A tower with no measured resistance and no electrodes stands on its plain foundation.</summary>
    internal static Tower Create(FieldValues<Tower> values, IReadOnlyList<Electrode>? electrodes = null)
    {
        values.Require(Required);
        var blank = new Tower { Electrodes = new(electrodes ?? []) };
        if (!values.Has(nameof(FootingResistance)))
        {
            if (!values.Has(nameof(SoilResistivity)))
                throw InputException.Missing(nameof(FootingResistance), "-SoilResistivity");
            var buried = electrodes is { Count: > 0 } ? electrodes : [Electrode.PlainFoundation];
            blank = blank with { Electrodes = new(buried), FootingIsCalculated = true };
        }

        if (values.Has(nameof(InsulatorLength)) || values.Has(nameof(DiscCount)))
            return blank.With(values);

        // Insulation that is known only by its strength is as long as the string that has that strength.
        var cfo = values.ApplyTo(new()).Cfo ?? throw InputException.Missing(nameof(InsulatorLength), "-DiscCount");
        var length = Max(Quantities.InsulatorLength.Minimum, Round(cfo / CfoPerMetre, 3));
        return blank.With(new(values) { [FieldNamed(nameof(InsulatorLength))] = length });
    }

    internal Tower With(string field, double value) => With(new FieldValues<Tower> { [FieldNamed(field)] = value });

    /// <summary>A copy with some values changed. Whatever followed from an old value follows the new one.</summary>
    internal Tower With(FieldValues<Tower> changes)
    {
        var tower = changes.ApplyTo(this);
        bool Alone(string changed, string partner) => changes.Has(changed) && !changes.Has(partner);

        if (tower.Voltage != Voltage && !changes.Has(nameof(HighestVoltage)))
        {
            var standard = SystemVoltage.StandardHighest(tower.Voltage);
            tower = tower with { HighestVoltage = standard, HighestVoltageIsAssumed = true };
        }

        var stringChange = new StringChange(
            Type: changes.Has(nameof(Insulator)) ? Insulators.Named(tower.Insulator) : null,
            Discs: changes.Has(nameof(DiscCount)) ? tower.DiscCount : null,
            Length: changes.Has(nameof(InsulatorLength)) ? tower.InsulatorLength : null,
            Creepage: changes.Has(nameof(Creepage)) ? tower.Creepage : null
        );
        if (stringChange != default)
            tower = tower.Strung(Insulation.With(stringChange));
        if (Alone(nameof(Span), nameof(BackSpan)))
            tower = tower with { BackSpan = null };
        if (Span > 0 && tower.Spans != Spans && !changes.Has(nameof(SurveyShare)))
            tower = tower with { Spans = tower.Spans.SharedLike(Spans) };
        tower = tower.WithOneDeposit(changes, before: this);
        tower = tower.WithSharedArresterValues(changes);
        if (Alone(nameof(ThunderDays), nameof(GroundFlashDensity)))
            tower = tower with { GroundFlashDensity = null };
        if (Alone(nameof(GroundFlashDensity), nameof(ThunderDays)))
            tower = tower with { ThunderDays = null };
        if (Alone(nameof(Shape), nameof(SurgeImpedance)))
            tower = tower with { SurgeImpedance = null };
        if (tower.Shape is null && tower.SurgeImpedance is null)
            tower = tower with { Shape = TowerImpedance.ShapeImpliedBy(tower) };
        if (Height > 0 && tower.Height != Height)
            tower = tower.LiftedBy(tower.Height - Height, liftWaist: !changes.Has(nameof(WaistHeight)));

        if (tower.DeepSoilResistivity is not null && tower.DeepSoilResistivity == tower.SoilResistivity)
            tower = tower with { DeepSoilResistivity = null, SoilDepth = null };

        TowerRules.CheckStructure(tower);
        if (
            tower.Height != Height
            || tower.GroundSlope != GroundSlope
            || tower.Voltage != Voltage
            || changes.Has(nameof(ArresterGap))
            || tower.Conductors.Any(c => c.HasOwnGaps)
        )
        {
            TowerRules.CheckConductors(tower);
        }

        var movesElectrodes = tower.Electrodes.Count > 0 && EarthingFields.Any(changes.Has);
        return movesElectrodes ? tower.WithElectrodesLaid() : tower;
    }

    /// <summary>
    /// A copy with more conductors. A phase with no circuit joins the first circuit that lacks that phase.
    /// </summary>
    internal Tower Adding(IEnumerable<Conductor> added)
    {
        var conductors = Conductors.ToList();
        foreach (var conductor in added)
        {
            if (conductors.Count == TowerRules.MostConductors)
            {
                throw new InputException(
                    ErrorIds.TooLarge,
                    nameof(Conductors),
                    $"A tower may have {TowerRules.MostConductors} conductors at most."
                );
            }

            int? circuit = conductor.ShieldWire ? null : conductor.Circuit ?? FirstWithout(conductor.Phase, conductors);
            conductors.Add(WithWholeString(conductor) with { Circuit = circuit });
        }

        return WithConductors(conductors);
    }

    internal Tower Beside(IEnumerable<TreeRow> rows)
    {
        var tower = this with { TreeRows = new(rows) };
        TowerRules.CheckTrees(tower);
        return tower;
    }

    internal Tower WithHighestVoltage(double voltage) =>
        this with
        {
            HighestVoltage = voltage,
            HighestVoltageIsAssumed = false,
        };

    internal Tower WithMeasuredResistance(double resistance) =>
        this with
        {
            FootingResistance = resistance,
            FootingIsCalculated = false,
        };

    /// <summary>A copy with other electrodes, and the resistance that they have in its soil.</summary>
    internal Tower WithElectrodes(IEnumerable<Electrode> electrodes)
    {
        var tower = this with { Electrodes = new(electrodes), FootingIsCalculated = true };
        return tower.WithElectrodesLaid();
    }

    /// <summary>A copy with other electrodes, and its resistance taken as measured on them.</summary>
    internal Tower WithMeasuredElectrodes(IEnumerable<Electrode> electrodes)
    {
        var tower = this with { Electrodes = new(electrodes), FootingIsCalculated = false };
        return tower.WithElectrodesLaid();
    }

    /// <summary>A copy with another string, which is not checked.</summary>
    internal Tower Strung(InsulatorString insulation) =>
        this with
        {
            Insulator = insulation.Type?.Name,
            DiscCount = insulation.Discs,
            InsulatorLength = insulation.Length,
            Creepage = insulation.Creepage,
        };

    internal Tower WithConductors(IEnumerable<Conductor> conductors)
    {
        var tower = this with { Conductors = new(conductors) };
        TowerRules.CheckConductors(tower);
        return tower;
    }

    // A value for all of the tower's arresters replaces each phase's own.
    private Tower WithSharedArresterValues(FieldValues<Tower> changes)
    {
        if (!Array.Exists(ArresterFitting.SharedValues, changes.Has))
            return this;

        Conductor Shared(Conductor c) =>
            c with
            {
                ArresterChargeRating = changes.Has(nameof(ArresterChargeRating)) ? null : c.ArresterChargeRating,
                ArresterLead = changes.Has(nameof(ArresterLead)) ? null : c.ArresterLead,
                ArresterGap = changes.Has(nameof(ArresterGap)) ? null : c.ArresterGap,
            };
        return this with { Conductors = new(Conductors.Select(Shared)) };
    }

    private Tower WithElectrodesLaid()
    {
        var burial = new Burial(this);
        burial.Check();
        return FootingIsCalculated ? this with { FootingResistance = burial.Resistance() } : this;
    }

    // A phase that says something of its own string takes the rest from the tower's, and then keeps it.
    private Conductor WithWholeString(Conductor conductor)
    {
        var own = new StringChange(
            Insulators.Named(conductor.Insulator),
            conductor.DiscCount,
            conductor.InsulatorLength,
            conductor.Creepage
        );
        if (own == default || own is { Length: not null, Type: null })
            return conductor;

        var make = Insulation.IsOnePiece && own.Discs is not null ? default : Insulation;
        return conductor.Strung(make.With(own));
    }

    private static int FirstWithout(Phase? phase, List<Conductor> conductors)
    {
        var circuit = 1;
        while (conductors.Any(c => c.Circuit == circuit && c.Phase == phase))
            circuit++;
        return circuit;
    }

    // A taller tower of the same type is the same head on a body extension.
    private Tower LiftedBy(double lift, bool liftWaist) =>
        this with
        {
            WaistHeight = liftWaist && WaistHeight is { } waist ? Round(waist + lift, 9) : WaistHeight,
            Conductors = new(Conductors.Select(c => c with { Y = Round(c.Y + lift, 9) })),
        };

    // A new reading, campaign or class takes the place of the others. The last two hold their own build-up.
    private Tower WithOneDeposit(FieldValues<Tower> changes, Tower before)
    {
        var (hasReading, hasCampaign, hasClass) = (
            changes.Has(nameof(Esdd)),
            changes.Has(nameof(DesignEsdd)),
            changes.Has(nameof(Severity))
        );
        if (!hasReading && !hasCampaign && !hasClass)
            return this;

        var buildsUp = hasReading || changes.Has(nameof(DepositRate));
        var isOfTheSameKind = (hasReading && before.Esdd.HasValue) || (hasCampaign && before.DesignEsdd.HasValue);
        var keepsSpread = isOfTheSameKind || changes.Has(nameof(EsddLogDeviation));
        return this with
        {
            EsddLogDeviation = keepsSpread ? EsddLogDeviation : null,
            Esdd = hasReading ? Esdd : null,
            DesignEsdd = hasCampaign ? DesignEsdd : null,
            Severity = hasClass ? Severity : null,
            DepositRate = buildsUp ? DepositRate : null,
            WashingInterval = buildsUp || changes.Has(nameof(WashingInterval)) ? WashingInterval : null,
        };
    }
}
