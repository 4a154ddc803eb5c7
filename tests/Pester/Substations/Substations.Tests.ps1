BeforeAll {
    . "$PSScriptRoot/../Assertions.ps1"
    $yard = Import-Substation -Example Typical69
    $empty = New-Substation -GroundFlashDensity 4
    $sample = "$PSScriptRoot/../../Samples/substation-v1.json"
}

Describe 'Building a substation' {
    It 'binds rows, with units and either form of a point' {
        $equipment = 'Name;X;Y;Length;Width;Height;Bil', 'T1;1,5;2;10ft;3;4;', 'T2;9;2;3;3;4;350'
        $byPoints = 'From,To,Height', '"0, 5",40;5,12'
        $byCoordinates = 'FromX,FromY,ToX,ToY,Height,ToHeight', '0,9,40,9,12,15'
        $built = $equipment | ConvertFrom-Csv -Delimiter ';' | Add-Equipment $empty
        $built = $byPoints | ConvertFrom-Csv | Add-ShieldWire $built
        $built = $byCoordinates | ConvertFrom-Csv | Add-ShieldWire $built

        $built.Equipment.X | Should -Be 1.5, 9
        $built.Equipment[0].Length | Should -Be 3.048
        $built.Equipment.Bil | Should -Be $null, 350
        $built.ShieldWires.ToY | Should -Be 5, 9
        $built.ShieldWires.ToHeight | Should -Be 12, 15
        $built.ShieldWires.Name | Should -Be 'Wire 1', 'Wire 2'
    }

    It 'makes nothing if a row is bad' {
        Assert-Refused { 'X,Y,Height', '0,0,18', '5,O,18' | ConvertFrom-Csv | Add-Mast $empty } 'no substation was made'
    }

    It 'refuses <Message>' -ForEach @(
        @{ Command = { $empty | Add-Equipment -X 0 -Y 0 -Length 3 -Width 3 }; Message = 'Height is missing' }
        @{ Command = { $empty | Add-Equipment -X 0 -Y 0 -Length 0 -Width 3 -Height 2 }; Message = 'Length is 0 m' }
        @{ Command = { $empty | Add-ShieldWire -From 1, 2 -To 1, 2 -Height 10 }; Message = 'no length' }
        @{ Command = { $empty | Add-ShieldWire -From 1 -To 1, 2 -Height 10 }; Message = 'two numbers' }
        @{ Command = { $empty | Add-ShieldWire -From 0, 0 -To 90, 0 -Height 10 -Sag 11 }; Message = 'to the ground' }
        @{ Command = { $yard | Add-Mast -X 512000 -Y 0 -Height 15 }; Message = 'same origin' }
        @{ Command = { $empty | Measure-SubstationRisk }; Message = 'no equipment' }
        @{ Command = { $empty | Test-SubstationShielding -Quiet }; Message = 'Add-Equipment' }
        @{
            Command = { Import-Tower -Example Typical69 | Add-ShieldWire -X 0 -Y 20 -Diameter 9 }
            Message = 'is a tower.*Add-Conductor'
        }
        @{
            Command = {
                New-Substation | Add-Equipment -X 0 -Y 0 -Length 1 -Width 1 -Height 1 | Measure-SubstationRisk
            }
            Message = 'GroundFlashDensity is missing'
        }
    ) {
        Assert-Refused $Command $Message
    }
}

Describe 'Substation files' {
    It 'keeps every value of format version 1' {
        Import-Substation $sample | Export-Substation "$TestDrive/again.json"
        $saved = Get-Content "$TestDrive/again.json" -Raw | ConvertFrom-Json | ConvertTo-Json -Depth 9
        $original = Get-Content $sample -Raw | ConvertFrom-Json | ConvertTo-Json -Depth 9
        $saved | Should -BeExactly ($original -replace 'Version": 1', 'Version": 3')

        $schema = "$((Get-Module LineShield).ModuleBase)/Schemas/substation.schema.json"
        Test-Json -Path "$TestDrive/again.json" -SchemaFile $schema | Should -BeTrue
    }

    It 'refuses a misspelt key, a newer version and a tower' {
        (Get-Content $sample) -replace '"Sag"', '"Sagg"' | Set-Content "$TestDrive/typo.json"
        (Get-Content $sample) -replace 'Version": 1', 'Version": 4' | Set-Content "$TestDrive/newer.json"
        Assert-Refused { Import-Substation "$TestDrive/typo.json" } 'ShieldWires\[0\].*Did you mean Sag'
        Assert-Refused { Import-Substation "$TestDrive/newer.json" } 'Update' NewerFormat
        Assert-Refused { Import-Substation "$PSScriptRoot/../../Samples/tower-v1.json" } 'LineShield.Tower file'
    }

    It 'survives Export-Clixml' {
        $yard | Measure-SubstationRisk | Export-Clixml "$TestDrive/risk.xml"
        (Import-Clixml "$TestDrive/risk.xml").Substation.Equals($yard) | Should -BeTrue
    }
}

