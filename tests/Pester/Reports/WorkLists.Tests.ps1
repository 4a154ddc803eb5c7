BeforeAll {
    . "$PSScriptRoot/ReportText.ps1"
    $WarningPreference = 'SilentlyContinue'
    $tower = Import-Tower -Example Typical138 | Copy-Tower -GroundFlashDensity 4
}

Describe 'A work list of four steps' {
    BeforeAll {
        $line = 1..4 | ForEach-Object { $tower | Copy-Tower -Name "T$_" -FootingResistance (20 + 10 * $_) }
        $work = $line | Optimize-Line -Budget 400 -Remedy @{ FootingResistance = 10; Cost = 100 }
    }

    It 'is incomplete with only the rows <Kept>' -ForEach @{ Kept = 0, 1 }, @{ Kept = 0, 3 }, @{ Kept = 2, 3 } {
        Get-ReportText $work[$Kept] | Should -Match 'INCOMPLETE: this report has 2 of its 4 steps'
    }

    It 'knows its length after it was saved' {
        $work | Export-Clixml "$TestDrive/work.xml"
        $saved = Import-Clixml "$TestDrive/work.xml"
        Get-ReportText $saved | Should -Not -Match INCOMPLETE
        Get-ReportText $saved[0..2] | Should -Match 'has 3 of its 4 steps'
    }
}

Describe 'The work list of a survey' {
    BeforeAll {
        $types = ($tower | Copy-Tower -Name Standard -Esdd 0.06), ($tower | Copy-Tower -Name Tall -DiscCount 11 -Esdd 0.08)
        $line = Import-Line "$PSScriptRoot/../../../examples/survey.csv" -Tower $types
        $remedies = @(
            @{ Shape = 'Rod'; Length = 3; X = 15; Y = 0; Cost = 200 }
            @{ Insulator = 'U120BP'; Cost = 1200 }
            @{ Shape = 'Counterpoise'; CostPerMetre = 10 }
        )
        $work = $line | Optimize-Line -WettingsPerYear 20 -Budget 20000 -Remedy $remedies -WarningVariable said
    }

    It 'says a warning once, whatever its hints' {
        @($said -match 'Within 1 % of this footing').Count | Should -Be 1
        [regex]::Matches((Get-ReportText $work), 'Within 1 % of this footing').Count | Should -Be 1
    }

    It 'names no other structure on a row' {
        $work.Warnings -match 'T0\d\d' | Should -BeNullOrEmpty
    }

    It 'leaves the warning of a remedy that was not chosen off the rows' {
        $offer = @{ FootingResistance = 1; Cost = 9000 }, @{ FootingResistance = 20; Cost = 100 }
        $row = $tower | Copy-Tower -FootingResistance 40 | Optimize-Line -Budget 100 -Remedy $offer
        $row.ResistanceAfter | Should -Be 20
        $row.WarningIds | Should -Not -Contain RemedyUnproven
    }
}

Describe 'Totals by remedy' {
    It 'have one row for a counterpoise whose length is left to the soil' {
        $line = 300, 1000, 3000 | ForEach-Object { $tower | Copy-Tower -Name "T$_" -SoilResistivity $_ -FootingResistance ($_ / 15) }
        $work = $line | Optimize-Line -Budget 100000 -Remedy @{ Shape = 'Counterpoise'; CostPerMetre = 10 }
        @($work.Specification | Select-Object -Unique).Count | Should -Be 3
        $totals = Get-ReportTable $work | Where-Object Caption -Match 'Totals by remedy'
        $totals.Rows.Count | Should -Be 1
        $totals.Rows[0][1] | Should -Be 3
    }
}

Describe 'A line of unequal spans' {
    BeforeAll {
        'Name,Span,Footing', 'E1,200,10', 'E2,400,90', 'E3,300,80', 'E4,300,10' | Set-Content "$TestDrive/spans.csv"
        $line = Import-Line "$TestDrive/spans.csv" -Tower $tower
    }

    It 'shows the half spans that a structure stands for' {
        $worst = Get-ReportTable ($line | Invoke-ShieldingAnalysis | Measure-LineOutage) | Where-Object Caption -Match worst
        $column = $worst[0].Header.IndexOf('Length that it stands for (m)')
        $worst[0].Rows.Where({ $_[0] -eq 'E2' })[0][$column] | Should -Be ((200 + 400) / 2)
        $worst[0].Rows.Where({ $_[0] -eq 'E3' })[0][$column] | Should -Be ((400 + 300) / 2)
    }

    It 'says that simulated arresters pay only together' {
        $text = Get-ReportText ($line | Optimize-Line -Method Transient -Budget 400 -Remedy @{ Arrester = 120; Cost = 100 })
        $text | Should -Match 'real neighbours.* pays only together'
        $text | Should -Not -Match 'steps are in the order'
    }

    It 'claims no neighbours for a formula' {
        $text = Get-ReportText ($line | Optimize-Line -Budget 400 -Remedy @{ FootingResistance = 20; Cost = 100 })
        $text | Should -Match 'steps are in the order of the outages saved'
        $text | Should -Not -Match 'real neighbours'
    }
}
