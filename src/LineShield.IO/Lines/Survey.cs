namespace LineShield.IO;

/// <summary>A table with one row for each structure of a line.</summary>
internal sealed class Survey
{
    // Repeated names are looked for in this many rows, so that memory stays flat.
    private const int MostNames = 50_000;

    private static readonly Field<Tower> Span = Tower.FieldNamed(nameof(Tower.Span));

    private static readonly StudyWarning NameRepeated = new(
        WarningId.StructureNameRepeated,
        $"a name is used again, and every row counts as a structure of its own"
    );

    private readonly Table _table;
    private readonly string _source;
    private readonly ValueList<InputFile> _files;
    private readonly SurveyStations? _stations;
    private readonly SurveySpans _spans;
    private readonly SurveyNotes _notes;
    private readonly SurveyOrder _order;
    private readonly SurveySites _sites;
    private readonly MeterReadings? _footings;
    private readonly bool _hasFittings;
    private readonly bool _hasLists;

    // Towers that were saved with their shares have their spans already, and may be any few of a line.
    private readonly bool _rowsStandAlone;

    // The values of which an empty cell is worth a warning.
    private readonly Field<Tower>[] _expected;

    private readonly Dictionary<string, Tower> _types = [];
    private readonly Field<Tower>[] _fields;
    private readonly Dictionary<string, int> _emptyCells = [];
    private readonly Dictionary<string, string> _groups = new(StringComparer.OrdinalIgnoreCase);

    public Survey(
        string path,
        IReadOnlyList<Tower> types,
        TableOptions options,
        StudyContext context,
        SiteMaps? maps = null
    )
    {
        foreach (var type in types)
        {
            if (_types.ContainsKey(Spelling.Fold(type.Name)))
            {
                throw InputException.Conflict(
                    nameof(Tower),
                    $"Two structure types are named '{type}'. Give each Tower its own Name."
                );
            }

            _types[Spelling.Fold(type.Name)] = type;
        }

        context.TakeWarnings();
        _table = new(path, options, SurveyColumns.Vocabulary(options), context);
        _source = _table.SheetName is { } sheet && options.Worksheet is not null ? $"{path} [{sheet}]" : path;
        SurveyDoubts.DropGeometryColumn(_table);
        SurveyDoubts.QuestionLengths(_table, types, context);
        _order = new(_table, LineOf);
        _sites = new(_table, maps, context);
        _files = _sites.Files.After(Checksums.Of(ShapeFile.PartsOf(path)));
        foreach (var (key, type) in _types.Select(entry => (entry.Key, entry.Value)).ToList())
            _types[key] = type with { Files = _files.After(type.Files), Swept = null };
        _fields = [.. SurveyColumns.Fields.Where(field => _table.Columns.ContainsKey(field.Name))];
        if (_table.Columns.TryGetValue(nameof(Tower.Station), out var stations))
            _stations = new(stations);
        _hasFittings = SurveyFittings.Columns.Any(column => _table.Columns.ContainsKey(column.Name));
        _hasLists = SurveyLists.Columns.Any(_table.Columns.ContainsKey);
        _rowsStandAlone =
            _table.Columns.ContainsKey(nameof(Tower.SurveyShare)) && _table.Columns.ContainsKey(Span.Name);
        CheckColumns();
        WarnOfFewColumns(context);

        _notes = new(_table, path, context.TakeWarnings());
        _spans = new(_table, _stations, _notes);
        var read = _spans.HasAny ? _fields.Union([Span]) : _fields;
        _expected =
        [
            .. read.Where(field =>
                field.Type != typeof(string)
                && field.Name != nameof(Tower.BackSpan)
                && !field.Name.StartsWith(nameof(Tower.Survey), StringComparison.Ordinal)
            ),
        ];
        if (_table.Columns.TryGetValue(nameof(Tower.FootingResistance), out var footings))
            _footings = new(_table, footings, _notes);
    }

    private bool HasFootings => _table.Columns.ContainsKey(nameof(Tower.FootingResistance));

