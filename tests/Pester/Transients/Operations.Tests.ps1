BeforeAll {
    . "$PSScriptRoot/../Assertions.ps1"
    $tower = Import-Tower -Example Typical230
    $line = @{ Frequency = 60; Length = 80; ShortCircuitPower = 6000; WarningAction = 'SilentlyContinue' }
    $quiet = @{ WarningAction = 'SilentlyContinue' }
    $reclosing = $tower | Invoke-SwitchingSimulation @line -TrappedCharge 1
}

Describe 'Losses that rise with frequency' {
    It 'keep reclosing near 4 per unit, and Ue2 within the shots' {
        $reclosing.ConstantLosses | Should -BeFalse
        $reclosing.Maximum | Should -BeGreaterThan 3.6
        $reclosing.Maximum | Should -BeLessThan 4.4
        $reclosing.Ue2 | Should -BeLessOrEqual $reclosing.Maximum
    }

    It 'give way to -ConstantLosses and to typed constants, with the released figures' {
        $constant = $tower | Invoke-SwitchingSimulation @line -TrappedCharge 1 -ConstantLosses
        [Math]::Round($constant.Maximum, 2) | Should -Be 5.00
        $constant.Ue2 | Should -Be $constant.Maximum
        $typed = $tower | Invoke-SwitchingSimulation @line -TrappedCharge 1 -R1 $constant.R1
        $typed.ConstantLosses | Should -BeTrue
        $typed.Mean | Should -Be $constant.Mean
    }

    It 'leave the risk to the whole fitted distribution, from a CSV row too' {
        $gap = @{ Clearance = 2.6; GapCount = 100; WarningAction = 'SilentlyContinue' }
        $fit = @{ Mean = $reclosing.Mean; StandardDeviation = $reclosing.StandardDeviation }
        $fitted = Measure-SwitchingRisk @gap @fit -HighestVoltage $reclosing.HighestVoltage
        $fitted.Ue2 | Should -BeGreaterThan $reclosing.Ue2
        $row = $reclosing | Select-Object HighestVoltage, Mean, StandardDeviation, Ue2, Maximum |
            ConvertTo-Csv | ConvertFrom-Csv
        foreach ($piped in $reclosing, $row) {
            ($piped | Measure-SwitchingRisk @gap).Risk | Should -BeGreaterOrEqual (0.999 * $fitted.Risk)
        }
    }

    It 'stay when a result is run again, and are missed aloud without its tower' {
        ($reclosing | Invoke-SwitchingSimulation @quiet).Mean | Should -Be $reclosing.Mean
        $bare = $reclosing | Select-Object * -ExcludeProperty Tower | Invoke-SwitchingSimulation @quiet
        $bare.ConstantLosses | Should -BeTrue
        $bare.Warnings -join ' ' | Should -Match 'need a tower'
    }
}

Describe 'Operations on a live line' {
    It '<_> gives statistics, a trace, a risk and a report' -ForEach 'SinglePoleReclosing', 'FaultInitiation' {
        $shots = $tower | Invoke-SwitchingSimulation @line -Operation $_ -Shots 30
        $shots.Operation | Should -Be $_
        $shots.PhaseToPhasePeaks.Count | Should -Be 30
        $shots.PhaseToPhaseMean | Should -BeGreaterThan 1.7
        ($shots | Invoke-SwitchingSimulation @quiet).Mean | Should -Be $shots.Mean
        ($shots | Measure-SwitchingRisk -Clearance 0.3 @quiet).Risk | Should -BeGreaterThan 0.01

        $trace = $tower | Invoke-SwitchingSimulation @line -Operation $_ -Shots 30 -Trace
        $judged = $_ -eq 'FaultInitiation' ? $trace.VoltageB + $trace.VoltageC : $trace.VoltageA
        $range = $judged | Measure-Object -Minimum -Maximum
        [Math]::Max($range.Maximum, - $range.Minimum) / $shots.Maximum - 1 | ForEach-Object { [Math]::Abs($_) } |
            Should -BeLessThan 1e-6

        $shots | Export-StudyReport "$TestDrive/$_.html" @quiet
        Get-Content "$TestDrive/$_.html" -Raw | Should -Match 'same source at each end'
    }

    It 'warns of each option that a fault cannot use, and does not repeat it' {
        $unused = @{ TrappedCharge = 1; ClosingResistor = 400; InsertionTime = 8; PoleSpan = 3; Controlled = $true }
        $fault = $tower | Invoke-SwitchingSimulation @line @unused -Operation FaultInitiation -Shots 30
        foreach ($name in $unused.Keys) {
            $fault.Warnings -join ' ' | Should -Match "$name is not used"
            [bool] $fault.$name | Should -BeFalse
        }
    }

    It 'refuses a time for each pole' {
        $times = @{ Operation = 'SinglePoleReclosing'; ClosingTime = 1, 2, 3; ErrorAction = 'Stop' }
        { $tower | Invoke-SwitchingSimulation @line @times } | Should -Throw '*one instant*'
    }

    It 'warns where reactors tune the open phase' {
        $both = $tower |
            Invoke-SwitchingSimulation @line -Operation SinglePoleReclosing -ClosingTime 1 -ShuntCompensation 0.3, 0.87
        $both[0].WarningIds | Should -Not -Contain OpenPhaseResonates
        $both[1].WarningIds | Should -Contain OpenPhaseResonates
    }

    It 'says that a fault governs only where the resistor brings Ue2 under it' {
        $small, $large = $tower | Invoke-SwitchingSimulation @line -ClosingResistor 20, 400
        $small.WarningIds | Should -Not -Contain FaultGoverns
        $large.WarningIds | Should -Contain FaultGoverns
        $large.FaultUe2 | Should -BeGreaterThan $large.Ue2
    }
}
