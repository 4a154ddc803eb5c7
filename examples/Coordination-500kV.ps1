# From the wind record and the overvoltages of a 500 kV line to its clearances and a verdict.
if (-not (Get-Module LineShield)) { Import-Module "$PSScriptRoot/../module/LineShield" }

$tower = New-Tower -Name T500 -Voltage 500 -Height 36 -BaseWidth 9 -Span 400 -DiscCount 26 -FootingResistance 10 -Altitude 600 -ThunderDays 40 |
    Add-Conductor -ShieldWire -X -10.5, 10.5 -Y 36 -Diameter 11 -Sag 9 -Resistance 2.9 |
    Add-Conductor -Phase A, B, C -X -12, 0, 12 -Y 26 -Diameter 28.1 -BundleCount 3 -BundleSpacing 457 -Sag 12 -Resistance 0.073 -Weight 1.63

'The string is sized for pollution first:'
$string = $tower | Get-InsulatorString -Severity Medium -DiscCreepage 400
$string | Format-Table
$tower = $string | Copy-Tower

'Temporary overvoltages:'
$temporary = $tower | Get-TemporaryOvervoltage -X0OverX1 3 -R0OverX1 1 -Length 250 -ShortCircuitPower 8000 -ShuntCompensation 0.6 -Load 1000 -PowerFactor 0.95
$temporary | Format-Table
$stresses = @{ TemporaryOvervoltage = ($temporary.Factor | Measure-Object -Maximum).Maximum; Ue2 = 2.2; GapCount = 625 }

'Wind, swing and the gaps that must remain:'
$wind = $tower | Get-DesignWind -Mean 132.3km/h -StandardDeviation 30.7km/h -GustFactor 1.43
$wind | Get-SwingAngle -SpanFactor 0.75 | Format-Table
$tower | Get-AirClearance @stresses | Format-Table

'The verdict:'
$wind | Test-InsulationCoordination @stresses -CrossarmDistance 4.5 -BodyDistance 5.6 -SpanFactor 0.75 -Severity Medium -DiscCreepage 400 -TargetOutageRate 0.5 | Format-Table
