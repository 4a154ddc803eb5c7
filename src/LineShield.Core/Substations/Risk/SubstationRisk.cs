using LineShield.Lightning;
using LineShield.Storms;

namespace LineShield.Substations;

/// <summary>Drops vertical leaders on a yard until its failure rate is known well enough.</summary>
internal sealed class SubstationRisk
{
    private const double UsualPrecision = 0.01;
    private const double UsualCap = 1e8; // strokes
    private const double SquareMetresPerKilometre = 1e6;
    private const int FirstCells = 2000;
    private const int CellsPerPart = 20;
    private const int MostCells = 400_000;
    private const int StrokesPerCell = 64;
    private const int MostSampleTries = 5_000_000;

    // Past this many strokes in a cell, halving the cells is the cheaper way to precision.
    private const int WorthRefining = 2000;

    private static readonly StudyWarning MixedWithstand = new(
        WarningId.WithstandUnknown,
        $"A yard has no Bil or CriticalCurrent, so all its failures count in DamageRate."
    );

    private static readonly StudyWarning WithstandUnknown = new(
        WarningId.WithstandUnknown,
        $"With no Bil or CriticalCurrent, every stroke to a piece counts in the yard's DamageRate."
    );

    private readonly Substation _yard;
    private readonly RiskSettings _settings;
    private readonly ExposedSpace _space;
    private readonly StrokeTally _tally;
    private readonly double _density;
    private readonly double? _thunderDays;
    private readonly FlashDensityModel? _model;
    private readonly double _heaviestStroke;
    private readonly double? _shieldRate;
    private readonly WarningList? _warnings;
    private readonly CancellationToken _cancellation;
    private readonly Steps? _steps;

    public SubstationRisk(Substation yard, RiskSettings settings, StudyContext context)
    {
        yard.RequirePlan();
        settings.Check();
        _yard = yard;
        _settings = settings;
        _cancellation = context.Cancellation;
        _steps = context.Steps;
        _space = new ExposedSpace(settings, yard);
        (_density, _thunderDays, _model) = settings.Storminess.Resolve(
            yard.GroundFlashDensity,
            yard.ThunderDays,
            context
        );
        var unknown = yard.Equipment.Where(each => each.DamagingCurrent is null).Select(each => each.Name).ToList();
        if (unknown.Count > 0 && KnowsDamage)
            context.Warn(WithstandUnknown with { About = new(unknown) });
        if (settings.CountsShields)
            _shieldRate = ShieldStrokes.Area(yard, settings, context) * PerSquareMetre;
        Clashes.Warn(yard, context);

        var cap = (long)(settings.Strokes ?? UsualCap);
        var precision = settings.Strokes is null ? settings.Precision ?? UsualPrecision : settings.Precision;
        _tally = Simulate(precision, cap, context);
        _steps?.ShowDraw(yard, settings, _space, _tally.Strokes);

        // Where the cells prove every stroke safe, the bound is that of a plain draw of the whole cap.
        _heaviestStroke = _tally.Strokes == 0 ? _space.WholeWeight / cap : _tally.HeaviestStroke;
        if (_tally.Failures[^1].Rate == 0 && settings.Years is null)
        {
            context.Warn(
                WarningId.NoStrokeReachedEquipment,
                $"No stroke within the range of currents reached equipment. FailureRateUpper bounds the rate."
            );
        }

        if (WholeYard().Passed == false)
        {
            context.Warn(
                WarningId.YearsNotMet,
                $"The yard as a whole does not keep to {settings.Years.In(Unit.Year)} between failures."
            );
        }

        _warnings = context.TakeWarnings();
    }

    private bool KnowsDamage => _yard.Equipment.Any(each => each.DamagingCurrent.HasValue);

    private double PerSquareMetre => _density / SquareMetresPerKilometre;

