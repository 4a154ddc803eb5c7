namespace LineShield.Forms;

/// <summary>An error and where it belongs. The row is that of a conductor, and null for the tower's own values.</summary>
internal sealed record FormError(int? Row, string? Field, string Message);
