using System.Reflection;
using System.Text.RegularExpressions;

namespace LineShield.Tests;

public class ArchitectureTests
{
    // From the ground up. A folder uses only folders on the floors below its own.
    private static readonly string[][] Floors =
    [
        ["Numerics"],
        ["Model"],
        ["Insulation", "LineParameters", "Storms", "Arresters"],
        ["Earthing"],
        ["LineModel"],
        ["Transients"],
        ["Lightning", "Pollution", "Overvoltages", "Substations"],
        ["Lines", "Coordination", "Stations", "Forms"],
    ];

    private static readonly List<SourceFile> Core = SourceFile.Under("src/LineShield.Core");

    [Theory]
    [InlineData("Core", "")]
    [InlineData("IO", "Core")]
    [InlineData("Reports", "Core")]
    [InlineData("Cmdlets", "IO Reports")]
    public void Projects_refer_one_way(string project, string allowed)
    {
        var file = SourceFile.Under($"src/LineShield.{project}", "*.csproj").Single();
        var references = Regex.Matches(file.Text, @"LineShield\.(\w+)\.csproj").Select(match => match.Groups[1].Value);
        Assert.Equal(allowed, string.Join(' ', references.Order()));
    }

    [Fact]
    public void Core_knows_nothing_of_PowerShell_files_or_pictures()
    {
        var libraries = typeof(Tower).Assembly.GetReferencedAssemblies().Select(name => name.Name);
        Assert.Equal(
            ["Clipper2Lib", "MathNet.Numerics", "System.Buffers", "System.Numerics.Vectors", "netstandard"],
            libraries.Order(StringComparer.Ordinal)
        );
        Assert.DoesNotContain(Core, file => Regex.IsMatch(file.Text, @"\b(File|Directory|Console)\.|Stream\b"));
    }

    [Fact]
    public void Every_folder_of_Core_is_on_a_floor() =>
        Assert.Equal(Floors.SelectMany(floor => floor).Order(), Core.Select(FolderOf).Distinct().Order());

    [Fact]
    public void A_folder_of_Core_uses_only_the_floors_below_it()
    {
        var types = Core.SelectMany(file => TypesOf(file).Select(name => (Name: name, Home: file))).ToList();
        var breaches = Core.SelectMany(file =>
            types
                .Where(type => FolderOf(type.Home) != FolderOf(file) && FloorOf(type.Home) >= FloorOf(file))
                .Where(type => Uses(file, type.Home.Namespace, type.Name))
                .Select(type => $"{file.Path} uses {type.Home.Path}")
        );
        Assert.Empty(breaches);
    }

    // Only a released public type keeps the namespace of the folder that it came from.
    [Fact]
    public void An_internal_type_has_the_namespace_of_its_folder()
    {
        var internals = Core.Where(file => !Regex.IsMatch(file.Code, "^public ", RegexOptions.Multiline));
        Assert.DoesNotContain(internals, file => file.Namespace != $"LineShield.{FolderOf(file)}");
    }

    [Fact]
    public void Only_Insulation_corrects_a_strength_for_altitude()
    {
        var others = Core.Where(file => FolderOf(file) != "Insulation");
        Assert.Empty(others.Where(file => file.Code.Contains("Atmosphere.")).Select(file => file.Path));
    }

    [Fact]
    public void Nothing_static_can_be_set()
    {
        var fields = new[] { typeof(Tower).Assembly, typeof(LineShield.IO.Table).Assembly }
            .SelectMany(assembly => assembly.GetTypes())
            .Where(type =>
                type.FullName.StartsWith("LineShield.", StringComparison.Ordinal) && !type.FullName.Contains('<')
            )
            .SelectMany(type => type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic));
        Assert.DoesNotContain(fields, field => !field.IsInitOnly && !field.IsLiteral);
    }

    private static string FolderOf(SourceFile file) => file.Path.Split('/')[0];

    private static int FloorOf(SourceFile file) => Array.FindIndex(Floors, floor => floor.Contains(FolderOf(file)));

    private static IEnumerable<string> TypesOf(SourceFile file)
    {
        const string Declaration =
            @"^(?:public|internal) (?:\w+ )*?(?:class|record struct|record|struct|enum|interface) (\w+)";
        return Regex.Matches(file.Code, Declaration, RegexOptions.Multiline).Select(match => match.Groups[1].Value);
    }

    // Namespaces alone do not tell, since public types keep theirs wherever their files go.
    private static bool Uses(SourceFile file, string space, string type)
    {
        if (!file.Text.Contains(type))
            return false;
        var isEverywhere = space is "LineShield.Model" or "LineShield.Numerics";
        var isInScope = isEverywhere || file.Namespace == space || file.Text.Contains($"using {space};");
        var qualified = $@"\b{space.Split('.')[^1]}\.{type}\b";
        return Regex.IsMatch(file.Code, isInScope ? $@"(?<![.\w]){type}\b|{qualified}" : qualified);
    }
}