    /// <summary>A way to make each row's tower, so that a bad row fails alone.</summary>
    public IEnumerable<Func<Tower>> Structures(StudyContext context)
    {
        var done = 0;
        var names = new HashSet<(string Name, string? Line)>();
        foreach (var (previous, row, next) in _order.WithNeighbours())
        {
            if (done < MostNames && _table.Text(row, nameof(Tower.Name)) is { } name)
            {
                var isRepeat = !names.Add((name, LineOf(row)));
                if (isRepeat)
                    _notes.Add(row, NameRepeated);
            }

            context.Progress?.Invoke("Reading the structures", (double)done / _table.Count);
            done++;
            var position = done;

            yield return () => _table.Read(row, () => Structure(previous, row, next, position));
        }

        _notes.Tell(context);

        if (_emptyCells.Count > 0)
        {
            var byColumn = Joined(_emptyCells.Select(entry => Say($"{new Term(entry.Key)}: {entry.Value}")));
            context.Warn(
                WarningId.EmptyCellsFromType,
                $"{_table.Place}: {_emptyCells.Values.Sum()} empty cells took the type's value ({byColumn})."
            );
        }
    }

    private void CheckColumns()
    {
        if (_types.Count > 1 && !_table.Columns.ContainsKey(SurveyColumns.Type))
        {
            throw new InputException(
                ErrorIds.MissingValue,
                SurveyColumns.Type,
                $"{_table.Place} has no Type column to choose among the {_types.Count} towers. "
                    + "Add one, or map it with -Column."
            );
        }

        // A span can come from the stations or the coordinates.
        var missing = Tower.Required.FirstOrDefault(name => name != Span.Name && !_table.Columns.ContainsKey(name));
        if (missing is null && !HasFootings && !_table.Columns.ContainsKey(nameof(Tower.SoilResistivity)))
            missing = nameof(Tower.FootingResistance);
        if (_types.Count == 0 && missing is not null)
            throw InputException.Missing(nameof(Tower), $"a {missing} column").At($"{_table.Place}");
    }

    private void WarnOfFewColumns(StudyContext context)
    {
        if (_table.Columns.Count == 1 && _table.Columns.ContainsKey(nameof(Tower.Name)))
        {
            context.Warn(
                WarningId.SurveyHasOnlyNames,
                $"{_table.Place} gives only names, so every structure is a copy of the Tower."
            );
        }
        else if (!SurveyColumns.OfSpans.Any(_table.Columns.ContainsKey))
        {
            context.Warn(
                WarningId.SpanFromType,
                $"{_table.Place} has no spans, stations or coordinates, so every structure takes its type's Span.",
                hint: "If an unused column holds them, map it with -Column."
            );
        }

        var followsTheSoil =
            _table.Columns.ContainsKey(nameof(Tower.SoilResistivity))
            && _types.Values.All(type => type.FootingIsCalculated);
        if (!HasFootings && !followsTheSoil && _table.Columns.Keys.Any(name => name != nameof(Tower.Name)))
        {
            context.Warn(
                WarningId.SurveyHasNoFooting,
                $"{_table.Place} has no footing column, so every structure takes its type's FootingResistance.",
                hint: $"If an unused column holds it, give -Column @{{ FootingResistance = 'its header' }}."
            );
        }
    }

