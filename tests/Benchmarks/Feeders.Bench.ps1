. "$PSScriptRoot/Timing.ps1"
Import-Module $module
. "$PSScriptRoot/../Validation/Cases.ps1"
$pole = Import-Tower -Example Typical15 | Copy-Tower -GroundFlashDensity 4 -SoilResistivity 1000 |
    Add-TreeRow -X -15, 15 -Height 12
$study = @{ Method = 'Ieee1410' }

$seconds = Measure-Seconds { $pole | Invoke-ShieldingAnalysis @study } -Runs 1
Write-Figure 'A feeder design with its induced rate, first call' $seconds s 'under 1'

$case = Get-ValidationCase | Where-Object name -EQ 'Arresters on three towers, all 60 ohm'
$type = New-CaseTower $case.tower
$towers = $case.line.ForEach({ $type | Copy-Tower @_ })
$parameters = $case.parameters
$each = (Measure-Milliseconds { $towers | Invoke-SurgeSimulation @parameters } -Runs 101) / $towers.Count
Write-Figure 'A critical-current search among arresters, for each structure' $each ms 6

# No two poles are alike, so none is spared its runs.
$random = [Random]::new(1)
$line = foreach ($i in 1..400) {
    $own = @{ Span = $random.Next(45, 75); FootingResistance = $random.Next(20, 120); Arrester = $i % 4 ? 0 : 15 }
    $pole | Copy-Tower -Name "P$i" @own
}
$seconds = Measure-Seconds { $line | Invoke-ShieldingAnalysis @study -AlongLine } -Runs 1
Write-Figure '400 unlike poles along a line' $seconds s 'under 60'

$bare = $line[0..39] | Copy-Tower -Arrester 0
$seconds = Measure-Seconds { $bare | Optimize-Line @study -Remedy @{ Arrester = 15; Cost = 1 } -Budget 10 } -Runs 1
Write-Figure '  the work list of 40 of them' $seconds s

$fitted = $pole | Copy-Tower -Arrester 15 -FootingResistance (11..20)
$seconds = Measure-Seconds { $fitted | Invoke-ShieldingAnalysis -ArresterDuty } -Runs 1
Write-Figure 'The duty of a structure' ($seconds / $fitted.Count) s 'under 0.2'
