namespace LineShield.Cmdlets.Reports;

/// <summary>The paper of a report, which is A4 or Letter, or of a drawing sheet.</summary>
public enum PaperSize
{
    A4,
    Letter,
    A3,
    A2,
    A1,
    A0,
    Tabloid,
    AnsiC,
    AnsiD,
    AnsiE,
    ArchD,
}
