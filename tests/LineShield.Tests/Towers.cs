using LineShield.IO;

namespace LineShield.Tests;

/// <summary>Example towers and random ones.</summary>
internal static class Towers
{
    /// <summary>
    /// Lopsided, with one or two circuits, no to three shield wires, any terrain and sometimes a slope.
    /// </summary>
    public static Tower Random(Random random, int fewestWires = 0)
    {
        var height = random.Between(30, 60);
        var wires = random.Next(fewestWires, 4);
        var tower = Example("DoubleCircuit345").WithConductors([]).With(nameof(Tower.Height), height) with
        {
            Voltage = random.Between(69, 345),
            Span = random.Between(120, 500),
            InsulatorLength = random.Between(1.2, 4),
            FootingResistance = random.Between(2, 80),
            Terrain = (Terrain)random.Next(3),
            GroundSlope = random.Next(2) * random.Between(-20, 20),
        };

        var conductors = new List<Conductor>();
        for (var i = 0; i < wires; i++)
        {
            var x = 6 * (i - (wires - 1) / 2.0) + random.Between(-2, 2);
            var y = height - random.Between(0, 1);
            conductors.Add(Conductor(phase: null, x, y, diameter: 9, sag: 4));
        }

        var phases = 3 * random.Next(1, 3);
        for (var i = 0; i < phases; i++)
        {
            var x = random.Between(-10, 10);
            var y = height - 4 - 2.5 * i - random.Between(0, 1);
            conductors.Add(Conductor((Phase)(i % 3), x, y, diameter: 28, sag: 5));
        }

        return tower.Adding(conductors);
    }

    public static Tower Example(string name) =>
        TowerJson.Read(Path.Combine(AppContext.BaseDirectory, "Examples", "Tower", name + ".json"), _ => { })[0];

    public static Conductor Conductor(Phase? phase, double x, double y, double diameter, double sag = 0)
    {
        object ValueOf(Field<Conductor> field) =>
            field.Name switch
            {
                "ShieldWire" => phase is null,
                "Phase" => phase,
                "X" => x,
                "Y" => y,
                "Diameter" => diameter,
                "Sag" => sag,
                _ => null,
            };
        return LineShield.Model.Conductor.Create(new(LineShield.Model.Conductor.Fields, ValueOf));
    }

    public static Tower Mirrored(this Tower tower)
    {
        var onMirroredGround = tower with { GroundSlope = -tower.GroundSlope };
        return onMirroredGround.WithConductors(tower.Conductors.Select(c => c with { X = -c.X }));
    }

    public static Tower WithArresters(this Tower tower, double? rating, Phase[] phases = null) =>
        new ArresterFitting { Rating = rating, Phases = phases }.On(tower);
}
