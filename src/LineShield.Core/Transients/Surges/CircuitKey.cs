using LineShield.LineModel;
using Part = ((LineShield.LineModel.Head, LineShield.LineModel.FootingModel, double, double) Structure, double Span);

namespace LineShield.Transients;

/// <summary>What tells one case's line from another's. The poles of a feeder are mostly alike in all of it.</summary>
internal sealed record CircuitKey(Part Own, ValueList<Part>? Behind, ValueList<Part>? Ahead, int? AskedCircuit)
{
    public static CircuitKey Of(SurgeCase surge)
    {
        static ValueList<Part>? Parts(ValueList<Neighbours.Neighbour>? side) =>
            side is null ? null : new(side.Select(each => (each.Structure.Circuit, each.Span)));

        var (structure, neighbours) = (surge.Structure, surge.Neighbours);
        return new(
            (structure.Circuit, structure.Span),
            Parts(neighbours?.Behind),
            Parts(neighbours?.Ahead),
            surge.AskedCircuit
        );
    }
}
