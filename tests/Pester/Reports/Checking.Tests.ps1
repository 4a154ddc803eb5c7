BeforeAll {
    . "$PSScriptRoot/../Assertions.ps1"
    . "$PSScriptRoot/ReportText.ps1"
    $WarningPreference = 'SilentlyContinue'
    $type = New-Tower -Name S115 -Voltage 115 -Height 24 -BaseWidth 4.5 -Span 280 -DiscCount 8 -FootingResistance 20 |
        Copy-Tower -GroundFlashDensity 5 |
        Add-Conductor -ShieldWire -X 0 -Y 24 -Wire 'EHS 3/8' -Sag 4 |
        Add-Conductor -Phase A, B, C -X -2.6, 2.6, -2.8 -Y 19.5, 17.3, 15.1 -Wire Hawk -Sag 5.5
    'Name,Footing', 'E1,12', 'E2,18', 'E3,85', 'E4,140', 'E5,60', 'E6,15', 'E7,35', 'E8,10' | Set-Content "$TestDrive/survey.csv"
    $line = Import-Line "$TestDrive/survey.csv" -Tower $type
    $results = $line | Invoke-ShieldingAnalysis
    $total = $results | Measure-LineOutage -ObservedOutages 5 -Years 10
    $remedy = @{ Name = 'Counterpoise'; Shape = 'Counterpoise'; Count = 4; Length = 40; CostPerMetre = 15 }
    $work = $line | Optimize-Line -Budget 5000 -Remedy $remedy
    $job = @($total) + $results + $work
    $yard = Import-Substation -Example Typical69
}

Describe "A line's report" {
    BeforeAll { $text = Get-ReportText $job @{ Currency = 'USD'; Calculation = $true } }

    It 'names the fewest structures that cause half of the outages' {
        $text | Should -Match '[23] of its 8 structures, led by E[34], cause [56]\d %'
        $text | Should -Not -Match '100 % of them|Pvalue|Worst share|is calculated no'
    }

    It 'numbers its sections, tables and figures, and lists the sections' {
        $text | Should -Match 'Contents 1 Findings 2 Warnings .*Figure 1\. .*Figure 2\. '
        $numbers = (Get-ReportTable $job).Caption -replace '^Table (\d+).*', '$1' | Select-Object -Unique
        $numbers | Should -Be (1..$numbers.Count)
    }

    It 'states the file with its checksum, the wires, the budget and the version' {
        $text | Should -Match "survey.csv $((Get-FileHash "$TestDrive/survey.csv").Hash)"
        $text | Should -Match 'Shield wire EHS 3/8 .*Phase A1 Hawk'
        $text | Should -Match 'Budget 5,000 USD'
        $text | Should -Match "calculated with LineShield $((Get-Module LineShield).Version)"
    }

    It 'specifies the work, with its currency' {
        $table = Get-ReportTable $work @{ Currency = 'USD' } | Where-Object Caption -Match 'What to install'
        $table.Header | Should -Be 'Step', 'Tower', 'Remedy', 'Specification', 'Cost (USD)'
        $table.Rows[0][3] | Should -Match '^4 × 40 m of counterpoise.*diameter 10 mm, depth 0.6 m'
        $text | Should -Match 'It costs 4,800 USD'
    }

    It 'gives one value the same digits wherever it stands' {
        $perYear = '{0:G3}' -f $total.OutagesPerYear
        $text | Should -Match "has $perYear outages a year.* Outages $perYear /yr"
    }

    It 'says once what the method follows, and once that it is not certified' {
        [regex]::Matches($text, 'follows IEEE Std 1243').Count | Should -Be 1
        [regex]::Matches($text, 'no certified implementation').Count | Should -Be 1
    }

    It 'defines <_> before the appendix uses it' -ForEach 'ψ', 'Zw', 'K' {
        $appendix = $text.Substring($text.LastIndexOf('step by step'))
        [regex]::Match($appendix, "(\S+) $_\b").Groups[1].Value | Should -BeIn 'damping', 'impedance', 'coupling'
    }

    It 'draws a worse span darker' {
        $placed = 0..3 | ForEach-Object {
            $type | Copy-Tower -Name "P$_" -Easting (280 * $_) -Northing 0 -FootingResistance (5, 5, 5, 200)[$_]
        }
        $placed | Invoke-ShieldingAnalysis | Export-Diagram "$TestDrive/map.svg"
        $dots = ([xml] (Get-Content "$TestDrive/map.svg" -Raw)).GetElementsByTagName('ellipse')
        $lightness = $dots | Select-Object -First 4 | ForEach-Object {
            ([regex]::Matches($_.style, '\d+')[0..2].Value | Measure-Object -Sum).Sum
        }
        $lightness[3] | Should -BeLessThan ($lightness[0..2] | Measure-Object -Minimum).Minimum
    }

    It 'does not claim the gain of steps that were filtered out' {
        Get-ReportText $work[1] | Should -Match 'Some steps of the list are not in this report'
    }

    It 'keeps alternative work lists apart' {
        $dearer = $line | Optimize-Line -Budget 8000 -Remedy $remedy
        Get-ReportText ($work + $dearer) | Should -Match 'Work list 1: .* costs 4,800\..*Work list 2: .* costs 7,200\.'
    }

    It 'cites the method of a work list' {
        Get-ReportText ($line | Optimize-Line -Budget 5000 -Remedy $remedy -Method Cigre) | Should -Match 'References CIGRE brochure 63'
    }

    It 'counts induced flashovers among the outages by IEEE 1410' {
        $text = Get-ReportText ($type | Invoke-ShieldingAnalysis -Method Ieee1410)
        $text | Should -Match 'plus those induced'
        $text | Should -Not -Match 'shielding flashovers plus backflashovers'
    }

    It 'is a workbook with digits, filters, frozen headers and a print layout' {
        $job | Export-StudyReport "$TestDrive/job.xlsx"
        [IO.Compression.ZipFile]::ExtractToDirectory("$TestDrive/job.xlsx", "$TestDrive/job")
        $sheet = ([xml] (Get-Content "$TestDrive/job/xl/worksheets/sheet3.xml" -Raw)).worksheet
        $sheet.autoFilter.ref | Should -Match '^A1:'
        $sheet.sheetViews.sheetView.pane.state | Should -Be frozen
        $sheet.pageSetup.fitToHeight | Should -Be 0
        Get-Content "$TestDrive/job/xl/workbook.xml" -Raw | Should -Match 'Print_Area'
        Get-Content "$TestDrive/job/xl/styles.xml" -Raw | Should -Match 'formatCode="0\.0+"'
    }
}

