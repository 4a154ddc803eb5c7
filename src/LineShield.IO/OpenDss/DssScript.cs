using System.Text.RegularExpressions;
using Words = System.Collections.Generic.List<(string? Name, string Value)>;

namespace LineShield.IO;

/// <summary>
/// The wires, spacings, geometries and lines of one OpenDSS script, with the files that it redirects to. A command that
/// cannot change them is passed over.
/// </summary>
internal sealed class DssScript(string path, StudyContext context)
{
    private const long MostBytes = 64 << 20;
    private const int MostFiles = 200;
    private const int MostRedirects = 5000;
    private const int MostProperties = 2_000_000;
    private const int LongestLine = 100_000;

    // In OpenDSS's own order, which settles abbreviations.
    private static readonly string[] Commands = (
        "new edit more m ~ select save show solve enable disable plot reset compile set dump open close redirect help quit ? next panel sample clear about calcvoltagebases setkvbase buildy get init export "
        + "fileedit voltages currents powers visualize formedit batchedit rephase clearall"
    ).Split(' ');

    private readonly List<string> _reading = [];
    private DssObject? _active;
    private string _folder = "";
    private string _lastClass = "";
    private int _properties;
    private int _redirects;
    private long _characters;

    public string Source { get; } = path;

    /// <summary>The full paths of all that was read.</summary>
    public HashSet<string> Files { get; } = [];

    /// <summary>By "class.name".</summary>
    public Dictionary<string, DssObject> Objects { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>
    /// A redirect to a file that is not there. It may have held any change, so it refuses every tower.
    /// </summary>
    public InputException? MissingFile { get; private set; }

    public void Read() => Read(Path.GetFullPath(Source));

    private static InputException Invalid(string place, string why) =>
        new(ErrorIds.InvalidFile, "Path", $"{place}: {why}.");

    private static InputException TooLarge(string place, string limit) =>
        new(ErrorIds.TooLarge, "Path", $"{place}: a script may {limit} at most.");

    // Scripts are written on Windows, where case does not count.
    private static string? Locate(string folder, string target)
    {
        if (target.IndexOfAny(Path.GetInvalidPathChars()) >= 0 || target.Length == 0)
            return null;

        var exact = Path.Combine(folder, target.Replace('\\', '/'));
        if (File.Exists(exact))
            return exact;

        string? found = folder;
        foreach (var part in target.Split('\\', '/'))
        {
            bool IsPart(string entry) =>
                Path.GetFileName(entry) is var name
                && (
                    name.Equals(part, StringComparison.OrdinalIgnoreCase)
                    || name.Equals(part + ".dss", StringComparison.OrdinalIgnoreCase)
                );
            if (!Directory.Exists(found))
                return null;
            found = part is "." or ".."
                ? Path.Combine(found, part)
                : Directory.EnumerateFileSystemEntries(found).FirstOrDefault(IsPart);
        }

        return File.Exists(found) ? found : null;
    }

    private void Read(string file)
    {
        Files.Add(file);
        if (Files.Count > MostFiles || ++_redirects > MostRedirects)
            throw TooLarge($"'{file}'", $"redirect to {MostFiles} files, {MostRedirects} times in all,");

        var text = TextFile.ReadAll(file, MostBytes, context.Warn);
        _characters += text.Length;
        if (_characters > 4 * MostBytes)
            throw TooLarge($"'{file}'", "have 256 MB with its redirects");

        _reading.Add(file);
        _folder = Path.GetDirectoryName(file);
        var number = 0;
        var inComment = false;
        using var lines = new StringReader(text);
        while (lines.ReadLine()?.Trim() is { } line)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            number++;
            if (line.StartsWith("/*", StringComparison.Ordinal))
                inComment = true;
            if (!inComment)
                Run(line, $"'{file}', line {number}");
            if (line.Contains("*/"))
                inComment = false;
        }

        _reading.Remove(file);
    }

    private void Run(string line, string place)
    {
        // Only the data of other classes, such as a load shape, is ever this long.
        var isCut = line.Length > LongestLine;
        var words = DssWords.Of(isCut ? line.Substring(0, LongestLine) : line);
        if (words is [{ Name: not null }, ..])
            Assign(words, place);
        else if (words.Count > 0)
            Command(words, place);
        if (isCut && _active is not null && words.Count > 0)
            throw TooLarge(place, Invariant($"have {LongestLine:N0} characters in a line"));
    }

