namespace LineShield.Forms;

/// <summary>One row of the form's conductors: which of the first tower's it was, if any, and what was typed.</summary>
internal sealed record ConductorEdits(int? Original, IReadOnlyDictionary<string, string> Values);
