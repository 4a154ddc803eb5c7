using System.Globalization;
using System.Text;

namespace LineShield.Model;

/// <summary>The symbol of each unit, and the other units that convert to it.</summary>
internal static class UnitTable
{
    public const double DaysInAMonth = 365.25 / 12;
    public const double Foot = 0.3048; // m
    public const double SurveyFoot = 1200.0 / 3937; // m
    public const double Inch = 0.0254; // m
    public const double Mile = 1609.344; // m
    public const double Pound = 0.45359237; // kg
    private const double Gravity = 9.80665; // m/s²

    // Spellings are matched without regard to case, so none has a prefix that case would change (mV, MV).
    private static readonly (string Spellings, double Size)[] Lengths =
    [
        ("m metre metres meter meters metro metros mt mts msnm masl", 1),
        ("mm", 1e-3),
        ("cm", 1e-2),
        ("km kms", 1e3),
        ("ft foot feet pie pies '", Foot),
        ("in inch inches pulg pulgadas \" ''", Inch),
        ("usft ftus usfeet usfoot ussurveyft ussurveyfeet ussurveyfoot surveyft surveyfeet", SurveyFoot),
        ("yd yard yards", 3 * Foot),
        ("kft", 1000 * Foot),
        ("mi mile miles", Mile),
    ];

    private static readonly (string, double)[] Areas =
    [
        ("m2", 1),
        ("cm2", 1e-4),
        ("mm2", 1e-6),
        ("ft2", Foot * Foot),
        ("in2", Inch * Inch),
    ];
    private static readonly (string, double)[] Times =
    [
        ("s sec", 1),
        ("ms", 1e-3),
        ("us", 1e-6),
        ("ns", 1e-9),
        ("min", 60),
        ("h hr", 3600),
    ];

    private static readonly Dictionary<Unit, (string Symbol, (string Spellings, double Size)[] Family)> Units = new()
    {
        [Unit.None] = ("", []),
        [Unit.Fraction] = ("", [("%", 0.01), ("pu", 1)]),
        [Unit.Percent] = ("%", [("%", 1)]),
        [Unit.PerUnit] = ("pu", [("pu", 1), ("%", 0.01)]),
        [Unit.Metre] = ("m", Lengths),
        [Unit.Millimetre] = ("mm", Lengths),
        [Unit.Kilometre] = ("km", Lengths),
        [Unit.SquareMetre] = ("m²", Areas),
        [Unit.SquareCentimetre] = ("cm²", Areas),
        [Unit.CubicCentimetre] = ("cm³", [("cm3 ml cc", 1), ("l litre liter", 1000)]),
        [Unit.Degree] = ("°", [("° deg degree degrees grados", 1), ("rad", 180 / PI)]),
        [Unit.Celsius] = ("°C", [("°c c degc", 1)]),
        [Unit.Microsecond] = ("µs", Times),
        [Unit.Millisecond] = ("ms", Times),
        [Unit.Second] = ("s", Times),
        [Unit.Year] = ("years", [("years year yr y anos", 1)]),
        [Unit.DaysPerYear] = ("days/yr", [("days/yr days/year days d dias dias/ano /yr /year", 1)]),
        [Unit.Hertz] = ("Hz", [("hz", 1)]),
        [Unit.Kilovolt] = ("kV", [("kv", 1), ("v", 1e-3)]),
        [Unit.KilovoltPerMetre] = ("kV/m", [("kv/m", 1), ("kv/cm", 100), ("v/m", 1e-3)]),
        [Unit.Kiloampere] = ("kA", [("ka", 1), ("a", 1e-3)]),
        [Unit.Kilojoule] = ("kJ", [("kj", 1)]),
        [Unit.Ohm] = ("Ω", [("ohm", 1), ("kohm", 1e3)]),
        [Unit.OhmMetre] = ("Ω·m", [("ohmm", 1), ("ohmcm", 0.01), ("ohmft", Foot), ("kohmm", 1e3)]),
        [Unit.OhmPerKilometre] = ("Ω/km", PerLength(("ohm", 1))),
        [Unit.Millihenry] = ("mH", [("mh", 1), ("h", 1e3)]),
        [Unit.MillihenryPerKilometre] = ("mH/km", PerLength(("mh", 1), ("uh", 1e-3), ("h", 1e3))),
        [Unit.NanofaradPerKilometre] = ("nF/km", PerLength(("nf", 1), ("uf", 1e3), ("pf", 1e-3))),
        [Unit.Megawatt] = ("MW", [("mw", 1), ("kw", 1e-3), ("gw", 1e3)]),
        [Unit.MegavoltAmpere] = ("MVA", [("mva", 1), ("kva", 1e-3), ("gva", 1e3)]),
        [Unit.MicrosiemensPerCentimetre] = ("µS/cm", [("us/cm", 1), ("ms/cm", 1e3), ("ms/m", 10), ("s/m", 1e4)]),
        [Unit.MilligramPerSquareCentimetre] = ("mg/cm²", [("mg/cm2", 1), ("ug/cm2", 1e-3), ("g/m2", 0.1)]),
        [Unit.MetrePerSecond] = (
            "m/s",
            [
                ("m/s", 1),
                ("km/h kmh kph", 1 / 3.6),
                ("mph mi/h", Mile / 3600),
                ("kn kt knots", 1852.0 / 3600),
                ("ft/s", Foot),
            ]
        ),
        [Unit.Kilogram] = ("kg", [("kg kgf", 1), ("lb lbs", Pound), ("n", 1 / Gravity), ("dan", 10 / Gravity)]),
        [Unit.KilogramPerMetre] = (
            "kg/m",
            PerLength(("kg", 1), ("lb", Pound), ("n", 1 / Gravity), ("dan", 10 / Gravity))
        ),
        [Unit.KilogramPerCubicMetre] = ("kg/m³", [("kg/m3 g/l", 1)]),
        [Unit.FlashDensity] = ("/km²·yr", PerYearAnd(("km2", 1), ("mi2", Mile * Mile / 1e6))),
        [Unit.LineRate] = ("/100 km·yr", PerYearAnd(("100km", 1), ("100mi", Mile / 1000))),
        [Unit.PerYear] = ("/yr", [("/yr /year /ano", 1)]),
        [Unit.PerWetting] = ("/wetting", [("/wetting", 1)]),
        [Unit.Month] = (
            "months",
            [
                ("months month mo meses mes", 1),
                ("years year yr anos", 12),
                ("weeks week", 7 / DaysInAMonth),
                ("days day d dias", 1 / DaysInAMonth),
            ]
        ),
        [Unit.Milligram] = ("mg", [("mg", 1), ("g", 1000)]),
        [Unit.DepositPerMonth] = (
            "mg/cm²·month",
            [("mg/cm²·month mg/cm2month mg/cm2/month mg/cm2/mes", 1), ("mg/cm2/yr mg/cm2/year", 1.0 / 12)]
        ),
        [Unit.Coulomb] = ("C", [("c as coulomb coulombs", 1)]),
        [Unit.Nanofarad] = ("nF", [("nf", 1), ("pf", 1e-3), ("uf", 1e3)]),
        [Unit.KilovoltPerMicrosecond] = ("kV/µs", [("kv/us", 1)]),
        [Unit.Money] = ("", []),
    };

