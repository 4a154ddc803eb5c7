BeforeAll {
    . "$PSScriptRoot/../Assertions.ps1"
    $body = @{ Name = 'S115'; Voltage = 115; Height = 24; BaseWidth = 4.5; Span = 280; DiscCount = 8 }
    $tutorial = New-Tower @body -FootingResistance 20 -Altitude 900 -GroundFlashDensity 5 |
        Add-Conductor -ShieldWire -X 0 -Y 24 -Wire 'EHS 3/8' -Sag 4 |
        Add-Conductor -Phase A, B, C -X -2.6, 2.6, -2.8 -Y 19.5, 17.3, 15.1 -Wire Hawk -Sag 5.5
    $t138 = Import-Tower -Example Typical138 | Copy-Tower -GroundFlashDensity 4
    $ridge = Import-Tower -Example DoubleCircuit345 | Copy-Tower -Terrain Mountainous -Altitude 4000 -GroundFlashDensity 6
    $vertical = $ridge | Optimize-Tower -Vary ShieldWireX 3>$null
    $degrees = 180 / [Math]::PI
}

Describe 'The shielding angle' {
    It 'is that of the exposed phase, with the largest at the tower beside it' {
        $result = $tutorial | Invoke-ShieldingAnalysis
        $result.ExposedPhase | Should -Be 'A'
        $result.ShieldingAngle | Assert-Near ([Math]::Atan2(2.6, 5.5) * $degrees)
        $result.LargestShieldingAngle | Assert-Near ([Math]::Atan2(2.6, 4.5) * $degrees)
    }

    It 'is drawn for each phase' {
        $tutorial | Export-Diagram TestDrive:/tower.svg
        $drawing = Get-Content TestDrive:/tower.svg -Raw -Encoding UTF8
        foreach ($label in 'A1 .{0,20} 30\.0°', 'B1 .{0,20} 21\.2°', 'C1 .{0,20} 17\.5°', '25\.3°') {
            $drawing | Should -Match $label
        }
    }

    It 'has no required place where one wire cannot hide both sides' {
        $result = $tutorial | Invoke-ShieldingAnalysis
        $result.ShieldingFlashoverRate | Should -BeGreaterThan 0
        $result.RequiredShieldWireX, $result.RequiredShieldingAngle | Should -Be $null, $null
    }

    It 'is what Copy-Tower was asked for, which tells of the new height' {
        $rows = $t138 | Copy-Tower -ShieldingAngle 5, 20 3>$null | Invoke-ShieldingAnalysis 3>$null
        $rows[0].ShieldingAngle | Assert-Near 5
        $rows[1].ShieldingAngle | Assert-Near 20
        "$(Get-Warning { $t138 | Copy-Tower -ShieldingAngle 5 })" | Should -Match 'height from 27 m to 54\.29 m'
        Get-Warning { $ridge | Copy-Tower -ShieldingAngle 5 } | Should -BeNullOrEmpty
    }
}

Describe '-SlantedLeaders' {
    It 'finds the flashovers that MonteCarlo does on a design that is perfect for vertical leaders' {
        ($vertical | Invoke-ShieldingAnalysis 3>$null).ShieldingFlashoverRate | Should -Be 0
        $drawn = $vertical | Invoke-ShieldingAnalysis -Method MonteCarlo 3>$null
        $slanted = $vertical | Invoke-ShieldingAnalysis -SlantedLeaders 3>$null
        $slanted.SlantedLeaders, $drawn.SlantedLeaders | Should -Be $true, $true
        $slanted.ShieldingFlashoverRate | Assert-Near $drawn.ShieldingFlashoverRate 0.08
    }

    It 'is advised where only vertical leaders meet the target' {
        "$(Get-Warning { $ridge | Optimize-Tower -Vary ShieldWireX })" | Should -Match 'only for vertical leaders'
        $check = $vertical | Test-InsulationCoordination -Check Shielding 3>$null
        $check.WarningIds | Should -Contain OnlyForVerticalLeaders
        $lenient = $vertical | Test-InsulationCoordination -Check Shielding -TargetShieldingFlashoverRate 5 3>$null
        $lenient.WarningIds | Should -Not -Contain OnlyForVerticalLeaders
    }

    It 'tells the rate that is left where they allow no perfect shielding' {
        $designed = $ridge | Optimize-Tower -Vary ShieldWireX -SlantedLeaders -WarningVariable told 3>$null
        $left = [double]("$told" -replace '.*No value shields perfectly.* of ([\d.]+) .*', '$1')
        $left | Should -BeLessThan 0.1
        ($designed | Invoke-ShieldingAnalysis -SlantedLeaders 3>$null).ShieldingFlashoverRate | Assert-Near $left 0.01
        ($designed | Invoke-ShieldingAnalysis -Method MonteCarlo 3>$null).ShieldingFlashoverRate | Assert-Near $left 0.3
    }

    It 'shields perfectly against them where that can be done' {
        $slope = Import-Tower -Example Typical230 | Copy-Tower -GroundSlope 25 -GroundFlashDensity 6
        $designed = $slope | Optimize-Tower -Vary ShieldWireX -SlantedLeaders
        ($designed | Invoke-ShieldingAnalysis -SlantedLeaders).ShieldingFlashoverRate | Should -Be 0
        $required = ($slope | Invoke-ShieldingAnalysis -SlantedLeaders).RequiredShieldWireX
        $designed.Conductors[0].X | Assert-Near $required 0.001
    }

    It 'is not used by <_>, which says so' -ForEach 'TwoPoint', 'RedBook', 'AttractionArea' {
        $result = $t138 | Invoke-ShieldingAnalysis -Method $_ -SlantedLeaders 3>$null
        $result.SlantedLeaders | Should -BeFalse
        $result.WarningIds | Should -Contain ParameterNotUsed
    }
}
