using System.Globalization;
using LineShield.Pollution;

namespace LineShield.Cmdlets.Pollution;

/// <summary>Turns the readings from a washed insulator into its salt deposit density and severity class.</summary>
/// <remarks>
/// Give the readings of the whole insulator, or those of its top face with the Bottom parameters for the other.
/// A table by -Path, or rows from Import-Csv, bind by column name. A typed value serves all rows, and the results pipe into Get-PollutionRisk as samples.
/// </remarks>
/// <example>One disc<code>
/// Get-SaltDepositDensity -Conductivity 250 -Temperature 26 -Volume 500 -Area 1500
/// </code></example>
/// <example>Two faces, with the blank water<code>
/// $water = @{ BlankConductivity = 4; Temperature = 22; Volume = 300 }
/// Get-SaltDepositDensity @water -Conductivity 180 -Area 650 -BottomConductivity 520 -BottomArea 900
/// </code></example>
[Cmdlet(VerbsCommon.Get, "SaltDepositDensity")]
[OutputType(typeof(SaltDepositResult))]
public sealed class GetSaltDepositDensityCommand : ReadingsCmdlet
{
    /// <summary>The sample's name.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true)]
    public string? Name { get; set; }

    /// <summary>The wash water's conductivity at its own temperature, not as a meter corrects it.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number]
    public double? Conductivity { get; set; }

    /// <summary>The wash water's temperature.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number]
    public double? Temperature { get; set; }

    /// <summary>The wash water's volume.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number]
    public double? Volume { get; set; }

    /// <summary>The washed surface.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number]
    public double? Area { get; set; }

    /// <summary>The water's conductivity before washing.</summary>
    /// <value>0</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number]
    public double? BlankConductivity { get; set; }

    /// <summary>The conductivity for a bottom face that was washed apart.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(MayBeBlank = true)]
    public double? BottomConductivity { get; set; }

    /// <summary>The bottom face's surface.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(MayBeBlank = true)]
    public double? BottomArea { get; set; }

    /// <summary>The volume for the bottom face.</summary>
    /// <value>Volume</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(MayBeBlank = true)]
    public double? BottomVolume { get; set; }

    /// <summary>The temperature for the bottom face.</summary>
    /// <value>Temperature</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(MayBeBlank = true)]
    public double? BottomTemperature { get; set; }

    /// <summary>The dry mass that the wash water of all faces left on the filter, without the filter's own.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(MayBeBlank = true)]
    public double? FilterMass { get; set; }

    /// <summary>When it was washed, as a date or as text such as 2026-03-31. Dated samples give a deposit rate.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? Date { get; set; }

    private protected override void Process()
    {
        if (Table(nameof(Name), nameof(Date)) is not { } table)
        {
            WriteObject(Washed(Name, ReadDate(), Given));
        }
        else
        {
            Emit(
                table.Each(row =>
                    Washed(Name ?? row.Text(nameof(Name)), ReadDate() ?? row.Date, name =>
                        Given(name) ?? row.Number(name)
                    )
                ),
                sample => sample()
            );
        }
    }

    private double? Given(string parameter) => (double?)GetType().GetProperty(parameter).GetValue(this);

    private SaltDepositResult Washed(string? name, DateTime? date, Func<string, double?> value)
    {
        var washing = new Washing(
            name,
            value(nameof(Conductivity)),
            value(nameof(Temperature)),
            value(nameof(Volume)),
            value(nameof(Area))
        )
        {
            BlankConductivity = value(nameof(BlankConductivity)),
            BottomConductivity = value(nameof(BottomConductivity)),
            BottomArea = value(nameof(BottomArea)),
            FilterMass = value(nameof(FilterMass)),
            Date = date,
            BottomVolume = value(nameof(BottomVolume)),
            BottomTemperature = value(nameof(BottomTemperature)),
        };
        return washing.Evaluate(Context);
    }

    // 03/04/2026 is in March or in April, so only the year-first form is read.
    private DateTime? ReadDate()
    {
        var given = NumberAttribute.Unwrap(Date);
        if (given is DateTime date)
            return date;
        var text = $"{given}".Trim();
        if (DateTime.TryParseExact(text, "yyyy-M-d", CultureInfo.InvariantCulture, DateTimeStyles.None, out date))
            return date;
        if (text.Length > 0)
        {
            Context.Warn(
                WarningId.ParameterNotUsed,
                $"A date that is not written year first, as in 2026-03-31, is not used."
            );
        }
        return null;
    }
}
