. "$PSScriptRoot/Timing.ps1"
Import-Module $module

# The time for one tower, of many that are piped.
function Measure-Each([object] $Tower, [int] $Count, [hashtable] $Parameters) {
    $seconds = Measure-Seconds { @($Tower) * $Count | Invoke-SurgeSimulation @Parameters } -Runs 5
    $seconds / $Count
}

$line = @{
    HighestVoltage = 550; Length = 300; SourceResistance = 1; SourceInductance = 80
    R1 = 0.02; L1 = 0.85; C1 = 13.5; R0 = 0.25; L0 = 3; C0 = 9
    Duration = 50; TimeStep = '5us'
}
$shot = (Measure-Seconds { Invoke-SwitchingSimulation @line -Shots 2000 } -Runs 5) / 2000
Write-Figure 'Switching shot of 50 ms at 5 µs, among 2,000' (1000 * $shot) ms
Write-Ratio closing $shot 'at least 500'
$alone = Measure-Milliseconds { Invoke-SwitchingSimulation @line -ClosingTime 0.5, 3, 6 } -Runs 21
Write-Figure '  one shot alone' $alone ms

$fed = @{ Length = 300; Frequency = 50; SourceResistance = 1; SourceInductance = 80; Duration = 50; TimeStep = '5us' }
$overEarth = Import-Tower -Example Johnsonville500
$shots = { $overEarth | Invoke-SwitchingSimulation @fed -Shots 2000 -WarningAction Ignore }
$shot = (Measure-Seconds $shots -Runs 5) / 2000
Write-Figure '  among 2,000, with losses that rise with frequency' (1000 * $shot) ms
Write-Ratio closing $shot 'at least 150'

$tower = New-Tower -Voltage 138 -Height 24 -BaseWidth 5 -Span 250 -InsulatorLength 1.3393 -FootingResistance 25 |
    Add-Conductor -ShieldWire -X 0 -Y 24 -Diameter 9 |
    Add-Conductor -Phase A, B, C -X -3, 3, -3 -Y 20, 17.5, 15 -Diameter 24
$protected = $tower | Copy-Tower -SoilResistivity 500 -Arrester 120 -ArresterPhase B, C
$search = @{
    Waveform = 'Cosine'; FrontTime = 5.3924; TailTime = 103.638
    Flashover = 'Leader'; LeaderConstant = 7.785e-7; LeaderGradient = 535
    TowerModel = 'None'; NoCorona = $true; SpanVelocity = 1; TimeStep = '20ns'
}
$linear = Measure-Each $tower -Count 500 -Parameters $search
Write-Figure 'Critical-current search, 138 kV at 20 ns' (1000 * $linear) ms 'under 1'
$nonlinear = Measure-Each $protected -Count 100 -Parameters $search
Write-Figure '  with ionisation and arresters' (1000 * $nonlinear) ms 'under 10'
$stroke = Measure-Each $protected -Count 20 -Parameters @{ Current = 100; NoCorona = $true; TimeStep = '2ns' }
Write-Figure 'One stroke with arresters at 2 ns' (1000 * $stroke) ms
Write-Ratio stroke-arresters $stroke

$spans = 0..19 | ForEach-Object { 250 + 8 * $_ }
$structures = Import-Tower -Example DoubleCircuit345 |
    Copy-Tower -FootingResistance (6..55) -Span $spans -GroundFlashDensity 4
$seconds = Measure-Seconds { $structures | Invoke-ShieldingAnalysis -Method Transient } -Runs 1
Write-Figure '1,000 structures by Transient' $seconds s 'under 30'
$ionised = { $structures | Copy-Tower -SoilResistivity 800 | Invoke-ShieldingAnalysis -Method Transient }
$seconds = Measure-Seconds $ionised -Runs 1
Write-Figure '  with ionisation' $seconds s 'under 30'
$seconds = Measure-Seconds { $protected | Invoke-ShieldingAnalysis -Method Transient -GroundFlashDensity 4 }
Write-Figure 'One structure by Transient, with arresters' $seconds s
$seconds = Measure-Seconds { $structures[0] | Invoke-ShieldingAnalysis -Method MonteCarlo }
Write-Figure 'One structure by MonteCarlo' $seconds s
