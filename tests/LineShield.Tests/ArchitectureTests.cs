using System.Reflection;
using System.Text.RegularExpressions;

namespace LineShield.Tests;

public class ArchitectureTests
{
    private static readonly string Source = Path.Combine(Root(new(AppContext.BaseDirectory)), "src");

    [Theory]
    [InlineData("Core", "")]
    [InlineData("IO", "Core")]
    [InlineData("Reports", "Core")]
    [InlineData("Cmdlets", "IO Reports")]
    public void Projects_refer_one_way(string project, string allowed) => Assert.Equal(
        allowed,
        string.Join(' ', Regex.Matches(File.ReadAllText(Path.Combine(Source, $"LineShield.{project}", $"LineShield.{project}.csproj")), @"LineShield\.(\w+)\.csproj").Select(match => match.Groups[1].Value).Order()));

    [Fact]
    public void Core_knows_nothing_of_PowerShell_files_or_pictures()
    {
        Assert.Equal(["MathNet.Numerics", "System.Numerics.Vectors", "netstandard"], typeof(Tower).Assembly.GetReferencedAssemblies().Select(name => name.Name).Order(StringComparer.Ordinal));
        Assert.DoesNotContain(Files("."), text => Regex.IsMatch(text, @"\b(File|Directory|Console)\.|Stream\b"));
    }

    [Theory]
    [InlineData("Model", "")]
    [InlineData("Numerics", "")]
    [InlineData("Pollution", "")]
    [InlineData("Lightning", "Transients")]
    [InlineData("Transients", "Lightning Overvoltages")]
    [InlineData("Overvoltages", "Lightning Pollution")]
    [InlineData("Substations", "Lightning")]
    [InlineData("Lines", "Lightning Pollution")]
    public void A_folder_of_Core_uses_only_the_studies_that_it_may(string folder, string allowed) => Assert.Equal(
        allowed,
        string.Join(' ', Files(folder).SelectMany(text => Regex.Matches(text, @"LineShield\.(\w+)")).Select(match => match.Groups[1].Value).Except([folder, "Model", "Numerics"]).Order()));

    [Fact]
    public void Nothing_static_can_be_set() => Assert.DoesNotContain(
        new[] { typeof(Tower).Assembly, typeof(LineShield.IO.Table).Assembly }.SelectMany(assembly => assembly.GetTypes()).Where(type => type.FullName.StartsWith("LineShield.", StringComparison.Ordinal) && !type.FullName.Contains('<'))
            .SelectMany(type => type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic)),
        field => !field.IsInitOnly && !field.IsLiteral);

    private static string Root(DirectoryInfo folder) => File.Exists(Path.Combine(folder.FullName, "LineShield.sln")) ? folder.FullName : Root(folder.Parent);

    private static IEnumerable<string> Files(string folder) =>
        Directory.EnumerateFiles(Path.Combine(Source, "LineShield.Core", folder), "*.cs", SearchOption.AllDirectories).Where(path => !path.Contains($"{Path.DirectorySeparatorChar}obj{Path.DirectorySeparatorChar}")).Select(File.ReadAllText);
}
