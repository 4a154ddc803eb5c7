BeforeAll {
    . "$PSScriptRoot/../Assertions.ps1"
    . "$PSScriptRoot/ReportText.ps1"
    $WarningPreference = 'SilentlyContinue'
    $tower = Import-Tower -Example Typical230 | Copy-Tower -GroundFlashDensity 4
    $lightning = $tower | Invoke-ShieldingAnalysis
}

Describe 'A report to issue' {
    It 'holds no shell advice or identifiers' {
        $rows = @(
            $tower | Copy-Tower -SoilResistivity 900 -Arrester 192 | Invoke-ShieldingAnalysis -Method Ieee1243, RedBook
            $tower | Test-InsulationCoordination -TargetOutageRate 0.5 -Ue2 3
            $tower | Get-PollutionRisk -Severity VeryHeavy
            Import-Substation -Example Typical69 | Test-SubstationShielding
        )
        $text = (Get-ReportText $rows) -replace 'LineShield'
        [regex]::Matches($text, ' -[A-Z]\w+|\b[A-Z][a-z]+[A-Z]\w+|\(s\)').Value | Should -BeNullOrEmpty
        $text | Should -Match 'References .*IEEE Std 1243.*Velandia and Gómez 2016'
    }

    It "has the engineer's own words and names as they were typed" {
        $named = $tower | Copy-Tower -Name 'McAllen 30 m' | Invoke-ShieldingAnalysis
        $words = @{ Scope = '<b>FootingResistance'; Conclusion = 'Keep 5 m.'; CheckedBy = 'Design office'; Units = 'Imperial' }
        $text = Get-ReportText $named $words
        $text | Should -MatchExactly 'Checked by Design office .*<b>FootingResistance 2 Findings McAllen 30 m has .*Keep 5 m'
    }

    It 'converts numbers and units together' {
        $text = Get-ReportText $lightning @{ Units = 'Imperial' }
        $text | Should -Match ('Outage rate {0:G3} /100 mi·yr' -f (1.609344 * $lightning.OutageRate))
        $text | Should -Match ('has {0:G3} lightning outages per 100 mi·yr' -f (1.609344 * $lightning.OutageRate))
        $text | Should -Match 'Span 918.6 ft'
        $text | Should -Match 'X \(ft\).*Shield \(12.5, 85.3\)'
    }

    It 'does not let a pass stand above a high pollution risk' {
        $rows = @($tower | Test-InsulationCoordination -Check Pollution -Severity VeryLight) +
        ($tower | Get-PollutionRisk -Esdd 0.8 -Length 100)
        Get-ReportText $rows | Should -Match 'passes 1 of 1 coordination checks. However, the pollution study'
    }

    It 'says how the versions of a tower differ' {
        $rows = $lightning, ($tower | Copy-Tower -Altitude 3000 | Get-PollutionRisk -Esdd 0.05)
        Get-ReportText $rows | Should -Match '2 versions of it, which differ in altitude'
    }

    It 'totals a work list by remedy, and draws a type once' {
        $line = 24, 26, 28 | ForEach-Object { $tower | Copy-Tower -Name "T$_" -Height $_ -FootingResistance 60 }
        $work = $line | Optimize-Line -Budget 300 -Remedy @{ Name = 'Rods'; FootingResistance = 20; Cost = 100 }
        $text = Get-ReportText (@($work) + $line)
        $text | Should -Match 'Totals by remedy .* Rods 3 300'
        [regex]::Matches($text, 'Conductors of').Count | Should -Be 1
    }

    It 'gives the steps of a lightning result, and those of any verbose study' {
        Get-ReportText $lightning @{ Calculation = $true } | Should -Match 'step by step .*The weakest path is'
        $verbose = $tower | Get-PollutionRisk -Esdd 0.05 -Verbose 4>&1
        $verbose.Count | Should -BeGreaterThan 1
        Get-ReportText $verbose | Should -Match 'step by step'
    }

    It 'takes a logo and Letter paper, and refuses a logo that is no picture' {
        $png = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg=='
        [IO.File]::WriteAllBytes("$TestDrive/logo.png", [Convert]::FromBase64String($png))
        $lightning | Export-StudyReport "$TestDrive/letter.pdf" -Logo "$TestDrive/logo.png" -Paper Letter
        $pdf = Get-Content "$TestDrive/letter.pdf" -Raw -Encoding latin1
        $pdf | Should -Match 'MediaBox ?\[0 0 612 792\]'
        $pdf | Should -Match '/Subtype ?/Image'
        Assert-Refused { $lightning | Export-StudyReport "$TestDrive/no.pdf" -Logo "$TestDrive/letter.pdf" } 'PNG or JPEG'
    }

    It 'is a workbook with units in its headers, real numbers, and names as text' {
        $result = $tower | Copy-Tower -Name '=1+1' | Invoke-ShieldingAnalysis
        $result | Export-StudyReport "$TestDrive/book.xlsx"
        [IO.Compression.ZipFile]::ExtractToDirectory("$TestDrive/book.xlsx", "$TestDrive/book")
        $header, $row = ([xml] (Get-Content "$TestDrive/book/xl/worksheets/sheet2.xml" -Raw)).worksheet.sheetData.row
        $row.c[0].t | Should -Be inlineStr
        $row.c[0].InnerText | Should -Be '=1+1'
        $rate = $row.c[$header.c.InnerText.IndexOf('Outage rate (/100 km·yr)')]
        $rate.t | Should -Be n
        [double] $rate.v | Should -Be $result.OutageRate
    }
}
