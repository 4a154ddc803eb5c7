# A made-up route over two ridges: from its map, its ground and its fault log to the spans that need work.
param([string] $Folder = '.')
if (-not (Get-Module LineShield)) { Import-Module "$PSScriptRoot/../module/LineShield" }
$ErrorActionPreference = 'Stop'

# Your own SRTM tiles or GeoTIFF would take the place of this grid of 50 m.
[string] $grid = Join-Path $Folder 'ground.asc'
$rows = foreach ($row in 0..59) {
    $heights = foreach ($column in 0..159) {
        [double] $ridges = 150 * [Math]::Pow([Math]::Sin($column / 16), 2)
        [double] $gorge = -90 * [Math]::Exp(-[Math]::Pow(($column - 101) / 3.5, 2))
        [double] $hillside = 9 * (30 - $row) * [Math]::Exp(-[Math]::Pow(($column - 60) / 18, 2))
        [int] (1200 + $ridges + $gorge + $hillside)
    }
    $heights -join ' '
}
'ncols 160', 'nrows 60', 'xllcorner -75.0', 'yllcorner 4.9865', 'cellsize 0.00045' + $rows | Set-Content $grid

$type = Import-Tower -Example DoubleCircuit345
$maps = @{ Elevation = $grid; FlashDensityMap = "$PSScriptRoot/mountain/flashes.csv" }
$line = Import-Line "$PSScriptRoot/mountain/route.geojson" -Tower $type @maps
$results = $line | Invoke-ShieldingAnalysis

$total = $results | Measure-LineOutage -FaultLog "$PSScriptRoot/mountain/trips.csv" -Years 12 -Uncertainty 2
$total.Sections | Format-Table
$total | Export-Diagram (Join-Path $Folder 'mountain.svg')
@($results) + $total | Export-Line (Join-Path $Folder 'mountain.kml')

# A better footing does nothing for these: their phases are struck.
$results | Sort-Object ShieldingFlashoverRate -Descending | Select-Object -First 4 |
    Format-Table { $_.Tower.Name }, Altitude, ShieldingFlashoverRate, BackflashRate
