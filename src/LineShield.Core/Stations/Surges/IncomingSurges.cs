using LineShield.Arresters;
using LineShield.Insulation;
using LineShield.Transients;

namespace LineShield.Stations;

/// <summary>Sends a surge into a yard over each line in turn, and keeps the worst at every piece.</summary>
internal sealed class IncomingSurges
{
    /// <summary>The power-frequency voltage that a surge rides on, over its crest.</summary>
    public const double PowerPart = 0.83;

    // Molina 1979 asks for so many metres of shield wire before a yard with arresters.
    private const double ShieldedApproach = 762;

    private readonly bool[][] _reached;
    private readonly List<YardCircuit.Peaks> _peaks;
    private readonly StudyContext _context;

    public IncomingSurges(Substation yard, SurgeRequest request, StudyContext context)
    {
        request.Check();
        (Yard, Request, _context) = (yard, request, context);
        Network = YardInService.Of(yard, request.Lines, request.OpenBuses, context);
        _reached = Network.Reached();

        var powers = Network.Lines.Select(PowerVoltageOf).ToList();
        QuestionTheArresters(powers);
        if (request.DesignYears is { } years)
        {
            Sources = [.. Network.Lines.Select((line, i) => new LineSurges(line, i, powers[i]))];
            Surges = [.. Sources.Select((source, i) => source.From(source.DistanceFor(years, LinesWith(i))))];
        }
        else
        {
            Surges =
            [
                .. powers.Select(
                    (power, i) => new EnteringSurge(i, request.Crest!.Value, request.Steepness!.Value, power)
                ),
            ];
        }

        _peaks = new YardCircuit(Network).Run(Surges, context.Cancellation);
        QuestionTheVoltages();
        foreach (var line in Network.Lines.Where(line => line.Unshielded))
        {
            context.Warn(
                WarningId.LineUnshielded,
                $"Line '{line}' has no shield wire, so a stroke just outside the yard can bring far more than this surge. "
                    + $"Shield at least its last {ShieldedApproach.In(Unit.Metre)}."
            );
        }
    }

    public Substation Yard { get; }

    public SurgeRequest Request { get; }

    public YardNetwork Network { get; }

    /// <summary>For each line in service; null where one surge is given.</summary>
    public LineSurges[]? Sources { get; }

    /// <summary>For each line in service.</summary>
    public EnteringSurge[] Surges { get; }

    /// <summary>How many lines are joined to one, with itself. An open bus may part a yard.</summary>
    public int LinesWith(int line) => Network.Lines.Count(other => _reached[line][Network.NodeOf(other.Node)]);

    public List<int> LinesTo(Equipment piece) =>
        [.. Enumerable.Range(0, Surges.Length).Where(line => _reached[line][Network.NodeOf(piece)])];

    public double PeakAt(Equipment piece, int line) => _peaks[line].Voltages[Network.NodeOf(piece)];

    public double ArresterCurrentAt(Equipment piece, int line) => _peaks[line].ArresterCurrents[Network.NodeOf(piece)];

    /// <summary>What its Bil must be, over its peak.</summary>
    public double FactorOf(Equipment piece)
    {
        var kind = piece.Insulation ?? InsulationKind.External;
        return StationInsulation.SafetyFactor(kind) * StationInsulation.AltitudeFactor(kind, Yard.Altitude ?? 0);
    }

    /// <summary>The highest peak that it may see; null where it has no Bil.</summary>
    public double? LimitOf(Equipment piece) => piece.Bil / FactorOf(piece);

    /// <summary>Where the surge starts that comes once in the years asked for.</summary>
    public double DesignDistance(int line) => Sources![line].DistanceFor(Request.DesignYears!.Value, LinesWith(line));

    /// <summary>The node of each piece and the most that it may see from one line.</summary>
    public List<(int Node, double Limit)> LimitsOn(int line) =>
        [
            .. Yard.Equipment.Select(piece =>
                (
                    Network.NodeOf(piece),
                    (LinesTo(piece).Contains(line) ? LimitOf(piece) : null) ?? double.PositiveInfinity
                )
            ),
        ];

