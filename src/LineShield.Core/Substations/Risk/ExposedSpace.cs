using LineShield.Storms;

namespace LineShield.Substations;

/// <summary>
/// Cells of position and current that together hold every stroke that can reach equipment. Halving the heaviest ones
/// drops the parts that are proven safe, so the cells are both where strokes are drawn and the index of what each can
/// hit.
/// </summary>
internal sealed class ExposedSpace
{
    // A surface that only grazes the equipment could be followed for ever.
    private const int MostPasses = 200;

    // Of the mean weight. Cells that are all alike must count as heavy, whatever the rounding.
    private const double Heavy = 0.999;

    public ExposedSpace(RiskSettings settings, Substation yard)
        : this(
            settings,
            Top.Of(yard, settings.StrikingDistance.MastFactor()),
            Plot.Around(yard.Equipment.Select(each => each.Plot))
        ) { }

    /// <param name="settings">With the models and the currents.</param>
    /// <param name="tops">Those whose strokes are counted come last.</param>
    /// <param name="counted">Round those.</param>
    public ExposedSpace(RiskSettings settings, Top[] tops, Plot counted)
    {
        var model = settings.StrikingDistance;
        var reach = tops.Where(top => !top.IsShield).Max(top => top.Reach);
        var bands = CurrentBand.Between(
            settings.MinimumCurrent,
            settings.MaximumCurrent,
            settings.CurrentDistribution,
            model
        );

        GroundFactor = settings.GroundFactor;
        Cells = [];
        foreach (var band in bands)
        {
            var withinReach = counted.Widened(reach * band.Furthest);
            WholeWeight += new Cell(withinReach, band, []).Weight;
            if (Cell.Narrowed(withinReach, band, tops, GroundFactor) is { } cell)
                Cells.Add(cell);
        }
    }

    public double GroundFactor { get; }

    /// <summary>Of all the strokes within reach of the equipment, safe or not.</summary>
    public double WholeWeight { get; }

    public List<Cell> Cells { get; private set; }

    /// <summary>Halves cells until there are about as many as asked for, or none.</summary>
    public void Refine(int count, CancellationToken cancellation)
    {
        for (var pass = 0; pass < MostPasses && Cells.Count > 0 && Cells.Count < count; pass++)
        {
            var heavy = Cells.Average(cell => cell.Weight) * Heavy;
            var room = count - Cells.Count;
            var finer = new List<Cell>();
            foreach (var cell in Cells)
            {
                cancellation.ThrowIfCancellationRequested();
                if (cell.Weight >= heavy && room > 0)
                {
                    var before = finer.Count;
                    finer.AddRange(cell.Halves(GroundFactor));
                    var halves = finer.Count - before;
                    room -= halves - 1;
                }
                else
                {
                    finer.Add(cell);
                }
            }

            Cells = finer;
        }
    }
}
