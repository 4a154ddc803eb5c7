# A 69 kV line has no shield wire, so nearly every stroke takes it out. Arresters on its top phase make that phase act
# as one. Which are to be ordered, on how many poles, and how often will one be overloaded?
if (-not (Get-Module LineShield)) { Import-Module "$PSScriptRoot/../module/LineShield" }

$body = @{ Height = 16; Shape = 'Cylinder'; BaseWidth = 0.4; Span = 120; DiscCount = 5; FootingResistance = 12 }
$pole = New-Tower @body -Voltage 69 -HighestVoltage 72.5 -GroundFlashDensity 3 |
    Add-Conductor -Phase A, B, C -X 0, -1.3, 1.3 -Y 16, 13.5, 12 -Wire Linnet -Sag 1.8

function Measure-Plan([object] $Fitted, [int] $Every) {
    $line = foreach ($number in 0..8) {
        $(if ($number % $Every -eq 0) { $Fitted } else { $pole }) | Copy-Tower -Name "P$number"
    }
    $study = @{ Method = 'Ieee1410'; AlongLine = $true; ArresterDuty = $true; TargetOverloadRate = 5 }
    $line | Invoke-ShieldingAnalysis @study -WarningAction SilentlyContinue | Measure-LineOutage
}

# The rating follows from the voltages, and the class from the overloads that can be accepted.
$first = $pole | Get-Arrester -TemporaryOvervoltage 1.4 | Select-Object -First 1
$class = (Measure-Plan ($first | Copy-Tower -ArresterPhase A) -Every 1).RequiredArresterClass
$arrester = $pole | Get-Arrester -TemporaryOvervoltage 1.4 -Class $class | Select-Object -First 1

$plans = [ordered] @{
    'None'                        = Measure-Plan $pole -Every 1
    'Top phase, every other pole' = Measure-Plan ($arrester | Copy-Tower -ArresterPhase A) -Every 2
    'Top phase, every pole'       = Measure-Plan ($arrester | Copy-Tower -ArresterPhase A) -Every 1
    'All phases, every pole'      = Measure-Plan ($arrester | Copy-Tower) -Every 1
}

"Order: $arrester"
$rows = foreach ($plan in $plans.Keys) {
    [pscustomobject] @{
        Arresters      = $plan
        OutageRate     = [Math]::Round($plans[$plan].OutageRate, 1)
        OverloadRate   = '{0:G2}' -f $plans[$plan].ArresterOverloadRate
        OverloadsAYear = '{0:G2}' -f $plans[$plan].ArresterOverloadsPerYear
    }
}
$rows | Format-Table
