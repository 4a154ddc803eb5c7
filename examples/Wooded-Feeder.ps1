# A 13.8 kV feeder runs between trees, which take its direct strokes and leave it the induced ones. Which arrester does
# it need, how far apart, and how often will one be overloaded?
if (-not (Get-Module LineShield)) { Import-Module "$PSScriptRoot/../module/LineShield" }

$pole = Import-Tower -Example Typical15 |
    Copy-Tower -HighestVoltage 14.5 -GroundFlashDensity 6 -SoilResistivity 1000 -Span 50 |
    Add-TreeRow -X -20, 20 -Height 10

$arrester = $pole | Get-TemporaryOvervoltage -X0OverX1 3 -R0OverX1 1 | Get-Arrester -Class DH | Select-Object -First 1
$fitted = $arrester | Copy-Tower -ArresterLead 1

$plans = [ordered] @{ 'None' = 0; 'Every 400 m' = 8; 'Every 200 m' = 4; 'Every pole' = 1 }
$rows = foreach ($plan in $plans.Keys) {
    [int] $every = $plans[$plan]
    $line = foreach ($number in 0..24) {
        $hasArresters = $every -and $number % $every -eq 0
        $(if ($hasArresters) { $fitted } else { $pole }) | Copy-Tower -Name "P$number"
    }
    $poles = $line | Invoke-ShieldingAnalysis -Method Ieee1410 -AlongLine -ArresterDuty -WarningAction SilentlyContinue

    # The 400 m in the middle hold each pattern whole, and are away from the ends.
    $total = $poles[8..15] | Measure-LineOutage -WarningAction SilentlyContinue
    [pscustomobject] @{
        Arresters      = $plan
        OutageRate     = [Math]::Round($total.OutageRate, 1)
        Induced        = [Math]::Round($total.InducedFlashoverRate, 1)
        OverloadsAYear = '{0:G2}' -f $total.ArresterOverloadsPerYear
    }
}

"Order: $arrester"
$rows | Format-Table