    /// <summary>The rates of yards add up. Their draws must have different seeds.</summary>
    public static SubstationRiskResult Combine(IReadOnlyList<SubstationRisk> yards)
    {
        var failures = default(Estimate);
        var damage = default(Estimate);
        foreach (var yard in yards)
        {
            failures += yard._tally.Failures[^1] * yard.PerSquareMetre;
            damage += yard._tally.Damage[^1] * yard.PerSquareMetre;
        }

        var anyKnowsDamage = yards.Any(yard => yard.KnowsDamage);
        var isMixed = anyKnowsDamage && !yards.All(yard => yard.KnowsDamage);
        var warnings = isMixed ? WarningList.Of(MixedWithstand) : null;
        foreach (var yard in yards)
            warnings = WarningList.Merge(warnings, yard._warnings);

        var first = yards[0];
        var combined = first.WholeYard() with
        {
            Name = string.Join(" + ", yards.Select(yard => yard._yard.Name)),
            Substation = yards.Count == 1 ? first._yard : null,
            GroundFlashDensity = yards.All(yard => yard._density == first._density) ? first._density : null,
            ThunderDays = yards.All(yard => yard._thunderDays == first._thunderDays) ? first._thunderDays : null,
            Strokes = yards.Sum(yard => yard._tally.Strokes),
            ShieldStrokeRate = yards.Sum(yard => yard._shieldRate),
            Raised = warnings,
        };
        var heaviestStroke = yards.Max(yard => yard._heaviestStroke * yard.PerSquareMetre);
        combined = combined.WithRates(failures, anyKnowsDamage ? damage : null, heaviestStroke);
        first._steps?.ShowCombined(yards.Select(yard => (yard.WholeYard(), yard._tally.Failures[^1].Rate)), combined);
        return combined;
    }

    public SubstationRiskResult Total()
    {
        var total = WholeYard();
        _steps?.ShowRates(total, _tally.Failures[^1].Rate, _tally.Damage[^1].Rate);
        return total;
    }

    public IEnumerable<SubstationRiskResult> PerEquipment()
    {
        var ofTheDraw = _steps?.Take() ?? new([]);
        SubstationRiskResult RowOf(Equipment equipment, int i)
        {
            var row = Row(equipment, i, equipment.DamagingCurrent.HasValue);
            _steps?.ShowRates(row, _tally.Failures[i].Rate, _tally.Damage[i].Rate);
            return _steps?.Take() is { } own ? row with { Working = new(ofTheDraw.Concat(own)) } : row;
        }

        return _yard.Equipment.Select(RowOf);
    }

    /// <summary>Each as likely as any other; fewer than asked for where they are very rare.</summary>
    public List<FailingStroke> FailingStrokes(int count)
    {
        var strokes = new List<FailingStroke>();
        if (_tally.Failures[^1].Rate == 0)
            return strokes;

        var totalWeight = 0.0;
        var weightUpTo = new List<double>(_space.Cells.Count);
        foreach (var cell in _space.Cells)
        {
            totalWeight += cell.Weight;
            weightUpTo.Add(totalWeight);
        }

        var random = Draws.From(_settings.Seed);
        for (var tries = 0; strokes.Count < count && tries < MostSampleTries; tries++)
        {
            _cancellation.ThrowIfCancellationRequested();
            var found = weightUpTo.BinarySearch(totalWeight * random.NextDouble());
            var cell = _space.Cells[found < 0 ? ~found : found];
            if (DropOn(cell, random) is { } stroke)
                strokes.Add(stroke);
        }

        return strokes;
    }

    // The error falls as 1/√strokes. This asks for a tenth more than that needs, and for ¼ to 100 times those so far.
    private static long FurtherStrokes(long strokes, double reached, double target)
    {
        var growth = 1.1 * Pow(reached / target, 2) - 1;
        return (long)(strokes * Max(0.25, Min(100, growth)));
    }

    // Null where a shield or the ground takes it.
    private FailingStroke? DropOn(Cell cell, Random random)
    {
        var x = cell.Plot.West + cell.Plot.Length * random.NextDouble();
        var y = cell.Plot.South + cell.Plot.Width * random.NextDouble();
        var r = cell.Band.DistanceAt(random.NextDouble());
        var struck = cell.Strike(x, y, r, _space.GroundFactor);
        if (struck == Top.NoEquipment)
            return null;

        var equipment = _yard.Equipment[struck];
        var current = _settings.StrikingDistance.Current(r);
        return new FailingStroke
        {
            Substation = _yard,
            Equipment = equipment,
            X = x,
            Y = y,
            Current = current,
            Damaging = equipment.DamagingCurrent is { } critical ? current > critical : null,
        };
    }

