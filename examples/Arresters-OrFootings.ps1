# On rocky ground, what do arresters buy, and what does a better footing?
if (-not (Get-Module LineShield)) { Import-Module "$PSScriptRoot/../module/LineShield" }

$rocky = Import-Tower -Example Typical138 | Copy-Tower -Name 'As built' -FootingResistance 80 -SoilResistivity 3000
$designs = @(
    $rocky
    $rocky | Copy-Tower -Name Counterpoise -FootingResistance 25
    $rocky | Copy-Tower -Name 'Arrester on C' -Arrester 120 -ArresterPhase C
    $rocky | Copy-Tower -Name 'On B and C' -Arrester 120 -ArresterPhase B, C
)
$designs | Invoke-ShieldingAnalysis -Method Transient -GroundFlashDensity 5 | Format-Table
$designs[-1] | Invoke-SurgeSimulation -Current 100 -Duration 200 | Format-List PeakArresterCurrent, ArresterEnergy
