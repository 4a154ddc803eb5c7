namespace LineShield.Transients;

/// <summary>
/// One operation of the breaker: when each pole closes, and when the run ends, in ms. A pole that stays open closes at
/// infinity. An operation of phase A alone has one time.
/// </summary>
internal sealed record Shot(double[] Closing, double End);
