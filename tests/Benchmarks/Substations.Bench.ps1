. "$PSScriptRoot/Timing.ps1"
Import-Module $module

$quevedo = Import-Substation -Example Quevedo230
Write-Figure 'Quevedo risk to 1 %, first call' (Measure-Seconds { $quevedo | Measure-SubstationRisk } 1) s 'under 0.2'
Write-Figure '  later calls' (Measure-Seconds { $quevedo | Measure-SubstationRisk } 5) s 'under 0.2'
Write-Figure 'Strokes on the five-wire yard, all cores' (500 / (Measure-Seconds { $quevedo | Measure-SubstationRisk -Strokes 5e8 })) million/s 'at least 50'
[double] $vector, [double] $scalar = dotnet run --project "$PSScriptRoot/../LineShield.Benchmarks" --configuration Release -- "$module/Examples/Substation/Quevedo230.json" | Select-Object -Last 2
Write-Figure '  the kernel on one core' $vector million/s
Write-Figure '  its scalar form on one core' $scalar million/s

$random = [random]::new(1)
$large = New-Substation -GroundFlashDensity 5
$large = 0..499 | ForEach-Object { [pscustomobject] @{ X = 8 + 16 * ($_ % 25); Y = 8 + 15 * [Math]::Floor($_ / 25); Length = 8; Width = 5; Height = 4 + 8 * $random.NextDouble(); Bil = 900 } } | Add-Equipment $large
$large = 0..79 | ForEach-Object { [pscustomobject] @{ X = 44 * ($_ % 10); Y = 43 * [Math]::Floor($_ / 10); Height = 22 } } | Add-Mast $large
$large = 0..19 | ForEach-Object { [pscustomobject] @{ From = (200 * ($_ % 2)), (33 * ($_ -shr 1)); To = (200 * ($_ % 2) + 200), (33 * ($_ -shr 1)); Height = 19; Sag = 3 } } | Add-ShieldWire $large
Write-Figure '100 shields and 500 pieces of equipment to 1 %' (Measure-Seconds { $large | Measure-SubstationRisk }) s 'under 5'
Write-Figure '  by both checks' (Measure-Seconds { $large | Test-SubstationShielding -Method RollingSphere, FixedAngle } 1) s
