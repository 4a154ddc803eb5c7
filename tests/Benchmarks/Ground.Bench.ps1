. "$PSScriptRoot/Timing.ps1"
Import-Module $module
[string] $folder = New-Item (Join-Path ([IO.Path]::GetTempPath()) ([guid]::NewGuid())) -ItemType Directory

# A strip of hills 352 km long, in cells of 80 m.
$rows = foreach ($row in 0..19) {
    (0..4399).ForEach({ [int] (900 + 60 * [Math]::Sin($_ / 7) + 70 * [Math]::Sin($row / 3 + $_ / 11)) }) -join ' '
}
'ncols 4400', 'nrows 20', 'xllcorner 0', 'yllcorner 0', 'cellsize 80' + $rows | Set-Content "$folder/ground.asc"
@('Tower,Easting,Northing,Footing') + (1..1000).ForEach({ "T$_,$(350 * $_),800,$(10 + $_ % 40)" }) |
    Set-Content "$folder/line.csv"

$type = Import-Tower -Example DoubleCircuit345
$seconds = Measure-Seconds -Runs 1 {
    Import-Line "$folder/line.csv" -Tower $type -Elevation "$folder/ground.asc" |
        Invoke-ShieldingAnalysis -GroundFlashDensity 4 | Measure-LineOutage
}
Write-Figure '1,000 structures on real ground, from the files to the total' $seconds s 'under 10'
Remove-Item $folder -Recurse
