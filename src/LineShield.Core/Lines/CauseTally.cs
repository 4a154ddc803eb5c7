using LineShield.Lightning;
using LineShield.Pollution;

namespace LineShield.Lines;

/// <summary>The running sums of one cause along one line, in memory that does not grow with the line.</summary>
internal sealed class CauseTally(int top)
{
    private const int MostStretches = 1024;

    private readonly List<StructureOutage> _worst = [];
    private readonly List<(double End, double Outages, RoutePoint? Start)> _route = [];
    private readonly Dictionary<string, SharedWettings> _lines = [];
    private long _spansPerStretch = 1;
    private double _station; // km
    private PollutionResult? _lastPolluted;

    public RouteProfile Profile { get; } = new();

    /// <summary>With a fault log, the structure of each result and its outages a year, taken alone.</summary>
    public List<(TripPlaces.Post Post, double Outages)> Posts { get; } = [];

    public long Count { get; private set; }

    public double Kilometres { get; private set; }

    public double ShieldingFlashovers { get; private set; }

    public double Backflashovers { get; private set; }
    public double? InducedFlashovers { get; private set; }
    public double? MultiCircuitOutages { get; private set; }

    /// <summary>A year; null unless some result has them.</summary>
    public ArresterOverloads? Overloads { get; private set; }

    /// <summary>The strictest that any result was studied for.</summary>
    public double? TargetOverloadRate { get; private set; }

    /// <summary>Whether a structure has arresters whose duty was not studied.</summary>
    public bool LacksOverloads { get; private set; }

    /// <summary>Strings of one line that get wet together make one outage between them.</summary>
    public double Outages
    {
        get
        {
            var pollution = _lines.Values.Sum(line => line.OutagesPerYear);
            return ShieldingFlashovers + Backflashovers + (InducedFlashovers ?? 0) + pollution;
        }
    }

    /// <summary>The sum over the structures, each taken alone.</summary>
    public double OutagesApart { get; private set; }

    public IReadOnlyList<StructureOutage> Worst => _worst;

    public IEnumerable<(double Wettings, double Risk)> Wettings => _lines.Values.SelectMany(line => line.Terms);

    /// <summary>Where each stretch ends, in km, and its outages per 100 km and year.</summary>
    public IEnumerable<(double End, double Rate)> Route
    {
        get
        {
            var start = 0.0;
            foreach (var (end, outages, _) in _route)
            {
                yield return (end, 100 * outages / (end - start));
                start = end;
            }
        }
    }

    public IEnumerable<RoutePoint> Points =>
        _route.All(stretch => stretch.Start is { IsKnown: true }) ? _route.Select(stretch => stretch.Start!) : [];

    public void Add(LightningResult result)
    {
        var kilometres = result.Tower.Stretch / 1000;
        ShieldingFlashovers += result.ShieldingFlashoverRate * kilometres / 100;
        Backflashovers += result.BackflashRate * kilometres / 100;
        InducedFlashovers = result.InducedFlashoverRate * kilometres / 100 + (InducedFlashovers ?? 0);
        MultiCircuitOutages = result.MultiCircuitRate * kilometres / 100 + (MultiCircuitOutages ?? 0);
        AddOverloads(result, kilometres);
        var outages = result.OutageRate * kilometres / 100;
        if (IsAmongTheWorst(outages))
        {
            var structure = new StructureOutage
            {
                Name = result.Tower.Name,
                Tower = result.Tower,
                Cause = OutageCause.Lightning,
                Distance = _station,
                FootingResistance = result.FootingResistance,
            };
            Rank(structure, kilometres, outages);
        }

        Profile.Add(result.Tower, _station, result.ShieldingFlashoverRate);
        Extend(result.Tower, kilometres, result.Tower.Span / 1000, outages);
    }

    /// <summary>Whether the result is a further circuit of the structure that was added last.</summary>
    public bool Continues(PollutionResult result) =>
        result.Circuit > _lastPolluted?.Circuit && result.Tower == _lastPolluted.Tower;

