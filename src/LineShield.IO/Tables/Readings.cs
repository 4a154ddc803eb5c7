namespace LineShield.IO;

/// <summary>A table of measurements, such as soil readings or wash samples, with a number in most columns.</summary>
internal sealed class Readings
{
    private const int MostRows = 100_000;

    private static readonly Dictionary<string, string> Synonyms = new()
    {
        ["Spacing"] = "ProbeSpacing ElectrodeSpacing Distance Separacion Espaciamiento Espacamento Distancia A?",
        ["Resistance"] = "Reading Resistencia R?",
        ["ApparentResistivity"] =
            "Resistivity Rho Resistividad ResistividadAparente Resistividade ResistividadeAparente",
        ["Name"] = "Sample Site Tower Muestra Amostra Nombre Nome Id?",
        ["Date"] = "Fecha Data",
        ["Conductivity"] = "Conductividad Condutividade",
        ["Temperature"] = "Temp Temperatura",
        ["Volume"] = "Volumen",
        ["Area"] = "Surface Superficie",
    };

    private readonly Table _table;
    private readonly DateColumn? _dates;

    public Readings(string path, Quantity[] numbers, string[] texts, TableOptions options, StudyContext context)
    {
        var columns = numbers
            .Select(each => (each.Name, (Quantity?)each))
            .Concat(texts.Select(name => (name, (Quantity?)null)));
        _table = new(path, options, new(columns, Synonyms, options.Column), context);
        if (_table.Count > MostRows)
        {
            throw new InputException(
                ErrorIds.TooLarge,
                "Path",
                Invariant($"'{path}' may have {MostRows:N0} readings at most.")
            );
        }

        _dates = _table.Columns.TryGetValue("Date", out var column) ? new(_table, column) : null;
        if (_dates is { IsAmbiguous: true })
        {
            context.Warn(
                WarningId.ParameterNotUsed,
                $"A date that is not written year first, as in 2026-03-31, is not used."
            );
            _dates = null;
        }
    }

    /// <summary>A way to make something of each row, so that an error says where it is.</summary>
    public IEnumerable<Func<T>> Each<T>(Func<Reading, T> read) =>
        _table.Rows().Select(row => (Func<T>)(() => _table.Read(row, () => read(new(this, row)))));

    internal sealed class Reading(Readings readings, SheetRow row)
    {
        public DateTime? Date => readings._dates?.Of(row);

        public string? Text(string name) => readings._table.Text(row, name);

        public double? Number(string name) =>
            readings._table.Columns.TryGetValue(name, out var column)
                ? column.Quantity!.Check(column.Number(row))
                : null;
    }
}
