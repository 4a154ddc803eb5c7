using System.IO.Compression;
using System.Text;
using LineShield.IO;

namespace LineShield.Tests.IO;

/// <summary>Damaged grids, shapefiles and logs give a result or an <see cref="InputException"/>, and nothing else.</summary>
public sealed class MapFuzzTests : IDisposable
{
    private static readonly string Samples = Path.Combine(AppContext.BaseDirectory, "Samples", "maps");
    private readonly string _folder = Directory.CreateTempSubdirectory().FullName;

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [Theory]
    [InlineData("degrees-lzw.tif")]
    [InlineData("utm-tiles.tif")]
    public void GeoTiffs(string name) =>
        Fuzz(name, File.ReadAllBytes(Path.Combine(Samples, name)), path => ReadOn([path], []));

    [Fact]
    public void Ascii_grids() =>
        Fuzz(
            "ground.asc",
            Encoding.ASCII.GetBytes(
                "ncols 2\nnrows 3\nxllcorner 20.248\nyllcorner 10.499\ncellsize 0.002\nNODATA_value -1\n5 6\n7 -1 9\n10"
            ),
            path => ReadOn([path], [path])
        );

    [Fact]
    public void Tiles() => Fuzz("N10E020.hgt", new byte[2 * 11 * 11], path => ReadOn([path], []));

    [Fact]
    public void Density_tables() =>
        Fuzz("flashes.csv", Encoding.ASCII.GetBytes("Lat,Lon,Ng\n10.5,20.2,4\n10.6,20.3,5\n"), path =>
            ReadOn([], [path])
        );

    [Fact]
    public void Fault_logs() =>
        Fuzz(
            "log.csv",
            Encoding.ASCII.GetBytes(
                "Date,Time,Km,Cause\n2020-03-04,10:15,1.5,Lightning\n13/4/21,,2+300,\n44000,,3,bird\n"
            ),
            path => FaultLogTable.Read(path, new(), new())
        );

    [Theory]
    [InlineData("towers.shp")]
    [InlineData("towers.dbf")]
    [InlineData("towers.prj")]
    public void Shapefiles(string part)
    {
        ZipFile.ExtractToDirectory(Path.Combine(Samples, "route.zip"), _folder);
        Fuzz(part, File.ReadAllBytes(Path.Combine(_folder, part)), _ =>
            Read(Path.Combine(_folder, "towers.shp"), maps: null)
        );
    }

    private static void Read(string survey, SiteMaps maps)
    {
        var context = new StudyContext();
        foreach (
            var structure in new Survey(survey, [Towers.Example("Typical138")], new(), context, maps).Structures(
                context
            )
        )
        {
            ((IChecked)structure()).Check();
        }
    }

    private void ReadOn(string[] elevations, string[] densities)
    {
        var survey = Path.Combine(_folder, "survey.csv");
        File.WriteAllText(survey, "Tower,Lat,Lon\nA,10.5,20.2495\nB,10.503,20.2495");
        using var maps = new SiteMaps(elevations, densities, new());
        Read(survey, maps);
    }

    private void Fuzz(string name, byte[] sound, Action<string> read)
    {
        var path = Path.Combine(_folder, name);
        File.WriteAllBytes(path, sound);
        read(path);
        Seeded.Cases(200, random =>
        {
            var bytes = sound[..(random.Next(8) == 0 ? random.Next(1, sound.Length) : sound.Length)];
            for (var edits = random.Next(1, 4); edits > 0; edits--)
            {
                bytes[random.Next(Math.Min(bytes.Length, 600))] =
                    random.Next(2) == 0 ? (byte)random.Next(256) : bytes[random.Next(bytes.Length)];
            }

            File.WriteAllBytes(path, bytes);
            var fault = Record.Exception(() => read(path));
            Assert.True(fault is null or InputException, $"{fault}\n{Convert.ToHexString(bytes)}");
        });
    }
}
