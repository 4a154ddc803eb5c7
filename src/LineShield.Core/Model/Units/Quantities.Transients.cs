namespace LineShield.Model;

internal static partial class Quantities
{
    public static readonly Quantity Current = new(Unit.Kiloampere, 0.001, 1000);
    public static readonly Quantity StrokeDistance = new(Unit.Metre, -5000, 5000, "Distance");
    public static readonly Quantity FrontTime = new(Unit.Microsecond, 0.05, 100);
    public static readonly Quantity TailTime = new(Unit.Microsecond, 1, 10_000);
    public static readonly Quantity LeaderConstant = new(Unit.None, 1e-8, 1e-4);
    public static readonly Quantity LeaderGradient = new(Unit.KilovoltPerMetre, 400, 1500);
    public static readonly Quantity PowerAngle = new(Unit.Degree, -360, 360);
    public static readonly Quantity SpanVelocity = new(Unit.Fraction, 0.5, 1);
    public static readonly Quantity SurgeTimeStep = new(Unit.Microsecond, Quantity.AboveZero, 1000, "TimeStep");
    public static readonly Quantity SurgeDuration = new(Unit.Microsecond, 16, 5000, "Duration");
    public static readonly Quantity Strokes = new(Unit.None, 1000, 1e11) { IsWhole = true };
    public static readonly Quantity LineStrokes = Strokes with { Maximum = 1e7 };
    public static readonly Quantity Seed = new(Unit.None, 0, int.MaxValue) { IsWhole = true };

    public static readonly Quantity ClosingTime = new(Unit.Millisecond, 0, 1000);
    public static readonly Quantity Shots = new(Unit.None, 1, 1e6) { IsWhole = true };
    public static readonly Quantity PoleSpan = new(Unit.Millisecond, 0, 30);
    public static readonly Quantity TrappedCharge = new(Unit.PerUnit, -2, 2);
    public static readonly Quantity ClosingResistor = new(Unit.Ohm, 0, 10_000);
    public static readonly Quantity InsertionTime = new(Unit.Millisecond, 0.5, 100);
    public static readonly Quantity ArresterRating = new(Unit.Kilovolt, 1, 1500);
    public static readonly Quantity SwitchingTimeStep = new(Unit.Millisecond, Quantity.AboveZero, 1000, "TimeStep");
    public static readonly Quantity SwitchingDuration = new(Unit.Millisecond, 1, 10_000, "Duration");

    public static readonly Quantity ArresterCurrent = new(Unit.Kiloampere, 0, 200);
    public static readonly Quantity Rating = new(Unit.Kilovolt, 1, 1500);
    public static readonly Quantity OvervoltageDuration = new(Unit.Second, 0.05, 10_000, "Duration");
    public static readonly Quantity ResidualVoltage = new(Unit.Kilovolt, 1, 5000);
}
