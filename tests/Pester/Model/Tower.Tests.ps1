BeforeAll {
    . "$PSScriptRoot/../Assertions.ps1"
    $base = @{ Voltage = 138; Height = 24; BaseWidth = 5; Span = 250; InsulatorLength = 1.34; FootingResistance = 25 }
    $bare = New-Tower @base
    $t345 = Import-Tower -Example DoubleCircuit345

    function New-Changed([hashtable] $Changes) {
        $values = $base.Clone()
        foreach ($key in $Changes.Keys) { $values[$key] = $Changes[$key] }
        New-Tower @values
    }
}

Describe 'New-Tower' {
    It 'reads <Parameter> <Text> in every culture, typed or piped' -ForEach @(
        @{ Parameter = 'InsulatorLength'; Text = '1,34'; Value = 1.34 }
        @{ Parameter = 'InsulatorLength'; Text = '1.340'; Value = 1.34 }
        @{ Parameter = 'InsulatorLength'; Text = '1340 mm'; Value = 1.34 }
        @{ Parameter = 'Span'; Text = '820ft'; Value = 249.936 }
        @{ Parameter = 'FootingResistance'; Text = ' 25 Ω'; Value = 25 }
    ) {
        foreach ($culture in 'en-US', 'es-ES') {
            Use-Culture $culture {
                (New-Changed @{ $Parameter = $Text }).$Parameter | Should -Be $Value
                $row = [pscustomobject] $base
                $row.$Parameter = $Text
                $piped = $row | ConvertTo-Csv -UseCulture | ConvertFrom-Csv -UseCulture | New-Tower
                $piped.$Parameter | Should -Be $Value
            }
        }
    }

    It 'refuses <Parameter> <Value> by name' -ForEach @(
        @{ Parameter = 'FootingResistance'; Value = '' }
        @{ Parameter = 'FootingResistance'; Value = [double]::NaN }
        @{ Parameter = 'FootingResistance'; Value = -5 }
        @{ Parameter = 'FootingResistance'; Value = $true }
        @{ Parameter = 'Span'; Value = '250 kV' }
        @{ Parameter = 'Span'; Value = '1,234' }
        @{ Parameter = 'Span'; Value = 2, 63 }
        @{ Parameter = 'InsulatorLength'; Value = 1340 }
        @{ Parameter = 'DiscCount'; Value = 9.5 }
        @{ Parameter = 'HighestVoltage'; Value = 100 }
        @{ Parameter = 'SoilResistivity'; Value = '' }
        @{ Parameter = 'SurgeImpedance'; Value = $null }
        @{ Parameter = 'Shape'; Value = 'Con' }
    ) {
        Assert-Refused { New-Changed @{ $Parameter = $Value } } $Parameter
    }

    It 'sees the unit of an unquoted literal' {
        Assert-Refused { $bare | Copy-Tower -Span 300, 250us } 'Span.*us'
    }

    It 'goes on after a bad row, and warns of a misspelt column' {
        $rows = ConvertFrom-Csv @(
            'Name,Voltage,Height,BaseWidth,Span,DiscCount,FootingResistance,Terrain,Altitud'
            'a,138,24,5,250,9,,Flat,9'
            'b,138,24,5,250,9,20,Hilly,9'
            'c,138,24,5,250,9,20,flat,9'
        )
        $silently = @{ ErrorAction = 'SilentlyContinue'; WarningAction = 'SilentlyContinue' }
        $towers = $rows | New-Tower @silently -ErrorVariable errors -WarningVariable warned
        $towers.Name | Should -Be c
        "$errors" | Should -Match 'FootingResistance is empty.*Hilly'
        "$warned" | Should -Match 'Altitude'
    }

    It 'takes <Highest> kV as the highest voltage of <Voltage> kV' -ForEach @(
        @{ Voltage = 69; Highest = 72.5 }
        @{ Voltage = 150; Highest = 170 }
        @{ Voltage = 230; Highest = 245 }
        @{ Voltage = 500; Highest = 550 }
    ) {
        (New-Changed @{ Voltage = $Voltage }).HighestVoltage | Should -Be $Highest
    }

    It 'names the dimension that a shape lacks' {
        Assert-Refused { New-Changed @{ Shape = 'HFrame' } } PoleSpacing MissingValue
    }

    It 'cannot be changed' { { $bare.Height = 1 } | Should -Throw }
}

