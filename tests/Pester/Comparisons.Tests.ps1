# A comparison changes only what the user changed. The laws in the xunit tests hold the same on drawn designs.
BeforeAll {
    . "$PSScriptRoot/Assertions.ps1"
    $WarningPreference = 'SilentlyContinue'
    $b = Import-Tower -Example Typical138 | Copy-Tower -GroundFlashDensity 4

    function Import-Rows([string[]] $Rows) {
        $Rows | Set-Content TestDrive:/survey.csv
        Import-Line TestDrive:/survey.csv -Tower $b
    }

    filter Get-Rate([string] $Method = 'Ieee1243') { ($_ | Invoke-ShieldingAnalysis -Method $Method).OutageRate }

    function Get-Total([object[]] $Line, [hashtable] $Study = @{}) {
        $Line | Invoke-ShieldingAnalysis @Study | Measure-LineOutage
    }
}

Describe 'A line' {
    It 'has one total from either end by <Method>' -ForEach @(
        @{ Method = 'Ieee1243'; AlongLine = $false }, @{ Method = 'Transient'; AlongLine = $true }
    ) {
        $forwards = Import-Rows 'Station,Footing', '0,10', '200,10', '300,100', '900,10', '1100,10'
        $backwards = Import-Rows 'Station,Footing', '0,10', '200,10', '800,100', '900,10', '1100,10'
        (Get-Total $backwards $_).OutageRate | Assert-Near (Get-Total $forwards $_).OutageRate 1e-6
    }

    It 'shares its spans among its real neighbours' {
        $line = Import-Rows 'Station,Footing', '0,10', '200,10', '300,100', '900,10', '1100,10'
        (Get-Total $line @{ Method = 'Transient'; AlongLine = $true }).OutageRate | Assert-Near 10.84 0.001
    }

    It 'gives each structure half of the spans beside it, and a span with one end to that end' {
        $line = Import-Rows 'BackSpan,Span,Footing', '50,200,10', '200,100,10', '100,600,10'
        $line | ForEach-Object { [Math]::Round($_.Span * $_.SurveyShare, 6) } | Should -Be 150, 150, 650
        (Get-Total $line).Length | Assert-Near 0.95
    }

    It 'studies a structure on the mean of its two spans' {
        $between = $b | Copy-Tower -Span 600 -BackSpan 100
        $between | Get-Rate Cigre | Assert-Near ($b | Copy-Tower -Span 350 | Get-Rate Cigre)
    }

    It 'keeps its number of spans when all get a new length' {
        $line = Import-Rows 'Station,Footing', '0,10', '200,10', '300,100', '900,10' | Copy-Tower -Span 300
        (Get-Total $line).Length | Assert-Near 0.9
    }

    It 'says that a new Span replaces the span behind, even where it is the old one' {
        $between = $b | Copy-Tower -Span 150 -BackSpan 550
        "$(Get-Warning { $between | Copy-Tower -Span 150 -WarningAction Continue })" | Should -Match 'span behind'
        ($between | Copy-Tower -Span 150).BackSpan | Should -BeNullOrEmpty
    }

    It 'warns of a structure that is alone along its line' {
        ($b | Invoke-ShieldingAnalysis -Method Transient -AlongLine).WarningIds | Should -Contain GapInLine
    }

    It 'places its worst structures at their stations' {
        $line = Import-Rows 'Station,Footing', '0,10', '200,10', '300,100', '900,150'
        (Get-Total $line).Worst[0..1].Distance | ForEach-Object { [Math]::Round($_, 6) } | Sort-Object |
            Should -Be 0.3, 0.9
    }
}

