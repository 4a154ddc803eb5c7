namespace LineShield.Reports;

/// <summary>A table on a sheet.</summary>
internal sealed record Schedule(Message Title, List<Column> Columns);
