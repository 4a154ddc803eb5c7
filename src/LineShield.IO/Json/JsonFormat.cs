using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace LineShield.IO;

/// <summary>The envelope of the JSON files: the format's name, its version and a list of models.</summary>
internal sealed class JsonFormat(string name, int version, string list)
{
    private const long MostBytes = 256 << 20;
    private const string FormatKey = "Format",
        VersionKey = "FormatVersion";

    public static readonly JsonDocumentOptions Lenient = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
    };

    // The file is not for a web page, so names keep their accents as typed.
    public static readonly JsonWriterOptions Readable = new()
    {
        Indented = true,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public List<T> Read<T>(string path, Func<JsonItem, T> read, Action<StudyWarning> warn)
    {
        ForeignFiles.Refuse(path);
        var text = TextFile.ReadAll(path, MostBytes, warn);
        try
        {
            using var document = JsonDocument.Parse(text, Lenient);
            var root = new JsonItem(document.RootElement, path);
            CheckEnvelope(root, path);
            var models = root.List(list).Select(read).ToList();
            return models.Count > 0 ? models : throw root.Invalid(list, $"The list '{list}' is missing or empty.");
        }
        catch (JsonException e)
        {
            var reason = e.Message.Split([" LineNumber"], StringSplitOptions.None)[0];
            throw new InputException(
                ErrorIds.InvalidFile,
                "Path",
                $"'{path}', line {e.LineNumber + 1}, column {e.BytePositionInLine + 1}: "
                    + $"this is not valid JSON. {reason}",
                e
            );
        }
        catch (Exception e) when (e is InvalidOperationException or ArgumentException)
        {
            throw new InputException(
                ErrorIds.InvalidFile,
                "Path",
                $"'{path}' holds text that is not valid Unicode.",
                e
            );
        }
    }

    public void Write<T>(Stream stream, IEnumerable<T> models, Action<Utf8JsonWriter, T> writeMembers)
    {
        using (var writer = new Utf8JsonWriter(stream, Readable))
        {
            writer.WriteStartObject();
            writer.WriteString(FormatKey, name);
            writer.WriteNumber(VersionKey, version);
            WriteList(writer, list, models, writeMembers);
            writer.WriteEndObject();
        }

        stream.WriteByte((byte)'\n');
        if (stream.Length > MostBytes)
        {
            throw new InputException(
                ErrorIds.TooLarge,
                "Path",
                $"The file would pass the {MostBytes >> 20} MB that can be read back. Write several smaller ones."
            );
        }
    }

    public static void WriteList<T>(
        Utf8JsonWriter writer,
        string key,
        IEnumerable<T> models,
        Action<Utf8JsonWriter, T> writeMembers
    )
    {
        writer.WritePropertyName(key);
        WriteArray(writer, models, writeMembers);
    }

    public static void WriteArray<T>(
        Utf8JsonWriter writer,
        IEnumerable<T> models,
        Action<Utf8JsonWriter, T> writeMembers
    )
    {
        writer.WriteStartArray();
        foreach (var model in models)
        {
            writer.WriteStartObject();
            writeMembers(writer, model);
            writer.WriteEndObject();
        }

        writer.WriteEndArray();
    }

    public static void WriteFields<T>(Utf8JsonWriter writer, IEnumerable<Field<T>> fields, T model)
    {
        foreach (var field in fields)
            WriteValue(writer, field.Name, field.Get(model));
    }

    public static void WriteValue(Utf8JsonWriter writer, string key, object? value)
    {
        switch (value)
        {
            case double number:
                writer.WriteNumber(key, number);
                break;
            case bool flag:
                writer.WriteBoolean(key, flag);
                break;
            case { } other:
                writer.WriteString(key, other.ToString());
                break;
        }
    }

    public static void WriteList<T>(
        Utf8JsonWriter writer,
        string key,
        IEnumerable<T> models,
        IEnumerable<Field<T>> fields
    ) => WriteList(writer, key, models, (_, model) => WriteFields(writer, fields, model));

    // The version comes before the keys: a newer file is expected to have keys that are unknown here.
    private void CheckEnvelope(JsonItem root, string path)
    {
        var format = root[FormatKey]?.ToString();
        if (format != name)
        {
            var instead = format is null ? "not" : $"a {format} file, not";
            var start = $"{{ \"{FormatKey}\": \"{name}\", \"{VersionKey}\": {version}, \"{list}\": [ … ] }}";
            throw root.Invalid(FormatKey, $"This is {instead} a {name} file, which starts {start}.");
        }

        var written = root[VersionKey]?.ToString();
        var isNumber = decimal.TryParse(written, NumberStyles.Float, CultureInfo.InvariantCulture, out var found);
        if (!isNumber || found < 1)
            throw root.Invalid(VersionKey, $"{VersionKey} must be a whole number from 1.");

        if (found > version)
        {
            throw new InputException(
                ErrorIds.NewerFormat,
                VersionKey,
                Invariant(
                    $"'{path}' has {VersionKey} {found}, and this LineShield reads up to version {version}. "
                        + $"Update LineShield."
                )
            );
        }

        root.AllowOnly(["$schema", FormatKey, VersionKey, list]);
    }
}