    private void Command(Words words, string place)
    {
        var command = DssWords.Abbreviated(words[0].Value, Commands);
        var target = words.Count > 1 ? words[1].Value : "";
        switch (command)
        {
            case "new" or "edit" or "select":
                Activate(target, isNew: command == "new", place);
                Set(command == "select" ? [] : words.Skip(2), place);
                break;
            case "~" or "more" or "m":
                Set(words.Skip(1), place);
                break;
            case "set":
                foreach (var option in words.Where(word => word.Name?.ToLowerInvariant() is "object" or "element"))
                    Activate(option.Value, isNew: false, place);
                break;
            case "batchedit":
                BatchEdit(target, words.Skip(2).ToList(), place);
                break;
            case "redirect" or "compile":
                Redirect(target, staysThere: command == "compile", place);
                break;
            case "clear" or "clearall":
                Objects.Clear();
                _active = null;
                break;
            case "rephase":
            case null when words.Take(2).Any(word => DssObject.IsOfGeometry(word.Value)) || LooksLikeMore(words):
                throw Invalid(
                    place,
                    $"'{words[0].Value}' could change a geometry, and is not understood. It must be New or Edit"
                );
        }
    }

    private bool LooksLikeMore(Words words) =>
        _active is { Class: not DssObject.Line }
        && words.Exists(word => word.Name?.ToLowerInvariant() is "cond" or "wire" or "x" or "h");

    // Class.name.property=value, name.property=value in the last class, or property=value of the active object.
    private void Assign(Words words, string place)
    {
        var (name, value) = (words[0].Name!, words[0].Value);
        var dot = name.LastIndexOf('.');
        if (dot >= 0)
            Activate(name.Substring(0, dot), isNew: false, place);
        Set(words.Skip(1).Prepend((name.Substring(dot + 1), value)), place);
    }

    private void Activate(string target, bool isNew, string place)
    {
        var key = target.Contains('.') ? target : $"{_lastClass}.{target}";
        _lastClass = key.Split('.')[0];
        Objects.TryGetValue(key, out var known);
        var made = DssObject.Named(key, place);
        if (isNew || made is null)
        {
            _active = made is null ? null : made with { Replaces = known, Order = _properties };
            if (_active is not null)
                Objects[key] = _active;
            return;
        }

        if (known is null && made.Class != DssObject.Line)
            throw MissingFile ?? Invalid(place, $"'{key}' is edited, but was not defined before in this script");
        _active = known;
    }

    private void BatchEdit(string target, Words properties, string place)
    {
        var parts = target.Split(['.'], count: 2);
        var pattern = parts.Length == 2 ? parts[1] : "";
        var ofTheClass = Objects.Values.Where(each => each.Class.Equals(parts[0], StringComparison.OrdinalIgnoreCase));
        _active = null;
        try
        {
            foreach (var each in ofTheClass.ToList())
            {
                if (!Regex.IsMatch(each.Name, pattern, RegexOptions.IgnoreCase, TimeSpan.FromSeconds(1)))
                    continue;
                _active = each;
                Set(properties, place);
            }
        }
        catch (Exception e) when (e is ArgumentException or RegexMatchTimeoutException)
        {
            throw Invalid(place, $"the pattern '{pattern}' is not understood");
        }
    }

    private void Redirect(string target, bool staysThere, string place)
    {
        if (Locate(_folder, target) is not { } found)
        {
            MissingFile ??= new(
                ErrorIds.FileNotFound,
                "Path",
                $"{place}: there is no file '{target}' to redirect to. It could change the geometry, so no tower is given."
            );
            return;
        }

        var file = Path.GetFullPath(found);
        if (_reading.Contains(file))
            throw Invalid(place, $"'{target}' redirects to itself");
        var before = _folder;
        Read(file);

        // Compile leaves OpenDSS in the folder of its file, and Redirect does not.
        _folder = staysThere ? Path.GetDirectoryName(file) : before;
    }

    private void Set(IEnumerable<(string? Name, string Value)> properties, string place)
    {
        if (_active is null)
            return;

        var previous = DssProperty.Unknown;
        foreach (var (name, value) in properties)
        {
            var before = _active.Properties.Count;
            var isLike = "like".Equals(name, StringComparison.OrdinalIgnoreCase);
            if (isLike && Objects.TryGetValue($"{_active.Class}.{value}", out var model))
                _active.Properties.AddRange([.. model.Properties]);
            else
                previous = _active.Add(name, previous, new(DssProperty.Unknown, value, place) { Order = _properties });

            _properties += Max(1, _active.Properties.Count - before);
            if (_properties > MostProperties)
                throw TooLarge(place, Invariant($"set {MostProperties:N0} properties"));
        }
    }
}
