using System.Text;
using CsCheck;
using LineShield.IO;
using static LineShield.Tests.Laws.Studies;

namespace LineShield.Tests.Laws;

/// <summary>Clixml and CSV are PowerShell's, and the Pester tests send towers through them.</summary>
public class RoundTripsLoseNothing
{
    private static readonly Gen<Electrode> MaybeMetal = Electrodes.Any.Null(0.6);

    [Fact]
    public void Json() => Law.Holds(Gen.Select(LineDesign.Any, MaybeMetal), 100, each =>
        {
            var line = WithMetal(each);
            var text = Written(stream => TowerJson.Write(stream, line));
            Assert.Equal(line, InAFile(text, path => TowerJson.Read(path, _ => { })).Select(Comparable(line)));
        });

    [Fact]
    public void GeoJson() => OnAMap((stream, features) => GeoJsonMap.Write(stream, features, default));

    [Fact]
    public void Kml() => OnAMap((stream, features) => KmlMap.Write(stream, features, default));

    private static void OnAMap(Action<Stream, List<MapFeature>> write) =>
        Law.Holds(Gen.Select(Gen.Select(LineDesign.Any, MaybeMetal), Formulas), 50, each =>
        {
            var (line, method) = (WithMetal(each.Item1), each.Item2);
            var text = Written(stream => write(stream, line.ConvertAll(tower => MapFeature.Of(tower, null))));
            var before = Total(line, method);
            var after = Total(Import(text, each.Item1.Item1.Type.Build()), method);
            Near.Equal(before.Length, after.Length);
            Near.Equal(before.OutageRate, after.OutageRate, 1e-6);
        });

    // A warning that has been saved is equal to its original as text.
    private static Func<Tower, int, Tower> Comparable(List<Tower> line) =>
        (read, i) =>
            read.SurveyWarnings == line[i].SurveyWarnings
                ? read with
                {
                    ReadingWarnings = line[i].ReadingWarnings,
                }
                : read;

    private static List<Tower> WithMetal((LineDesign Line, Electrode Added) each) =>
        each.Line.Build().ConvertAll(tower => each.Added is null ? tower : tower.WithRemedy(each.Added));

    private static string Written(Action<Stream> write)
    {
        using var stream = new MemoryStream();
        write(stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
