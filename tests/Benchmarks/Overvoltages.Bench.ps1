. "$PSScriptRoot/Timing.ps1"
Import-Module $module

$stresses, $gaps = (0..99 | ForEach-Object { 2 + $_ / 100 }), (0..99 | ForEach-Object { 2.5 + $_ / 50 })
Write-Figure '10,000 switching risks' (Measure-Seconds { Measure-SwitchingRisk -HighestVoltage 550 -Ue2 $stresses -Clearance $gaps -GapCount 250 }) s 'under 1'
