namespace LineShield.IO;

/// <summary>
/// Where a script's references lead: to its own definitions, or else to those of the other files given.
/// </summary>
internal sealed class DssLibrary(DssScript script, Lazy<ILookup<string, DssObject>> ofAllFiles)
{
    private readonly ILookup<string?, DssObject> _linesByGeometry = script
        .Objects.Values.Where(each => each.Class == DssObject.Line)
        .ToLookup(line => line["geometry"]?.Value, StringComparer.OrdinalIgnoreCase);

    public InputException? MissingFile => script.MissingFile;

    /// <summary>Each LineGeometry, and one for each different spacing and wires that a line has in its place.</summary>
    public IEnumerable<(DssObject Geometry, DssObject[] Lines)> Geometries()
    {
        foreach (var geometry in script.Objects.Values.Where(each => each.Class == "linegeometry"))
            yield return (geometry, [.. _linesByGeometry[geometry.Name]]);

        var spaced = script.Objects.Values.Where(each =>
            each is { Class: DssObject.Line }
            && each["spacing"] is not null
            && (each["cncables"] ?? each["tscables"]) is null
        );
        var kinds = spaced
            .GroupBy(
                line => $"{line["spacing"]!.Value} {string.Join(" ", line["wires"]?.Items ?? [])}",
                StringComparer.OrdinalIgnoreCase
            )
            .ToList();
        var bySpacing = kinds.ToLookup(lines => lines.First()["spacing"]!.Value, StringComparer.OrdinalIgnoreCase);
        foreach (var lines in kinds)
        {
            var line = lines.First();
            var spacing = line["spacing"]!;
            var name = bySpacing[spacing.Value].Skip(1).Any() ? lines.Key : spacing.Value;
            var geometry = new DssObject("linegeometry", name, line.Place) { IsOfALine = true };
            geometry.Properties.AddRange(new[] { spacing, line["wires"] }.OfType<DssProperty>());
            yield return (geometry, [.. lines]);
        }
    }

    /// <summary>A geometry copies its spacing when it names it, where a line keeps to the spacing's last state.</summary>
    public DssObject SpacingOf(DssObject geometry, DssProperty reference)
    {
        var spacing = Find("LineSpacing", reference);
        var isOwn = script.Objects.ContainsKey($"LineSpacing.{reference.Value}");
        return isOwn && !geometry.IsOfALine ? spacing.AsAt(reference) : spacing;
    }

    /// <summary>The definition that a property refers to.</summary>
    public DssObject Find(string kind, DssProperty reference)
    {
        var key = $"{kind}.{reference.Value}";
        if (script.Objects.TryGetValue(key, out var own))
        {
            while (own.Order > reference.Order && own.Replaces is { } earlier)
                own = earlier;
            return own.Checked();
        }

        static string Content(DssObject each) =>
            string.Concat(each.Properties.Select(property => $"{property.Name}={property.Value} "));
        var others = ofAllFiles.Value[key].GroupBy(Content).Select(alike => alike.First()).ToList();
        return others switch
        {
            [] => throw reference.Invalid($"is not defined. Add the file that holds its {kind} to -Path"),
            [var only] => only.Checked(),
            _ => throw reference.Invalid($"is defined differently at {others[0].Place} and {others[1].Place}"),
        };
    }
}
