using LineShield.Lightning;
using LineShield.LineModel;
using LineShield.Storms;

namespace LineShield.Stations;

/// <summary>What a line of one tower brings to a station. Where its phases differ, each value is that of the worst.</summary>
internal sealed class EnteringLine(TowerCircuit circuit)
{
    private readonly Structure _structure = Structure.Of(circuit.Tower);

    public int BundleCount => Phases.Max(i => _structure.Phases[i].BundleCount);

    public double Span => _structure.Span;

    public bool KnowsItsStorms => (circuit.Tower.GroundFlashDensity ?? circuit.Tower.ThunderDays) is not null;

    private bool IsUnshielded => !new Exposure(circuit.Tower).IsShielded;

    private IEnumerable<int> Phases =>
        Enumerable
            .Range(0, _structure.Phases.Length)
            .Where(i =>
                circuit.Number is null
                    ? (_structure.Phases[i].Voltage ?? circuit.Voltage) == circuit.Voltage
                    : _structure.Phases[i].Circuit == circuit.Number
            )
            .DefaultIfEmpty(0);

    /// <summary>Per 100 km·year. An unshielded line brings every direct stroke.</summary>
    public double OutageRate(Storminess storms, StudyContext context)
    {
        var request = new LightningRequest { Storminess = storms, Circuit = circuit.Number };
        var result = new LightningStudy(_structure, request, context.WithoutSteps()).Summary();
        return IsUnshielded ? Max(result.FlashRate, result.OutageRate) : result.OutageRate;
    }

    public IncomingLine Completed(FieldValues<IncomingLine> given, Substation yard, StudyContext context)
    {
        var storms = KnowsItsStorms
            ? default
            : new Storminess(yard.GroundFlashDensity, yard.GroundFlashDensity is null ? yard.ThunderDays : null);
        if (
            !KnowsItsStorms
            && (yard.GroundFlashDensity ?? yard.ThunderDays) is null
            && !given.Has(nameof(IncomingLine.OutageRate))
        )
        {
            throw new InputException(
                ErrorIds.MissingValue,
                nameof(Tower.GroundFlashDensity),
                $"Neither '{circuit.Tower}' nor '{yard}' has a GroundFlashDensity or ThunderDays. Give one to either, or give -OutageRate."
            );
        }

        if (yard.Altitude is null && circuit.Tower.Altitude > 0)
        {
            context.Warn(
                WarningId.ParameterNotUsed,
                $"The tower stands at {circuit.Tower.Altitude.In(Unit.Metre)}, but the yard has no altitude, so its insulation counts as at sea level.",
                hint: "Give New-Substation its -Altitude."
            );
        }

        object? Own(string name) =>
            name switch
            {
                nameof(IncomingLine.SurgeImpedance) => Phases.Min(_structure.Head.ImpedanceOf),
                nameof(IncomingLine.Cfo) => Tower.CfoPerMetre * Phases.Max(i => _structure.Head.Strengths[i]),
                nameof(IncomingLine.OutageRate) => OutageRate(storms, context),
                nameof(IncomingLine.Span) => Span,
                nameof(IncomingLine.BundleCount) => (double)BundleCount,
                nameof(IncomingLine.HighestVoltage) => HighestVoltageIn(yard),
                nameof(IncomingLine.Unshielded) => IsUnshielded,
                _ => null,
            };

        return IncomingLine.Create(
            new(IncomingLine.Fields, field => given.TryGetValue(field, out var value) ? value : Own(field.Name))
        );
    }

    // An assumed voltage yields to that of a yard of the same system.
    private double? HighestVoltageIn(Substation yard) =>
        circuit.HighestVoltageIsAssumed && yard.Voltage == circuit.Voltage ? null : circuit.HighestVoltage;
}