Describe 'A footing' {
    BeforeAll { $founded = $b | Copy-Tower -SoilResistivity 1000 | Add-Electrode -Shape Foundation }

    It 'gains under 2 % from a rod of 30 cm by <_>' -ForEach 'Ieee1243', 'Transient' {
        $rod = @{ Shape = 'Rod'; Length = 0.3; X = 6; Y = 0; Cost = 1 }
        $row = $b | Copy-Tower -FootingResistance 45 | Optimize-Line -Budget 100 -Remedy $rod -Method $_
        $row.OutageRate | Should -BeLessThan $row.OutageRateBefore
        $row.OutageRate | Assert-Near $row.OutageRateBefore 0.02
        $row.Tower.SoilResistivity | Should -BeNullOrEmpty
    }

    It 'is no worse for a rod far from the base' {
        $more = $founded | Add-Electrode -Shape Rod -Length 3 -X 20 -Y 0

        # The ionised foundation governs both. The waves ring a little differently before it ionises.
        $more | Get-Rate Transient | Should -BeLessOrEqual (1.001 * ($founded | Get-Rate Transient))
        $more | Get-Rate | Should -BeLessThan ($founded | Get-Rate)
    }

    It 'is alike with a rod of 15.0 and of 15.1 m' {
        $short, $long = 15, 15.1 | ForEach-Object { $founded | Add-Electrode -Shape Rod -Length $_ -X 6 -Y 0 }
        $long | Get-Rate Transient | Assert-Near ($short | Get-Rate Transient) 0.01
    }

    It 'is the same with a wire given from either end' {
        $down = $founded | Add-Electrode -Shape Wire -From 8, 0, 0.5 -To 8, 0, 20
        $up = $founded | Add-Electrode -Shape Wire -From 8, 0, 20 -To 8, 0, 0.5
        $up | Get-Rate Transient | Assert-Near ($down | Get-Rate Transient) 1e-6
    }

    It 'enters as its resistance where it is a plain foundation' {
        $measured = $b | Copy-Tower -FootingResistance $founded.FootingResistance
        $founded | Get-Rate | Assert-Near ($measured | Get-Rate)
    }

    It 'buys no rods that lie within the foundation, and says why' {
        $rods = @{ Shape = 'Rod'; Length = 3; CostPerPiece = 90 }
        $line = $b | Copy-Tower -FootingResistance (21..40)
        $line | Optimize-Line -Budget 1e4 -Remedy $rods | Should -BeNullOrEmpty
        "$(Get-Warning { $line | Optimize-Line -Budget 1e4 -Remedy $rods -WarningAction Continue })" |
            Should -Match 'lie within it'
    }

    It 'warns where its foundation replaces a far worse measurement' {
        $measured = $b | Copy-Tower -FootingResistance 70 -SoilResistivity 300
        "$(Get-Warning { $measured | Add-Electrode -Shape Foundation -WarningAction Continue })" |
            Should -Match 'rates may be too low'
    }

    It 'gets no thin top layer of rock from one high reading' {
        $soil = Get-SoilModel -Spacing 5, 10, 20, 40 -ApparentResistivity 560, 490, 500, 505
        $soil.SoilResistivity | Should -BeLessThan 735
        $soil.DeepSoilResistivity | Assert-Near 500 0.03
        $soil.FitError | Should -BeLessOrEqual 0.03
        $soil.WarningIds | Should -Contain TopLayerNotSeen
    }
}

