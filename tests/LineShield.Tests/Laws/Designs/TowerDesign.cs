using CsCheck;

namespace LineShield.Tests.Laws;

/// <summary>A tower in a few numbers, so that a case that fails can be read.</summary>
internal sealed record TowerDesign(TowerDesign.Head Top, TowerDesign.Ground Site, int Span, int Discs)
{
    internal enum Layout
    {
        Flat,
        Stacked,
        TwoCircuits,
        Pole,
    }

    public static Gen<TowerDesign> Any { get; } =
        Gen.Select(Head.Any, Ground.Any, Gen.Int[100, 450], Gen.Int[7, 14], (top, site, span, discs) =>
            new TowerDesign(top, site, span, discs)
        );

    public static Gen<TowerDesign> Shielded { get; } = Any.Where(each => each.Top.Wires > 0 && !each.IsPole);

    public static Gen<TowerDesign> OnSoil { get; } = Shielded.Where(each => each.Site.Soil is not null);

    public bool IsPole => Top.Layout == Layout.Pole;

    public Tower Build()
    {
        var values = Values.Of(
            Tower.Fields,
            ("Voltage", IsPole ? 13.8 : 115),
            ("Height", Top.TowerHeight),
            ("Shape", IsPole ? TowerShape.Cylinder : TowerShape.Cone),
            ("BaseWidth", IsPole ? 0.4 : 5),
            ("Span", IsPole ? Span / 3 : Span),
            ("DiscCount", IsPole ? Discs / 3 : Discs),
            ("GroundFlashDensity", 4),
            ("FootingResistance", Site.Soil is null ? Site.Footing ?? 20 : Site.Footing),
            ("SoilResistivity", Site.Soil),
            ("DeepSoilResistivity", Site.Soil * Site.DeepRatio),
            ("SoilDepth", Site.Soil * Site.DeepRatio is null ? null : 2.5),
            ("Terrain", Site.Terrain),
            ("GroundSlope", Site.Slope),
            ("Altitude", Site.Altitude)
        );
        return Tower.Create(values).Adding(Top.Conductors());
    }

    /// <summary>The lean, in tenths of the head's width, makes it lopsided. A pole's only wire may be a neutral.</summary>
    internal sealed record Head(Layout Layout, int Height, int Wires, int Lean, bool WireIsLow)
    {
        public static Gen<Head> Any { get; } =
            Gen.Select(Gen.Enum<Layout>(), Gen.Int[22, 45], Gen.Int[0, 2], Gen.Int[-2, 2], Gen.Bool, (a, b, c, d, e) =>
                new Head(a, b, c, d, e)
            );

        public double TowerHeight => Layout == Layout.Pole ? Height / 5.0 + 6 : Height;

        public IEnumerable<Conductor> Conductors()
        {
            var isPole = Layout == Layout.Pole;
            var scale = isPole ? 0.25 : 1;
            var headroom = isPole && (Wires == 0 || WireIsLow) ? 0 : 4;
            (double X, double Down)[] places = Layout switch
            {
                Layout.Stacked => [(3.5, 0), (-4, 3), (4.5, 6)],
                Layout.TwoCircuits => [(-4, 0), (-4.5, 4), (-4, 8), (4, 0), (4.5, 4), (4, 8)],
                _ => [(-5, 0), (0, 0), (5, 0)],
            };
            for (var i = 0; i < places.Length; i++)
            {
                var x = scale * (places[i].X + 0.1 * Lean * Math.Abs(places[i].X));
                var y = TowerHeight - scale * (headroom + places[i].Down);
                yield return Towers.Conductor((Phase)(i % 3), x, y, diameter: 22, sag: 4 * scale) with
                {
                    Circuit = 1 + i / 3,
                };
            }

            if (isPole && WireIsLow && Wires > 0)
            {
                yield return Towers.Conductor(null, 0.6 * Lean, TowerHeight - 1.5, diameter: 9, sag: 1);
                yield break;
            }

            for (var i = 0; i < Wires; i++)
            {
                yield return Towers.Conductor(
                    null,
                    scale * (5 * i - 2.5 * (Wires - 1)),
                    TowerHeight,
                    diameter: 9,
                    sag: 3 * scale
                );
            }
        }
    }

    /// <summary>With a soil and no footing, the tower stands on its plain foundation.</summary>
    internal sealed record Ground(int? Footing, int? Soil, double? DeepRatio, Terrain Terrain, int Slope, int Altitude)
    {
        public static Gen<Ground> Any { get; } =
            Gen.Select(
                Gen.Int[5, 90].Nullable(0.4),
                Gen.Int[50, 3000].Nullable(0.4),
                Gen.OneOf<double?>(null, null, 0.2, 4),
                Gen.Enum<Terrain>(),
                Gen.OneOf(0, 0, 10, -15),
                Gen.OneOf(0, 0, 1000, 2500),
                (a, b, c, d, e, f) => new Ground(a, b, c, d, e, f)
            );
    }
}
