namespace LineShield.Forms;

/// <summary>What was typed into the form, by the name of each value. An empty text takes a value away.</summary>
internal sealed record TowerEdits(IReadOnlyDictionary<string, string> Values, IReadOnlyList<ConductorEdits> Conductors);
