BeforeAll {
    . "$PSScriptRoot/../Assertions.ps1"
    $WarningPreference = 'SilentlyContinue'
    $empty = New-Substation -GroundFlashDensity 6
    $bus = $empty | Add-Equipment -Name Bus -From 0, 0 -To 40, 30 -Width 6 -Height 9 -Bil 650
}

Describe 'A turned box' {
    It 'follows from its two ends' {
        $bus.Equipment[0].Length | Assert-Near 50
        $bus.Equipment[0].Angle | Assert-Near 36.8699 1e-5
        Assert-Refused { $empty | Add-Equipment -From 0, 0 -To 4, 3 -Length 9 -Width 1 -Height 5 } 'Length follows'
    }

    It 'is kept in format 2' {
        $yard = Import-Substation "$PSScriptRoot/../../Samples/substation-v2.json"
        $yard.Equipment[0].Angle, $yard.Obstacles[0].Angle | Should -Be @(36.87, -20)
        $yard | Export-Substation "$TestDrive/again.json"
        Import-Substation "$TestDrive/again.json" | Should -Be $yard
    }
}

Describe 'Yard tables' {
    It 'are read with units, decimal commas and a kind for each row' {
        @(
            'Tag;Kind;X (m);Y (m);X1;Y1;X2;Y2;Width (m);Height (ft);BIL (kV)'
            'Bus;Equipment;;;0;0;40;30;6,5;30;650'
            'M1;Mast;3,5;9;;;;;;60;'
            'W1;Shield wire;;;0;9;40;39;;60;'
        ) | Set-Content "$TestDrive/north.csv"
        $yard = Import-Substation "$TestDrive/north.csv"
        $yard.Equipment[0].Width | Should -Be 6.5
        $yard.Equipment[0].Length | Assert-Near 50
        $yard.Masts[0].Height | Assert-Near 18.288
        $yard.ShieldWires[0].ToY | Should -Be 39
    }

    It 'name the row and column of a bad cell, and give no yard' {
        'X,Y,Height', '0,0,18', '9,0,tall' | Set-Content "$TestDrive/masts.csv"
        Assert-Refused { Import-Substation "$TestDrive/masts.csv" -Kind Mast -Substation $bus } "3, column 'Height'"
        Assert-Refused { Import-Substation "$TestDrive/masts.csv" } 'no Kind column'
    }

    It 'may be piped, with units in the headers' {
        $rows = 'X,Y,Length (ft),Width (ft),Height (ft),Angle', '0,0,100,10,30,90', '9,0,,,50,' | ConvertFrom-Csv
        $hall, $tree = ($rows | Add-Obstacle -Substation $empty).Obstacles
        $hall.Length | Assert-Near 30.48
        $hall.Angle | Should -Be 90
        $tree.Length | Should -BeNull
        $tree.Height | Assert-Near 15.24
    }
}

Describe 'Standards' {
    It 'set the sphere' {
        ($bus | Test-SubstationShielding -Standard Ieee998).Radius | Assert-Near (8 * [Math]::Pow(2.2 * 650 / 300, 0.65))
        ($bus | Test-SubstationShielding -Standard Iec62305 -ProtectionClass III).Radius | Should -Be 45
        Assert-Refused { $bus | Test-SubstationShielding -Standard Iec62305 } ProtectionClass
        Assert-Refused { $bus | Test-SubstationShielding -Standard Ieee998 -Radius 30 } Radius
    }

    It 'give masts a greater reach only by the two distances of Mousa' {
        $tall = $empty | Add-Mast -X 0 -Y 0 -Height 18 | Add-Equipment -X 1.5 -Y 0 -Length 1 -Width 1 -Height 19.5 -Bil 650
        ($tall | Test-SubstationShielding -StrikingDistance Mousa).Passed | Should -BeTrue
        $tall | Test-SubstationShielding -Standard Ieee998 -Quiet | Should -BeFalse
    }

    It 'are missed with a warning where none is named' {
        $piece = $empty | Add-Equipment -X 0 -Y 0 -Length 4 -Width 4 -Height 8 -Bil 650
        $check = $piece | Add-ShieldWire -FromX -50 -ToX 50 -FromY -15, 15 -ToY -15, 15 -Height 13 |
            Test-SubstationShielding
        $check.Passed | Should -BeTrue
        $check.Basis | Should -Be 'Love model'
        $check.WarningIds | Should -Contain FailsIeee998
    }
}

Describe 'Optimize-Substation' {
    It 'keeps its masts clear of the equipment, and needs every one' {
        $yard = $bus | Optimize-Substation -Standard Ieee998
        $yard | Test-SubstationShielding -Standard Ieee998 -Quiet | Should -BeTrue
        $fewer = $yard.Masts | Select-Object -Skip 1 | Add-Mast -Substation $bus
        $fewer | Test-SubstationShielding -Standard Ieee998 -Quiet | Should -BeFalse
        foreach ($mast in $yard.Masts) {
            $along, $aside = (0.8 * $mast.X + 0.6 * $mast.Y), (0.8 * $mast.Y - 0.6 * $mast.X)
            $beyond = [Math]::Max(0.0, [Math]::Abs($along - 25) - 25), [Math]::Max(0.0, [Math]::Abs($aside) - 3)
            [double]::Hypot($beyond[0], $beyond[1]) | Should -BeGreaterThan 2.999
        }
    }

    It 'meets a target risk at given places' {
        $places = 'X,Y', '0,10', '10,-2', '20,25', '40,20', '35,38' | ConvertFrom-Csv
        $yard = $bus | Optimize-Substation -Years 2000 -Candidate $places -MastHeight 14, 18, 22, 26
        ($yard | Measure-SubstationRisk).YearsBetweenFailures | Should -BeGreaterThan 2000
        $yard.MastCount | Should -BeLessThan 5
    }

    It 'names the pieces that nothing can protect' {
        $far = $bus | Add-Equipment -Name Reactor -X 200 -Y 0 -Length 4 -Width 4 -Height 5 -Bil 650
        Assert-Refused { $far | Optimize-Substation -Candidate (0, 10), (20, 25) } Reactor TargetUnreachable
    }
}

Describe 'Yard drawings' {
    BeforeAll { $checks = $bus | Add-Mast -Name '%%d ñ' -X 10 -Y 15 -Height 20 | Test-SubstationShielding -Radius 30 }

    It 'go to DXF with a layer for each kind and height, and names as plain text' {
        $checks | Export-Diagram "$TestDrive/plan.dxf"
        $lines = Get-Content "$TestDrive/plan.dxf"
        foreach ($layer in 'EQUIPMENT_9M', 'MAST_20M', 'ZONE_9M', 'EXPOSED_9M') { $lines | Should -Contain $layer }
        $lines | Should -Contain '%%%%%%d \U+00F1: 20 m'
        $lines | Should -Contain '41.8' -Because 'a corner of the bus is at (41.8, 27.6)'
    }

    It 'show a section through the worst piece, or along a line' {
        $checks | Export-Diagram "$TestDrive/worst.svg" -Section Worst
        Get-Content "$TestDrive/worst.svg" -Raw | Should -Match 'Sphere of 30 m'
        $checks | Export-Diagram "$TestDrive/line.svg" -Section (0, 15), (40, 15)
        Get-Content "$TestDrive/line.svg" -Raw | Should -Match 'from \(0, 15\) m to \(40, 15\)'
        Assert-Refused { $checks | Export-Diagram "$TestDrive/bad.svg" -Section 1, 2 } 'two points'
    }
}