Describe 'Add-Conductor' {
    It 'pairs lists, numbers circuits and takes nothing from the piped tower' {
        $tower = $bare |
            Add-Conductor -Phase A, B, C, C, B, A -X -3, -3, -3, 3, 3, 3 -Y 20, 17, 14, 20, 17, 14 -Diameter 1in
        $tower.Conductors.Circuit | Should -Be 1, 1, 1, 2, 2, 2
        $tower.Conductors[5].Diameter | Should -Be 25.4
        $tower.Conductors[0].InsulatorLength | Should -BeNullOrEmpty
        $bare.Conductors.Count | Should -Be 0
    }

    It 'refuses <Case>' -ForEach @(
        @{ Case = 'a sag to the ground'; Values = @{ Phase = 'A'; X = 3; Y = 20; Sag = 20 }; Message = 'Sag' }
        @{ Case = 'two in one place'; Values = @{ Phase = 'A', 'B'; X = 3; Y = 20 }; Message = 'one place' }
        @{
            Case    = 'wires that cross in the span'
            Values  = @{ Phase = 'A', 'B'; X = 3; Y = 20, 17; Sag = 5, 1 }
            Message = 'meet in the span'
        }
        @{ Case = 'uneven lists'; Values = @{ Phase = 'A', 'B', 'C'; X = 3, 4; Y = 20 }; Message = 'X has 2 values' }
        @{ Case = 'a height in feet'; Values = @{ Phase = 'A'; X = 3; Y = 66 }; Message = 'far above' }
        @{
            Case    = 'a bundle without spacing'
            Values  = @{ Phase = 'A'; X = 3; Y = 20; BundleCount = 2 }
            Message = 'BundleSpacing'
        }
        @{ Case = 'no role'; Values = @{ X = 3; Y = 20 }; Message = 'ShieldWire or has a Phase' }
    ) {
        Assert-Refused { $bare | Add-Conductor @Values -Diameter 24 } $Message
    }

    It 'makes one tower of piped rows' {
        $tower = $t345.Conductors | ConvertTo-Csv | ConvertFrom-Csv | Add-Conductor -Tower ($t345 | New-Tower)
        $tower | Should -Be $t345
    }

    It 'makes no tower when a row is refused' {
        $rows = "Phase,X,Y,Diameter`nA,3,20,24`nB,,17,24" | ConvertFrom-Csv
        Assert-Refused { $rows | Add-Conductor -Tower $bare } '1 of 2' IncompleteInput
    }
}

Describe 'Copy-Tower' {
    It 'gives every combination' {
        $towers = $t345 | Copy-Tower -FootingResistance 5, 10 -InsulatorLength 2.3, 2.63
        $pairs = $towers | ForEach-Object { "$($_.FootingResistance)/$($_.InsulatorLength)" }
        $pairs | Should -Be '5/2.3', '5/2.63', '10/2.3', '10/2.63'
    }

    It 'streams' {
        $first = $t345 |
            Copy-Tower -FootingResistance (1..9000) -Span (100..5000) -Altitude (1..5000) |
            Select-Object -First 2
        $first.Altitude | Should -Be 1, 2
    }

    It 'lifts the conductors' { ($t345 | Copy-Tower -Height 42.3).Conductors.Y[0, 2, 4] | Should -Be 42.3, 36.8, 24.3 }

    It 'skips a bad value only' {
        ($t345 | Copy-Tower -Height 10, 40 -ErrorAction SilentlyContinue).Height | Should -Be 40
    }

    It 'lets dependent values follow' {
        ($t345 | Copy-Tower -Voltage 230).HighestVoltage | Should -Be 245
        ($t345 | Copy-Tower -DiscCount 20).InsulatorLength | Should -Be 2.92
        $byDays = $t345 | Copy-Tower -GroundFlashDensity 3 | Copy-Tower -ThunderDays 50
        $byDays.GroundFlashDensity | Should -BeNullOrEmpty
    }

    It 'sets the shielding angle of <_>' -ForEach 'DoubleCircuit345', 'Typical69', 'Typical230' {
        foreach ($angle in 12, 20, 28) {
            $tower = Import-Tower -Example $_ | Copy-Tower -ShieldingAngle $angle
            ($tower | Invoke-ShieldingAnalysis -ThunderDays 30).ShieldingAngle | Assert-Near $angle
        }
    }
}

