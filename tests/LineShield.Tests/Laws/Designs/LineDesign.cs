using CsCheck;

namespace LineShield.Tests.Laws;

/// <summary>Structures of one type, each with its footing and the span that follows it.</summary>
internal sealed record LineDesign(TowerDesign Type, ValueList<(int Span, int Footing)> Rows)
{
    public static Gen<LineDesign> Any { get; } = Of(TowerDesign.Any, most: 8);

    public static Gen<LineDesign> Short { get; } = Of(TowerDesign.Shielded, most: 4);

    /// <summary>A survey by stations, in two sections.</summary>
    public string Csv(bool reversed = false, string unit = "m", double metres = 1)
    {
        var stations = Rows.Select((_, i) => Rows.Take(i).Sum(row => row.Span / (Type.IsPole ? 3 : 1))).ToList();
        var rows = Rows.Select(
            (row, i) =>
                FormattableString.Invariant(
                    $"T{i},{(reversed ? stations[^1] - stations[i] : stations[i]) / metres},{row.Footing},{(i < 2 ? "North" : "South")},{10 + stations[i] / 110_608.0},20"
                )
        );
        return $"Tower,Station ({unit}),Footing,Section,Latitude,Longitude\n"
            + string.Join('\n', reversed ? rows.Reverse() : rows);
    }

    public List<Tower> Build() => Studies.Import(Csv(), Type.Build());

    private static Gen<LineDesign> Of(Gen<TowerDesign> types, int most) =>
        Gen.Select(types, Gen.Select(Gen.Int[100, 600], Gen.Int[5, 120]).Array[2, most], (type, rows) =>
            new LineDesign(type, new(rows))
        );
}
