# One result piped into the natural next step must keep what it meant, or be refused.
BeforeAll {
    . "$PSScriptRoot/Assertions.ps1"
    $WarningPreference = 'SilentlyContinue'
    $tower = Import-Tower -Example Typical230 | Copy-Tower -GroundFlashDensity 4

    function Import-Survey([string[]] $Rows) {
        $Rows | Set-Content "$TestDrive/line.csv"
        Import-Line "$TestDrive/line.csv" -Tower $tower -ErrorAction SilentlyContinue
    }
}

Describe 'Pollution results' {
    It 'do not pass a median for their samples' {
        $samples = @{ EsddSample = 0.03, 0.05, 0.2, 0.04; Length = 40 }
        $risk = $tower | Get-PollutionRisk @samples
        Assert-Refused { $risk | Get-InsulatorString -TargetRisk 1e-4 } 'only their median'

        $string = $tower | Get-InsulatorString @samples -TargetRisk 1e-4
        Assert-Refused { $string | Get-PollutionRisk } 'only their median'
    }

    It 'keep a fit and a given deviation' {
        $site = @{ EsddSample = 0.03, 0.05, 0.08; FitLognormal = $true; RelativeDeviation = 0.06; Length = 40 }
        $string = $tower | Get-InsulatorString @site -TargetRisk 1e-4
        ($string | Get-PollutionRisk).Risk | Assert-Near $string.Risk 1e-6
    }

    It 'bring the sized string to the next study' {
        $string = $tower | Get-InsulatorString -Severity Heavy
        ($string | Invoke-ShieldingAnalysis).InsulatorLength | Should -Be $string.InsulatorLength
    }

    It 'say when a risk is met for one tower only' {
        ($tower | Get-InsulatorString -Esdd 0.1 -TargetRisk 1e-4).Warnings | Should -Match 'one tower'
    }
}

Describe 'A simulated line' {
    BeforeAll {
        $shots = $tower | Invoke-SwitchingSimulation -Length 140 -ShortCircuitPower 5000 -TrappedCharge 1 -Shots 16
        $needed = ($shots | Measure-SwitchingRisk -TargetRisk 1e-3).Clearance
        $window = @{ VString = $true; CrossarmDistance = 3; BodyDistance = 3 }
    }

    It 'has a gap for each span' {
        ($shots | Measure-SwitchingRisk).GapCount | Should -Be (140000 / 280)
    }

    It 'is simulated again as it was, also from CSV' {
        $fixed = $shots | Invoke-SwitchingSimulation -ClosingTime 1, 2, 3
        ($shots | Invoke-SwitchingSimulation).Ue2 | Assert-Near $shots.Ue2
        ($fixed | Invoke-SwitchingSimulation).Maximum | Assert-Near $fixed.Maximum

        $inputs = $shots | Select-Object HighestVoltage, Length, R?, L?, C?, SourceInductance, TrappedCharge, Shots
        $fromCsv = $inputs | ConvertTo-Csv | ConvertFrom-Csv | Invoke-SwitchingSimulation
        $fromCsv.Ue2 | Assert-Near ($shots | Invoke-SwitchingSimulation -ConstantLosses).Ue2
    }

    It 'says when its voltage is still rising' {
        $weakSource = @{ Length = 400; SourceInductance = 2400; TrappedCharge = 0; ClosingTime = 5; TimeStep = '10us' }
        ($shots | Invoke-SwitchingSimulation @weakSource).Warnings | Should -Match 'still be rising'
    }

    It 'needs the same clearance by every way' {
        $switching = $shots | Measure-SwitchingRisk | Get-AirClearance | Where-Object Stress -EQ Switching
        $switching.Clearance | Assert-Near $needed 1e-6

        $check = $shots | Test-InsulationCoordination @window -Check SwitchingOvervoltage
        $check.Required | Assert-Near $needed 1e-6
    }

    It 'or a temporary overvoltage reaches the coordination check' {
        $fault = $tower | Get-TemporaryOvervoltage -X0OverX1 3
        $check = $fault | Test-InsulationCoordination @window -Check TemporaryOvervoltage
        $check.Overvoltage | Should -Be $fault.Factor
    }
}

