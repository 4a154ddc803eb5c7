. "$PSScriptRoot/Timing.ps1"
Import-Module $module
$tower = Import-Tower -Example Typical138

foreach ($count in 100000, 400000) {
    $file = "$scratch/survey-$count.csv"
    [IO.File]::WriteAllLines($file, [string[]] (@('Name,Span,Footing resistance,Flash density') + (1..$count).ForEach({ "T$_,$(200 + $_ % 170),$(5 + $_ % 83),$(2 + $_ % 5)" })))
    $seconds = Measure-Seconds { Import-Line $file -Tower $tower | Invoke-ShieldingAnalysis | Measure-LineOutage } 1
    Write-Figure ('{0:N0} structures from CSV to total' -f $count) $seconds s ($count -eq 100000 ? 'under 10' : 'linear')
    Write-Figure '  live memory at the last one' (Import-Line $file -Tower $tower | Select-Object -Skip ($count - 1) | ForEach-Object { Get-LiveMegabytes }) MB flat
}
