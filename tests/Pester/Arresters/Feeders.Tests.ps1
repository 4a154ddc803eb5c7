BeforeAll {
    . "$PSScriptRoot/../Assertions.ps1"
    $WarningPreference = 'SilentlyContinue'
    $pole = Import-Tower -Example Typical15 | Copy-Tower -GroundFlashDensity 4 -SoilResistivity 1000
    $wooded = $pole | Add-TreeRow -X -15, 15 -Height 12
    $study = @{ Method = 'Ieee1410' }
}

Describe 'A stroke to the ground' {
    It 'gives waveforms that start when its field arrives' {
        $trace = $pole | Invoke-SurgeSimulation -Target Ground -Distance 300 -Current 30 -Trace
        ($trace | Where-Object InsulatorVoltage -NE 0)[0].Time | Assert-Near 1 0.03
        $result = $pole | Invoke-SurgeSimulation -Distance 300 -Current 30
        $result.Target, $result.Flashover, $result.FrontTime | Should -Be Ground, Peak, 3.83
        ($trace.InsulatorVoltage | Measure-Object -Minimum).Minimum | Assert-Near (-$result.PeakInsulatorVoltage)
    }

    It 'flashes a string over at 1.5 times its CFO' {
        ($pole | Invoke-SurgeSimulation -Distance -80).PeakInsulatorVoltage | Assert-Near 225 0.002
    }

    It 'is doubted where it is near, and refused where it makes no sense' {
        ($pole | Invoke-SurgeSimulation -Distance 20 -Current 5).WarningIds | Should -Contain StrokeTooNear
        Assert-Refused { $pole | Invoke-SurgeSimulation -Target Ground } Distance MissingValue
        Assert-Refused { $pole | Invoke-SurgeSimulation -Target Tower -Distance 50 } 'needs -Target Ground'
        Assert-Refused { $pole | Invoke-SurgeSimulation -Distance 0 } 'ends on the line'
    }
}

Describe 'The induced rate' {
    It 'of a wooded feeder all but goes with arresters on every pole' {
        $bare, $fitted = $wooded | Copy-Tower -Arrester 0, 15 | Invoke-ShieldingAnalysis @study
        $fitted.InducedFlashoverRate | Should -BeLessThan ($bare.InducedFlashoverRate / 20)
        $bare.WarningIds | Should -Contain StrokeTooNear
    }

    It 'under a thin top layer is near that of the soil below' {
        $layered = $pole | Copy-Tower -SoilResistivity 100 -DeepSoilResistivity 5000 -SoilDepth 0.2
        $thin, $deep = $layered, ($pole | Copy-Tower -SoilResistivity 5000) | Invoke-ShieldingAnalysis @study
        $thin.InducedFlashoverRate | Assert-Near $deep.InducedFlashoverRate 0.2
    }
}

Describe 'The duty of arresters' {
    It 'is kept apart from the outages, and says which class it assumed' {
        $fitted = $pole | Copy-Tower -Arrester 15
        $plain = $fitted | Invoke-ShieldingAnalysis @study
        $duty = $fitted | Invoke-ShieldingAnalysis @study -ArresterDuty
        $plain.ArresterOverloadRate | Should -BeNull
        $duty.OutageRate | Should -Be $plain.OutageRate
        $duty.WarningIds | Should -Contain ChargeRatingAssumed
        $duty.WarningIds | Should -Contain NoArresterClass
    }

    It 'counts every flash to an unshielded line where any stroke is too much' {
        $result = $pole | Copy-Tower -Arrester 15 -ArresterChargeRating 0.01 |
            Invoke-ShieldingAnalysis @study -ArresterDuty
        $result.ArresterOverloadRate | Assert-Near $result.FlashRate 0.02
    }

    It 'needs arresters, and its target needs the duty' {
        ($pole | Invoke-ShieldingAnalysis @study -ArresterDuty).WarningIds | Should -Contain ParameterNotUsed
        Assert-Refused { $pole | Invoke-ShieldingAnalysis -TargetOverloadRate 2 } ArresterDuty
    }
}

Describe 'The work list of a feeder' {
    It 'spaces its arresters, and each row holds afresh with its overloads' {
        $line = 1..12 | ForEach-Object { $wooded | Copy-Tower -Name "P$_" }
        $remedy = @{ Arrester = 15; ArresterChargeRating = 0.2; Cost = 1 }
        $list = $line | Optimize-Line @study -Remedy $remedy -Budget 3 -ArresterDuty
        $poles = $list.Tower.Name | ForEach-Object { [int] $_.Substring(1) } | Sort-Object
        $poles[1] - $poles[0] | Should -BeGreaterThan 1
        $poles[2] - $poles[1] | Should -BeGreaterThan 1
        foreach ($row in $list) {
            $line = $line | ForEach-Object { $_.Name -eq $row.Tower.Name ? $row.Tower : $_ }
            $total = $line | Invoke-ShieldingAnalysis @study -AlongLine -ArresterDuty | Measure-LineOutage
            $row.OutageRate | Assert-Near $total.OutageRate 0.01
            $row.ArresterOverloadRate | Assert-Near $total.ArresterOverloadRate 0.05
        }
        $list[-1].RequiredArresterClass | Should -Be $total.RequiredArresterClass
        $total.ArresterOverloadsPerYear | Assert-Near ($total.ArresterOverloadRate * $total.Length / 100)
    }
}
