using LineShield.LineModel;

namespace LineShield.Lightning;

/// <summary>Runs a method on a structure, over its footing distribution if it has one.</summary>
internal sealed class LightningStudy
{
    public LightningStudy(Tower tower, LightningRequest request, StudyContext context)
        : this(Structure.Of(tower), request, context) { }

    public LightningStudy(Structure structure, LightningRequest request, StudyContext context)
    {
        Request = request;
        Structure = structure.Swung(request.Swing);
        context.Steps?.Say($"Tower '{structure.Tower}' is studied by the {request.Method} method.");
        var held = context.Holding();
        LightningCaveats.Check(Structure, request, held);
        Storms = request.Storminess.Resolve(structure.Site.GroundFlashDensity, structure.Site.ThunderDays, held);

        if (context.Steps is not null)
            Structure.Head.ShowStrength(context.Steps, structure.Tower.Altitude);

        Rates = new(Estimates(held), Storms.Density);
        LightningCaveats.Review(Worst, request, held);
        if (!request.RateOnly)
            OverloadTarget.Question(Rates.Overloads, request.TargetOverloadRate, held);
        context.Repeat(LightningCaveats.WithOneAdvice(held.TakeWarnings(), request.Method));
        Warnings = context.TakeWarnings();
        context.Steps?.ShowRates(this);
    }

    public Structure Structure { get; }

    public LightningRequest Request { get; }

    public (double Density, double? ThunderDays, FlashDensityModel? Model) Storms { get; }

    public LightningRates Rates { get; }

    public WarningList? Warnings { get; }

    /// <summary>The estimate at the highest footing resistance, which sets the critical currents.</summary>
    public LightningEstimate Worst => Rates.Worst;

    /// <summary>Of the line, or of the circuit that a target is for.</summary>
    public LightningResult Summary() =>
        new SummaryRow(this, TowerCircuit.Of(Structure.Tower, Request.Circuit).Number).Result();

    public IEnumerable<LightningResult> PerCircuit() =>
        TowerCircuit.NumbersOf(Structure.Tower).Select(number => new SummaryRow(this, (int)number).Result());

    public IEnumerable<PhaseLightningResult> PerPhase() => Structure.Phases.Select((_, i) => PhaseRow.Of(this, i));

    /// <summary>The rate that a target is for.</summary>
    public double TargetedRate()
    {
        if (!Request.MultiCircuit)
            return Rates.Outages(TowerCircuit.Of(Structure.Tower, Request.Circuit).Number);

        return Rates.MultiCircuit
            ?? throw new InputException(
                ErrorIds.MethodNotApplicable,
                nameof(Request.Method),
                $"{Request.Method} gives no multi-circuit rate for this tower. Use -Method Transient."
            );
    }

    private (LightningEstimate Estimate, double Share)[] Estimates(StudyContext context)
    {
        if (Request.FootingDistribution is not { } footings)
            return [(EstimateFor(Structure, context), 1)];

        Structure On(double resistance) =>
            Structure.Of(Structure.Tower.WithMeasuredResistance(resistance)).Swung(Request.Swing);

        var highest = footings.Classes[^1];
        StudyContext ContextOf(int i) => i == footings.Classes.Count - 1 ? context : context.WithoutSteps();
        context.Steps?.Say(
            $"Each footing is studied alike, and the steps are those of the highest, {highest.Resistance} Ω."
        );
        return [.. footings.Classes.Select((each, i) => (EstimateFor(On(each.Resistance), ContextOf(i)), each.Share))];
    }

    private LightningEstimate EstimateFor(Structure structure, StudyContext context)
    {
        context.Repeat(structure.FootingWarnings);
        if (structure.Footing.ImpulseImpedance is { } impedance)
        {
            context.Steps?.Say(
                $"The electrodes have {structure.Tower.FootingResistance:G4} Ω at low current, "
                    + $"and {impedance:G4} Ω under a stroke."
            );
        }

        var estimate = LightningMethods.Of(Request.Method).Estimate(structure, Request, context);
        if (Request.ArresterDuty)
            estimate = estimate with { Overloads = ArresterDuty.Of(structure, estimate, Request, context) };
        return Request.SubsequentStrokes ? estimate.WithLaterStrokes(context) : estimate;
    }
}