Describe 'Design' {
    It 'inverts the curves' -ForEach @{ Shield = @{} }, @{ Shield = @{ WireLength = 80 } } {
        $site = @{ GroundFlashDensity = 4 } + $Shield
        $distance = (Get-ProtectedArea -EffectiveHeight 6 -Years 400 @site).ProtectedDistance
        (Get-ProtectedArea -EffectiveHeight 6 -ProtectedDistance $distance @site).FailureRate | Assert-Near (1 / 400)
        (Get-ProtectedArea -ProtectedDistance $distance -Years 400 @site).EffectiveHeight | Assert-Near 6 1e-6
    }

    It 'gives a ready substation for each count' {
        $site = @{ Length = 90; Width = 60; EquipmentHeight = 10; Years = 200; ThunderDays = 40 }
        $layouts = Get-ShieldingLayout @site -WireCount 3 -MastCount 7 -EdgeWires 3>$null
        $layouts[0].Substation.ShieldWires.FromY | Should -Be 10, 30, 50, 0, 60
        $layouts[1].Substation.Masts.Height | Should -Be (@(10 + $layouts[1].EffectiveHeight) * 7)
    }

    It 'needs higher wires on a stormier site, and says when none will do' {
        $site = @{ Length = 183; Width = 119; Years = 100 }
        $calm, $stormy = Get-ShieldingLayout @site -GroundFlashDensity 2, 8 -WireCount 3 3>$null
        $stormy.EffectiveHeight | Should -BeGreaterThan $calm.EffectiveHeight

        $tooWide = @{ Length = 400; Width = 400; Years = 100; GroundFlashDensity = 8 }
        Assert-Refused { Get-ShieldingLayout @tooWide -WireCount 1 } 'closer together' TargetUnreachable
    }
}

Describe 'Measure-SubstationRisk' {
    It 'reaches its precision, or says that the cap came first' {
        $fine = $yard | Measure-SubstationRisk -Precision '0.1%'
        ($fine.FailureRateUpper - $fine.FailureRateLower) / 2 / $fine.FailureRate | Should -BeLessOrEqual 0.001
        $capped = $yard | Measure-SubstationRisk -Precision '0.1%' -Strokes 20000 3>$null
        $capped.Strokes | Should -BeLessOrEqual 20000
        $capped.Warnings | Should -Match 'cap of 20,000'
    }

    It 'gives a bound, not never' {
        $safe = $yard | Add-Obstacle -X 20 -Y 14 -Length 80 -Width 60 -Height 20 | Measure-SubstationRisk 3>$null
        $safe.FailureRate, $safe.YearsBetweenFailures | Should -Be 0, $null
        $safe.YearsBetweenFailuresLower | Assert-Near (1 / $safe.FailureRateUpper)
    }

    It 'combines yards' {
        $quevedo = Import-Substation -Example Quevedo230
        $both = $quevedo, $quevedo | Measure-SubstationRisk -Combine 3>$null
        $both.FailureRate | Assert-Near (2 * 0.00290693) 0.01
    }

    It 'lists failing strokes' {
        $strokes = $yard | Measure-SubstationRisk -FailingStrokes
        $strokes.Count | Should -Be 1000
        $misjudged = $strokes | Where-Object { $_.Damaging -ne ($_.Current -gt 2.2 * $_.Equipment.Bil / 300) }
        $misjudged | Should -BeNullOrEmpty
    }
}

Describe 'A layout piped to its risk' {
    It 'is also held to the models of its design' {
        $yard = @{ Length = 183; Width = 119; EquipmentHeight = 19; GroundFlashDensity = 4.63; WireCount = 3 }
        $risk = Get-ShieldingLayout @yard -Years 100 -EdgeWires 3>$null | Measure-SubstationRisk 3>$null
        $risk.YearsBetweenFailures | Should -BeGreaterThan 400
        $risk.Warnings | Should -Match 'fails every 8[5-9] years, and misses its target of 100'
    }
}