    public void Add(PollutionResult result, string? line)
    {
        if (result is not { OutagesPerYear: { } outages, Length: { } kilometres })
        {
            throw new InputException(
                ErrorIds.MissingValue,
                nameof(result.WettingsPerYear),
                "A pollution result has no outage rate. "
                    + "Give Get-PollutionRisk -WettingsPerYear, and a tower or -Length."
            );
        }

        if (result.WettingsPerYear is { } wettings)
        {
            AddRisk(line, wettings, result.Risk);
        }
        else
        {
            // Sections that were combined over different wettings bring only their outages, as a line of their own.
            AddRisk(Invariant($"{line}\n{Count}"), wettings: outages, risk: 1);
        }

        var spans = result.Tower?.Spans;
        var toTheNext = kilometres * (spans?.Span / spans?.Mean ?? 1);
        kilometres *= spans?.Stretch / spans?.Mean ?? 1;
        var isSameSpan = Continues(result);
        _lastPolluted = result;
        var name = result.Name ?? "Section";
        if (result.Circuit is { } circuit)
            name += $", circuit {circuit}";

        var start = isSameSpan ? _station - toTheNext : _station;
        Rank(
            new()
            {
                Name = name,
                Tower = result.Tower,
                Cause = OutageCause.Pollution,
                Distance = start,
            },
            kilometres,
            outages
        );
        if (isSameSpan)
            AddToLastStretch(outages);
        else
            Extend(result.Tower, kilometres, toTheNext, outages);
    }

    private void AddOverloads(LightningResult result, double kilometres)
    {
        if (result is not { ArresterOverloadRate: { } rate, TargetOverloadRate: { } target })
        {
            LacksOverloads |= result.ArresterCount > 0;
            return;
        }

        // A row that was saved as text no longer tells what other classes would do.
        var byClass = result.OverloadRateByClass ?? new(ArresterOverloads.None.ByClass.Select(_ => double.NaN));
        Overloads = new ArresterOverloads(rate, byClass)
            .Times(kilometres / 100)
            .Plus(Overloads ?? ArresterOverloads.None);
        TargetOverloadRate = Min(target, TargetOverloadRate ?? target);
    }

    private void AddRisk(string? line, double wettings, double risk)
    {
        if (!_lines.TryGetValue(line ?? "", out var shared))
        {
            shared = new();
            _lines[line ?? ""] = shared;
        }

        shared.Add(wettings, risk);
    }

    private bool IsAmongTheWorst(double outages) =>
        outages > 0 && (_worst.Count < top || outages > _worst[^1].OutagesPerYear);

    private void Rank(StructureOutage structure, double kilometres, double outages)
    {
        if (!IsAmongTheWorst(outages))
            return;

        var rank = _worst.FindLastIndex(other => other.OutagesPerYear >= outages) + 1;
        _worst.Insert(rank, structure with { OutageRate = 100 * outages / kilometres, OutagesPerYear = outages });
        if (_worst.Count > top)
            _worst.RemoveAt(top);
    }

    private void Extend(Tower? tower, double kilometres, double toTheNext, double outages)
    {
        _station += toTheNext;
        Kilometres += kilometres;
        if (Count == MostStretches * _spansPerStretch)
            HalveRoute();
        if (Count % _spansPerStretch == 0)
            _route.Add((Kilometres, 0, tower?.Position));
        AddToLastStretch(outages);
        Count++;
    }

    private void AddToLastStretch(double outages)
    {
        OutagesApart += outages;
        _route[^1] = (Kilometres, _route[^1].Outages + outages, _route[^1].Start);
    }

    private void HalveRoute()
    {
        for (var i = 0; i < MostStretches / 2; i++)
        {
            var first = _route[2 * i];
            var second = _route[2 * i + 1];
            _route[i] = (second.End, first.Outages + second.Outages, first.Start);
        }

        _route.RemoveRange(MostStretches / 2, MostStretches / 2);
        _spansPerStretch *= 2;
    }
}
