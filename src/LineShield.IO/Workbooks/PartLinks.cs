using System.IO.Compression;

namespace LineShield.IO;

/// <summary>The parts that one part of an xlsx file refers to. They may have any names.</summary>
internal sealed class PartLinks
{
    private readonly List<(string? Id, string Type, string Part)> _links = [];

    /// <summary>The part "" is the file itself.</summary>
    public PartLinks(ZipArchive archive, string part)
    {
        var folder = part.Substring(0, part.LastIndexOf('/') + 1);
        var list = archive.Part($"{folder}_rels/{part.Substring(folder.Length)}.rels");
        foreach (var xml in list.Nodes().Where(xml => xml.Starts("Relationship")))
        {
            _links.Add(
                (
                    xml.GetAttribute("Id"),
                    xml.GetAttribute("Type") ?? "",
                    Resolved(folder, xml.GetAttribute("Target") ?? "")
                )
            );
        }
    }

    public string? Named(string type) =>
        _links.Find(link => link.Type.EndsWith($"/{type}", StringComparison.Ordinal)).Part;

    public string WithId(string id) => _links.First(link => link.Id == id).Part;

    private static string Resolved(string folder, string target)
    {
        var steps = new List<string>();
        foreach (var step in (target is ['/', ..] ? target : folder + target).Split('/', '\\'))
        {
            if (step == ".." && steps.Count > 0)
                steps.RemoveAt(steps.Count - 1);
            else if (step is not ("" or "."))
                steps.Add(step);
        }

        return string.Join("/", steps);
    }
}
