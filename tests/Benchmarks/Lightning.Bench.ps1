. "$PSScriptRoot/Timing.ps1"
$import = Measure-Milliseconds { Import-Module $module } -Runs 1
Write-Figure 'Import-Module' $import ms 'under 300'

$tower = Import-Tower -Example DoubleCircuit345
$strings = 0..99 | ForEach-Object { 2 + $_ / 100 }

function Invoke-Sweep([int] $Footings) {
    $tower |
        Copy-Tower -FootingResistance (1..$Footings) -InsulatorLength $strings |
        Invoke-ShieldingAnalysis -ThunderDays 30
}

$sweep = Measure-Seconds { Invoke-Sweep 200 | Export-Csv "$scratch/sweep.csv" }
$rows = Invoke-Sweep 200
$export = Measure-Seconds { $rows | Export-Csv "$scratch/sweep.csv" }
$rows = $null
Write-Figure '20,000-case sweep to CSV' $sweep s
Write-Figure '  over Export-Csv alone' ($sweep / $export) times 'at most 2.2'

foreach ($footings in 200, 2000) {
    $cases = $footings * $strings.Count
    $live = Invoke-Sweep $footings | Select-Object -Skip ($cases - 1) | ForEach-Object { Get-LiveMegabytes }
    Write-Figure ('Live memory at case {0:N0}' -f $cases) $live MB flat
}
