# What the overvoltage and pollution studies take from the tower.
BeforeAll {
    . "$PSScriptRoot/../Assertions.ps1"
    $WarningPreference = 'SilentlyContinue'
    $t138, $t500 = Import-Tower -Example Typical138, Johnsonville500
}

Describe 'Circuits of different voltage' {
    BeforeAll {
        $mixed = $t138 | Add-Conductor -Phase A, B, C -Circuit 2 -Voltage 230 -X -5, 5, -5 -Y 12, 12, 9 -Diameter 28 -Sag 3
    }

    It 'each get their string, and one tower has both' {
        $strings = $mixed | Get-InsulatorString -Severity Heavy
        $strings.Circuit | Should -Be 1, 2
        $strings.DiscCount | Should -Be 13, 21
        ($strings[0] | Copy-Tower | Test-InsulationCoordination -Check Pollution -Severity Heavy).Passed | Should -Be $true, $true
        ($strings[1] | Copy-Tower).HighestVoltage | Should -Be 145
    }

    It 'each get their clearance' {
        $rows = $mixed | Get-AirClearance -TemporaryOvervoltage 1.4 | Where-Object Stress -EQ Temporary
        $rows[0].Clearance | Assert-Near 0.44 0.005
        $rows[1].Clearance | Assert-Near 0.72 0.005
    }

    It 'are checked apart' {
        $checks = $mixed | Copy-Tower -DiscCount 13 | Test-InsulationCoordination -Check Pollution -Severity Heavy
        $checks.Status | Should -Be Passed, Failed
    }

    It 'each have their risk, and share their span in a total' {
        $risks = $mixed | Get-PollutionRisk -Esdd 0.05 -WettingsPerYear 10
        $risks[1].Risk | Assert-Near (Get-PollutionRisk -HighestVoltage 245 -DiscCount 10 -Esdd 0.05 -StringCount 3).Risk
        $total = $risks | Measure-LineOutage
        $total.Length, $total.TowerCount | Should -Be 0.25, 1
    }

    It 'are named where only one is studied' {
        $first = $mixed | Get-TemporaryOvervoltage -X0OverX1 3
        $first.WarningIds | Should -Contain CircuitsTakenAlike
        ($mixed | Get-TemporaryOvervoltage -X0OverX1 3 -Circuit 2).HighestVoltage | Should -Be 245
        Assert-Refused { $mixed | Get-AirClearance -Circuit 3 } 'has no Circuit 3'
    }
}

Describe 'Simulated shots' {
    BeforeAll {
        $line = @{ Length = 300; Frequency = 60; ShortCircuitPower = 10000; TrappedCharge = 1; ClosingResistor = 300 }
        $shots = $t500 | Invoke-SwitchingSimulation @line -Shots 2000 -ConstantLosses
        $risk = $shots | Measure-SwitchingRisk -TargetRisk 1e-3
    }

    It 'set the clearance where they lie above their fit, wherever it is used' {
        $risk.Clearance | Assert-Near 2.51 0.005
        $risk.Clearance | Assert-Near ($shots | Measure-SwitchingRisk -TargetRisk 1e-3 -UsePeaks).Clearance 1e-6
        ($risk | Get-AirClearance | Where-Object Stress -EQ Switching).Clearance | Assert-Near $risk.Clearance 1e-6
        ($shots | Test-InsulationCoordination -Check SwitchingOvervoltage).Required | Assert-Near $risk.Clearance 1e-6
    }

    It 'are missed in a CSV row, which is told' {
        $row = $shots | Select-Object HighestVoltage, Mean, StandardDeviation, Maximum | ConvertTo-Csv | ConvertFrom-Csv
        ($row | Measure-SwitchingRisk -TargetRisk 1e-3).WarningIds | Should -Contain ShotsNotKept
    }

    It 'say that the arresters on the strings are left out' {
        $protected = $t500 | Copy-Tower -Arrester 420 | Invoke-SwitchingSimulation @line -Shots 30
        $protected.WarningIds | Should -Contain ArrestersNotModelled
    }
}

Describe 'A piped tower' {
    It 'counts its gaps over a Length, and warns without one' {
        ($t500 | Measure-SwitchingRisk -Ue2 3 -Length 34.6).GapCount | Should -Be 100
        ($t500 | Measure-SwitchingRisk -Ue2 3).WarningIds | Should -Contain OneTowerOnly
    }

    It 'gives its frequency, or 50 Hz is announced' {
        $line = @{ Length = 400; ShortCircuitPower = 5000 }
        $own = $t500 | Copy-Tower -Frequency 60 | Get-TemporaryOvervoltage @line
        $own.Factor | Should -Be ($t500 | Get-TemporaryOvervoltage @line -Frequency 60).Factor
        $own.WarningIds | Should -Not -Contain FrequencyAssumed
        ($t500 | Get-TemporaryOvervoltage @line).WarningIds | Should -Contain FrequencyAssumed
    }

    It 'gives its gaps and V-strings to the coordination check' {
        $gaps = @{ VString = $true; CrossarmDistance = 4.2; BodyDistance = 4 }
        $stress = @{ Ue2 = 2.6; Length = 140; ThunderDays = 40; TargetOutageRate = 1 }
        $own = $t500 | Copy-Tower @gaps | Test-InsulationCoordination @stress
        $own | Should -Be ($t500 | Test-InsulationCoordination @gaps @stress)
        $own[3].Actual | Should -Be 4
    }
}