Describe "A yard's report" {
    It 'has the name and the verdict first in every table of checks' {
        $tables = Get-ReportTable ($yard | Test-SubstationShielding) | Where-Object Caption -Match 'shielding checks'
        $tables | Should -Not -BeNullOrEmpty
        foreach ($table in $tables) { $table.Header[0..1] | Should -Be 'Equipment', 'Verdict' }
    }

    It 'works the piece of the least margin' {
        $checks = $yard | Test-SubstationShielding
        $worst = ($checks | Sort-Object Margin -Stable)[0]
        Get-ReportText $checks @{ Calculation = $true } | Should -Match "A\.1 Substation shielding checks: $($worst.Equipment) .*Δ ="
    }
}

Describe 'A report of alternatives' {
    BeforeAll {
        $tower = Import-Tower -Example Typical230
        $closing = @{ Length = 250; ShortCircuitPower = 3000; Shots = 30; TrappedCharge = 1, -1, 1; Frequency = 60 }
        $plain = $tower | Invoke-SwitchingSimulation @closing
        $damped = $tower | Invoke-SwitchingSimulation @closing -ClosingResistor 400
    }

    It 'names each by what differs, and compares it with the first' {
        $sweep = $type | Copy-Tower -Altitude 0, 2000 | Invoke-ShieldingAnalysis
        $table = (Get-ReportTable $sweep)[0]
        $table.Header[0] | Should -Be 'Altitude (m)'
        $change = $table.Rows[1][$table.Header.IndexOf('Change from the first row (%)')]
        [double] $change | Assert-Near (100 * ($sweep[1].OutageRate / $sweep[0].OutageRate - 1)) 0.01
        Get-ReportText $sweep | Should -Match 'for S115 \(altitude 0 m\) to .* for S115 \(altitude 2000 m\)'
    }

    It 'says which has resistors, and nothing that does not apply' {
        $risks = $plain, $damped | Measure-SwitchingRisk -Clearance 1.5
        (Get-ReportTable $risks | Where-Object Caption -Match 'Switching risk$').Header[0] | Should -Be 'Closing resistor (Ω)'
        Get-ReportText $risks | Should -Match 'without closing resistor.*closing resistor 400 Ω'
        Get-ReportText $risks | Should -Not -Match '\w none[,.]'
    }

    It 'holds a pass against the study of its own alternative' {
        $gaps = @{ Check = 'SwitchingOvervoltage'; CrossarmDistance = 1.5; BodyDistance = 1.5; VString = $true; GapCount = 500 }
        $checks = 1.8, 3.6 | ForEach-Object { $tower | Test-InsulationCoordination @gaps -Ue2 $_ }
        $risks = $tower | Measure-SwitchingRisk -Ue2 1.8, 3.6 -Clearance 1.2 -GapCount 500
        $checks.Passed | Should -Be $true, $false
        Get-ReportText ($checks + $risks) | Should -Not -Match 'DO NOT RELY'
        Get-ReportText ($checks[0], $risks[1]) | Should -Match 'DO NOT RELY'
    }

    It 'prints no rounding noise' {
        $level = New-Tower -Voltage 115 -Height 24 -BaseWidth 4 -Span 280 -DiscCount 8 -FootingResistance 20 |
            Add-Conductor -ShieldWire -X (0.1 + 0.2), -3 -Y 24 -Diameter 9 -Sag 4 |
            Add-Conductor -Phase A, B, C -X -3, -1, 0.3 -Y 18 -Diameter 22 -Sag 5
        Get-ReportText ($level | Invoke-ShieldingAnalysis -ThunderDays 30) | Should -Not -Match '\de-1\d'
    }
}

