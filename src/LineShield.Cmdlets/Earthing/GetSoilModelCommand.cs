using LineShield.Earthing;

namespace LineShield.Cmdlets.Earthing;

/// <summary>Fits a uniform or two-layer soil to Wenner readings.</summary>
/// <remarks>
/// Takes the readings of one site as lists, or as piped rows or a table with the same names. The result pipes into Copy-Tower, and
/// Export-Diagram draws it against the readings.
/// </remarks>
/// <example>Rock over a wetter layer<code>
/// Get-SoilModel -Spacing 2, 4, 8, 16 -ApparentResistivity 2100, 1850, 1100, 520
/// </code></example>
[Cmdlet(VerbsCommon.Get, "SoilModel")]
[OutputType(typeof(SoilResult))]
public sealed class GetSoilModelCommand : ReadingsCmdlet
{
    private const double Rounding = 0.05;

    private readonly List<(double Spacing, double Resistivity)> _readings = [];

    /// <summary>The distance between neighbouring probes.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(nameof(Quantities.WennerSpacing), List = true)]
    public double[] Spacing { get; set; } = [];

    /// <summary>The meter's reading at each spacing.</summary>
    [
        Parameter(ValueFromPipelineByPropertyName = true),
        Number(nameof(Quantities.WennerResistance), List = true, MayBeBlank = true)
    ]
    public double[]? Resistance { get; set; }

    /// <summary>2π times the spacing times that reading, in its place.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true), Alias("Resistivity")]
    public double[]? ApparentResistivity { get; set; }

    private protected override void Process()
    {
        if (Table() is { } table)
        {
            InputException.ThrowIfBoth(
                Path,
                nameof(Path),
                Resistance ?? ApparentResistivity ?? (IsTyped(nameof(Spacing)) ? Spacing : null),
                "typed readings"
            );
            var rows = table.Each(row =>
                Reading(
                    row.Number(nameof(Spacing)),
                    row.Number(nameof(Resistance)),
                    row.Number(nameof(ApparentResistivity))
                )
            );
            _readings.AddRange([.. rows.Select(read => read())]);
            return;
        }

        if (Spacing is not { Length: > 0 })
            throw InputException.Missing(nameof(Spacing), "-Path");
        if (Resistance is null && ApparentResistivity is null)
            throw InputException.Missing(nameof(Resistance), "-ApparentResistivity");
        if (
            (Resistance ?? Spacing).Length != Spacing.Length
            || (ApparentResistivity ?? Spacing).Length != Spacing.Length
        )
        {
            throw InputException.Conflict(
                nameof(Spacing),
                $"Spacing has {Spacing.Length} values. Give one reading for each."
            );
        }

        _readings.AddRange([
            .. Spacing.Select((spacing, i) => Reading(spacing, Resistance?[i], ApparentResistivity?[i])),
        ]);
    }

    private protected override void End()
    {
        RequireEveryRow("no soil was fitted");
        if (_readings.Count > 0)
            WriteObject(new WennerFit(_readings).Fit(Context));
    }

    private static (double, double) Reading(double? given, double? resistance, double? apparent)
    {
        var spacing = Quantities.WennerSpacing.Require(given);
        double? worked = resistance is { } ohms
            ? WennerFit.ResistivityOf(spacing, Quantities.WennerResistance.Check(ohms))
            : null;
        if (worked / apparent is > 1 + Rounding or < 1 - Rounding)
        {
            throw InputException.Conflict(
                nameof(Resistance),
                $"At a Spacing of {spacing} m the Resistance gives {worked:G4} Ω·m, not the ApparentResistivity. Give one of the two."
            );
        }

        return (spacing, Quantities.ApparentResistivity.Require(apparent ?? worked));
    }
}
