BeforeAll {
    . "$PSScriptRoot/../Assertions.ps1"
    $tower = Import-Tower -Example Typical138 | Copy-Tower -GroundFlashDensity 4
    $line = @{
        HighestVoltage = 550; Length = 300; SourceInductance = 80
        R1 = 0.02; L1 = 0.85; C1 = 13.5; R0 = 0.25; L0 = 3; C0 = 9
    }
}

Describe 'Invoke-SurgeSimulation' {
    It 'says so when nothing flashes over' {
        $result = $tower | Copy-Tower -Arrester 120 | Invoke-SurgeSimulation 3>$null
        $result.CriticalCurrent, $result.FlashoverPhase, $result.PeakTowerVoltage | Should -Be $null, $null, $null
        $result.Warnings | Should -Match 'No stroke up to'
    }

    It 'traces the waves that the result sums up' {
        $rows = $tower | Invoke-SurgeSimulation -Current 50kA -Trace -TimeStep 10ns
        $rows.Count, $rows[-1].Time, $rows[200].Current | Should -Be 2001, 20, 50
        $result = $tower | Invoke-SurgeSimulation -Current 50 -TimeStep 0.01
        ($rows.InsulatorVoltage | Measure-Object -Maximum).Maximum | Assert-Near $result.PeakInsulatorVoltage
        $rows[200].FlashoverVoltage | Assert-Near (1.46 * (400 + 710 / [Math]::Pow(2, 0.75)))
    }

    It 'adds the power-frequency voltage only when asked' {
        $plain = $tower | Invoke-SurgeSimulation
        $worst = $tower | Invoke-SurgeSimulation -PowerAngle 330
        $worst.FlashoverPhase | Should -Be C
        $worst.CriticalCurrent | Should -BeLessThan (0.95 * $plain.CriticalCurrent)
    }

    It 'warns that an energy is cut short' {
        $protected = $tower | Copy-Tower -Arrester 120
        Get-Warning { $protected | Invoke-SurgeSimulation -Phase A -Current 20 } | Should -Match 'longer -Duration'
        Get-Warning { $protected | Invoke-SurgeSimulation -Phase A -Current 20 -Duration 200 } | Should -BeNullOrEmpty
    }

    It 'refuses <Message>' -ForEach @(
        @{ Given = @{ TimeStep = '1us' }; Message = 'longer than the .* along the tower' }
        @{ Given = @{ TimeStep = 1e-7 }; Message = 'would need .* MB' }
        @{ Given = @{ Current = 30000 }; Message = 'If that is amperes' }
        @{ Given = @{ FrontTime = 8; TailTime = 10 }; Message = 'TailTime' }
        @{ Given = @{ LeaderGradient = 535 }; Message = 'need -Flashover Leader' }
        @{ Given = @{ Phase = 'A'; Circuit = 2 }; Message = 'no such Phase' }
    ) {
        Assert-Refused { $tower | Invoke-SurgeSimulation @Given } $Message
    }
}

Describe 'Arresters and ionisation in the lightning methods' {
    It '<Method> says what it cannot model' -ForEach @(
        @{ Method = 'Ieee1243'; Said = 'ionisation.*Transient.*arresters.*Transient' }
        @{ Method = 'Cigre'; Said = '^Cigre cannot model arresters[^|]*$' }
        @{ Method = 'Transient'; Said = '^$' }
    ) {
        $protected = $tower | Copy-Tower -SoilResistivity 300 -Arrester 120 -ArresterPhase C
        $result = $protected | Invoke-ShieldingAnalysis -Method $Method 3>$null
        "$($result.Warnings)" | Should -Match $Said
    }

    It 'refuses an arrester that the operating voltage would destroy' {
        Assert-Refused { $tower | Copy-Tower -Arrester 60 } 'below the 80 kV'
    }

    It 'reports tower and span apart' {
        $areas = $tower | Invoke-ShieldingAnalysis -Method AttractionArea
        $sum = $areas.TowerBackflashRate + $areas.SpanBackflashRate + $areas.ShieldingFlashoverRate
        $sum | Assert-Near $areas.OutageRate
        ($tower | Invoke-ShieldingAnalysis).SpanBackflashRate | Should -BeNullOrEmpty
    }

    It 'weighs arresters as a remedy by a method that can' {
        $rocky = $tower | Copy-Tower -FootingResistance 8, 120
        $remedy = @{ Arrester = 120; Cost = 5000 }
        Assert-Refused { $rocky | Optimize-Line -Remedy $remedy -Budget 5000 } 'Transient' MethodNotApplicable
        $step = $rocky | Optimize-Line -Remedy $remedy -Budget 5000 -Method Transient 3>$null
        $step.Tower.FootingResistance, $step.Tower.Conductors[1].Arrester | Should -Be 120, 120
    }
}

