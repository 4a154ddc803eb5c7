namespace LineShield.Stations;

/// <summary>Turns the surges of a yard into a row for each piece: its verdict, its years and its advice.</summary>
internal sealed class PieceVerdicts(IncomingSurges study, StudyContext context)
{
    // In nF. Less than this was typed in farads.
    private const double LeastCapacitance = 0.001;

    private ValueList<Equipment> Pieces => study.Yard.Equipment;

    public List<IncomingSurgeResult> Rows()
    {
        var ofTheYard = context.TakeWarnings();
        var byLine = SearchTheLines();
        var searches = byLine?.Select(line => line.Search).ToArray();
        var distances = byLine is null
            ? null
            : Pieces.Select((_, i) => Array.ConvertAll(byLine, line => line.Holding[i])).ToArray();
        var advised = AllCores.Map(
            Pieces.Count,
            (i, quiet) =>
                new SurgeAdvice(study, Pieces[i], quiet.Cancellation).AddedTo(
                    UnderSlowerSurges(Judged(Pieces[i], distances?[i]), searches),
                    distances?[i]
                ),
            "Finding what would help",
            context
        );

        var failingAtZero = study.FailingAtZero();
        var rows = new List<IncomingSurgeResult>();
        for (var i = 0; i < advised.Length; i++)
        {
            Question(advised[i], failingAtZero.Contains(Pieces[i]));
            context.Steps?.ShowPiece(study, advised[i], distances?[i]);
            rows.Add(
                advised[i] with
                {
                    Raised = WarningList.Merge(ofTheYard, context.TakeWarnings()),
                    Working = context.Steps?.Take(),
                }
            );
        }

        return rows;
    }

    // For each line; null for a given surge.
    private (FailingDistances Search, double[] Holding)[]? SearchTheLines()
    {
        if (study.Sources is not { } sources)
            return null;

        (FailingDistances, double[]) OfLine(int line, StudyContext quiet)
        {
            var search = new FailingDistances(study.Network, sources[line], quiet.Cancellation);
            return (search, search.Of(study.LimitsOn(line)));
        }

        return AllCores.Map(sources.Length, OfLine, "Simulating the surges", context);
    }

    // A bus can ring more under a slower front, which also comes more often. Then that surge gives the verdict.
    private IncomingSurgeResult UnderSlowerSurges(IncomingSurgeResult row, FailingDistances[]? searches)
    {
        var piece = row.Equipment;
        if (searches is null || row.PeakVoltage is null)
            return row;

        var node = study.Network.NodeOf(piece);
        var (line, (distance, peak)) = study
            .LinesTo(piece)
            .Select(each => (Line: each, Surge: searches[each].WorstBeyond(study.DesignDistance(each), node)))
            .OrderByDescending(each => each.Surge.Peak)
            .First();
        return peak > study.LimitOf(piece) && peak > row.PeakVoltage ? Under(row, line, distance, peak) : row;
    }

    private IncomingSurgeResult Judged(Equipment piece, double[]? distances)
    {
        var row = new IncomingSurgeResult
        {
            Substation = study.Yard,
            Equipment = piece,
            LineNames = new(study.Network.Lines.Select(line => line.Name)),
            OpenBusNames = new(study.Request.OpenBuses),
            Years = study.Request.DesignYears,
            Passed = piece.Bil is null ? null : true,
        };
        if (distances is not null && piece.Bil is not null)
            row = WithYears(row, distances);

        var lines = study.LinesTo(piece);
        if (lines.Count == 0)
            return row;

        var worst = lines.OrderByDescending(line => Round(study.PeakAt(piece, line), 6)).First();
        var distance = study.Sources is null ? (double?)null : study.DesignDistance(worst);
        return Under(row, worst, distance, study.PeakAt(piece, worst)) with
        {
            PeakArresterCurrent = piece.Arrester is null
                ? null
                : lines.Max(line => study.ArresterCurrentAt(piece, line)),
        };
    }

    private IncomingSurgeResult Under(IncomingSurgeResult row, int line, double? distance, double peak)
    {
        var piece = row.Equipment;
        var surge = distance is { } metres ? study.Sources![line].From(metres) : study.Surges[line];
        var required = study.FactorOf(piece) * peak;
        return row with
        {
            Line = study.Network.Lines[line].Name,
            FlashoverDistance = distance,
            Crest = surge.Crest,
            Steepness = surge.Steepness,
            PowerFrequencyVoltage = surge.PowerVoltage,
            PeakVoltage = peak,
            RequiredLightning = required,
            Margin = piece.Bil - required,
            Passed = piece.Bil is null ? null : piece.Bil >= required,
        };
    }

    private IncomingSurgeResult WithYears(IncomingSurgeResult row, double[] distances)
    {
        if (Array.Exists(distances, double.IsInfinity))
            return row with { Protected = false, YearsBetweenFailures = 0 };

        var rate = study.Sources!.Select((line, i) => line.Rate * (distances[i] - line.Span)).Sum();
        return row with { Protected = true, FailureRate = rate, YearsBetweenFailures = rate > 0 ? 1 / rate : null };
    }

    private void Question(IncomingSurgeResult row, bool failsAtZero)
    {
        if (row.Passed == true && failsAtZero)
        {
            context.Warn(
                WarningId.PassesByPowerVoltage,
                $"A piece passes only because the power-frequency voltage opposes the surge. It fails where that voltage is zero.",
                hint: "Give -PowerFrequencyVoltage 0 to see by how much."
            );
        }

        if (
            row is
            {
                PeakVoltage: not null,
                Equipment: { Insulation: InsulationKind.Internal, Capacitance: null or (> 0 and < LeastCapacitance) }
            }
        )
        {
            context.Warn(
                WarningId.CapacitanceNotGiven,
                $"A piece with internal insulation has next to no capacitance. A transformer's can raise its peak by much.",
                hint: "Give Add-Equipment its -Capacitance, in nF."
            );
        }

        if (row.Protected == false)
        {
            context.Warn(
                WarningId.NotProtected,
                $"A piece is not protected: a surge from any distance fails it, so every flashover of the line may."
            );
        }

        if (row is { Bil: null, Equipment.Arrester: null, PeakVoltage: not null })
        {
            context.Warn(
                WarningId.CheckNotMade,
                $"A piece has no lightning withstand voltage, so it gets no verdict.",
                hint: "Give Add-Equipment its -Bil."
            );
        }

        if (row.PeakVoltage is null)
        {
            context.Warn(
                WarningId.PieceNotReached,
                $"No line in service reaches a piece, so it sees no surge in this study."
            );
        }
    }
}