    private Tower Structure(SheetRow? previous, SheetRow row, SheetRow? next, int position)
    {
        if (_order.IsUnplaced(row))
        {
            throw new InputException(
                ErrorIds.MissingValue,
                null,
                $"Structure '{_table.Text(row, nameof(Tower.Name))}' has no position, so the line is not complete."
            );
        }

        var values = new FieldValues<Tower>(_fields, field => Value(row, field));
        _sites.Fill(values, row, _notes);
        if (!_rowsStandAlone && _spans.Of(previous, row, next) is { } span)
            values[Span] = span;
        var tower = TypeOf(row)?.With(values) ?? Tower.Create(values) with { Files = _files };
        if (_spans.HasAny && !_rowsStandAlone)
            tower = tower with { Spans = _spans.Around(previous, row, next, tower.Span, other => TypeOf(other)?.Span) };
        if (!_rowsStandAlone || _sites.HasElevation)
            tower = _sites.OnItsGround(tower, (previous, row, next), HeightOf, _notes);
        if (_hasFittings)
            tower = SurveyFittings.On(tower, _table, row);
        if (_hasLists)
            tower = SurveyLists.On(tower, _table, row, _notes);

        foreach (var field in _expected.Where(field => !values.ContainsKey(field)))
        {
            _emptyCells[field.Name] = _emptyCells.TryGetValue(field.Name, out var count) ? count + 1 : 1;
            _notes.Carry(
                new(WarningId.EmptyCellsFromType, $"structures with no {new Term(field.Name)} took that of their type")
            );
        }

        // Some of a survey's structures, saved and read again, are still only some.
        var isOfALargerSurvey =
            values.Has(nameof(Tower.SurveyPosition))
            && tower.SurveySize > _table.Count
            && tower.SurveyPosition <= tower.SurveySize;
        var origin = new TowerOrigin
        {
            Survey = _source,
            SurveySize = isOfALargerSurvey ? tower.SurveySize : _table.Count,
            SurveyPosition = isOfALargerSurvey ? tower.SurveyPosition : position,
            IsOnALocalGrid = _sites.IsOnALocalGrid,
            Warnings = _notes.TakeForStructure(),
        };
        var named = values.Has(nameof(Tower.Name)) ? tower : tower with { Name = $"Row {row.Number}" };
        return named with { Origin = origin };
    }

    private object? Value(SheetRow row, Field<Tower> field) =>
        field.Name switch
        {
            nameof(Tower.Station) => _stations!.Of(row),
            nameof(Tower.Span) or nameof(Tower.BackSpan) when !_rowsStandAlone => null,
            nameof(Tower.FootingResistance) => _footings!.Of(row),
            nameof(Tower.Terrain) => SurveyColumns.TerrainIn(_table.Text(row, field.Name)) ?? _table.Value(row, field),
            nameof(Tower.Line) or nameof(Tower.Section) => Group(row, field.Name),
            _ => _table.Value(row, field),
        };

    private double? HeightOf(SheetRow row) =>
        Table.IfReadable(() =>
            (double?)_table.Value(row, Tower.FieldNamed(nameof(Tower.Height))) ?? TypeOf(row)?.Height
        );

    private string? LineOf(SheetRow row) => Group(row, nameof(Tower.Line));

    // NORTH and North are one section, under its first spelling.
    private string? Group(SheetRow row, string column)
    {
        if (_table.Text(row, column) is not { } name)
            return null;
        if (_groups.TryGetValue(name, out var firstSpelling))
            return firstSpelling;
        _groups[name] = name;
        return name;
    }

    private Tower? TypeOf(SheetRow row)
    {
        if (_types.Count == 0)
            return null;
        var name = _table.Text(row, SurveyColumns.Type);
        if (name is null && _types.Count == 1)
            return _types.Values.First();
        if (_types.TryGetValue(Spelling.Fold(name ?? ""), out var type))
            return type;

        // A design program names a type by its file, as in C:\towers\susp.tow.
        var file = name?.Split('\\', '/')[^1] ?? "";
        if (
            file.LastIndexOf('.') is > 0 and var dot
            && _types.TryGetValue(Spelling.Fold(file.Substring(0, dot)), out type)
        )
        {
            return type;
        }

        var message = $"The type must be the Name of a Tower: {string.Join(", ", _types.Values)}.";
        if (_types.Count == 1)
        {
            var header = _table.Columns[SurveyColumns.Type].Header;
            message += $" To ignore the column, give -Column @{{ '{header}' = '' }}.";
        }

        throw new InputException(ErrorIds.UnknownName, SurveyColumns.Type, message);
    }
}
