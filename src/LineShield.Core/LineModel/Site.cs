namespace LineShield.LineModel;

/// <summary>Where a structure stands. What the user did not give is null.</summary>
/// <param name="SoilResistivity">Of the top layer, in Ω·m.</param>
/// <param name="GroundFlashDensity">Per km² and year.</param>
/// <param name="ThunderDays">Per year.</param>
internal readonly record struct Site(double? SoilResistivity, double? GroundFlashDensity, double? ThunderDays);
