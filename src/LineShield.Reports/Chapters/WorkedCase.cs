namespace LineShield.Reports;

/// <summary>One case of a study with its steps, which are null for a result that was saved without them.</summary>
internal sealed record WorkedCase(Message? Name, IReadOnlyList<Message>? Steps);
