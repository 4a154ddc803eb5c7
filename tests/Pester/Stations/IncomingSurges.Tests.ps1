BeforeAll {
    . "$PSScriptRoot/../Assertions.ps1"
    . "$PSScriptRoot/../Reports/ReportText.ps1"
    $WarningPreference = 'SilentlyContinue'
    $line = @{ SurgeImpedance = 400; Cfo = 1300; Span = 300 }

    function New-Yard([double] $Apart = 60, [double] $Rate = 3, [double] $Rating = 192) {
        New-Substation -Name North -Voltage 230 |
            Add-Equipment -Name Breaker, Block -Bil 1050 -Arrester 0, $Rating |
            Add-Equipment -Name Transformer -Bil 750 -Insulation Internal -Capacitance 2 |
            Add-Bus -From Breaker, Block -To Block, Transformer -Length 30, $Apart |
            Add-IncomingLine -Name A, B -Node Breaker -OutageRate $Rate @line
    }
    $yard = New-Yard
}

Describe 'A circuit' {
    It 'takes a bus from the plan, and a line from its tower and the storms of the yard' {
        $tower = Import-Tower -Example Typical230
        $built = New-Substation -GroundFlashDensity 4 |
            Add-Equipment -Name A, B -X 0, 30 -Y 0, 40 -Length 2 -Width 2 -Height 6 |
            Add-Bus -From a -To B | Add-IncomingLine -Node A -Tower $tower
        $built.Buses.Length | Should -Be 50
        $study = $tower | Invoke-ShieldingAnalysis -GroundFlashDensity 4
        $built.IncomingLines.OutageRate | Should -Be $study.OutageRate
        $built.IncomingLines.Cfo | Assert-Near (560 * $tower.InsulatorLength)

        $other = $tower | Copy-Tower -SurgeImpedance 150 | Invoke-ShieldingAnalysis -GroundFlashDensity 9 -Method Cigre
        $second = ($other | Add-IncomingLine -Substation $built -Node B).IncomingLines[1]
        $second.OutageRate | Should -Be $other.OutageRate
        $second.SurgeImpedance | Should -Be $built.IncomingLines[0].SurgeImpedance
    }

    It 'comes back whole from JSON and Clixml, and from a table' {
        $sample = Import-Substation "$PSScriptRoot/../../Samples/substation-v3.json"
        $sample | Export-Substation "$TestDrive/yard.json"
        (Import-Substation "$TestDrive/yard.json").Equals($sample) | Should -BeTrue
        $sample.IncomingLines.Unshielded, $sample.Buses.Velocity, $sample.Equipment[1].Node | Should -Be $true, 0.6, End
        $sample | Measure-IncomingSurge | Export-Clixml "$TestDrive/rows.xml"
        (Import-Clixml "$TestDrive/rows.xml")[0].Substation.Equals($sample) | Should -BeTrue

        'Kind,Name,BIL (kV),Arrester,Insulation,Capacitance (pF),From,To,Length,Node,Surge impedance,CFO,Outage rate,Span',
        'Breaker,Breaker,1050', 'Arrester,Block,1050,192', 'Transformer,Transformer,750,,Internal,2000',
        'Bus,,,,,,Breaker,Block,30', 'Bus,,,,,,Block,Transformer,60',
        'Line,A,,,,,,,,Breaker,400,1300,3,300', 'Line,B,,,,,,,,Breaker,400,1300,3,300' | Set-Content "$TestDrive/yard.csv"
        (Import-Substation "$TestDrive/yard.csv" -Substation (New-Substation North -Voltage 230)).Equals($yard) |
            Should -BeTrue
    }

    It 'is refused by name where it cannot be studied' {
        Assert-Refused { $yard | Add-Equipment -Name Reactor -Bil 950 | Measure-IncomingSurge } "reaches the node 'Reactor'"
        Assert-Refused { $yard | Add-Bus -From Block -To Spare -Length 0 } "'Block-Spare' has no Length"
        Assert-Refused { $yard | Add-Bus -From Block -To Spare } "'Block-Spare' has no Length"
        Assert-Refused { New-Substation Bare | Add-Equipment -Name T -Bil 550 | Measure-IncomingSurge } "'Bare' has no incoming"
        Assert-Refused { $yard | Add-IncomingLine -Node Braker @line | Measure-IncomingSurge } "same as 'Breaker'"
        Assert-Refused { $yard | Add-IncomingLine -Name C -Node Block @line | Measure-IncomingSurge } "'C' has no OutageRate"
        Assert-Refused { $yard | Measure-IncomingSurge -Line C } 'A; B' UnknownName
        Assert-Refused { $yard | Measure-IncomingSurge -Crest 900 } Steepness
        Assert-Refused { $yard | Measure-SubstationRisk -GroundFlashDensity 4 } "'Breaker'.*no place in the plan"
    }
}