Describe 'Insulation' {
    It 'has about the same pollution risk by name and by count' {
        $plain = $b | Copy-Tower -Esdd 0.02
        $named = $plain | Copy-Tower -Insulator U120B
        $one, $other = ($plain, $named | Get-PollutionRisk -StringCount 100).FlashoverVoltage

        # U120B has 295 mm of creepage, and an unnamed disc 292.
        $other / $one | Assert-Near (295 / 292)
    }

    It 'is no weaker for a longer string on one phase of a pole with a given Cfo' {
        $pole = New-Tower -Voltage 13.8 -Height 10 -SurgeImpedance 200 -Span 60 -Cfo 400 -InsulatorLength 0.3 `
            -FootingResistance 20 -GroundFlashDensity 4 |
            Add-Conductor -Phase A, B -X -1, 1 -Y 9 -Diameter 12
        $same = $pole | Add-Conductor -Phase C -X 0 -Y 10 -Diameter 12
        $longer = $pole | Add-Conductor -Phase C -X 0 -Y 10 -Diameter 12 -InsulatorLength 0.35
        $result = $longer | Invoke-ShieldingAnalysis -Method Ieee1410
        $result.OutageRate | Should -BeLessOrEqual ($same | Get-Rate Ieee1410)
        $result.WarningIds | Should -Contain CfoScaled
    }
}

Describe 'A pole' {
    It 'has the induced flashovers of its worst phase, in any order' {
        $pole = New-Tower -Voltage 13.8 -Height 10 -SurgeImpedance 200 -Span 60 -Cfo 200 -FootingResistance 20 |
            Add-Conductor -ShieldWire -X -1.2 -Y 8.8 -Diameter 10
        $rows = (-1.2, 0, 1.2), (1.2, 0, -1.2) | ForEach-Object {
            $pole | Add-Conductor -Phase A, B, C -X $_ -Y 10 -Diameter 12 |
                Invoke-ShieldingAnalysis -Method Ieee1410 -GroundFlashDensity 4 -PerPhase |
                Where-Object InducedFlashoverRate
        }
        $rows.X | Should -Be 1.2, 1.2
        $rows[1].InducedFlashoverRate | Assert-Near $rows[0].InducedFlashoverRate
    }

    It 'counts the same share of strokes to a phase with arresters as to a shield wire' {
        $pole = New-Tower -Voltage 69 -Height 16 -SurgeImpedance 200 -Span 250 -DiscCount 5 -FootingResistance 20 |
            Add-Conductor -Phase B, C -X -1.5, 1.5 -Y 12 -Diameter 18 -Sag 2 |
            Add-Conductor -Phase A -X 0 -Y 16 -Diameter 18 -Sag 2 -Arrester 60
        $top = $pole | Invoke-ShieldingAnalysis -Method Transient -GroundFlashDensity 4 -PerPhase |
            Where-Object Phase -EQ A
        $exceeding = 1 / (1 + [Math]::Pow($top.MinimumShieldingCurrent / 31, 2.6))
        $top.ShieldingFlashoverRate / $top.ShieldingFailureRate | Assert-Near (0.6 * $exceeding) 0.01
    }
}

Describe 'A work list' {
    It 'starts from the rate of the ordinary studies, whatever is offered' {
        $line = $b | Copy-Tower -Esdd 0.05 -DiscCount 8 -Name (1..10).ForEach({ "T$_" })
        $total = @($line | Invoke-ShieldingAnalysis) + @($line | Get-PollutionRisk -WettingsPerYear 30) |
            Measure-LineOutage
        foreach ($remedy in @{ FootingResistance = 10; Cost = 1 }, @{ Insulator = 'U120B'; Cost = 1 }) {
            $rows = $line | Optimize-Line -WettingsPerYear 30 -Budget 3 -Remedy $remedy
            $rows[0].OutageRateBefore | Assert-Near $total.OutageRate
        }
    }

    It 'gives in every row the rate of the work so far' {
        $footings = 10, 15, 60, 90, 120, 80, 20, 15, 70, 100, 12, 10
        $line = Import-Rows (@('Footing,Span') + $footings.ForEach({ "$_,250" }))
        $rows = $line | Optimize-Line -Method Transient -Budget 6 -Remedy @{ Arrester = 120; Cost = 1 }
        $rows.Count | Should -Be 6
        foreach ($row in $rows) {
            $line[$row.Tower.SurveyPosition - 1] = $row.Tower
            $afresh = Get-Total $line @{ Method = 'Transient'; AlongLine = $true }
            $row.OutageRate | Assert-Near $afresh.OutageRate 0.005
        }
    }

    It 'says where new discs are weighed by another model than a bare length' {
        $bare = New-Tower -Voltage 138 -Height 27 -BaseWidth 5 -Span 250 -InsulatorLength 1.2 -FootingResistance 20 `
            -Esdd 0.2 -GroundFlashDensity 4 | Add-Conductor -Phase A, B, C -X -4, 0, 4 -Y 22 -Diameter 20
        $row = $bare | Optimize-Line -WettingsPerYear 30 -Budget 1 -Remedy @{ Creepage = 4500; Cost = 1 }
        $row.WarningIds | Should -Contain StrengthModelChanges
    }
}

