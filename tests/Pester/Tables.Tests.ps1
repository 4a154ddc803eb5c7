BeforeAll {
    $WarningPreference = 'SilentlyContinue'
    $tower = Import-Tower -Example Typical138 | Copy-Tower -GroundFlashDensity 4
    $yard = Import-Substation -Example Typical69
}

Describe 'The default table of a sweep' {
    It 'shows <Shows>' -ForEach @(
        @{ Rows = { $tower | Copy-Tower -Span 200, 300 | Invoke-ShieldingAnalysis }; Shows = 'Span 200 m', 'Span 300 m' }
        @{ Rows = { $tower | Copy-Tower -Altitude 0, 900 | Copy-Tower -Name T | Measure-Earthing }; Shows = 'Altitude 900 m' }
        @{ Rows = { $tower | Copy-Tower -Altitude 0, 900 }; Shows = 'Altitude 900 m' }
        @{ Rows = { $tower | Invoke-ShieldingAnalysis -ThunderDays 20, 40 }; Shows = 'ThunderDays 20', 'ThunderDays 40' }
        @{ Rows = { $yard | Measure-SubstationRisk -StrikingDistance Love, Mousa }; Shows = 'Love', 'Mousa' }
        @{ Rows = { $tower | Measure-SwitchingRisk -Ue2 3 -Altitude 0, 2000 }; Shows = 'Altitude 2000 m' }
    ) {
        $table = & $Rows | Out-String -Width 80
        foreach ($text in $Shows) { $table | Should -Match $text }
    }

    It 'breaks no input at <_> columns' -ForEach 80, 120 {
        $rows = $tower | Copy-Tower -Span 200, 300 -FootingResistance 10, 20 -Altitude 0, 2000 | Invoke-ShieldingAnalysis
        $table = $rows | Out-String -Width $_
        foreach ($text in 'Span 300 m', 'FootingResistance 10 Ω', 'Altitude 2000 m') {
            [regex]::Matches($table, $text).Count | Should -Be 4
        }
    }

    It 'keeps a rate before its limits' {
        $rows = $yard | Measure-SubstationRisk -StrikingDistance Love, Mousa
        $table = $rows | Out-String -Width 80
        $table | Should -Match ('{0:G4}' -f $rows[0].FailureRate)
        $table | Should -Not -Match 'Lower|Upper'
    }

    It 'keeps all the columns and whole words of a coordination' {
        $rows = $tower | Copy-Tower -Span 200, 300 | Test-InsulationCoordination -Severity Medium
        $table = $rows | Out-String -Width 80
        $table | Should -Match '(?s)Span 200 m.*Required +Actual +Margin.*Span 300 m'
        $table | Should -Match 'SwitchingOvervoltage +NotEvaluated'
    }

    It 'keeps the chosen checks of a case under one heading' {
        $rows = $tower | Copy-Tower -Span 200, 300 | Test-InsulationCoordination -Check Pollution, Shielding
        [regex]::Matches(($rows | Out-String -Width 80), 'Case:').Count | Should -Be 2
    }

    It 'gives a creepage of five digits without an exponent' {
        $long = $tower | Copy-Tower -Creepage 12345 | Test-InsulationCoordination -Check Pollution -Severity Medium
        $long | Out-String -Width 80 | Should -Not -Match 'E\+'
        $long | Format-List | Out-String | Should -Not -Match 'E\+'
        ($long | ConvertTo-Csv)[0] | Should -Not -Match RequiredText
    }

    It 'stays as it is where it has the swept columns' {
        $tower | Copy-Tower -FootingResistance 10, 20 | Invoke-ShieldingAnalysis | Out-String | Should -Not -Match Case
    }

    It 'adds no column to a CSV file, and comes back from Clixml' {
        $rows = $tower | Copy-Tower -Span 200, 300 | Invoke-ShieldingAnalysis
        ($rows | ConvertTo-Csv)[0] | Should -Be ($tower | Invoke-ShieldingAnalysis | ConvertTo-Csv)[0]
        $rows | Export-Clixml "$TestDrive/rows.xml"
        (Import-Clixml "$TestDrive/rows.xml" | Measure-LineOutage).TowerCount | Should -Be 2
    }
}

Describe 'A result in a failed test' {
    It 'reads as one short line' {
        $failed = $tower | Test-InsulationCoordination -Check LightningOutageRate -TargetOutageRate 0.1
        { $failed | Should -BeNullOrEmpty } | Should -Throw '*Typical138 LightningOutageRate: Failed, * against 0.1 /100 km·yr*'
    }

    It 'is never the raw record' {
        $results = [LineShield.Model.StudyResult].Assembly.GetExportedTypes().Where({ $_.IsSubclassOf([LineShield.Model.StudyResult]) })
        $raw = $results.Where({ -not $_.IsAbstract -and $_.GetMethod('ToString').IsDefined([Runtime.CompilerServices.CompilerGeneratedAttribute], $false) })
        $raw.Name | Should -BeNullOrEmpty
    }
}
