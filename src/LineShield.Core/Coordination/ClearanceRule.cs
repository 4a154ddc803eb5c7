namespace LineShield.Overvoltages;

/// <summary>The rule for how far apart conductors must hang, as they swing out of step.</summary>
public enum ClearanceRule
{
    En50341,
    Rus,
}
