BeforeAll {
    . "$PSScriptRoot/../Assertions.ps1"
    . "$PSScriptRoot/../Reports/ReportText.ps1"
    $WarningPreference = 'SilentlyContinue'
    $tower = Import-Tower -Example Typical138 | Copy-Tower -GroundFlashDensity 2 -DiscCount 10
    $coast = $tower | Copy-Tower -Name C1 -Section Coast -Esdd 0.3 -FootingResistance 5
    $inland = $tower | Copy-Tower -Name Inland -Esdd 0.01 -FootingResistance 60
    $both = @{ Combine = $true; Check = 'Pollution', 'LightningOutageRate'; TargetOutageRate = 50 }
    $pollution = @{ Combine = $true; Check = 'Pollution' }
    'Name,Section,Esdd', 'A,Bay,0.1', 'B,Shore,0.098', 'C,Shore,0.098' | Set-Content "$TestDrive/line.csv"
    $survey = Import-Line "$TestDrive/line.csv" -Tower $tower
}

Describe 'A line of several sections' {
    It 'has a row for each check, of the section that governs it' {
        $rows = $inland, $coast | Test-InsulationCoordination @both
        $rows.Section | Should -Be 'Coast', 'Inland'
        $rows.Status | Should -Be 'Failed', 'Passed'
        $rows[0].Margin | Should -Be ($coast | Test-InsulationCoordination -Check Pollution).Margin
        $rows | Out-String | Should -Match 'Coast'
    }

    It 'puts a failure before missing data, and that before a pass' {
        ($tower, $coast, $inland | Test-InsulationCoordination @pollution).Status | Should -Be Failed
        ($inland, $tower | Test-InsulationCoordination @pollution).Status | Should -Be NotEvaluated
    }

    It 'gives one boolean' {
        $coast, $inland | Test-InsulationCoordination @both -Quiet | Should -BeExactly $false
        @($inland, $inland | Test-InsulationCoordination @both -Quiet) | Should -Be @($true)
        @() | Test-InsulationCoordination @both -Quiet -ErrorAction SilentlyContinue | Should -BeExactly $false
    }

    It 'does not pass with a tower that was refused' {
        $ErrorActionPreference = 'SilentlyContinue'
        $noReading = $tower | Copy-Tower -Severity Light -DepositRate 0.01 -WashingInterval 6
        foreach ($refused in $noReading, 'text', $null, ([pscustomobject] @{ Tower = $inland; Length = 'far' })) {
            ($inland, $refused | Test-InsulationCoordination @pollution 2>$null).Status | Should -Be NotEvaluated
            $refused, $inland | Test-InsulationCoordination @pollution -Quiet 2>$null | Should -BeExactly $false
        }
    }

    It 'does not pass with a part of a survey' {
        $survey | Test-InsulationCoordination @pollution -TargetPollutionRisk 0.4 -Quiet | Should -BeExactly $true
        ($survey[0, 1] | Test-InsulationCoordination @pollution -TargetPollutionRisk 0.4).Status | Should -Be NotEvaluated
    }

    It 'fails where sections that pass alone exceed the risk together' {
        $sections = [pscustomobject] @{ Tower = $survey[0]; Length = 2 }, [pscustomobject] @{ Tower = $survey[1]; Length = 3 }
        $risks = ($sections | Get-PollutionRisk).Risk
        $target = 1.01 * $risks[1]
        ($sections | Test-InsulationCoordination -Check Pollution -TargetPollutionRisk $target).Passed | Should -Be $true, $true
        $row = $sections | Test-InsulationCoordination @pollution -TargetPollutionRisk $target
        $row.Actual | Assert-Near (1 - (1 - $risks[0]) * (1 - $risks[1])) 1e-6
        $row.Status, $row.Section | Should -Be 'Failed', 'Shore'
        ($sections + $tower | Test-InsulationCoordination @pollution -TargetPollutionRisk $target).Status | Should -Be Failed
        ($sections + $tower | Test-InsulationCoordination @pollution -TargetPollutionRisk 0.4).Status | Should -Be NotEvaluated
    }

    It 'counts each structure of a survey once, and names the section with the most risk' {
        $line = $survey | Get-PollutionRisk -Combine
        $row = $survey | Test-InsulationCoordination @pollution -TargetPollutionRisk 0.01 -Length 50
        $row.Actual | Assert-Near $line.Risk 1e-6
        $row.Section, $line.GoverningSection | Should -Be 'Shore', 'Shore'
        Get-ReportText $line | Should -Match 'Section Shore governs'
    }

    It 'warns where the gaps of the whole line were not counted' {
        $gaps = @{ Combine = $true; Check = 'SwitchingOvervoltage'; Ue2 = 2; VString = $true; CrossarmDistance = 1.5; BodyDistance = 1.8 }
        ($coast, $inland | Test-InsulationCoordination @gaps).WarningIds | Should -Contain GapsNotCombined
        ($coast, $inland | Test-InsulationCoordination @gaps -GapCount 99).WarningIds | Should -Not -Contain GapsNotCombined
    }

    It 'is one whole case in a report, also after Clixml' {
        $rows = $coast, $inland | Test-InsulationCoordination @both
        $text = Get-ReportText $rows @{ Calculation = $true }
        $text | Should -Match 'The line passes 1 of 2 coordination checks.*in section Coast \(C1\) FAILS'
        $text | Should -Not -Match 'INCOMPLETE'
        Get-ReportText $rows[1] | Should -Match 'INCOMPLETE'
        $saved = [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($rows))
        Get-ReportText $saved @{ Language = 'es' } | Should -Match 'La línea .* en el tramo Coast'
    }
}
