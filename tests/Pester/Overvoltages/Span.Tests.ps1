BeforeAll {
    . "$PSScriptRoot/../Assertions.ps1"
    $WarningPreference = 'SilentlyContinue'
    function New-Line([double] $Voltage, [int] $Discs, [double[]] $X, [double[]] $Y, [double] $Sag = 6) {
        New-Tower -Voltage $Voltage -Height 34 -BaseWidth 6 -Span 300 -DiscCount $Discs -FootingResistance 5 -GroundFlashDensity 1 |
            Add-Conductor -ShieldWire -X -9, 9 -Y 34 -Diameter 10 -Sag 4 |
            Add-Conductor -Phase A, B, C -X $X -Y $Y -Diameter 30 -Sag $Sag
    }
    $flat = New-Line 230 15 (-7, 0, 7) 22
    $data = @{
        VString = $true; CrossarmDistance = 2.2; BodyDistance = 2.2; Length = 50; Severity = 'Light'
        TemporaryOvervoltage = 1.3; Ue2 = 2.5; TargetOutageRate = 3
    }
}

Describe 'The checks in the span' {
    It 'come after the others, and pass a sound tower with no new data' {
        $rows = $flat | Test-InsulationCoordination @data
        $rows.Check[6..8] | Should -Be 'PhaseToPhase', 'MidSpan', 'GroundClearance'
        $flat | Test-InsulationCoordination @data -Quiet | Should -BeTrue
    }

    It 'pass the example <_>' -ForEach 'Typical15', 'Typical69', 'Typical138', 'Typical230', 'DoubleCircuit345', 'Johnsonville500' {
        Import-Tower -Example $_ | Test-InsulationCoordination -Check PhaseToPhase, MidSpan, GroundClearance -Ue2 2.5 -Quiet |
            Should -BeTrue
    }

    It 'fail 230 kV phases that are 0.3 m apart' {
        $close = New-Line 230 15 6 (19, 18.7, 18.4)
        $close | Test-InsulationCoordination @data -Quiet | Should -BeFalse
        $row = $close | Test-InsulationCoordination @data -Check PhaseToPhase
        $row.Passed | Should -BeFalse
        $row.Actual | Assert-Near (0.3 - 0.03) 1e-9
    }

    It 'fail 500 kV phases that are 1.5 m apart, on the operating voltage alone' {
        $row = New-Line 500 28 (-1.5, 0, 1.5) 22 | Test-InsulationCoordination -Check PhaseToPhase
        $row.Passed | Should -BeFalse
        $row.Basis | Should -Match 'no switching overvoltage was given'

        # 750·ln(1 + 0.55·d^1.2)·(1 − 4·0.03) = 550 kV
        $row.Required | Assert-Near ([Math]::Pow(([Math]::Exp(550 / 0.88 / 750) - 1) / 0.55, 1 / 1.2)) 1e-5
    }

    It 'fail a conductor that sags to 1 m above the ground' {
        $row = New-Line 500 28 (-12, 0, 12) 22 -Sag 21 | Test-InsulationCoordination -Check GroundClearance
        $row.Actual | Assert-Near 0.985 1e-9
        $row.Required | Assert-Near (5.3 + 3.5) 1e-9
        $row.Advice | Should -Match 'by 7.82 m'
        $row.Basis | Should -Match 'greatest'
    }

    It 'take a given ground clearance, and the uphill side of a slope' {
        $row = $flat | Copy-Tower -GroundSlope 45 | Test-InsulationCoordination -Check GroundClearance -GroundClearance 30ft
        $row.Required | Assert-Near 9.144 1e-9
        $row.Actual | Assert-Near (22 - 6 - 0.015 - 7) 1e-9
    }

    It 'add the voltages of two circuits' {
        $two = $flat | Add-Conductor -Phase A, B, C -X -7, 0, 7 -Y 20.5 -Diameter 30 -Sag 6 -Voltage 115 -DiscCount 8
        $row = $two | Test-InsulationCoordination -Check PhaseToPhase
        $row.Basis | Should -Match 'A1 and phase A2'
        $stress = (245 + 123) / [Math]::Sqrt(3)
        $row.Required | Assert-Near ([Math]::Pow(([Math]::Exp($stress / 0.88 / 750) - 1) / 0.55, 1 / 1.2)) 1e-5
    }

    It 'find phases that meet within the span' {
        $crossing = New-Tower -Voltage 115 -Height 25 -BaseWidth 4 -Span 250 -DiscCount 8 -FootingResistance 9 |
            Add-Conductor -Phase A, B, C -X 3, 3.2, -3 -Y 21, 18, 18 -Diameter 20 -Sag 9, 3, 3
        ($crossing | Test-InsulationCoordination -Check PhaseToPhase).Actual | Assert-Near 0.18 1e-9
    }

    It 'need in mid-span, <Case>' -ForEach @(
        @{ Case = 'where the swing is unknown'; With = @{}; Needed = 0.65 * [Math]::Sqrt(6 + 2.19) + 0.85 * 2 }
        @{ Case = 'of a heavy conductor in a V'; With = @{ Weight = 4; VString = $true }; Needed = 0.6 * [Math]::Sqrt(6) + 0.85 * 2 }
        @{ Case = 'of a light conductor'; With = @{ Weight = 0.5 }; Needed = 0.7 * [Math]::Sqrt(6 + 2.19) + 0.85 * 2 }
        @{
            Case = 'by RUS'; With = @{ ClearanceRule = 'Rus'; VString = $true }
            Needed = 0.3048 * (0.025 * 230 + 1.15 * [Math]::Sqrt(6 / 0.3048))
        }
    ) {
        ($flat | Test-InsulationCoordination -Check MidSpan @With).Required | Assert-Near $Needed 1e-6
    }

    It "use the study's own gaps above 550 kV" {
        $large = New-Line 765 36 (-15, 0, 15) 24
        $own = ($large | Get-AirClearance -Ue2 2 | Measure-Object Clearance -Maximum).Maximum
        ($large | Test-InsulationCoordination -Check GroundClearance -Ue2 2).Required | Assert-Near (5.3 + $own) 1e-9
    }

    It 'say where conductors sag past each other, or have no sag' {
        $under = $flat | Add-Conductor -Phase A, B, C -X -6.5, 0.5, 6.5 -Y 18 -Diameter 20 -Sag 1 -Voltage 34.5 -DiscCount 3
        ($under | Test-InsulationCoordination -Check MidSpan).Advice | Should -Match 'sag past each other.*sideways'
        (New-Line 230 15 (-7, 0, 7) 8 -Sag 0 | Test-InsulationCoordination -Check GroundClearance).WarningIds | Should -Contain SagNotGiven
    }

    It 'are not passed by the simulation of an underbuild' {
        $under = $flat | Add-Conductor -Phase A, B, C -X -3, 1, 3 -Y 11 -Diameter 20 -Sag 3 -Voltage 34.5 -DiscCount 3
        $shots = $under | Invoke-SwitchingSimulation -Circuit 2 -Length 20 -ShortCircuitPower 500 -Shots 8
        ($shots | Test-InsulationCoordination -Check PhaseToPhase).Advice | Should -Match 'a simulation of circuit 1'
    }

    It 'are drawn' {
        $flat | Test-InsulationCoordination @data | Export-Diagram "$TestDrive/span.svg"
        Get-Content "$TestDrive/span.svg" -Raw | Should -Match '(?s)Between phases: .*Mid-span: .*Ground clearance: 7.00 m, passes'
    }
}

