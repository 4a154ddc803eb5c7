# From a survey (made up) to a ranked work list.
if (-not (Get-Module LineShield)) { Import-Module "$PSScriptRoot/../module/LineShield" }

$standard = Import-Tower -Example Typical138 | Copy-Tower -Name Standard
$tall = $standard | Copy-Tower -Name Tall -Height 36
$line = Import-Line "$PSScriptRoot/survey.csv" -Tower $standard, $tall

# The short spans and high footings of this line are beyond the two-point formulas of the default method.
$results = $line | Invoke-ShieldingAnalysis -Method Transient

$results | Measure-LineOutage -GroupBy Section | Format-Table
$total = $results | Measure-LineOutage -Top 5 -ObservedOutages 16 -Years 8
$total | Format-List OutageRate, OutagesPerYear, WorstShare, ExpectedOutages, ObservedOutages, Consistent
$total.Worst | Format-Table

$remedies = @(
    @{ Name = 'Driven rods'; FootingResistance = 25; Cost = 2500 }
    @{ Name = 'Counterpoise'; FootingResistance = 10; Cost = 6000 }
    @{ ExtraDiscs = 2; Cost = 1800 }
)
$line | Optimize-Line -Remedy $remedies -Budget 50000 -Method Transient | Format-Table
