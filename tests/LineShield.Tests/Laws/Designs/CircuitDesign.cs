using CsCheck;

namespace LineShield.Tests.Laws;

/// <summary>A yard's circuit in a few numbers: lines, a breaker, an arrester, a side branch and a transformer.</summary>
internal sealed record CircuitDesign(
    int ToTheArrester,
    int ToTheTransformer,
    int Branch,
    int Nanofarads,
    int Lines,
    int Rate
)
{
    public static Gen<CircuitDesign> Any { get; } =
        Gen.Select(
            Gen.Int[2, 60],
            Gen.Int[2, 90],
            Gen.Int[3, 40],
            Gen.Int[0, 6],
            Gen.Int[1, 3],
            Gen.Int[1, 12],
            (a, b, c, d, e, f) => new CircuitDesign(a, b, c, d, e, f)
        );

    public static Equipment Piece(params (string, object)[] values) =>
        Equipment.Create(Values.Of(Equipment.Fields, values));

    public static Bus Between(string from, string to, double length, double impedance = 350) =>
        Bus.Create(
            Values.Of(Bus.Fields, ("From", from), ("To", to), ("Length", length), ("SurgeImpedance", impedance))
        );

    public static IncomingLine Line(string node, double rate, double impedance = 400) =>
        IncomingLine.Create(
            Values.Of(
                IncomingLine.Fields,
                ("Node", node),
                ("SurgeImpedance", impedance),
                ("Cfo", 1200),
                ("OutageRate", rate),
                ("Span", 250)
            )
        );

    public static Substation Yard(IEnumerable<YardPart> parts) =>
        Substation.Create(Values.Of(Substation.Fields, ("Voltage", 230))).Adding(parts);

    public Substation Build() =>
        Yard([
            Piece(("Name", "Breaker"), ("Bil", 950)),
            Piece(("Name", "Arrester"), ("Arrester", 192), ("LeadLength", 3)),
            Piece(("Name", "Branch"), ("Bil", 850), ("Capacitance", 0.3)),
            Piece(
                ("Name", "Transformer"),
                ("Bil", 750),
                ("Insulation", InsulationKind.Internal),
                ("Capacitance", Nanofarads)
            ),
            Between("Breaker", "Arrester", ToTheArrester),
            Between("Breaker", "Branch", Branch),
            Between("Arrester", "Transformer", ToTheTransformer),
            .. Enumerable.Range(0, Lines).Select(i => Line(i == 1 ? "Branch" : "Breaker", Rate)),
        ]);
}
