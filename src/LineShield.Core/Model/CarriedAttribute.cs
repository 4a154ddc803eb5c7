namespace LineShield.Model;

/// <summary>An internal property that a report needs, and that so goes with its object through jobs and Clixml.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class CarriedAttribute : Attribute;
