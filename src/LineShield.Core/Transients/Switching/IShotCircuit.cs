namespace LineShield.Transients;

/// <summary>The circuit of one operation, with another shot in each lane.</summary>
internal interface IShotCircuit
{
    /// <summary>At most one shot for each lane. <paramref name="trace"/> takes the first one's rows.</summary>
    ShotPeaks[] Run(Shot[] shots, CancellationToken cancellation, List<SwitchingSample>? trace = null);
}
