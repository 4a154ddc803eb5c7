# Sweeps footing resistance, string length and shielding angle, and saves one row for each design.
param([string] $Path = 'sweep.csv')
if (-not (Get-Module LineShield)) { Import-Module "$PSScriptRoot/../module/LineShield" }

Import-Tower -Example Typical230 |
    Copy-Tower -FootingResistance 5, 10, 20, 40, 80 -DiscCount (13..18) -ShieldingAngle 0, 10, 20, 30 |
    Invoke-ShieldingAnalysis -GroundFlashDensity 4 |
    Export-Csv $Path -NoTypeInformation -Encoding UTF8

Get-Item $Path