Describe 'The gap between phases' {
    It 'is sized for 1.5 times Ue2, or for Up2, as the risk is' {
        $line = @{ HighestVoltage = 550; GapCount = 300 }
        $sized = Measure-SwitchingRisk @line -Ue2 3.6 -Gap ConductorConductor -TargetRisk 1e-3
        foreach ($stress in @{ Ue2 = 2.4 }, @{ Up2 = 3.6 }) {
            $row = Get-AirClearance @line @stress -BetweenPhases | Where-Object Stress -EQ Switching
            $row.Clearance | Assert-Near $sized.Clearance 1e-6
        }
    }

    It 'takes the surges of a simulation, and the distance of its tower' {
        $shots = $flat | Invoke-SwitchingSimulation -Length 60 -ShortCircuitPower 4000 -Shots 40 -Frequency 50
        $row = $shots | Test-InsulationCoordination -Check PhaseToPhase
        $row.Required | Assert-Near ($shots | Measure-SwitchingRisk -Gap ConductorConductor -TargetRisk 1e-3).Clearance 1e-6
        ($shots | Measure-SwitchingRisk -Gap ConductorConductor).Clearance | Assert-Near 6.97 1e-9
    }

    It 'takes the surges between phases from a CSV row too, and refuses Up2 beside a simulation' {
        $shots = $flat | Invoke-SwitchingSimulation -Length 60 -ShortCircuitPower 4000 -Shots 40 -Frequency 50
        $fromCsv = $shots | ConvertTo-Csv | ConvertFrom-Csv | Measure-SwitchingRisk -Gap ConductorConductor -Clearance 2
        $fromCsv.Mean | Assert-Near $shots.PhaseToPhaseMean 1e-9
        Assert-Refused { $shots | Test-InsulationCoordination -Check PhaseToPhase -Up2 3 } Up2
    }

    It 'refuses a kind of gap to earth, and says where Up2 is not used' {
        Assert-Refused { Get-AirClearance -HighestVoltage 245 -BetweenPhases -Gap Window } 'to earth'
        $WarningPreference = 'Continue'
        Get-Warning { Get-AirClearance -HighestVoltage 245 -Up2 4 } | Should -Match BetweenPhases
    }
}

