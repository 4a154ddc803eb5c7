# Draws the two figures of the README. To renew them, give -Folder docs/images.
# The README's third picture is the first page of the tutorial's report.pdf.
param([string] $Folder = '.')
if (-not (Get-Module LineShield)) { Import-Module "$PSScriptRoot/../module/LineShield" }

$tower = Import-Tower -Example DoubleCircuit345
$tower | Invoke-ShieldingAnalysis -ThunderDays 30 | Export-Diagram "$Folder/shielding.svg"
$tower | Copy-Tower -FootingResistance 2, 5, 10, 15, 20, 30, 40, 60 -InsulatorLength 2.3, 2.63, 3.2 |
    Invoke-ShieldingAnalysis -ThunderDays 30 |
    Export-Diagram "$Folder/sweep.svg" -X FootingResistance -Y OutageRate -GroupBy InsulatorLength
Get-Item "$Folder/shielding.svg", "$Folder/sweep.svg"
