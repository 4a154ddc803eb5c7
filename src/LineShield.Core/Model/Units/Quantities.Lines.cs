namespace LineShield.Model;

internal static partial class Quantities
{
    public static readonly Quantity Station = new(Unit.Metre, -1e6, 1e9);
    public static readonly Quantity SurveySize = new(Unit.None, 1, 1e6) { IsWhole = true };
    public static readonly Quantity SurveyPosition = SurveySize with { Name = nameof(SurveyPosition) };
    public static readonly Quantity ObservedOutages = new(Unit.None, 0, 1e6) { IsWhole = true };
    public static readonly Quantity Years = new(Unit.Year, 0.01, 1e6);
    public static readonly Quantity Top = new(Unit.None, 1, 1000) { IsWhole = true };
    public static readonly Quantity Budget = new(Unit.None, 0, 1e15);
    public static readonly Quantity Cost = new(Unit.None, Quantity.AboveZero, 1e15);
    public static readonly Quantity ExtraDiscs = new(Unit.None, 1, 30) { IsWhole = true };
}
