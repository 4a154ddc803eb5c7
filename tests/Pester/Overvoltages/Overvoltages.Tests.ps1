BeforeAll {
    . "$PSScriptRoot/../Assertions.ps1"
    $t500 = Import-Tower -Example Johnsonville500
    $design = @{
        CrossarmDistance = 4.9; BodyDistance = 6.5; StrongWind = 40; GentleWind = 17; Weight = 1.8; Length = 150
        Severity = 'Light'; TemporaryOvervoltage = 1.4; Ue2 = 2.3; ThunderDays = 50; TargetOutageRate = 0.5
    }
}

Describe 'Measure-SwitchingRisk' {
    It 'shows the deviation that it takes from Ue2, and the string as the gap' {
        $result = $t500 | Measure-SwitchingRisk -Ue2 3 -OperationsPerYear 10
        $result.StandardDeviation | Assert-Near 0.34
        $result.Clearance | Should -Be 4.67
        $result.U90 | Assert-Near ($result.U50 * (1 - 1.3 * 0.06)) 1e-6
        $result.AnnualRisk | Assert-Near (1 - [Math]::Pow(1 - $result.Risk, 10)) 1e-6
    }

    It 'averages over peaks' {
        $u50 = 500 * 1.45 * [Math]::Pow(4.67, 0.6) / (550 * [Math]::Sqrt(2 / 3))
        ($t500 | Measure-SwitchingRisk -Peak 1.5, $u50).Risk | Assert-Near 0.25
    }

    It 'knows kV from per unit' {
        Assert-Refused { $t500 | Measure-SwitchingRisk -Ue2 1050 } 'per unit, not kV'
        Assert-Refused { $t500 | Measure-SwitchingRisk -Ue2 1050kV } 'per unit'
    }

    It 'has factors between phases' {
        $result = Measure-SwitchingRisk -HighestVoltage 550 -Ue2 3.5 -Clearance 5 -Gap Rings -Alpha 0.5
        $result.GapFactor | Assert-Near 1.8
    }

    It 'warns outside 2 to 7 m' {
        Get-Warning { $t500 | Measure-SwitchingRisk -Ue2 2 -Clearance 1, 1.5 -GapCount 1 } | Should -Match '2 to 7 m'
    }

    It 'refuses a misspelt key of a gap' {
        Assert-Refused { $t500 | Measure-SwitchingRisk -Ue2 2 -GapSet @{ Clearence = 3 } } 'Did you mean Clearance'
    }
}

Describe 'Get-TemporaryOvervoltage' {
    It 'reports resonance' {
        Assert-Refused { Get-TemporaryOvervoltage -Length 1476 -L1 0.85 -C1 13.5 } resonance
        Get-Warning { Get-TemporaryOvervoltage -Length 1200 -L1 0.85 -C1 13.5 -Frequency 50 } |
            Should -Match resonance
    }

    It 'takes a tower or its constants' {
        $constants = $t500 | Get-LineConstant -Frequency 60 -WarningAction Ignore
        $fromTower = $t500 | Get-TemporaryOvervoltage -Length 300 -Frequency 60 -WarningAction Ignore
        ($constants | Get-TemporaryOvervoltage -Length 300).Factor | Assert-Near $fromTower.Factor
    }
}

Describe 'Wind' {
    It 'takes the maxima in any form, and corrects them' {
        $plain = (Get-DesignWind -Mean 25 -StandardDeviation 5).StrongWind
        (20, '90 km/h', 30 | Get-DesignWind -WarningAction Ignore).StrongWind | Assert-Near $plain
        $rows = "YearlyMaximum`n20`n25`n30" | ConvertFrom-Csv
        ($rows | Get-DesignWind -WarningAction Ignore).StrongWind | Assert-Near $plain

        $corrections = @{ GustFactor = 1.25; Height = 160; HeightExponent = 0.25; TerrainFactor = 0.9 }
        $corrected = Get-DesignWind -Mean 25 -StandardDeviation 5 @corrections
        $corrected.StrongWind | Assert-Near ($plain / 1.25 * 2 * 0.9)
    }

    It 'swings 45° when the wind equals the weight' {
        (Get-SwingAngle -Wind 20 -Diameter 40 -Weight '9.8 N/m' -Span 300).SwingAngle | Assert-Near 45
        (Get-SwingAngle -Wind 20 -Diameter 40 -Weight 1 -Span 300 -VString).SwingAngle | Should -Be 0
    }
}

Describe 'Get-AirClearance' {
    It 'names the stress that governs' {
        $stresses = @{ TemporaryOvervoltage = 1.4; Mean = 1.9; StandardDeviation = 0.2; LightningWithstand = 1755 }
        $rows = Get-AirClearance @stresses -HighestVoltage 550 -GapFactor 1.25 -GapCount 250
        $rows.Stress | Should -Be Operating, Temporary, Switching, Lightning
        ($rows | Where-Object Governs).Clearance | Assert-Near 3.6669 0.005
        $rows[3].Clearance | Assert-Near 3
    }
}

Describe 'Test-InsulationCoordination' {
    It 'passes a sound design' { $t500 | Test-InsulationCoordination @design -Quiet | Should -BeExactly $true }

    It 'never passes a check that lacks data' {
        ($t500 | Test-InsulationCoordination).Status | Should -Be (@('NotEvaluated') * 6 + @('Passed') * 3)
        $t500 | Test-InsulationCoordination -Severity Light -Quiet -WarningAction Ignore | Should -BeExactly $false
    }

    It 'uses a short swung gap for lightning' {
        $rows = $t500 | Test-InsulationCoordination @design -BodyDistance 4
        $gap = 4 - ($t500 | Get-SwingAngle -Wind 17 -Weight 1.8).Offset
        $rows[3].Actual | Assert-Near $gap
        $shortened = $t500 | Copy-Tower -InsulatorLength $gap | Invoke-ShieldingAnalysis -ThunderDays 50
        $rows[4].Actual | Assert-Near $shortened.OutageRate
    }

    It 'gives advice that works' {
        $failed = $t500 | Test-InsulationCoordination @design -BodyDistance 4 -Check OperatingVoltage
        $failed.Passed | Should -BeExactly $false
        $more = [double] [regex]::Match($failed.Advice, 'BodyDistance by ([\d.]+) m').Groups[1].Value
        $passed = $t500 | Test-InsulationCoordination @design -BodyDistance (4 + $more) -Check OperatingVoltage -Quiet
        $passed | Should -BeTrue
    }
}
