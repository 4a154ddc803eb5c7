BeforeAll {
    . "$PSScriptRoot/Assertions.ps1"
    $plain = Import-Tower -Example Typical138 | Copy-Tower -GroundFlashDensity 4
    $protected = $plain | Copy-Tower -Arrester 120 -SoilResistivity 500
    $result = $protected | Invoke-ShieldingAnalysis -WarningAction Ignore
}

Describe 'A warning' {
    It 'has an id that a script can test' {
        $result.WarningIds | Should -Be 'IonisationNotModelled', 'ArrestersNotModelled'
    }

    It 'leaves both properties null where there is none' {
        $quiet = $plain | Invoke-ShieldingAnalysis
        $null -eq $quiet.Warnings -and $null -eq $quiet.WarningIds | Should -BeTrue
    }

    It 'shows its hint on the console and in Warnings' {
        $text = 'without them\. Use -Method Transient\.'
        "$(Get-Warning { $protected | Invoke-ShieldingAnalysis })" | Should -Match $text
        $result.Warnings | Should -Match $text
    }

    It 'shows only its sentence in a report' {
        $result | Export-StudyReport "$TestDrive/report.html"
        $page = Get-Content "$TestDrive/report.html" -Raw
        $page | Should -Match 'cannot model arresters'
        $page | Should -Not -Match 'Use -Method|ArrestersNotModelled'
    }

    It 'keeps its id in a CSV cell' {
        $row = $result | ConvertTo-Csv | ConvertFrom-Csv
        $row.WarningIds | Should -Be 'IonisationNotModelled; ArrestersNotModelled'
    }

    It 'keeps its id in the total of a line' {
        ($result | Measure-LineOutage -WarningAction Ignore).WarningIds | Should -Contain 'ArrestersNotModelled'
    }
}

Describe 'The subjects of a warning' {
    BeforeAll {
        $line = foreach ($each in @{ E1 = 10; E2 = 150; E3 = 12; E4 = 200 }.GetEnumerator() | Sort-Object Key) {
            $plain | Copy-Tower -Name $each.Key -FootingResistance $each.Value
        }
        $yard = Import-Substation -Example Typical69 | Add-Equipment -Name Kiosk -X 5 -Y 5 -Length 2 -Width 2 -Height 3
    }

    It 'are named on the console, once for all' {
        Get-Warning { $line | Invoke-ShieldingAnalysis } | Where-Object { $_ -match '1\.7 times' } |
            Should -BeLike 'E2 and E4: Most strokes*'
    }

    It 'are named in the total of a line' {
        $total = $line | Invoke-ShieldingAnalysis 3>$null | Measure-LineOutage
        $total.Warnings | Should -Match 'E2 and E4: Most strokes'
    }

    It 'have it on their own rows of a work list, by <_>' -ForEach 'Ieee1243', 'Transient' {
        $work = $line | Optimize-Line -Method $_ -Budget 4 -Remedy @{ ExtraDiscs = 1; Cost = 1 } -WarningVariable said 3>$null
        $work.Count | Should -Be 4
        ($work | Where-Object WarningIds -Contains TowerShareTooLow).Tower.Name | Sort-Object | Should -Be E2, E4
        "$said" | Should -Match 'E2 and E4: Most strokes'
    }

    It 'have it on their own rows of a yard: <_>' -ForEach 'Test-SubstationShielding', 'Measure-SubstationRisk' {
        $more = $_ -like 'Measure*' ? @{ PerEquipment = $true } : @{}
        $rows = $yard | & $_ @more -WarningVariable said 3>$null
        ($rows | Where-Object WarningIds -Contains WithstandUnknown).Equipment.Name | Should -Be Kiosk
        "$said" | Should -Match 'Kiosk: .*no Bil'
    }

    It 'stop a command before the row goes on, where warnings are to stop it' {
        $passed = [Collections.Generic.List[string]]::new()
        { $line | Invoke-ShieldingAnalysis -WarningAction Stop 3>$null | ForEach-Object { $passed.Add($_.Tower.Name) } } |
            Should -Throw '*E2: *'
        $passed | Should -Be E1
    }

    It 'are still told where the pipeline is cut short' {
        $shell = [powershell]::Create().AddScript({
                param($Module, $Line)
                Import-Module $Module
                $Line | Invoke-ShieldingAnalysis | Select-Object -First 2
            }).AddArgument((Get-Module LineShield).ModuleBase).AddArgument($line)
        $null = $shell.Invoke()
        "$($shell.Streams.Warning)" | Should -Match 'E2: Most strokes'
        $shell.Dispose()
    }
}

Describe 'A warning that cannot change the decision' {
    It 'is not raised of a short gap that <Outcome>' -ForEach @(
        @{ Outcome = 'passes by far'; Ue2 = 1.6 }
        @{ Outcome = 'fails'; Ue2 = 6 }
    ) {
        $gaps = @{ CrossarmDistance = 1.4; BodyDistance = 1.4; VString = $true; GapCount = 100 }
        $row = $plain | Test-InsulationCoordination -Check SwitchingOvervoltage -Ue2 $Ue2 @gaps 3>$null
        $row.Passed | Should -Be ($Ue2 -lt 2)
        $row.WarningIds | Should -Not -Contain GapOutOfRange
    }

    It 'is raised of a short gap that only just passes' {
        $gaps = @{ CrossarmDistance = 1.4; BodyDistance = 1.4; VString = $true; GapCount = 100 }
        $row = $plain | Test-InsulationCoordination -Check SwitchingOvervoltage -Ue2 5 @gaps 3>$null
        $row.Passed | Should -BeTrue
        $row.WarningIds | Should -Contain GapOutOfRange
    }

    It 'does not send a wooded feeder to MonteCarlo' {
        $feeder = Import-Tower -Example Typical15 | Copy-Tower -GroundFlashDensity 4 | Add-TreeRow -X -10, 10 -Height 15
        foreach ($method in 'Ieee1243', 'Ieee1410') {
            "$(Get-Warning { $feeder | Invoke-ShieldingAnalysis -Method $method })" | Should -Not -Match MonteCarlo
        }
        "$(Get-Warning { $feeder | Invoke-ShieldingAnalysis })" | Should -Match 'Ieee1410'
    }
}

Describe 'A result along a line' {
    It 'says that a surge of it alone has lost its neighbours' {
        $along = $plain | Copy-Tower -FootingResistance 10, 50 | Invoke-ShieldingAnalysis -Method Transient -AlongLine 3>$null
        ($along[0] | Invoke-SurgeSimulation 3>$null).WarningIds | Should -Contain PipedSettingNotUsed
    }
}
