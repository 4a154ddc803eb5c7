namespace LineShield.Pollution;

/// <summary>The deposit that a result was studied with, which need not be that of its tower.</summary>
internal interface IStudiedDeposit
{
    Tower? Tower { get; }

    DepositKind? DepositKind { get; }

    /// <summary>Null unless the site was given by its class.</summary>
    PollutionSeverity? Class { get; }

    double? DesignEsdd { get; }

    double? Esdd { get; }

    double? EsddLogDeviation { get; }

    /// <summary>Null unless they count with equal weight.</summary>
    IReadOnlyList<double>? Samples { get; }

    double? Nsdd { get; }

    double? DepositRate { get; }

    double? WashingInterval { get; }
}
