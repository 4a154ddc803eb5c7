# A line crosses a rocky ridge. Six sets of arresters do far more in one run than spread over single structures,
# because a protected structure passes the surge on to its neighbours.
if (-not (Get-Module LineShield)) { Import-Module "$PSScriptRoot/../module/LineShield" }

$type = Import-Tower -Example Typical138
$footings = 10, 10, 10, 10, 80, 80, 80, 80, 10, 10, 10, 10, 60, 10, 10, 10
$plans = [ordered] @{
    'No arresters'               = @()
    'On the five bad structures' = 5, 6, 7, 8, 13
    'On every second structure'  = 3, 5, 7, 9, 11, 13
    'One run across the ridge'   = 4..9
}

foreach ($plan in $plans.Keys) {
    $line = foreach ($number in 1..$footings.Count) {
        $rating = if ($number -in $plans[$plan]) { 120 } else { 0 }
        $type | Copy-Tower -Name "T$number" -FootingResistance $footings[$number - 1] -Arrester $rating
    }
    $results = $line | Invoke-ShieldingAnalysis -Method Transient -GroundFlashDensity 4 -AlongLine
    [pscustomobject] @{ Plan = $plan; OutageRate = ($results | Measure-LineOutage).OutageRate }
}