Describe 'Rows that were filtered out' {
    It 'leave no clean pass of a tower' {
        $checks = $type | Test-InsulationCoordination -Check Shielding, LightningOutageRate -TargetOutageRate 0.1
        Get-ReportText $checks | Should -Not -Match INCOMPLETE
        Get-ReportText ($checks | Where-Object Passed) | Should -Match 'passes 1 of 1 .*INCOMPLETE: 1 more'
    }

    It 'leave no clean pass of a yard' {
        $checks = $yard | Test-SubstationShielding
        Get-ReportText $checks | Should -Not -Match INCOMPLETE
        Get-ReportText ($checks | Where-Object Passed) | Should -Match 'passes the rolling sphere .*INCOMPLETE'
    }
}

Describe 'Alternatives of a whole' {
    It 'line have a total each' {
        $after = $line | Copy-Tower -FootingResistance 10 | Invoke-ShieldingAnalysis
        Get-ReportText ($results + $after) | Should -Match '\(case 1\).* outages a year.*\(case 2\).* outages a year'
    }

    It 'yard are named by what differs' {
        $text = Get-ReportText ($yard, ($yard | Add-Mast -X 34 -Y 14 -Height 20) | Test-SubstationShielding)
        $text | Should -Match 'Typical69 \(masts 2\) FAILS.*Typical69 \(masts 3\) .*The substation Typical69 \(masts 3\)'
    }

    It 'coordination are named by every difference' {
        $gaps = @{ Check = 'SwitchingOvervoltage'; CrossarmDistance = 1.2; VString = $true }
        $first = $type | Test-InsulationCoordination @gaps -Ue2 2 -BodyDistance 1.2
        $second = $type | Test-InsulationCoordination @gaps -Ue2 3 -BodyDistance 1.5
        Get-ReportText $first, $second | Should -Match 'S115 \(Ue2 3 pu, distance to the body 1.5 m\) passes'
    }
}

Describe 'Advice' {
    It 'does not ask a counterpoise for a resistance that it cannot reach' {
        $earthed = $type | Copy-Tower -SoilResistivity 1500 | Add-Electrode -Shape Counterpoise -Count 4 -Length 40
        $advice = ($earthed | Test-InsulationCoordination -Check LightningOutageRate -TargetOutageRate 1).Advice
        $advice | Should -Match 'No counterpoise is enough'
    }
}

Describe 'Other units and scripts' {
    It 'gives the place of a rod in feet too' {
        $rod = $type | Copy-Tower -SoilResistivity 300 | Add-Electrode -Shape Rod -Length 3 -X 15 -Y 0 | Measure-Earthing
        Get-ReportText $rod @{ Units = 'Imperial' } | Should -Match 'rod of 9.84 ft at \(49.2, 0\) ft'
    }

    It 'warns that a PDF shows <_> backwards' -ForEach 'برج', 'מגדל' {
        $WarningPreference = 'Continue'
        $named = $type | Copy-Tower -Name $_
        Get-Warning { $named | Export-StudyReport "$TestDrive/rtl.pdf" } | Should -Match 'right to left'
        Get-Warning { $named | Export-StudyReport "$TestDrive/rtl.html" } | Should -BeNullOrEmpty
    }
}
