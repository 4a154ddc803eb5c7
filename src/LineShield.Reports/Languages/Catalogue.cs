using System.Collections.Concurrent;
using System.Text.Json;

namespace LineShield.Reports;

/// <summary>The texts of one language, from its two resource files.</summary>
internal sealed class Catalogue
{
    private static readonly ConcurrentDictionary<Language, Catalogue> Loaded = new();

    private Catalogue(Language language)
    {
        Sentences = Read($"{CodeOf(language)}-sentences.json");
        Terms = Read($"{CodeOf(language)}-terms.json");
    }

    /// <summary>By the template in the code. English has only those that a report words otherwise than the console.</summary>
    public IReadOnlyDictionary<string, string> Sentences { get; }

    /// <summary>By "Owner.Name", or by the name alone where it means the same everywhere.</summary>
    public IReadOnlyDictionary<string, string> Terms { get; }

    public static Catalogue Of(Language language) => Loaded.GetOrAdd(language, each => new(each));

    public static string CodeOf(Language language) => language.ToString().ToLowerInvariant();

    private static Dictionary<string, string> Read(string name)
    {
        using var stream = typeof(Catalogue).Assembly.GetManifestResourceStream(name);
        using var json = JsonDocument.Parse(stream);
        return json.RootElement.EnumerateObject().ToDictionary(entry => entry.Name, entry => entry.Value.GetString()!);
    }
}
