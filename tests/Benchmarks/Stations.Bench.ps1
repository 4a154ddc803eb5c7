. "$PSScriptRoot/Timing.ps1"
Import-Module $module
. "$PSScriptRoot/../Validation/Cases.ps1"

# Four bays of six pieces, and two transformers on a bus of four sections.
$yard = New-Substation -Voltage 230
foreach ($bay in 1..4) {
    [string[]] $names = 1..6 | ForEach-Object { "Bay $bay piece $_" }
    $yard = $yard | Add-Equipment -Name $names -Bil 850 -Capacitance 0.3 -Arrester 192, 0, 0, 0, 0, 0 |
        Add-Bus -From $names -To ($names[1..5] + "Bus $bay") -Length (5 + $bay) |
        Add-IncomingLine -Node $names[0] -SurgeImpedance 400 -Cfo 1300 -OutageRate $bay -Span 300
}
$yard = $yard | Add-Bus -From 'Bus 1', 'Bus 2', 'Bus 3' -To 'Bus 2', 'Bus 3', 'Bus 4' -Length 18 |
    Add-Equipment -Name Q1, A1, Q2, A2 -Bil 850 -Arrester 0, 192, 0, 192 |
    Add-Equipment -Name T1, T2 -Bil 650 -Insulation Internal -Capacitance 3 |
    Add-Bus -From 'Bus 1', Q1, A1, 'Bus 4', Q2, A2 -To Q1, A1, T1, Q2, A2, T2 -Length 15, 12, 25, 15, 12, 40
$seconds = Measure-Seconds { $yard | Measure-IncomingSurge } -Runs 1
Write-Figure 'The years of 30 pieces and four lines, first call' $seconds s 'under 1'

$case = Get-ValidationCase | Where-Object name -EQ 'One line: Breaker'
$small = New-CaseSubstation $case.substation
$surge = $case.parameters
$seconds = Measure-Seconds { $small | Measure-IncomingSurge @surge } -Runs 101
Write-Figure 'One surge into a yard' (1000 * $seconds) ms
Write-Ratio entering-230kV $seconds 'at least 50'
