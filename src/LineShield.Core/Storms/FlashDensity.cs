using LineShield.Lightning;
using static LineShield.Lightning.FlashDensityModel;

namespace LineShield.Storms;

/// <summary>Ground flash density Ng = a·Td^b from thunder days (Velandia and Gómez 2016, Table 1).</summary>
internal static class FlashDensity
{
    private static readonly Dictionary<FlashDensityModel, (double A, double B, Message Region)> Relations = new()
    {
        [AndersonEriksson] = (0.04, 1.25, $"General"),
        [ErikssonPotgieter] = (0.053, 1.17, $"South Africa"),
        [Stringfellow] = (0.0026, 1.9, $"United Kingdom"),
        [MullerHillebrand] = (0.004, 2, $"Sweden"),
        [BrownWhitehead] = (0.15, 1, $"USA"),
        [Cigre] = (0.023, 1.3, $"General"),
        [Kolokolov] = (0.036, 1.3, $"Russia"),
        [Aiya] = (0.1, 1, $"India"),
        [AndersonJenner] = (0.14, 1, $"General"),
        [HornRamsey1] = (0.11, 1, $"USA"),
        [HornRamsey2] = (0.17, 1, $"USA"),
        [BrooksTemperate] = (0.19, 1, $"Temperate"),
        [BrooksTropical] = (0.13, 1, $"Tropical"),
        [NewGuinea] = (0.01, 1, $"New Guinea"),
        [DeLaRosa] = (0.024, 1.12, $"Mexico"),
        [Diniz] = (0.03, 1.12, $"Brazil"),
        [Torres] = (0.0017, 1.56, $"Colombia"),
    };

    public static IEnumerable<FlashDensityModel> Models => Relations.Keys;

    public static double From(double thunderDays, FlashDensityModel model) =>
        Relations[model].A * Pow(Quantities.ThunderDays.Check(thunderDays), Relations[model].B);

    public static double From(double thunderDays, FlashDensityModel model, StudyContext context)
    {
        var (a, b, _) = Relations[model];
        var density = From(thunderDays, model);
        context
            .Steps?.Say(Symbols.FlashDensity)
            .Say($"Td is the number of thunder days in a year.")
            .Show($"{model}: Ng = {a}·Td^{b} = {a}·{thunderDays}^{b} = {density:G4}");
        return density;
    }

    public static FlashDensityResult Describe(double thunderDays, FlashDensityModel model, StudyContext context) =>
        new()
        {
            Model = model,
            RegionWords = Relations[model].Region,
            FormulaWords = (Formula)$"{Relations[model].A}·Td^{Relations[model].B}",
            ThunderDays = thunderDays,
            GroundFlashDensity = From(thunderDays, model, context),
        };
}
