using System.Security.Cryptography;

namespace LineShield.IO;

/// <summary>Records which files a model came from, so that a checker can tell that theirs are the same.</summary>
internal static class Checksums
{
    public static ValueList<InputFile> Of(params IEnumerable<string> paths) => new(paths.Select(FileAt));

    public static ValueList<InputFile> After(this ValueList<InputFile> files, ValueList<InputFile>? earlier) =>
        earlier is null ? files : new(earlier.Union(files));

    private static InputFile FileAt(string path)
    {
        using var bytes = TextFile.OpenBytes(path, long.MaxValue);
        using var sha = SHA256.Create();
        return new()
        {
            Name = Path.GetFileName(path),
            Sha256 = BitConverter.ToString(sha.ComputeHash(bytes)).Replace("-", ""),
        };
    }
}
