using System.Text.RegularExpressions;

namespace LineShield.IO;

/// <summary>
/// Reads towers from any file that can hold them. OpenDSS scripts wait until all are read, since one may need the wires
/// of another.
/// </summary>
internal sealed class TowerFiles(FieldValues<Tower> given, TableOptions options, StudyContext context)
{
    private const int MostListed = 20;

    // The characters that tell what kind of file it is.
    private const int StartLength = 1 << 14;

    private static readonly Regex DssCommand = new(
        @"^[ \t]*(new|edit|redirect|compile)[ \t]+\S+\.",
        RegexOptions.IgnoreCase | RegexOptions.Multiline
    );

    private readonly List<DssScript> _scripts = [];

    public double? Sag { get; init; }

    public double? ShieldWireSag { get; init; }

    /// <summary>The towers of a JSON file or a table; none yet for a script.</summary>
    public List<Tower> Read(string path)
    {
        var start = Workbook.Is(path) ? "" : TextFile.Start(path, StartLength, options.Encoding);
        if (start.StartsWith("{", StringComparison.Ordinal) || HasExtension(path, ".json"))
        {
            InputException.ThrowIfBoth(Sag ?? ShieldWireSag, nameof(Sag), path, "a JSON tower, which has its own");
            var towers = TowerJson.Read(path, context.Warn);
            var files = Checksums.Of(path);
            return towers.ConvertAll(tower => tower.With(given) with { Files = files });
        }

        if (!DssCommand.IsMatch(start) && !HasExtension(path, ".dss"))
            return [Complete(ConductorTable.Read(path, options, context), Checksums.Of(path))];
        var script = new DssScript(path, context);
        script.Read();
        _scripts.Add(script);
        return [];
    }

    /// <summary>A way to make the tower of each wanted geometry in the scripts that were read.</summary>
    public IEnumerable<Func<Tower>> Geometries(Func<string, bool> isWanted)
    {
        var ofAllFiles = new Lazy<ILookup<string, DssObject>>(() =>
            _scripts
                .SelectMany(script => script.Objects)
                .ToLookup(each => each.Key, each => each.Value, StringComparer.OrdinalIgnoreCase)
        );
        var all = (
            from script in StandingAlone()
            let library = new DssLibrary(script, ofAllFiles)
            from each in library.Geometries()
            select (each.Geometry, each.Lines, Library: library)
        ).ToList();
        var wanted = all.FindAll(each => isWanted(each.Geometry.Name));
        if (_scripts.Count > 0 && wanted.Count == 0)
        {
            var names = string.Join(", ", all.Take(MostListed).Select(each => each.Geometry.Name));
            var what = all.Count == 0 ? "LineGeometry" : $"such Geometry. It has {names}";
            throw _scripts[^1].MissingFile
                ?? new InputException(ErrorIds.InvalidFile, "Geometry", $"'{_scripts[^1].Source}' defines no {what}.");
        }

        var read = new Lazy<ValueList<InputFile>>(() =>
            Checksums.Of(_scripts.SelectMany(script => script.Files).Distinct().Where(File.Exists))
        );
        return wanted.Select(each =>
            (Func<Tower>)(
                () => Complete(DssGeometry.Read(each.Geometry, each.Lines, each.Library, context), read.Value)
            )
        );
    }

    private static bool HasExtension(string path, string extension) =>
        Path.GetExtension(path).Equals(extension, StringComparison.OrdinalIgnoreCase);

    // A file that another redirects to is a part of that one.
    private IEnumerable<DssScript> StandingAlone()
    {
        static string FileOf(DssScript script) => Path.GetFullPath(script.Source);
        var parts = new HashSet<string>(
            _scripts.SelectMany(script => script.Files.Where(file => file != FileOf(script)))
        );
        return _scripts.Where(script => parts.Add(FileOf(script)));
    }

    private Tower Complete(TowerHead head, ValueList<InputFile> files) =>
        head.Complete(given, Sag, ShieldWireSag, context) with
        {
            Files = files,
        };
}