Describe 'A round trip' {
    BeforeAll {
        $rows = 'Tower,Latitude,Longitude,Footing', 'T1,10,20,15', 'T2,10.003,20,15', 'T3,10.006,20,90'
        $earthed = Import-Rows $rows | Copy-Tower -SoilResistivity 1000 | Add-Electrode -Shape Counterpoise -Length 150
    }

    It 'through <_> keeps the length of a line' -ForEach 'geojson', 'kml' {
        Import-Rows $rows | Invoke-ShieldingAnalysis | Export-Line "TestDrive:/plain.$_"
        (Get-Total (Import-Line "TestDrive:/plain.$_" -Tower $b)).Length | Assert-Near 0.664 0.001
    }

    It 'through <_> keeps electrodes, trees and the phases that have arresters' -ForEach 'geojson', 'kml' {
        $line = $earthed | Add-TreeRow -X 25 -Height 15 | Copy-Tower -Arrester 120 -ArresterPhase C
        $line | Invoke-ShieldingAnalysis | Export-Line "TestDrive:/fitted.$_"
        $back = Import-Line "TestDrive:/fitted.$_" -Tower $b
        $back | Get-Rate Transient | Should -Be ($line | Get-Rate Transient)
    }

    It 'through <_> gives a structure none of the fittings that only its type has' -ForEach 'geojson', 'kml' {
        $type = $earthed[0] | Add-TreeRow -X 20 -Height 20 | Copy-Tower -Arrester 120
        $bare = Import-Rows $rows
        $bare | Invoke-ShieldingAnalysis | Export-Line "TestDrive:/bare.$_"
        $back = Import-Line "TestDrive:/bare.$_" -Tower $type
        @($back.Electrodes) + @($back.TreeRows) + @($back.Conductors.Arrester) -ne $null | Should -BeNullOrEmpty
        $back | Get-Rate | Should -Be ($bare | Get-Rate)
    }

    It 'through Clixml keeps everything' {
        $earthed | Export-Clixml TestDrive:/line.xml
        (Get-Total (Import-Clixml TestDrive:/line.xml)).OutageRate | Should -Be (Get-Total $earthed).OutageRate
    }

    It 'through CSV keeps the spans, and names the electrodes as lost' {
        $earthed | Export-Csv TestDrive:/towers.csv
        $total = Get-Total (Import-Line TestDrive:/towers.csv -Tower $b)
        $total.Length | Assert-Near 0.664 0.001
        $total.WarningIds | Should -Contain ListLost
    }

    It 'through CSV names arresters as lost' {
        Import-Rows $rows | Copy-Tower -Arrester 120 | Export-Csv TestDrive:/towers.csv
        (Get-Total (Import-Line TestDrive:/towers.csv -Tower $b)).WarningIds | Should -Contain ListLost
    }

    It 'of results through CSV keeps the length' {
        Import-Rows $rows | Invoke-ShieldingAnalysis | Export-Csv TestDrive:/results.csv
        (Get-Total (Import-Line TestDrive:/results.csv -Tower $b)).Length | Assert-Near 0.664 0.001
    }

    It 'leaves a part of a survey incomplete' {
        (Import-Rows $rows)[0, 2] | Invoke-ShieldingAnalysis | Export-Line TestDrive:/part.geojson
        (Get-Total (Import-Line TestDrive:/part.geojson -Tower $b)).Complete | Should -BeFalse
    }

    It 'of a work list keeps all the work on a structure' {
        $remedies = @{ FootingResistance = 20; Cost = 1 }, @{ ExtraDiscs = 2; Cost = 1 }
        Import-Rows $rows | Optimize-Line -Budget 9 -Remedy $remedies | Export-Line TestDrive:/work.geojson
        $worst = Import-Line TestDrive:/work.geojson -Tower $b | Where-Object Name -EQ T3
        $worst.FootingResistance, $worst.DiscCount | Should -Be 20, 12
    }

    It 'refuses a share that no longer fits an edited span' {
        $edited = 'Span,BackSpan,SurveyShare,Footing', '300,200,0.7,10'
        Assert-Refused { Import-Rows $edited } 'If a span was edited'
    }
}
