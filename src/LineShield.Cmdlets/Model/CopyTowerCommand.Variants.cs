namespace LineShield.Cmdlets.Model;

// The changes that are no values of the tower itself. The file's name lists them after those that are.
public sealed partial class CopyTowerCommand
{
    /// <summary>
    /// The angle of the most exposed phase to the wire that shields it, over the span. Two wires move sideways to it; a
    /// single wire moves up or down with the tower top, and a warning gives the new height.
    /// </summary>
    [Parameter, Number(List = true)]
    public double[]? ShieldingAngle { get; set; }

    /// <summary>
    /// The rated voltage, rms, of line arresters to put on the phases; 0 takes them off. A piped result of Get-Arrester
    /// supplies it.
    /// </summary>
    [Parameter, Number(List = true)]
    public double[]? Arrester { get; set; }

    /// <inheritdoc cref="AddConductorCommand.ArresterCurve"/>
    [Parameter, ArresterPoints]
    public string? ArresterCurve { get; set; }

    /// <summary>The phases that Arrester and its other values are for, in every circuit.</summary>
    /// <value>all</value>
    [Parameter, ValidateNotNullOrEmpty]
    public Phase[]? ArresterPhase { get; set; }
}
