using LineShield.Pollution;
using Field = LineShield.Model.Field<LineShield.Model.Tower>;

namespace LineShield.Model;

public sealed partial record Tower
{
    internal static readonly IReadOnlyList<Field> Fields =
    [
        Field.Of<string>(nameof(Name), t => t.Name, (t, v) => t with { Name = v }),
        Field.Number(Quantities.Voltage, t => t.Voltage, (t, v) => t with { Voltage = v }),
        Field.Number(Quantities.HighestVoltage, t => t.HighestVoltage, (t, v) => t with { HighestVoltage = v }),
        Field.Number(Quantities.Frequency, t => t.Frequency, (t, v) => t with { Frequency = v }),
        Field.Number(Quantities.Height, t => t.Height, (t, v) => t with { Height = v }),
        Field.Of<TowerShape>(nameof(Shape), t => t.Shape, (t, v) => t with { Shape = v }),
        Field.Number(Quantities.BaseWidth, t => t.BaseWidth, (t, v) => t with { BaseWidth = v }),
        Field.Number(Quantities.PoleSpacing, t => t.PoleSpacing, (t, v) => t with { PoleSpacing = v }),
        Field.Number(Quantities.TopWidth, t => t.TopWidth, (t, v) => t with { TopWidth = v }),
        Field.Number(Quantities.WaistWidth, t => t.WaistWidth, (t, v) => t with { WaistWidth = v }),
        Field.Number(Quantities.WaistHeight, t => t.WaistHeight, (t, v) => t with { WaistHeight = v }),
        Field.Number(Quantities.SurgeImpedance, t => t.SurgeImpedance, (t, v) => t with { SurgeImpedance = v }),
        Field.Number(Quantities.Span, t => t.Span, (t, v) => t with { Span = v }),
        Field.Number(
            Quantities.FootingResistance,
            t => t.FootingIsCalculated ? null : t.FootingResistance,
            (t, v) => t.WithMeasuredResistance(v)
        ),
        Field.Number(Quantities.InsulatorLength, t => t.InsulatorLength, (t, v) => t with { InsulatorLength = v }),
        Field.Number(Quantities.DiscCount, t => t.DiscCount, (t, v) => t with { DiscCount = (int)v }),
        Field.Of<string>(
            nameof(Insulator),
            t => t.Insulator,
            (t, v) => t with { Insulator = Insulators.Named(v)?.Name }
        ),
        Field.Number(Quantities.Creepage, t => t.Creepage, (t, v) => t with { Creepage = v }),
        Field.Number(Quantities.Cfo, t => t.Cfo, (t, v) => t with { Cfo = v == 0 ? null : v }),
        Field.Of<bool>(nameof(VString), t => t.VString ? true : null, (t, v) => t with { VString = v }),
        Field.Number(Quantities.CrossarmDistance, t => t.CrossarmDistance, (t, v) => t with { CrossarmDistance = v }),
        Field.Number(Quantities.BodyDistance, t => t.BodyDistance, (t, v) => t with { BodyDistance = v }),
        Field.Number(Quantities.SoilResistivity, t => t.SoilResistivity, (t, v) => t with { SoilResistivity = v }),
        Field.Number(
            Quantities.GroundFlashDensity,
            t => t.GroundFlashDensity,
            (t, v) => t with { GroundFlashDensity = v }
        ),
        Field.Number(Quantities.ThunderDays, t => t.ThunderDays, (t, v) => t with { ThunderDays = v }),
        Field.Of<Terrain>(nameof(Terrain), t => t.Terrain, (t, v) => t with { Terrain = v }),
        Field.Number(Quantities.GroundSlope, t => t.GroundSlope, (t, v) => t with { GroundSlope = v }),
        Field.Number(Quantities.Altitude, t => t.Altitude, (t, v) => t with { Altitude = v }),
        Field.Number(Quantities.Esdd, t => t.Esdd, (t, v) => t with { Esdd = v }),
        Field.Of<PollutionSeverity>(nameof(Severity), t => t.Severity, (t, v) => t with { Severity = v }),
        Field.Of<string>(nameof(Line), t => t.Line, (t, v) => t with { Line = v }),
        Field.Of<string>(nameof(Section), t => t.Section, (t, v) => t with { Section = v }),
        Field.Number(Quantities.Station, t => t.Station, (t, v) => t with { Station = v }),
        Field.Number(Quantities.Latitude, t => t.Latitude, (t, v) => t with { Latitude = v }),
        Field.Number(Quantities.Longitude, t => t.Longitude, (t, v) => t with { Longitude = v }),
        Field.Number(Quantities.Easting, t => t.Easting, (t, v) => t with { Easting = v }),
        Field.Number(Quantities.Northing, t => t.Northing, (t, v) => t with { Northing = v }),
        Field.Number(
            Quantities.DeepSoilResistivity,
            t => t.DeepSoilResistivity,
            (t, v) => t with { DeepSoilResistivity = v }
        ),
        Field.Number(Quantities.SoilDepth, t => t.SoilDepth, (t, v) => t with { SoilDepth = v }),
        Field.Of<string>(nameof(Survey), t => t.Survey, (t, v) => t with { Survey = v }),
        Field.Number(Quantities.SurveySize, t => t.SurveySize, (t, v) => t with { SurveySize = (int)v }),
        Field.Number(Quantities.SurveyPosition, t => t.SurveyPosition, (t, v) => t with { SurveyPosition = (int)v }),
        Field.Number(Quantities.SurveyShare, t => t.SurveyShare, (t, v) => t with { SurveyShare = v }),
        Field.Of<string>(nameof(SurveyWarnings), t => t.SurveyWarnings, (t, v) => t with { SurveyWarnings = v }),
    ];

    internal static readonly string[] Required = [nameof(Voltage), nameof(Height), nameof(Span)];

    internal static Field FieldNamed(string name) => Fields.First(field => field.Name == name);
}