Describe 'Warnings that would be noise' {
    It 'are not given of a catalogue steel wire' {
        $tower = New-Tower -Voltage 138 -Frequency 60 -Height 24 -BaseWidth 5 -Span 250 -DiscCount 9 -FootingResistance 20 |
            Add-Conductor -ShieldWire -X 0 -Y 24 -Wire 'EHS 7/16' |
            Add-Conductor -Phase A, B, C -X -3, 3, -3 -Y 20, 17.5, 15 -Wire Hawk
        ($tower | Get-LineConstant).Warnings | Should -BeNullOrEmpty
    }

    It 'do not speak of short gaps to a long one' {
        $long = Measure-SwitchingRisk -HighestVoltage 1100 -Ue2 2 -Clearance 12.3
        $long.WarningIds | Should -Be GapOutOfRange
        $long.Warnings | Should -Not -Match 'Below 2 m'
    }
}

Describe 'Piped columns' {
    It 'that fill no parameter are listed once' {
        $WarningPreference = 'Continue'
        $rows = 'X,Y,Height,Colour,Owner', '0,0,18,red,us', '9,0,18,blue,us' | ConvertFrom-Csv
        Get-Warning { $rows | Add-Mast (New-Substation) } | Should -Be "The piped columns 'Colour', 'Owner' are not used."
    }
}

Describe 'What one study pipes to the next' {
    BeforeAll {
        $WarningPreference = 'SilentlyContinue'
        $under = @{ Phase = 'A', 'B', 'C'; X = -3, 2.5, 4.5; Y = 12; Diameter = 18; Sag = 5; Weight = 0.8 }
        $mixed = Import-Tower -Example Typical230 | Copy-Tower -Frequency 60 |
            Add-Conductor @under -Circuit 2 -Voltage 69 -DiscCount 5 -CrossarmDistance 0.9 -BodyDistance 1
        $high = Import-Tower -Example Johnsonville500 | Copy-Tower -Altitude 2000 -Frequency 60
        $closing = @{ Length = 300; ShortCircuitPower = 10000; TrappedCharge = 1; ClosingResistor = 300; Shots = 300 }
        $shots = $high | Invoke-SwitchingSimulation @closing
        filter Save-Row { $_ | ConvertTo-Csv | ConvertFrom-Csv }
    }

    It 'keeps the shots through a clearance' {
        $gap = $shots | Get-AirClearance | Where-Object Stress -EQ Switching
        ($gap | Measure-SwitchingRisk).Risk | Assert-Near ($shots | Measure-SwitchingRisk -Clearance $gap.Clearance).Risk
    }

    It 'keeps the altitude and the gaps through a CSV file' {
        $risk = $shots | Save-Row | Select-Object -ExcludeProperty Tower | Measure-SwitchingRisk -Clearance 3
        $risk.Altitude | Should -Be 2000
        $risk.GapCount | Should -Be ($shots | Measure-SwitchingRisk).GapCount
    }

    It 'takes saved constants without their tower' {
        $constants = $mixed | Get-LineConstant -Circuit 2 | Save-Row | Select-Object -ExcludeProperty Tower
        ($constants | Get-TemporaryOvervoltage -Length 50).Factor | Should -BeGreaterThan 1
    }

    It 'takes the empty cells of a saved result' {
        $row = $high | Invoke-ShieldingAnalysis -GroundFlashDensity 4 | Save-Row
        ($row | Copy-Tower -Tower $high).Altitude | Should -Be 2000
    }

    It 'warns of an altitude that the check does not take' {
        $risk = $high | Measure-SwitchingRisk -Ue2 2.4 -Length 100 -Altitude 4000
        ($risk | Test-InsulationCoordination).WarningIds | Should -Contain PipedSettingNotUsed
    }

    It 'keeps an overvoltage to its own circuit' {
        $rise = $mixed | Get-TemporaryOvervoltage -Circuit 2 -Length 50
        ($rise | Test-InsulationCoordination -Check TemporaryOvervoltage -VString)[0].Advice | Should -Match 'circuit 1'
    }

    It 'tries typed gaps on a named circuit' {
        $check = $mixed | Test-InsulationCoordination -Check OperatingVoltage -Circuit 2 -BodyDistance 0.6
        $check.BodyDistance | Should -Be 0.6
    }

    It 'repeats the voltage and string of its own circuit' {
        $rows = @(
            $mixed | Test-InsulationCoordination -Check Pollution -Severity Light -Circuit 2
            $mixed | Get-AirClearance -Circuit 2
            $mixed | Invoke-ShieldingAnalysis -ThunderDays 30 -PerPhase | Where-Object Circuit -EQ 2
        )
        $rows.Voltage | Select-Object -Unique | Should -Be 69
        $rows.DiscCount | Select-Object -Unique | Should -Be 5
    }

    It 'swings each circuit, and leaves the tower as it is' {
        $swings = $mixed | Get-SwingAngle -Wind 20 -Weight 1
        $swings.InsulatorLength | Should -Be 2.19, 0.73
        $swings[1] | Copy-Tower | Should -Be $mixed
    }

    It 'questions a CFO that no string of that length has' {
        $tower = Import-Tower -Example Typical230 | Copy-Tower -Cfo 2000
        ($tower | Invoke-ShieldingAnalysis -ThunderDays 30).WarningIds | Should -Contain ValueImplausible
    }
}
