using System.Text.Json;

namespace LineShield.IO;

/// <summary>
/// Substations as JSON. The keys are the parameters of New-Substation and of the cmdlets that add to one.
/// </summary>
internal static class SubstationJson
{
    private static readonly JsonFormat Format = new("LineShield.Substation", 3, "Substations");

    public static List<Substation> Read(string path, Action<StudyWarning> warn) => Format.Read(path, ReadYard, warn);

    public static void Write(Stream stream, IEnumerable<Substation> yards) => Format.Write(stream, yards, WriteYard);

    private static void WriteYard(Utf8JsonWriter writer, Substation yard)
    {
        JsonFormat.WriteFields(writer, Substation.Fields, yard);
        JsonFormat.WriteList(writer, nameof(yard.Equipment), yard.Equipment, Equipment.Fields);
        JsonFormat.WriteList(writer, nameof(yard.Masts), yard.Masts, Mast.Fields);
        JsonFormat.WriteList(writer, nameof(yard.ShieldWires), yard.ShieldWires, ShieldWire.Fields);
        JsonFormat.WriteList(writer, nameof(yard.Obstacles), yard.Obstacles, Obstacle.Fields);
        if (yard.Buses.Count > 0)
            JsonFormat.WriteList(writer, nameof(yard.Buses), yard.Buses, Bus.Fields);
        if (yard.IncomingLines.Count > 0)
            JsonFormat.WriteList(writer, nameof(yard.IncomingLines), yard.IncomingLines, IncomingLine.Fields);
    }

    private static Substation ReadYard(JsonItem item)
    {
        IEnumerable<T> List<T>(string key, IReadOnlyList<Field<T>> fields, Func<FieldValues<T>, T> create) =>
            item.List(key).Take(Substation.MostParts + 1).Select(each => each.Read(fields, create));
        var yard = item.Read(
            Substation.Fields,
            Substation.Create,
            nameof(Substation.Equipment),
            nameof(Substation.Masts),
            nameof(Substation.ShieldWires),
            nameof(Substation.Obstacles),
            nameof(Substation.Buses),
            nameof(Substation.IncomingLines)
        );
        YardPart[] parts =
        [
            .. List(nameof(yard.Equipment), Equipment.Fields, Equipment.Create),
            .. List(nameof(yard.Masts), Mast.Fields, Mast.Create),
            .. List(nameof(yard.ShieldWires), ShieldWire.Fields, ShieldWire.Create),
            .. List(nameof(yard.Obstacles), Obstacle.Fields, Obstacle.Create),
            .. List(nameof(yard.Buses), Bus.Fields, Bus.Create),
            .. List(nameof(yard.IncomingLines), IncomingLine.Fields, IncomingLine.Create),
        ];
        return item.Here(() => yard.Adding(parts));
    }
}