    private static readonly Dictionary<(Unit, string), double> Factors = ListFactors();

    public static string Symbol(this Unit unit) => Units[unit].Symbol;

    /// <summary>
    /// What a number written in <paramref name="spelling"/> is multiplied by; null if it is another kind of unit.
    /// </summary>
    public static double? FactorFrom(this Unit unit, string spelling) =>
        Factors.TryGetValue((unit, Normalise(spelling)), out var factor) ? factor : null;

    public static bool IsAUnit(string spelling) => Units.Keys.Any(unit => unit.FactorFrom(spelling) is not null);

    /// <summary>A value with its unit, for messages.</summary>
    public static string Write(this Unit unit, double value, string format = "G6")
    {
        var number = value.ToString(format, CultureInfo.InvariantCulture);
        var space = unit == Unit.Degree ? "" : " ";
        return (number + space + unit.Symbol()).TrimEnd();
    }

    private static (string, double)[] PerLength(params (string Name, double Size)[] tops) =>
        [
            .. from top in tops
            from length in new (string Name, double Size)[]
            {
                ("m", 1),
                ("km", 1000),
                ("ft", Foot),
                ("kft", 1000 * Foot),
                ("mi", Mile),
                ("mile", Mile),
            }
            select ($"{top.Name}/{length.Name}", top.Size / length.Size),
        ];

    private static (string, double)[] PerYearAnd(params (string Name, double Size)[] extents) =>
        [
            .. from extent in extents
            from what in "|1|flashes|outages|rayos".Split('|')
            from year in "|yr|year|ano|/yr|/year|/ano".Split('|')
            select ($"{what}/{extent.Name}{year}", 1 / extent.Size),
        ];

    private static Dictionary<(Unit, string), double> ListFactors()
    {
        var factors = new Dictionary<(Unit, string), double>();
        foreach (var entry in Units)
        {
            var sizes = entry
                .Value.Family.SelectMany(member => member.Spellings.Split(' ').Select(name => (name, member.Size)))
                .ToList();
            var symbol = Normalise(entry.Value.Symbol);
            var own = symbol.Length == 0 ? 1 : sizes.First(size => size.name == symbol).Size;
            sizes.ForEach(size => factors[(entry.Key, size.name)] = size.Size / own);
        }

        return factors;
    }

    private static string Normalise(string spelling)
    {
        var text = new StringBuilder();
        foreach (var letter in spelling.ToLowerInvariant())
        {
            text.Append(
                letter switch
                {
                    'ω' or '\u2126' => "ohm",
                    'µ' or 'μ' => "u",
                    '²' => "2",
                    '³' => "3",
                    'º' => "°",
                    'ñ' => "n",
                    'í' => "i",
                    '′' or '’' => "'",
                    '″' or '”' => "\"",
                    '·' or '⋅' or '*' or '.' or '-' or '^' or '_' => "",
                    _ => char.IsWhiteSpace(letter) ? "" : letter.ToString(),
                }
            );
        }

        return text.Replace("ohmios", "ohm").Replace("ohms", "ohm").ToString();
    }
}