    /// <summary>The pieces that the same surges fail when they come as the power-frequency voltage passes zero.</summary>
    public HashSet<Equipment> FailingAtZero()
    {
        if (Request.PowerFrequencyVoltage is not null)
            return [];

        var peaks = new YardCircuit(Network).Run(
            [.. Surges.Select(surge => surge with { PowerVoltage = 0 })],
            _context.Cancellation
        );
        bool Fails(Equipment piece) =>
            LinesTo(piece).Exists(line => peaks[line].Voltages[Network.NodeOf(piece)] > LimitOf(piece));
        return [.. Yard.Equipment.Where(Fails)];
    }

    /// <summary>Under the surge that comes nearest to failing a piece, or else has the highest peak.</summary>
    public IEnumerable<IncomingSurgeSample> Trace()
    {
        _context.TakeWarnings();
        var stresses = from piece in Yard.Equipment from index in LinesTo(piece) select (Piece: piece, Line: index);
        var line = stresses
            .OrderByDescending(each => PeakAt(each.Piece, each.Line) / LimitOf(each.Piece))
            .ThenByDescending(each => PeakAt(each.Piece, each.Line))
            .Select(each => each.Line)
            .FirstOrDefault();

        var circuit = new YardCircuit(Network);
        var surge = Surges[line];
        var pieces = Yard.Equipment.Where(piece => _reached[line][Network.NodeOf(piece)]).ToList();
        IncomingSurgeSample Sample(int step, Equipment piece, double[] voltages) =>
            new()
            {
                Substation = Yard,
                Line = Network.Lines[line].Name,
                Crest = surge.Crest,
                Steepness = surge.Steepness,
                Time = Round(step * circuit.TimeStep, 9),
                Equipment = piece,
                Voltage = voltages[Network.NodeOf(piece)],
            };
        return circuit
            .Trace(surge, _context.Cancellation)
            .SelectMany((voltages, step) => pieces.Select(piece => Sample(step, piece, voltages)));
    }

    private double PowerVoltageOf(IncomingLine line)
    {
        if (Request.PowerFrequencyVoltage is { } given)
            return given;
        if ((line.HighestVoltage ?? Yard.HighestVoltage) is { } highest)
            return PowerPart * SystemVoltage.PeakToEarth(highest);

        _context.Warn(
            WarningId.VoltageNotGiven,
            $"The yard has no voltage, so the surges ride on none and the peaks may be wrong either way.",
            hint: "Give New-Substation its -Voltage, and for a table give that yard as Import-Substation -Substation."
        );
        return 0;
    }

    private void QuestionTheVoltages()
    {
        const double alike = 0.1;
        foreach (
            var line in Network.Lines.Where(line => Abs((line.HighestVoltage / Yard.HighestVoltage ?? 1) - 1) > alike)
        )
        {
            _context.Warn(
                WarningId.OwnVoltageKept,
                $"Line '{line}' has a highest voltage of {line.HighestVoltage.In(Unit.Kilovolt)} and the yard one of "
                    + $"{Yard.HighestVoltage.In(Unit.Kilovolt)}. The line's was used."
            );
        }
    }

    private void QuestionTheArresters(List<double> powers)
    {
        foreach (var piece in Yard.Equipment.Where(piece => piece.Arrester is not null))
        {
            var lines = Enumerable.Range(0, powers.Count).Where(line => _reached[line][Network.NodeOf(piece)]).ToList();
            var knee = ArresterCurve.Of(piece.Arrester!.Value, piece.ArresterCurve)[0].Voltage;
            if (lines.Exists(line => knee <= powers[line]))
            {
                throw InputException.Conflict(
                    nameof(Equipment.Arrester),
                    $"The Arrester of '{piece}' conducts at the power-frequency voltage. Give its rated voltage in kV rms."
                );
            }

            if (lines.Max(line => Network.Lines[line].HighestVoltage ?? Yard.HighestVoltage) is { } highest)
                ArresterFitness.Question(piece.Arrester.Value, highest, _context);
        }
    }
}
