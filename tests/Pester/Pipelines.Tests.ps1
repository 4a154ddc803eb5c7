# One result piped into the natural next step must keep what it meant, or be refused.
BeforeAll {
    . "$PSScriptRoot/Assertions.ps1"
    $WarningPreference = 'SilentlyContinue'
    $tower = Import-Tower -Example Typical230 | Copy-Tower -GroundFlashDensity 4
    function Import-Survey([string[]] $Rows) { $Rows | Set-Content "$TestDrive/line.csv"; Import-Line "$TestDrive/line.csv" -Tower $tower -ErrorAction SilentlyContinue }
}

Describe 'Pollution results' {
    It 'do not pass a median for their samples' {
        $samples = @{ EsddSample = 0.03, 0.05, 0.2, 0.04; Length = 40 }
        Assert-Refused { $tower | Get-PollutionRisk @samples | Get-InsulatorString -TargetRisk 1e-4 } 'only their median'
        Assert-Refused { $tower | Get-InsulatorString @samples -TargetRisk 1e-4 | Get-PollutionRisk } 'only their median'
    }

    It 'keep a fit and a given deviation' {
        $string = $tower | Get-InsulatorString -EsddSample 0.03, 0.05, 0.08 -FitLognormal -RelativeDeviation 0.06 -Length 40 -TargetRisk 1e-4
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
    }

    It 'has a gap for each span' {
        ($shots | Measure-SwitchingRisk).GapCount | Should -Be (140000 / 280)
    }

    It 'needs the same clearance by every way' {
        ($shots | Measure-SwitchingRisk | Get-AirClearance | Where-Object Stress -EQ Switching).Clearance | Assert-Near $needed 1e-6
        ($shots | Test-InsulationCoordination -VString -CrossarmDistance 3 -BodyDistance 3 -Check SwitchingOvervoltage).Required | Assert-Near $needed 1e-6
    }

    It 'or a temporary overvoltage reaches the coordination check' {
        $fault = $tower | Get-TemporaryOvervoltage -X0OverX1 3
        ($fault | Test-InsulationCoordination -VString -CrossarmDistance 3 -BodyDistance 3 -Check TemporaryOvervoltage).Overvoltage | Should -Be $fault.Factor
    }
}

Describe 'A survey' {
    It 'reads metres above sea level as the altitude' {
        $read = Import-Survey 'Nº Torre;Resistencia PAT;Altura (m.s.n.m.);Nº aisladores', 'T1;120;60;17'
        $read.Name, $read.FootingResistance, $read.Altitude, $read.Height, $read.DiscCount | Should -Be T1, 120, 60, $tower.Height, 17
    }

    It 'stays incomplete when it is swept' {
        (Import-Survey 'Footing', '10', 'x', '30' | Invoke-ShieldingAnalysis -GroundFlashDensity 2, 4 | Measure-LineOutage).Complete | Should -BeFalse
    }

    It 'is not counted once for each structure' {
        (Import-Survey 'Footing', '10', '30' | Get-PollutionRisk -Esdd 0.1 -WettingsPerYear 20 -Length 0.56 | Measure-LineOutage).Warnings | Should -Match 'more than its own span'
    }

    It 'has both causes in the total of its report' {
        $line = Import-Survey 'Footing', '10', '30'
        $both = @($line | Invoke-ShieldingAnalysis) + @($line | Get-PollutionRisk -Esdd 0.2 -WettingsPerYear 20)
        $both | Export-StudyReport "$TestDrive/both.html"
        (Get-Content "$TestDrive/both.html" -Raw) -match 'has ([\d.]+) outages a year from lightning and pollution' | Should -BeTrue
        [double] $Matches[1] | Assert-Near ($both | Measure-LineOutage).OutagesPerYear 0.005
    }
}

Describe 'Other steps' {
    It 'finds a footing within the range of the Cigre fit' {
        ($tower | Optimize-Tower -Vary FootingResistance -TargetOutageRate 0.5 -Method Cigre | Invoke-ShieldingAnalysis -Method Cigre).OutageRate | Assert-Near 0.5 1e-3
    }

    It 'names the first piped row that was refused' {
        Assert-Refused { 'X,Y,Height', '0,0,18', '5,0,', '9,0,18' | ConvertFrom-Csv | Add-Mast (New-Substation) } 'first being row 2'
        Assert-Refused { 'X,Y,Height', '0,0,18', '9,0,18', '5,0,-1' | ConvertFrom-Csv | Add-Mast (New-Substation) } 'first being row 3'
    }
}
