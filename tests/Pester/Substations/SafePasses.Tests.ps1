BeforeAll {
    . "$PSScriptRoot/../Assertions.ps1"
    $WarningPreference = 'SilentlyContinue'
    $empty = New-Substation -GroundFlashDensity 6
    $bus = $empty | Add-Equipment -Name Bus -X 0 -Y 0 -Length 40 -Width 6 -Height 9 -Bil 650
}

Describe 'IEEE 998' {
    It 'fails a piece that is taller than its only mast' {
        $empty | Add-Mast -X 0 -Y 0 -Height 18 | Add-Equipment -X 4 -Y 0 -Length 1 -Width 1 -Height 22 -Bil 1800 |
            Test-SubstationShielding -Standard Ieee998 -Quiet | Should -BeFalse
    }

    It 'gives a wire the sphere S, and masts alone 1.2·S' {
        $s = 8 * [Math]::Pow(2.2 * 650 / 300, 0.65)
        $piece = $empty | Add-Equipment -X 0 -Y 0 -Length 0.1 -Width 0.1 -Height 5 -Bil 650
        $wires = $piece | Add-ShieldWire -FromX -99 -ToX 99 -FromY -12, 12 -ToY -12, 12 -Height 16
        ($wires | Test-SubstationShielding -Standard Ieee998).Margin |
            Assert-Near (16 - $s + [Math]::Sqrt($s * $s - 144) - 5) 1e-3

        $masts = $piece | Add-Mast -X -12, -12, 12, 12 -Y -12, 12, -12, 12 -Height 16
        $check = $masts | Test-SubstationShielding -Standard Ieee998
        $check.MastRadius | Assert-Near (1.2 * $s)
        $check.Margin | Assert-Near (16 - 1.2 * $s + [Math]::Sqrt(1.44 * $s * $s - 288) - 5) 1e-3
    }
}

Describe 'Fixed angles' {
    It 'protect 8 m midway between two masts of 20 m that are 24 m apart, and draw that zone' {
        $check = $empty | Add-Mast -X 0, 24 -Y 0 -Height 20 | Add-Equipment -X 12 -Y 0 -Length 0.1 -Width 0.1 -Height 5 |
            Test-SubstationShielding -Method FixedAngle
        $check.Margin | Assert-Near 3 1e-3
        $check | Export-Diagram "$TestDrive/angles.svg"
        Get-Content "$TestDrive/angles.svg" -Raw | Should -Match 'Zone at 5 m'
    }

    It 'tell of a pass that rests on a distant post' {
        $beside = $bus | Add-ShieldWire -From -30, -8 -To 30, -8 -Height 22
        $beside | Test-SubstationShielding -Method FixedAngle -Quiet | Should -BeFalse
        ($beside | Add-Mast -X 0 -Y 500 -Height 1 | Test-SubstationShielding -Method FixedAngle).WarningIds |
            Should -Contain PassesByFarShield
    }

    It 'keep the outer angle beside and beyond the masts' -ForEach @(0, 5), @(-5, 0) {
        $check = $empty | Add-Mast -X 0, 24 -Y 0 -Height 20 |
            Add-Equipment -X $_[0] -Y $_[1] -Length 0.1 -Width 0.1 -Height 5 | Test-SubstationShielding -Method FixedAngle
        $check.Margin | Assert-Near (20 - 5.05 * [Math]::Sqrt(3) - 5) 1e-3
    }
}

Describe 'A shield through live equipment' {
    It 'is told by <_>' -ForEach 'Test-SubstationShielding', 'Measure-SubstationRisk', 'Get-ProtectedZone' {
        ($bus | Add-Mast -X 5 -Y 1 -Height 30 | & $_).WarningIds | Should -Contain MastWithinEquipment
        $across = @{ From = 0, -30; To = 0, 30; Height = 14 }
        ($bus | Add-ShieldWire @across -Sag 5.1 | & $_).WarningIds | Should -Contain WireThroughEquipment
        ($bus | Add-ShieldWire @across -Sag 4.9 | & $_).WarningIds | Should -Not -Contain WireThroughEquipment
    }
}

Describe 'KeepOut' {
    It 'takes <Form>, and the masts go beyond it' -ForEach @(
        @{ Form = 'two corners'; Area = (-40, 3), (40, 10) }
        @{ Form = 'four numbers'; Area = -40, 3, 40, 10 }
        @{ Form = 'an outline'; Area = (-40, 3), (40, 3), (40, 10), (-40, 10) }
        @{ Form = 'a box'; Area = @{ X = 0; Y = 6.5; Length = 80; Width = 7 } }
        @{ Form = 'several areas'; Area = ((-40, 3), (0, 10)), (0, 3, 40, 10) }
    ) {
        $yard = $bus | Optimize-Substation -Standard Ieee998 -MastHeight 24 -KeepOut $Area
        $yard | Test-SubstationShielding -Standard Ieee998 -Quiet | Should -BeTrue
        $yard.Masts | Where-Object { $_.Y -ge 3 -and $_.Y -le 10 } | Should -BeNullOrEmpty
        $yard.Masts.New | Should -Not -Contain $false
    }

    It 'refuses what is no area, and drops candidates' {
        Assert-Refused { $bus | Optimize-Substation -KeepOut (0, 0), (10, 5), (10, 0), (0, 5) } 'crosses itself'
        Assert-Refused { $bus | Optimize-Substation -KeepOut @{ X = 0; Y = 0; Length = 5; Widht = 3 } } Width
        Assert-Refused { $bus | Optimize-Substation -Candidate (0, 6) -KeepOut (-1, 5), (1, 7) } KeepOut TargetUnreachable
    }
}

Describe 'The risk' {
    It 'gives the strokes to a lone mast as its circle of attraction, and the exposure' {
        $yard = $bus | Add-Mast -X 900 -Y 0 -Height 20
        $risk = $yard | Measure-SubstationRisk -MinimumCurrent 30 -MaximumCurrent 31
        $share = 1 / (1 + [Math]::Pow(30 / 31, 2.6)) - 0.5
        $r = 10 * [Math]::Pow(30.5, 0.65)
        $risk.ShieldStrokeRate | Assert-Near (6e-6 * $share * [Math]::PI * 20 * (2 * $r - 20)) 0.01
        $risk.Exposure | Assert-Near ($risk.FailureRate / ($risk.FailureRate + $risk.ShieldStrokeRate))
    }

    It 'gives a verdict on a yard that never fails, with no warning' {
        $roofed = $bus | Add-ShieldWire -FromX -40 -ToX 40 -FromY -4, 4 -ToY -4, 4 -Height 14
        $risk = $roofed | Measure-SubstationRisk -Years 1000
        $risk.FailureRate, $risk.Passed | Should -Be 0, $true
        $risk.Warnings | Should -BeNullOrEmpty
        ($bus | Measure-SubstationRisk -Years 1000).Passed | Should -BeFalse
    }
}
