namespace LineShield.Reports;

/// <summary>A line of a legend. With no dash its symbol is a dot, or a box.</summary>
internal sealed record LegendEntry(Message Title, OxyColor Colour, LineStyle? Dash = null, bool IsBox = false);
