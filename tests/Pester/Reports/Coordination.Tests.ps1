BeforeAll {
    . "$PSScriptRoot/ReportText.ps1"
    $WarningPreference = 'SilentlyContinue'
    $tower = Import-Tower -Example Typical138 | Copy-Tower -GroundFlashDensity 4
}

Describe 'The figure of a check in the span' {
    # The rule asks about 3.5 m. The wire stands 1 m to the side, so the least distances are 6.1, 6.1, 2.2 and 1 m.
    It 'has <Inside> conductors in the circle <Place>' -ForEach @(
        @{ Y = 26; Sag = 3; Place = 'at the tower'; Inside = 1 }
        @{ Y = 29; Sag = 12; Place = 'in mid-span'; Inside = 1 }
        @{ Y = 22; Sag = 3; Place = 'at the tower'; Inside = 2 }
        @{ Y = 26; Sag = 18; Place = 'where the conductors sag past each other'; Inside = 2 }
    ) {
        $check = New-Tower -Voltage 230 -Height 30 -BaseWidth 6 -Span 400 -DiscCount 14 -FootingResistance 10 |
            Add-Conductor -ShieldWire -X 5 -Y $Y -Diameter 10 -Sag $Sag |
            Add-Conductor -Phase A -X 6 -Y 20 -Diameter 28 -Sag 9 |
            Test-InsulationCoordination -Check MidSpan
        $check | Export-Diagram "$TestDrive/span.svg"
        $svg = [xml] (Get-Content "$TestDrive/span.svg" -Raw)
        $curve = $svg.GetElementsByTagName('polyline') | Sort-Object { $_.points.Length } -Bottom 1
        $points = $curve.points.Trim() -split ' '
        $across, $down = 0, 1 | ForEach-Object { $i = $_; $points.ForEach({ [double] $_.Split(',')[$i] }) | Measure-Object -AllStats }
        $radius = ($across.Maximum - $across.Minimum) / 2
        $within = $svg.GetElementsByTagName('ellipse').Where({
                $x = [double] $_.cx - $across.Minimum - $radius
                $y = [double] $_.cy - $down.Minimum - $radius
                $x * $x + $y * $y -lt $radius * $radius
            })

        $check.Passed | Should -Be ($Inside -eq 1)
        $within.Count | Should -Be $Inside
        $svg.OuterXml | Should -Match "X $Place"
    }
}

Describe 'The report of a coordination' {
    BeforeAll {
        $pollution = @{ Severity = 'Medium'; DiscCreepage = 400 }
        $string = $tower | Get-InsulatorString @pollution
        $window = @{ CrossarmDistance = 2; BodyDistance = 2.5 }
        $checks = $string | Copy-Tower | Test-InsulationCoordination @pollution @window -VString -Check Pollution, OperatingVoltage
        $text = Get-ReportText (@($string) + $checks) @{ Calculation = $true }
    }

    It 'works the governing gap beside pollution' {
        $text | Should -Match 'A\.1 Insulation coordination: \S+ pollution .*A\.2 Insulation coordination: .*dmin − d'
    }

    It 'works the string once, and without a stray label' {
        $text | Should -Match 'A\.3 Insulator string.* These steps are worked in section A\.1\.'
        $text | Should -Not -Match 'pollution pollution:'
    }

    It 'says which creepage is the requirement' { $text | Should -Match 'Required creepage \d+ mm' }

    It 'states no swing where no wind was given' {
        $check = $tower | Test-InsulationCoordination @window -Check LightningOutageRate -TargetOutageRate 0.01
        $appendix = Get-ReportText $check @{ Calculation = $true }
        $appendix | Should -Match 'strings are taken at rest'
        $appendix | Should -Not -Match 'swings the strings by'
    }

    It 'names the stress between phases in words' {
        ($tower | Test-InsulationCoordination -Check PhaseToPhase).Basis | Should -MatchExactly 'at rest; operating voltage,'
    }
}

Describe 'A tall figure' -Skip:(-not (Get-Command pdftotext -ErrorAction Ignore)) {
    It 'shrinks to share a page that would be mostly blank' {
        $null = . "$PSScriptRoot/../../../examples/Coordination-500kV.ps1"
        $checks = $wind | Test-InsulationCoordination @design @stresses @pollution
        $string, $checks | Export-StudyReport "$TestDrive/tall.pdf"
        $pages = (pdftotext "$TestDrive/tall.pdf" - | Out-String) -split "`f"
        $pages -match 'Figure 1\.' | Should -Match 'What the checks rest on'
    }
}
