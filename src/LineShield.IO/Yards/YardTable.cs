namespace LineShield.IO;

/// <summary>A table with one row for each part of a yard.</summary>
internal static class YardTable
{
    private const string Kind = nameof(Kind);
    private const string Kinds = "Equipment, Mast, ShieldWire, Obstacle, Bus or IncomingLine";

    private static readonly Dictionary<string, string> Synonyms = new()
    {
        [Kind] = "Type Part Tipo",
        [nameof(YardPart.Name)] = "Tag Label Item? Id? Description? Equipment? Mast? Nombre Nome Nom",
        [nameof(Equipment.X)] = "Easting East Este CentreX CenterX",
        [nameof(Equipment.Y)] = "Northing North Norte CentreY CenterY",
        [nameof(Equipment.Length)] = "Largo Longitud Comprimento Longueur",
        [nameof(Equipment.Width)] = "Ancho Largura Largeur",
        [nameof(Equipment.Height)] = "H Top FromHeight Altura Hauteur",
        [nameof(Equipment.Angle)] = "Rotation Angulo",
        [nameof(Equipment.Bil)] = "Liwv Nba",
        [nameof(Ends.FromX)] = "X1 StartX",
        [nameof(Ends.FromY)] = "Y1 StartY",
        [nameof(Ends.ToX)] = "X2 EndX",
        [nameof(Ends.ToY)] = "Y2 EndY",
        [nameof(ShieldWire.Sag)] = "Flecha",
        [nameof(Equipment.Node)] = "Nodo",
        [nameof(Equipment.Capacitance)] = "Capacitancia",
        [nameof(Equipment.Arrester)] = "ArresterRating Descargador",
        [nameof(Bus.From)] = "FromNode Desde",
        [nameof(Bus.To)] = "ToNode Hasta",
    };

    private static readonly Dictionary<YardPartKind, string> Words = new()
    {
        [YardPartKind.Equipment] = "equipment transformer breaker disconnector arrester equipo equipamento",
        [YardPartKind.Mast] = "mast rod spike mastil mastro pararrayos",
        [YardPartKind.ShieldWire] = "shieldwire wire earthwire groundwire cabledeguarda",
        [YardPartKind.Obstacle] = "obstacle tree obstaculo arbol",
        [YardPartKind.Bus] = "cable connection conexion",
        [YardPartKind.IncomingLine] = "incomingline line linea linha",
    };

    // A box in the plan, unless its row names the nodes that it joins.
    private static readonly string[] BusWords = ["bus", "busbar", "barra"];

    public static bool IsTable(string path) =>
        Path.GetExtension(path).ToLowerInvariant()
            is ".csv"
                or ".tsv"
                or ".txt"
                or ".xlsx"
                or ".xlsm"
                or ".xls"
                or ".xlsb"
                or ".ods"
        && !StartsAsJson(path);

    /// <summary>Any bad row refuses the whole table: without that part it would be another yard.</summary>
    public static List<YardPart> Read(string path, YardPartKind? kind, TableOptions options, StudyContext context)
    {
        static IEnumerable<(string Name, Quantity? Quantity)> Of<T>(IReadOnlyList<Field<T>> fields) =>
            fields.Select(field => (field.Name, field.Quantity));

        var columns = Of(Equipment.Fields)
            .Concat(Of(ShieldWire.Fields))
            .Concat(Of(Bus.Fields))
            .Concat(Of(IncomingLine.Fields))
            .GroupBy(column => column.Name, (_, same) => same.First());
        var vocabulary = new Vocabulary([.. columns, (Kind, null)], Synonyms, options.Column);
        var table = new Table(path, options, vocabulary, context);
        if (kind is null && !table.Columns.ContainsKey(Kind))
        {
            throw new InputException(
                ErrorIds.MissingValue,
                Kind,
                $"{table.Place} has no Kind column. Add one, or give -Kind {Kinds}."
            );
        }

        var rows = table.Rows().Take(Substation.MostParts + 1);
        return [.. rows.Select(row => table.Read(row, () => Part(table, row, kind ?? KindOf(table, row), context)))];
    }

    private static bool StartsAsJson(string path)
    {
        using var reader = new StreamReader(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
        return reader.Peek() == '{';
    }

    private static YardPartKind KindOf(Table table, SheetRow row)
    {
        var folded = Spelling.Fold(table.Text(row, Kind) ?? "");
        if (BusWords.Contains(folded))
        {
            var joinsNodes = (table.Text(row, nameof(Bus.From)) ?? table.Text(row, nameof(Bus.To))) is not null;
            return joinsNodes ? YardPartKind.Bus : YardPartKind.Equipment;
        }

        foreach (var entry in Words.Where(entry => entry.Value.Split(' ').Contains(folded)))
            return entry.Key;
        throw InputException.Conflict(Kind, $"Kind must be {Kinds}.");
    }

    private static YardPart Part(Table table, SheetRow row, YardPartKind kind, StudyContext context)
    {
        var isBox = kind is YardPartKind.Equipment or YardPartKind.Obstacle;
        var given = new FieldValues<Ends>(Ends.Fields, field => isBox ? table.Value(row, field) : null);
        var ends = given.Count > 0 ? Ends.Create(given) : null;

        FieldValues<T> Values<T>(IReadOnlyList<Field<T>> fields)
        {
            var used = fields.Select(field => field.Name).Concat(given.Keys.Select(field => field.Name)).Append(Kind);
            foreach (var name in table.Columns.Keys.Except(used).Where(name => table.Text(row, name) is not null))
            {
                context.Warn(
                    WarningId.ColumnsNotUsed,
                    $"{table.Place}: {name} is not used in the rows of kind {kind}."
                );
            }

            object? Value(Field<T> field)
            {
                var cell = table.Value(row, field);
                if (ends is null || !Ends.Replaced.Contains(field.Name))
                    return cell;
                return cell is null ? ends.ValueOf(field.Name) : throw Ends.Conflict(field.Name);
            }

            return new(fields, Value);
        }

        return kind switch
        {
            YardPartKind.Equipment => Equipment.Create(Values(Equipment.Fields)),
            YardPartKind.Mast => Mast.Create(Values(Mast.Fields)),
            YardPartKind.ShieldWire => ShieldWire.Create(Values(ShieldWire.Fields)),
            YardPartKind.Bus => Bus.Create(Values(Bus.Fields)),
            YardPartKind.IncomingLine => IncomingLine.Create(Values(IncomingLine.Fields)),
            _ => Obstacle.Create(Values(Obstacle.Fields)),
        };
    }
}
