using LineShield.Pollution;

namespace LineShield.Cmdlets.Pollution;

/// <summary>A pollution result gives its deposit in several ways, of which only one was an input.</summary>
internal static class PipedDeposit
{
    public static bool RepeatsItsMedian(PSObject? row) =>
        Has(row, nameof(PollutionResult.DesignEsdd))
        && (
            Has(row, nameof(PollutionResult.Severity))
            || Has(row, nameof(PollutionResult.SpecificCreepage))
            || IsOfACampaign(row)
        );

    // Rows from before DepositKind had a DesignEsdd only for a class.
    public static bool IsOfAClass(PSObject? row) =>
        RepeatsItsMedian(row)
        && !IsOfACampaign(row)
        && (Has(row, nameof(PollutionResult.Esdd)) || Has(row, nameof(PollutionResult.SpecificCreepage)));

    private static bool IsOfACampaign(PSObject? row) =>
        TextOf(row, nameof(PollutionResult.DepositKind)) == nameof(DepositKind.Campaign);

    private static bool Has(PSObject? row, string column) => TextOf(row, column).Length > 0;

    private static string TextOf(PSObject? row, string column) => $"{row?.Properties[column]?.Value}";
}