Describe 'The deterministic rule' {
    It 'sizes one gap so that U90 is 1.05 times the highest surge' {
        $row = Measure-SwitchingRisk -HighestVoltage 550 -Mean 2 -StandardDeviation 0.1 -TargetSafetyFactor 1.05
        $u50 = 1.05 * 2.3 * 550 * [Math]::Sqrt(2 / 3) / (1 - 1.3 * 0.06)
        $row.Clearance | Assert-Near ([Math]::Pow($u50 / 500 / 1.45, 1 / 0.6)) 1e-5
    }

    It 'holds afresh, and together with a risk' {
        $line = @{ HighestVoltage = 550; Ue2 = 2.3; GapCount = 400 }
        $sized = Measure-SwitchingRisk @line -TargetSafetyFactor 1.05 -TargetRisk 0.1
        ($sized | Measure-SwitchingRisk).DeterministicSafetyFactor | Assert-Near 1.05 1e-5
        (Measure-SwitchingRisk @line -TargetSafetyFactor 1 -TargetRisk 1e-9).Risk | Should -BeLessOrEqual 1e-9
    }

    It 'is a criterion of the check' {
        $row = $flat | Test-InsulationCoordination @data -Check SwitchingOvervoltage -TargetSafetyFactor 1.05
        $row.Basis | Should -Match 'U90 ≥ 1.05 × the highest surge'
        $row.Required | Assert-Near ($flat | Measure-SwitchingRisk -Ue2 2.5 -Length 50 -TargetSafetyFactor 1.05).Clearance 1e-9
    }
}

Describe 'An uprated tower' {
    It 'is judged at its own voltage under a simulation of its old one' {
        $old = $flat | Copy-Tower -Voltage 138 | Invoke-SwitchingSimulation -Length 60 -ShortCircuitPower 4000 -Shots 30
        $risk = $old | Measure-SwitchingRisk -Tower $flat
        $risk.HighestVoltage | Should -Be 245
        $risk.WarningIds | Should -Contain SimulatedAtAnotherVoltage
    }
}

Describe 'A given gap' {
    It 'is questioned where the phases leave no room for it: <Gaps.Keys>' -ForEach @(
        @{ Gaps = @{ BodyDistance = 5 } }
        @{ Gaps = @{ CrossarmDistance = 7; VString = $true } }
    ) {
        $tower = Import-Tower -Example Typical138
        ($tower | Copy-Tower @Gaps | Test-InsulationCoordination -Check OperatingVoltage).WarningIds | Should -Contain GapContradicted
        ($tower | Test-InsulationCoordination -Check OperatingVoltage -BodyDistance 2.4).WarningIds | Should -Not -Contain GapContradicted
    }
}