Describe 'Invoke-SwitchingSimulation' {
    BeforeAll {
        $WarningPreference = 'SilentlyContinue'
        $shots = Invoke-SwitchingSimulation @line -Shots 40
    }

    It 'pipes into the risk, to earth and between phases' {
        $fit = @{ HighestVoltage = 550; Mean = $shots.Mean; StandardDeviation = $shots.StandardDeviation }
        $typed = Measure-SwitchingRisk @fit -Clearance 3.5
        ($shots | Measure-SwitchingRisk -Clearance 3.5).Risk | Assert-Near $typed.Risk
        ($shots | Measure-SwitchingRisk -Clearance 3.5 -UsePeaks).Maximum | Should -Be $shots.Maximum

        $betweenPhases = $shots | Measure-SwitchingRisk -Clearance 6 -Gap ConductorConductor
        $betweenPhases.Mean | Assert-Near $shots.PhaseToPhaseMean

        $sized = $shots | Measure-SwitchingRisk -TargetRisk 1e-3
        ($shots | Get-AirClearance | Where-Object Governs).Clearance | Assert-Near $sized.Clearance
    }

    It 'takes the profile where arresters leave the middle of the line higher than its end' {
        $protected = Invoke-SwitchingSimulation @line -Shots 8 -TrappedCharge 1 -ArresterRating 420
        $risk = $protected | Measure-SwitchingRisk -Clearance 3.5 3>$null
        $risk.Profile[2] | Should -BeGreaterThan 1.1
    }

    It 'takes the constants from a tower' {
        $constants = Import-Tower -Example Johnsonville500 | Get-LineConstant -Frequency 60 3>$null
        $run = @{ Length = 150; SourceInductance = 50; ClosingTime = 0, 1, 2; WarningAction = 'Ignore' }
        $fromTower = $constants.Tower | Invoke-SwitchingSimulation -ConstantLosses -Frequency 60 @run
        $fromConstants = $constants | Invoke-SwitchingSimulation @run
        $fromTower.Maximum | Assert-Near $fromConstants.Maximum
    }

    It 'traces the worst shot' {
        $rows = Invoke-SwitchingSimulation @line -Shots 40 -Trace
        $voltages = $rows.VoltageA + $rows.VoltageB + $rows.VoltageC
        $magnitudes = $voltages.ForEach({ [Math]::Abs($_) })
        ($magnitudes | Measure-Object -Maximum).Maximum | Assert-Near $shots.Maximum
    }

    It 'refuses <Message>' -ForEach @(
        @{ Given = @{ TimeStep = 5 }; Message = 'TimeStep is 5 ms, longer than' }
        @{ Given = @{ TimeStep = '0.001ns' }; Message = 'gigabytes' }
        @{ Given = @{ ClosingTime = 1, 2 }; Message = 'three for A, B and C' }
        @{ Given = @{ ClosingTime = 60; Duration = 50 }; Message = 'last contact' }
        @{ Given = @{ ClosingTime = 1; Shots = 10 }; Message = 'not both' }
        @{ Given = @{ TrappedCharge = 449 }; Message = 'per unit, not kV' }
        @{ Given = @{ ArresterRating = 1.8 }; Message = 'rated voltage in kV' }
    ) {
        Assert-Refused { Invoke-SwitchingSimulation @line @Given } $Message
    }
}
