namespace LineShield.Reports;

/// <summary>A number in a cell, with the spreadsheet's code for how it is shown.</summary>
internal sealed record XlsxNumber(double Value, string Format);
