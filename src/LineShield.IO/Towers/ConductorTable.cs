using System.Text.RegularExpressions;

namespace LineShield.IO;

/// <summary>A table with one row for each conductor of a tower.</summary>
internal static class ConductorTable
{
    private const string Wire = nameof(Wire),
        Role = nameof(Role);

    // A, B, C or R, S, T with a circuit, or L1, L2, L3.
    private static readonly Regex Label = new(
        "^(?:phase|fase)?(?:l(?<number>[123])|(?<letter>[abcrst])(?<circuit>[0-9]{1,3})?)$"
    );
    private static readonly Regex Earthed = new(
        "^(s?w|g|gw|cg|ohgw|opgw|shield|shieldwire|ground|groundwire|earth|earthwire|static|n|neutral|neutro|neutre"
            + "|guarda|cabledeguarda|cabledeguardia|hilodeguarda)[0-9]*$"
    );

    private static readonly Dictionary<string, string> Synonyms = new()
    {
        [nameof(Conductor.Phase)] = "Fase",
        [Role] = "Type Kind Tipo Conductor? Name? Nombre?",
        [nameof(Conductor.ShieldWire)] = "Shield EarthWire GroundWire CableDeGuarda Guarda",
        [nameof(Conductor.Circuit)] = "Circuito",
        [nameof(Conductor.X)] = "Offset Horizontal DistanciaHorizontal",
        [nameof(Conductor.Y)] = "Height H Vertical Altura",
        [nameof(Conductor.Diameter)] = "Diam Diametro",
        [nameof(Conductor.Sag)] = "Flecha",
        [nameof(Conductor.BundleCount)] = "Bundle Subconductors Subconductores Haz",
        [nameof(Conductor.BundleSpacing)] = "Spacing Separacion SeparacionDelHaz",
        [nameof(Conductor.Voltage)] = "Tension Voltaje",
        [nameof(Conductor.InsulatorLength)] = "StringLength LongitudDeCadena",
        [nameof(Conductor.Resistance)] = "Resistencia",
        [nameof(Conductor.Weight)] = "Peso",
        [nameof(Conductor.Arrester)] = "Descargador Pararrayos",
        [Wire] = "Cable CodeWord Codigo",
    };

    /// <summary>Any bad row refuses the whole tower: without that conductor it would be another tower.</summary>
    public static TowerHead Read(string path, TableOptions options, StudyContext context)
    {
        var columns = Conductor.Fields.Select(field => (field.Name, field.Quantity));
        var vocabulary = new Vocabulary([.. columns, (Role, null)], Synonyms, options.Column);
        var table = new Table(path, options, vocabulary, context);
        if (Conductor.Required.FirstOrDefault(name => !Gives(table, name)) is { } missing)
        {
            throw new InputException(
                ErrorIds.MissingValue,
                missing,
                $"{table.Place} has no {missing} column. A conductor table has Phase, X, Y, "
                    + $"and Diameter or Wire. A survey of structures is for Import-Line."
            );
        }

        if (table.Count > TowerRules.MostConductors)
        {
            throw new InputException(
                ErrorIds.TooLarge,
                "Path",
                $"{table.Place} has {table.Count} rows, and a tower may have "
                    + $"{TowerRules.MostConductors} conductors at most."
            );
        }

        var conductors = table.Rows().Select(row => table.Read(row, () => Values(table, row))).ToList();
        return new(Path.GetFileNameWithoutExtension(path), $"{table.Place}", conductors);
    }

    // A wire's name gives its diameter.
    private static bool Gives(Table table, string name) =>
        table.Columns.ContainsKey(name) || (name == nameof(Conductor.Diameter) && table.Columns.ContainsKey(Wire));

    private static FieldValues<Conductor> Values(Table table, SheetRow row)
    {
        var text = table.Text(row, nameof(Conductor.Phase)) ?? table.Text(row, Role);
        var folded = Spelling.Fold(text ?? "");
        var isEarthed = Earthed.IsMatch(folded);
        var label = Label.Match(folded);
        var circuit = label.Groups["circuit"];

        object? Value(Field<Conductor> field) =>
            field.Name switch
            {
                nameof(Conductor.ShieldWire) when isEarthed => true,
                nameof(Conductor.Phase) when isEarthed => null,
                nameof(Conductor.Phase) when label.Success => PhaseOf(label),
                nameof(Conductor.Circuit) when circuit.Success => table.Value(row, field) ?? field.Parse(circuit.Value),
                _ => table.Value(row, field),
            };

        var values = new FieldValues<Conductor>(Conductor.Fields, Value);
        if (table.Text(row, Wire) is { } wire)
            values = Wires.Complete(values, wire);

        // A table that has sags must have them all.
        var required = Conductor.Required.ToList();
        if (table.Columns.ContainsKey(nameof(Conductor.Sag)))
            required.Add(nameof(Conductor.Sag));
        if (required.Find(name => !values.Has(name)) is { } empty)
            throw new InputException(ErrorIds.MissingValue, empty, $"{empty} is empty.");

        // Checked here, where an error can name its row.
        _ = Conductor.Create(values);
        return values;
    }

    private static Phase PhaseOf(Match label)
    {
        var symbol = label.Groups["letter"].Value + label.Groups["number"].Value;
        return symbol switch
        {
            "a" or "r" or "1" => Phase.A,
            "b" or "s" or "2" => Phase.B,
            _ => Phase.C,
        };
    }
}
