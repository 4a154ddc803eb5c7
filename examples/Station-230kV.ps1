# A 230 kV yard with two lines and a transformer, with the lines' own outage rates. It gives the yard, for
# Station.Tests.ps1 and for the studies of docs/stations.md.
param([double] $ArresterDistance = 8)

if (-not (Get-Module LineShield)) { Import-Module "$PSScriptRoot/../module/LineShield" }

$tower = Import-Tower -Example Typical230 | Copy-Tower -HighestVoltage 245 -Altitude 1000 -FootingResistance 20
$arrester = Get-Arrester -HighestVoltage 245 -TemporaryOvervoltage 1.4 | Select-Object -First 1
$fitted = @{ Arrester = $arrester.Arrester; LeadLength = 5 }
$box = @{ Length = 4; Width = 12; Height = 7 }

New-Substation -Name Valley -Voltage 230 -Altitude 1000 -GroundFlashDensity 5 |
    Add-Equipment -Name 'North entrance', 'South entrance' -X 0 -Y 15, -15 -Bil 1050 @box @fitted |
    Add-Equipment -Name 'North breaker', 'South breaker' -X 15 -Y 15, -15 -Bil 1050 @box |
    Add-Equipment -Name Busbar -X 30 -Y 0 -Length 8 -Width 44 -Height 10 -Bil 1050 |
    Add-Equipment -Name 'Transformer arrester' -X 50 -Y 0 -Bil 1050 @box @fitted |
    Add-Equipment -Name Transformer -X (50 + $ArresterDistance) -Y 0 -Length 8 -Width 12 -Height 8 -Bil 850 -Insulation Internal -Capacitance 3 |
    Add-Bus -From 'North entrance', 'South entrance' -To 'North breaker', 'South breaker' |
    Add-Bus -Name 'North bay', 'South bay' -From 'North breaker', 'South breaker' -To Busbar |
    Add-Bus -From Busbar, 'Transformer arrester' -To 'Transformer arrester', Transformer |
    Add-IncomingLine -Name North, South -Node 'North entrance', 'South entrance' -Tower $tower |
    Add-Mast -X 8, 8, 48, 48 -Y 26, -26, 20, -20 -Height 26