    private StrokeTally Simulate(double? precision, long cap, StudyContext context)
    {
        double DamagingDistance(Equipment each) => _settings.StrikingDistance.Distance(each.DamagingCurrent ?? 0);

        var damaging = _yard.Equipment.Select(DamagingDistance).ToArray();
        var seed = StrokeKernel.Mix((ulong)_settings.Seed + 1);
        var tally = new StrokeTally(damaging.Length);
        var wantedCells = (long)FirstCells + CellsPerPart * _yard.Parts.Count();
        var wantedStrokes = 0L;
        var spent = 0L;
        for (var round = 0UL; ; round++)
        {
            var affordableCells = (cap - spent) / StrokesPerCell;
            var cells = Min(Min(wantedCells, MostCells), affordableCells);
            var refiningPays = cells > 2 * _space.Cells.Count && wantedStrokes > WorthRefining * _space.Cells.Count;
            if (round == 0 || refiningPays)
            {
                // Finer cells make a fresh start: the old draw would only add its larger scatter.
                _space.Refine((int)cells, _cancellation);
                tally = new StrokeTally(damaging.Length);
                wantedCells = 4 * cells;
                wantedStrokes = precision is null ? cap : StrokesPerCell * _space.Cells.Count;
            }

            if (_space.Cells.Count == 0)
                return tally;

            var strokes = Min(wantedStrokes, cap - spent);
            var drawn = StrokeTally.Draw(_space, damaging, strokes, StrokeKernel.Mix(seed + round), context);
            tally.Pool(drawn);
            spent += drawn.Strokes;

            var reached = tally.Failures[^1].Precision;

            if (precision is not { } target || reached <= target)
                return tally;
            if (cap - spent < StrokeKernel.Streams * _space.Cells.Count)
            {
                if (!double.IsInfinity(reached))
                {
                    context.Warn(
                        WarningId.PrecisionNotReached,
                        $"The cap of {cap:N0} strokes came before the Precision of {100 * target:G3} %.",
                        hint: "Read the limits, or raise -Strokes."
                    );
                }

                return tally;
            }

            wantedStrokes = FurtherStrokes(tally.Strokes, reached, target);
        }
    }

    // A piece has those that name it, and those of its whole yard.
    private WarningList? WarningsOf(Equipment piece)
    {
        var all = _warnings?.ToList() ?? [];
        var own = all.Where(warning => warning.About?.Contains(piece.Name) == true).Select(warning => warning.Plain);
        var ofTheYard = all.Where(warning => warning.About is null)
            .Select(warning => warning with { About = new([_yard.Name]) });
        return WarningList.Of([.. own, .. ofTheYard]);
    }

    private SubstationRiskResult WholeYard() => Row(null, _yard.Equipment.Count, KnowsDamage);

    private SubstationRiskResult Row(Equipment? equipment, int index, bool knowsDamage)
    {
        var row = new SubstationRiskResult
        {
            Name = equipment?.Name ?? _yard.Name,
            Substation = _yard,
            Equipment = equipment,
            CriticalCurrent = equipment?.DamagingCurrent,
            ThunderDays = _thunderDays,
            Model = _model,
            GroundFlashDensity = _density,
            StrikingDistance = _settings.StrikingDistance,
            CurrentDistribution = _settings.CurrentDistribution,
            GroundFactor = _settings.GroundFactor,
            MinimumCurrent = _settings.MinimumCurrent,
            MaximumCurrent = _settings.MaximumCurrent,
            Seed = (int)_settings.Seed,
            Strokes = _tally.Strokes,
            Years = _settings.Years,
            ShieldStrokeRate = equipment is null ? _shieldRate : null,
            Raised = equipment is null ? _warnings : WarningsOf(equipment),
        };
        var failures = _tally.Failures[index] * PerSquareMetre;
        var damage = _tally.Damage[index] * PerSquareMetre;
        return row.WithRates(failures, knowsDamage ? damage : null, _heaviestStroke * PerSquareMetre);
    }
}
