using System.Globalization;
using System.Text;

namespace LineShield.Cmdlets.Forms;

/// <summary>
/// As much of an HTTP request as the form needs. HttpListener is not used, because on Windows it listens on every
/// interface, and needs an administrator for 127.0.0.1.
/// </summary>
internal sealed record PageRequest(string Method, string Path, IReadOnlyDictionary<string, string> Headers)
{
    private const int LongestHead = 1 << 15;
    private const int LongestBody = 1 << 20;

    public string? this[string header] => Headers.TryGetValue(header, out var value) ? value : null;

    /// <summary>Up to its body.</summary>
    public static PageRequest Read(Stream stream)
    {
        var head = new StringBuilder();
        while (head is not [.., '\r', '\n', '\r', '\n'])
        {
            head.Append(
                stream.ReadByte() is >= 0 and var letter && head.Length < LongestHead
                    ? (char)letter
                    : throw new FormatException("The request is cut short, or too long.")
            );
        }

        var lines = head.ToString().Split(["\r\n"], StringSplitOptions.RemoveEmptyEntries);
        if (lines.FirstOrDefault()?.Split(' ') is not [var method, var path, _])
            throw new FormatException("That is no request.");
        var headers = lines
            .Skip(1)
            .Select(line => line.Split([':'], 2))
            .GroupBy(parts => parts[0], parts => parts[^1].Trim(), StringComparer.OrdinalIgnoreCase);
        return new(
            method,
            path,
            headers.ToDictionary(same => same.Key, same => string.Join(",", same), StringComparer.OrdinalIgnoreCase)
        );
    }

    public string ReadBody(Stream stream)
    {
        if (
            !int.TryParse(
                this["Content-Length"] ?? "0",
                NumberStyles.None,
                CultureInfo.InvariantCulture,
                out var length
            )
            || length > LongestBody
        )
        {
            throw new FormatException("The request is too long.");
        }

        using var reader = new BinaryReader(stream, Encoding.UTF8, leaveOpen: true);
        return Encoding.UTF8.GetString(reader.ReadBytes(length));
    }
}