Describe 'Measure-IncomingSurge' {
    It 'sends the surge of the given years, and is worse with one line' {
        $both = ($yard | Measure-IncomingSurge -Years 100)[2]
        $both.Steepness | Assert-Near (150 * 4500 / (300 + 1 / (2 * 3e-5 * 100)))
        $both.Crest, [Math]::Round($both.PowerFrequencyVoltage) | Should -Be 1560, 166
        $both.Margin | Assert-Near (750 - 1.15 * $both.PeakVoltage)
        ($yard | Measure-IncomingSurge -Years 100 -Line A)[2].PeakVoltage | Should -BeGreaterThan $both.PeakVoltage
    }

    It 'just passes a piece at its own years between failures' {
        $years = ($yard | Measure-IncomingSurge -Line A)[2].YearsBetweenFailures
        ($yard | Measure-IncomingSurge -Line A -Years (0.98 * $years), (1.02 * $years))[2, 5].Passed | Should -Be $true, $false
    }

    It 'gives advice that holds afresh' {
        $row = ($yard | Measure-IncomingSurge -Line A)[2]
        $row.Passed | Should -BeFalse
        (New-Yard -Apart $row.RequiredArresterDistance | Measure-IncomingSurge -Line A)[2].Passed | Should -BeTrue
        (New-Yard -Rate $row.RequiredOutageRate | Measure-IncomingSurge -Line A)[2].Passed | Should -BeTrue
        (New-Yard -Rate (1.2 * $row.RequiredOutageRate) | Measure-IncomingSurge -Line A)[2].Passed | Should -BeFalse
    }

    It 'says that a piece with no arrester, or behind an open breaker, is not protected' {
        $bare = (New-Yard -Rating 0 | Measure-IncomingSurge)[2]
        $bare.Protected, $bare.YearsBetweenFailures | Should -Be $false, 0
        $bare.WarningIds | Should -Contain NotProtected
        $open = $yard | Measure-IncomingSurge -Line A -OpenBus Breaker-Block
        $open[0].PeakVoltage | Assert-Near (2 * 1560 - 166) 0.002
        $open[2].WarningIds | Should -Contain PieceNotReached
    }

    It 'traces the peaks that it reports' {
        $surge = @{ Crest = 1500; Steepness = 1200 }
        $peak = ($yard | Measure-IncomingSurge @surge -Trace | Where-Object Name -EQ Transformer).Voltage | Measure-Object -Maximum
        $peak.Maximum | Assert-Near ($yard | Measure-IncomingSurge @surge)[2].PeakVoltage
    }

    It 'is added to the direct strokes of each piece in a report' {
        $valley = & "$PSScriptRoot/../../../examples/Station-230kV.ps1" -ArresterDistance 120
        $html = Get-ReportHtml (@($valley | Measure-IncomingSurge -Line North) + ($valley | Measure-SubstationRisk))
        $html | Should -Match 'All lightning failures of Valley'
        $html | Should -Match 'together, Transformer of Valley fails most often'
    }
}

Describe 'Doubtful input' {
    It 'is told: a pass that rests on the power-frequency voltage' {
        $slow = New-Substation -Voltage 230 | Add-Equipment -Name End -Bil 1600 |
            Add-IncomingLine -Node End -SurgeImpedance 400

        # An open end doubles the wave to 1600 kV, less the 166 kV that it rides on.
        $row = $slow | Measure-IncomingSurge -Crest 800 -Steepness 100
        $row.Passed | Should -BeTrue
        $row.WarningIds | Should -Contain PassesByPowerVoltage
    }

    It 'is told: a transformer with no capacitance, and a line of another voltage' {
        $odd = New-Substation -Voltage 500 | Add-Equipment -Name T -Bil 650 -Insulation Internal -Arrester 192 |
            Add-IncomingLine -Node T -OutageRate 1 -HighestVoltage 245 @line
        $ids = ($odd | Measure-IncomingSurge).WarningIds
        $ids | Should -Contain CapacitanceNotGiven
        $ids | Should -Contain OwnVoltageKept
    }

    It 'is told: a rating given as a protective level' {
        $level = Get-InsulationLevel -HighestVoltage 145 -Ue2 2.6 -SwitchingProtectiveLevel 120
        $level.WarningIds | Should -Contain ArresterUnderrated
    }

    It 'gives the same advice from any length' {
        $near, $far = 80, 900 | ForEach-Object { (New-Yard -Apart $_ | Measure-IncomingSurge)[2].RequiredArresterDistance }
        [Math]::Abs($near - $far) | Should -BeLessThan 0.35
    }
}