Describe 'A survey' {
    It 'reads metres above sea level as the altitude' {
        $read = Import-Survey 'Nº Torre;Resistencia PAT;Altura (m.s.n.m.);Nº aisladores', 'T1;120;60;17'
        $values = $read.Name, $read.FootingResistance, $read.Altitude, $read.Height, $read.DiscCount
        $values | Should -Be T1, 120, 60, $tower.Height, 17
    }

    It 'stays incomplete when it is swept' {
        $results = Import-Survey 'Footing', '10', 'x', '30' | Invoke-ShieldingAnalysis -GroundFlashDensity 2, 4
        ($results | Measure-LineOutage).Complete | Should -BeFalse
    }

    It 'is incomplete where a repeated structure stands in for a lost one' {
        $results = Import-Survey 'Footing', '10', '30' | Invoke-ShieldingAnalysis
        ($results[0, 0] | Measure-LineOutage).Complete | Should -BeFalse
    }

    It 'is not counted once for each structure' {
        $results = Import-Survey 'Footing', '10', '30' | Get-PollutionRisk -Esdd 0.1 -WettingsPerYear 20 -Length 0.56
        ($results | Measure-LineOutage).Warnings | Should -Match 'more than its own span'
    }

    It 'has both causes in the total of its report' {
        $line = Import-Survey 'Footing', '10', '30'
        $both = @($line | Invoke-ShieldingAnalysis) + @($line | Get-PollutionRisk -Esdd 0.2 -WettingsPerYear 20)
        $both | Export-StudyReport "$TestDrive/both.html"
        $page = Get-Content "$TestDrive/both.html" -Raw
        $page -match 'has ([\d.]+) outages a year from lightning and pollution' | Should -BeTrue
        [double] $Matches[1] | Assert-Near ($both | Measure-LineOutage).OutagesPerYear 0.005
    }
}

Describe 'Other steps' {
    It 'finds a footing within the range of the Cigre fit' {
        $better = $tower | Optimize-Tower -Vary FootingResistance -TargetOutageRate 0.5 -Method Cigre
        ($better | Invoke-ShieldingAnalysis -Method Cigre).OutageRate | Assert-Near 0.5 1e-3
    }

    It 'lists the settings of a piped result that do not carry over' {
        $WarningPreference = 'Continue'
        $remedy = @{ ExtraDiscs = 1; Cost = 1 }
        $said = Get-Warning {
            $tower | Invoke-ShieldingAnalysis -Method Cigre | Optimize-Line -Budget 1 -Remedy $remedy
        }
        "$said" | Should -Match 'piped .*Method.* not used'

        $said = Get-Warning { [pscustomobject] @{ Tower = $tower; Current = 50 } | Invoke-SurgeSimulation }
        "$said" | Should -Match 'piped Current is not used'
    }

    It 'follows a leader to its end under a slow front' {
        $slow = @{ Flashover = 'Leader'; FrontTime = 20; TailTime = 77 }
        $long = $tower | Invoke-SurgeSimulation @slow -Duration 300
        ($tower | Invoke-SurgeSimulation @slow).CriticalCurrent | Assert-Near $long.CriticalCurrent 0.01
    }

    It 'leaves the wire only the strokes that protected phases do not take' {
        $under = New-Tower -Voltage 69 -Height 15 -BaseWidth 0.5 -Span 100 -InsulatorLength 0.8 -FootingResistance 50 |
            Add-Conductor -Phase A, B, C -X 0, -1, 1 -Y 15, 13, 13 -Diameter 20 -Arrester 60, 0, 0 |
            Add-Conductor -ShieldWire -X 0 -Y 10 -Diameter 9
        foreach ($result in $under | Invoke-ShieldingAnalysis -GroundFlashDensity 4 -Method AttractionArea, Transient) {
            $result.BackflashRate | Should -BeLessOrEqual ($result.FlashRate - $result.ShieldingFailureRate + 1e-9)
        }
    }

    It 'warns where the sphere could roll under the wires' {
        $bus = New-Substation | Add-Equipment -X 0 -Y 0 -Length 20 -Width 6 -Height 8 -Bil 350
        $wires = @{ FromX = -40; ToX = 40; FromY = -6, 6; ToY = -6, 6 }
        $high = $bus | Add-ShieldWire @wires -Height 40 | Test-SubstationShielding
        $low = $bus | Add-ShieldWire @wires -Height 14 | Test-SubstationShielding
        $high.Warnings | Should -Match 'from the side'
        $low.Passed, $low.Warnings | Should -Be $true, $null
    }

    It 'names the first piped row that was refused' {
        $rows = 'X,Y,Height', '0,0,18', '5,0,', '9,0,18' | ConvertFrom-Csv
        Assert-Refused { $rows | Add-Mast (New-Substation) } 'first being row 2'

        $rows = 'X,Y,Height', '0,0,18', '9,0,18', '5,0,-1' | ConvertFrom-Csv
        Assert-Refused { $rows | Add-Mast (New-Substation) } 'first being row 3'
    }
}
