using MathNet.Numerics.Interpolation;

namespace LineShield.Pollution;

/// <summary>
/// The readings from washing one insulator, whole or face by face, and the ESDD that they give (Gómez Flores 2005).
/// </summary>
internal sealed record Washing(string? Name, double? Conductivity, double? Temperature, double? Volume, double? Area)
{
    private const double SiemensPerMetre = 1e-4; // in one µS/cm

    // The factor b, by the temperature in °C.
    private static readonly LinearSpline TemperatureFactor = LinearSpline.InterpolateSorted(
        [5, 10, 20, 30],
        [0.03158, 0.02817, 0.02277, 0.01905]
    );

    public double? BlankConductivity { get; init; }
    public double? BottomConductivity { get; init; }
    public double? BottomTemperature { get; init; }
    public double? BottomVolume { get; init; }
    public double? BottomArea { get; init; }
    public double? FilterMass { get; init; }
    public DateTime? Date { get; init; }

    public SaltDepositResult Evaluate(StudyContext context)
    {
        var result = new SaltDepositResult
        {
            Name = Name,
            Conductivity = Quantities.Conductivity.Require(Conductivity),
            BlankConductivity = Quantities.BlankConductivity.Check(BlankConductivity ?? 0),
            Temperature = Quantities.Temperature.Require(Temperature),
            Volume = Quantities.Volume.Require(Volume),
            Area = Quantities.Area.Require(Area),
        };
        var esdd = Face(result.Conductivity, result.Temperature, result.Volume, result.Area, context);
        if ((BottomConductivity ?? BottomArea ?? BottomVolume ?? BottomTemperature).HasValue)
        {
            var conductivity = Quantities.BottomConductivity.Require(BottomConductivity);
            var area = Quantities.BottomArea.Require(BottomArea);
            var temperature = Quantities.BottomTemperature.Require(BottomTemperature ?? Temperature);
            var volume = Quantities.BottomVolume.Require(BottomVolume ?? Volume);
            var bottom = Face(conductivity, temperature, volume, area, context);
            result = result with
            {
                BottomConductivity = conductivity,
                BottomTemperature = temperature,
                BottomVolume = volume,
                BottomArea = area,
                TopEsdd = esdd,
                BottomEsdd = bottom,
            };
            esdd = (esdd * result.Area + bottom * area) / (result.Area + area);
            context
                .Steps?.Say($"The two faces count by their areas.")
                .Show(
                    $"E = Σ(E·A)/ΣA = ({result.TopEsdd:G4}·{result.Area} + "
                        + $"{bottom:G4}·{area})/({result.Area} + {area}) "
                        + $"= {esdd:G4} mg/cm²"
                );
        }

        var wholeArea = result.Area + (result.BottomArea ?? 0);
        var nsdd = Quantities.FilterMass.Check(FilterMass) / wholeArea;
        if (nsdd is not null)
        {
            context
                .Steps?.Say($"The dry mass m on the filter, in mg, gives the non-soluble deposit N.")
                .Show($"N = m/A = {FilterMass}/{wholeArea} = {nsdd:G4} mg/cm²");
        }

        return result with
        {
            Date = Date,
            FilterMass = FilterMass,
            Esdd = esdd,
            Nsdd = nsdd,
            Severity = SeverityClasses.Of(esdd * Dust.Factor(nsdd)),
            Raised = context.TakeWarnings(),
        };
    }

    private double Face(double conductivity, double temperature, double volume, double area, StudyContext context)
    {
        if (conductivity <= BlankConductivity)
        {
            throw InputException.Conflict(
                nameof(BlankConductivity),
                $"A Conductivity of {conductivity} µS/cm is not above the BlankConductivity "
                    + $"of {BlankConductivity} µS/cm, so no salt was measured."
            );
        }

        if (temperature is < 5 or > 30)
        {
            context.Warn(
                WarningId.TemperatureExtrapolated,
                $"The temperature correction is tabulated from 5 to 30 °C, and was extrapolated."
            );
        }

        var sigma = (conductivity - (BlankConductivity ?? 0)) * SiemensPerMetre;
        var b = TemperatureFactor.Interpolate(temperature);
        var sigma20 = sigma * (1 - b * (temperature - 20));
        if (sigma20 is < 0.004 or > 0.4)
        {
            context.Warn(
                WarningId.ConductivityOutOfRange,
                $"The salinity formula holds from 0.004 to 0.4 S/m (40 to 4000 µS/cm) at 20 °C. "
                    + $"Check that the conductivity is in µS/cm."
            );
        }

        var salinity = Pow(5.7 * sigma20, 1.03);
        var esdd = salinity * volume / area;
        context
            .Steps?.Say(
                $"The wash water has the conductivity σ above the blank σb, in µS/cm, at the temperature θ. "
                    + $"The factor b corrects it to σ20 at 20 °C, which gives the salinity Sa. "
                    + $"The volume V, in cm³, washed the deposit E off the area A, in cm²."
            )
            .Show(
                $"σ20 = (σ − σb)·(1 − b·(θ − 20))/10⁴ = ({conductivity} − {BlankConductivity ?? 0})·(1 − "
                    + $"{b:G5}·({temperature} − 20))/10⁴ = {sigma20:G5} S/m"
            )
            .Show($"Sa = ({5.7}·σ20)^{1.03} = ({5.7}·{sigma20:G5})^{1.03} = {salinity:G5} kg/m³")
            .Show($"E = Sa·V/A = {salinity:G5}·{volume}/{area} = {esdd:G4} mg/cm²");
        return esdd;
    }
}
