. "$PSScriptRoot/Timing.ps1"
Import-Module $module

$tower = Import-Tower -Example DoubleCircuit345
$result = $tower | Invoke-ShieldingAnalysis -ThunderDays 30
Write-Figure 'Single-tower PDF report, first call' (Measure-Seconds { $result | Export-StudyReport "$scratch/one.pdf" } 1) s 'under 1'
Write-Figure '  then as HTML' (Measure-Seconds { $result | Export-StudyReport "$scratch/one.html" } 1) s 'under 1'
$line = 1..500 | ForEach-Object { $tower | Copy-Tower -Name "T$_" -Station (335 * $_) -FootingResistance (5 + $_ % 47) } | Invoke-ShieldingAnalysis -ThunderDays 30
Write-Figure '500-structure PDF report' (Measure-Seconds { $line | Export-StudyReport "$scratch/line.pdf" }) s
