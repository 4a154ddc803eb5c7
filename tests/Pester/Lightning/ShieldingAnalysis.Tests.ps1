BeforeAll {
    . "$PSScriptRoot/../Assertions.ps1"
    $t345 = Import-Tower -Example DoubleCircuit345
    $bare = New-Tower -Voltage 138 -Height 24 -BaseWidth 5 -Span 250 -InsulatorLength 1.34 -FootingResistance 25
    $unshielded = $bare | Add-Conductor -Phase A, B, C -X -4, 0, 4 -Y 20 -Diameter 24
}

Describe 'Get-GroundFlashDensity' {
    It 'has 17 relations' { (Get-GroundFlashDensity 30 -All).Count | Should -Be 17 }

    It 'gives the densities of Velandia and Gómez 2016, Table 8, at 55 thunder days' {
        $models = 'AndersonEriksson', 'HornRamsey1', 'AndersonJenner', 'BrownWhitehead', 'HornRamsey2'
        $densities = (Get-GroundFlashDensity 55 -Model $models).GroundFlashDensity
        $densities | ForEach-Object { [Math]::Round($_, 2) } | Should -Be 5.99, 6.05, 7.7, 8.25, 9.35
    }
}

Describe 'Invoke-ShieldingAnalysis' {
    It 'asks for a flash density' {
        Assert-Refused { $t345 | Invoke-ShieldingAnalysis } 'GroundFlashDensity.*ThunderDays' MissingValue
    }

    It 'asks for a phase' { Assert-Refused { $bare | Invoke-ShieldingAnalysis -ThunderDays 30 } 'no phase' }
    It 'refuses a string that cannot hold the voltage' {
        $short = $t345 | Copy-Tower -InsulatorLength 0.3
        Assert-Refused { $short | Invoke-ShieldingAnalysis -ThunderDays 30 } InsulatorLength
    }

    It 'lets a parameter override the tower' {
        $tower = $t345 | Copy-Tower -GroundFlashDensity 7
        ($tower | Invoke-ShieldingAnalysis).GroundFlashDensity | Should -Be 7
        ($tower | Invoke-ShieldingAnalysis -ThunderDays 20 -Model Aiya).GroundFlashDensity | Should -Be 2
    }

    It 'weights a footing distribution' {
        $low, $high = $t345 | Copy-Tower -FootingResistance 7.5, 40 | Invoke-ShieldingAnalysis -ThunderDays 30
        $weighted = $t345 | Invoke-ShieldingAnalysis -ThunderDays 30 -FootingDistribution @{ '7,5' = 3; 40 = 1 }
        $weighted.OutageRate | Assert-Near (0.75 * $low.OutageRate + 0.25 * $high.OutageRate)

        $negative = { $t345 | Invoke-ShieldingAnalysis -ThunderDays 30 -FootingDistribution @{ 10 = -1 } }
        Assert-Refused $negative FootingDistribution
    }

    It 'gives phases that add up to the line' {
        $phases = $t345 | Invoke-ShieldingAnalysis -ThunderDays 30 -PerPhase
        $phases.Count | Should -Be 6
        ($phases | Measure-Object CycleShare -Sum).Sum | Assert-Near 1
        $whole = $t345 | Invoke-ShieldingAnalysis -ThunderDays 30
        ($phases | Measure-Object OutageRate -Sum).Sum | Assert-Near $whole.OutageRate
    }

    It 'counts every flash to an unshielded line as a shielding failure' {
        $result = $unshielded | Invoke-ShieldingAnalysis -GroundFlashDensity 10
        $result.ShieldingFailureRate | Assert-Near (8 + 28 * [Math]::Pow(20, 0.6))
        $flashesPerOutage = 1 + [Math]::Pow($result.MinimumShieldingCurrent / 31, 2.6)
        $result.OutageRate | Assert-Near ($result.FlashRate / $flashesPerOutage)
        $result.BackflashRate | Should -Be 0
        $result.CriticalCurrent, $result.ShieldingAngle | Should -Be $null, $null
    }

    It 'warns once of a very tall tower, and marks each row' {
        $tall = $t345 | Copy-Tower -Height 150, 300
        $rows = $tall | Invoke-ShieldingAnalysis -ThunderDays 30 -WarningVariable warned -WarningAction SilentlyContinue
        @($warned -match 'up to 100 m.*Transient').Count | Should -Be 1
        foreach ($row in $rows) {
            $row.Warnings | Should -Match Transient
            $row.BackflashRate | Should -BeGreaterThan 0
        }
    }

    It 'warns where the hand method cannot see the slope' {
        $sloping = $t345 | Copy-Tower -GroundSlope 15
        Get-Warning { $sloping | Invoke-ShieldingAnalysis -ThunderDays 30 -Method TwoPoint } | Should -Match Ieee1243
    }

    It 'shows its steps' {
        $steps = $t345 | Invoke-ShieldingAnalysis -ThunderDays 30 -Verbose 4>&1
        "$steps" | Should -Match 'Ng = .* = 2.808.*Imin.*ZT = 145.0.*I2 = .*N = Nf'
    }

    It 'writes a CSV row that stands alone' {
        $row = $t345 | Invoke-ShieldingAnalysis -GroundFlashDensity 3.6 | ConvertTo-Csv | ConvertFrom-Csv
        $cells = $row.Tower, $row.Method, $row.FootingResistance, $row.ThunderDays
        $cells | Should -Be 'DoubleCircuit345', 'Ieee1243', '20', ''
    }
}

Describe 'Optimize-Tower' {
    It 'meets a target by <_>' -ForEach 'FootingResistance', 'InsulatorLength' {
        $better = $t345 | Optimize-Tower -Vary $_ -TargetOutageRate 1 -GroundFlashDensity 3.6
        $rate = ($better | Invoke-ShieldingAnalysis -GroundFlashDensity 3.6).OutageRate
        $rate | Should -BeLessOrEqual 1
        $rate | Assert-Near 1 0.001
    }

    It 'puts the wires where Velandia and Gómez 2016, Table 4, requires them' {
        $left, $right = ($t345 | Optimize-Tower -Vary ShieldWireX).Conductors.X[0, 1]
        $right | Assert-Near 6.34 0.006
        $left | Assert-Near -6.34 0.006
    }

    It 'pulls the phases in by as much' {
        ($t345 | Optimize-Tower -Vary PhaseX).Conductors.X[6] | Assert-Near (8.6 - (6.34 - 5.5)) 0.006
    }

    It 'says when nothing meets the target' {
        $tooLow = { $t345 | Optimize-Tower -Vary FootingResistance -TargetOutageRate 0.001 -GroundFlashDensity 3.6 }
        Assert-Refused $tooLow 'lowest rate found' TargetUnreachable
        Assert-Refused { $unshielded | Optimize-Tower -Vary PhaseX } 'perfect shielding' TargetUnreachable
    }
}
