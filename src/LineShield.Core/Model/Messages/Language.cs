namespace LineShield.Model;

/// <summary>The language of a report or a diagram: English, Spanish or Portuguese.</summary>
public enum Language
{
    En,
    Es,
    Pt,
}
