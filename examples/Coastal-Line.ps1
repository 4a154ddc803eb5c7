# From washed insulators to the string of a coastal 150 kV line. The readings are made up.
if (-not (Get-Module LineShield)) { Import-Module "$PSScriptRoot/../module/LineShield" }

$samples = 310, 420, 265, 580, 350, 490 | ForEach-Object {
    Get-SaltDepositDensity -Conductivity $_ -BlankConductivity 5 -Temperature 24 -Volume 500 -Area 1500
}
$tower = Import-Tower -Example Typical138 | Copy-Tower -Name Coast150 -Voltage 150 -DiscCount 11
$site = @{ Tower = $tower; Length = 40; FitLognormal = $true }

'The present string, and longer ones:'
$samples | Get-PollutionRisk @site -DiscCount 11, 14, 17 -WettingsPerYear 25 | Format-Table

'The string for one flashover in 10,000 wettings, and the lightning rate with it:'
$string = $samples | Get-InsulatorString @site -TargetRisk 1e-4
$string | Format-Table
$string | Copy-Tower | Invoke-ShieldingAnalysis -ThunderDays 25 | Format-Table