Describe 'Tower files' {
    BeforeAll {
        $schema = "$PSScriptRoot/../../../module/LineShield/Schemas/tower.schema.json"
        $sample = "$PSScriptRoot/../../Samples/tower-v1.json"
    }

    It 'round-trips every example and meets the schema' {
        $towers = Import-Tower -Example * | Copy-Tower -Name '<b>Peñón</b> & "Co"'
        $towers | Export-Tower TestDrive:/all.json
        Import-Tower TestDrive:/all.json | Should -Be $towers
        Get-Content TestDrive:/all.json -Raw | Test-Json -SchemaFile $schema | Should -BeTrue
    }

    It 'opens the electrodes, soil, trees and arrester curve of format version 2' {
        $tower = Import-Tower "$PSScriptRoot/../../Samples/tower-v2-earthed.json"
        "$($tower.Electrodes.Shape)" | Should -Be 'Foundation Counterpoise Ring Rod Wire Rod'
        $tower.Electrodes[4].ToDepth | Should -Be 2
        $tower.SoilDepth | Assert-Near 3.865 0.001
        $tower.TreeRows.Height | Should -Be 15
        "$($tower.Conductors.ArresterCurve)" | Should -Match 290
    }

    It 'opens format version <_> whole' -ForEach 1, 2, 3 {
        $sample = "$PSScriptRoot/../../Samples/tower-v$_.json"
        Get-Content $sample -Raw | Test-Json -SchemaFile $schema | Should -BeTrue
        $saved = (Get-Content $sample -Raw | ConvertFrom-Json).Towers[0]
        $tower = Import-Tower $sample
        foreach ($key in $saved.psobject.Properties.Name -ne 'Conductors') {
            "$($tower.$key)" | Should -Be "$($saved.$key)"
        }
        foreach ($key in $saved.Conductors[1].psobject.Properties.Name) {
            "$($tower.Conductors[1].$key)" | Should -Be "$($saved.Conductors[1].$key)"
        }
    }

    It 'reads <_>' -ForEach 'utf8BOM', 'unicode', 'bigendianunicode', 'utf32', 'windows-1252' {
        Get-Content $sample | Set-Content TestDrive:/encoded.json -Encoding $_
        Import-Tower TestDrive:/encoded.json -WarningAction SilentlyContinue | Should -Be (Import-Tower $sample)
    }

    It 'refuses <New>' -ForEach @(
        @{ Old = '"Sag"'; New = '"Sagg"'; Message = 'Conductors\[0\].*Sagg.*Did you mean Sag'; Id = 'UnknownName' }
        @{
            Old     = '"FormatVersion": 1'
            New     = '"FormatVersion": 99, "More": 1'
            Message = 'Update LineShield'
            Id      = 'NewerFormat'
        }
        @{ Old = '"Span": 300'; New = '"Span": 300, "span": 200'; Message = 'twice'; Id = 'InvalidFile' }
        @{ Old = '"Span": 300'; New = '"Span": 300,5'; Message = 'line \d+, column'; Id = 'InvalidFile' }
    ) {
        (Get-Content $sample -Raw).Replace($Old, $New) | Set-Content TestDrive:/bad.json
        Assert-Refused { Import-Tower TestDrive:/bad.json } $Message $Id
    }

    It 'keeps an existing file' {
        Set-Content TestDrive:/kept.json old
        Assert-Refused { $t345 | Export-Tower TestDrive:/kept.json -NoClobber } exists FileExists
        Assert-Refused { @() | Export-Tower TestDrive:/kept.json } Nothing
        Get-Content TestDrive:/kept.json | Should -Be old
    }

    It 'lists the examples for an unknown one' {
        Assert-Refused { Import-Tower -Example Typical139 } 'Did you mean Typical138'
    }
}
