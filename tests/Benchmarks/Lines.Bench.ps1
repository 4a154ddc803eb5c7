. "$PSScriptRoot/Timing.ps1"
Import-Module $module
$tower = Import-Tower -Example Typical138

function Save-Survey([string] $Path, [int] $Count) {
    [string[]] $rows = @(
        'Name,Span,Footing resistance,Flash density'
        (1..$Count).ForEach({ "T$_,$(200 + $_ % 170),$(5 + $_ % 83),$(2 + $_ % 5)" })
    )
    [IO.File]::WriteAllLines($Path, $rows)
}

foreach ($count in 100000, 400000) {
    $file = "$scratch/survey-$count.csv"
    Save-Survey $file $count

    $study = { Import-Line $file -Tower $tower | Invoke-ShieldingAnalysis | Measure-LineOutage }
    $seconds = Measure-Seconds $study -Runs 1
    $aim = $count -eq 100000 ? 'under 4' : 'linear'
    Write-Figure ('{0:N0} structures from CSV to total' -f $count) $seconds s $aim

    $live = Import-Line $file -Tower $tower | Select-Object -Skip ($count - 1) | ForEach-Object { Get-LiveMegabytes }
    Write-Figure '  live memory at the last one' $live MB flat
}
