BeforeAll {
    . "$PSScriptRoot/../Assertions.ps1"
    $WarningPreference = 'SilentlyContinue'
    $tower = Import-Tower -Example Typical230 | Copy-Tower -GroundFlashDensity 4
    $pole = Import-Tower -Example Typical15
}

Describe 'Get-Arrester' {
    # 245/√3 = 141.5 kV asks for 180/144, and 1.4 × 141.5 × 0.1^0.02 = 189.1 kV for 192.
    It 'gives <Rating> kV first for <Um> kV and <Factor> per unit for <Seconds> s' -ForEach @(
        @{ Um = 245; Factor = 1.4; Seconds = 1; Rating = 192; Continuous = 152 }
        @{ Um = 245; Factor = 1.1; Seconds = 1; Rating = 180; Continuous = 144 }
        @{ Um = 245; Factor = 1.4; Seconds = 10; Rating = 228; Continuous = 180 }
        @{ Um = 14.5; Factor = 1.2; Seconds = 1; Rating = 10; Continuous = 8.4 }
        @{ Um = 72.5; Factor = 1.73; Seconds = 7200; Rating = 90; Continuous = 70 }
    ) {
        $rows = Get-Arrester -HighestVoltage $Um -TemporaryOvervoltage $Factor -Duration $Seconds
        $rows[0].Arrester | Should -Be $Rating
        $rows[0].ContinuousVoltage | Should -Be $Continuous
        $rows[1].Arrester | Should -BeGreaterThan $Rating
        $rows[0].Warnings | Should -BeNullOrEmpty
    }

    It 'reads the protective levels at the currents of the rating' {
        $small, $large = Get-Arrester -HighestVoltage 123 -Rating 108, 420 -Class SM
        $small.LightningProtectiveLevel | Assert-Near (108 * 2.35)
        $small.SwitchingProtectiveLevel | Assert-Near (108 * (1.85 + 0.15 * 4 / 9)) 1e-6
        $large.LightningProtectiveLevel | Assert-Near (420 * 2.45)
        $large.ArresterChargeRating | Should -Be 1.6
    }

    It 'says what it assumed, also after the tower was saved' {
        $pole | Export-Tower "$TestDrive/pole.json"
        $row = (Import-Tower "$TestDrive/pole.json" | Get-Arrester)[0]
        $row.WarningIds | Should -Be HighestVoltageAssumed, OvervoltageAssumed
        $given = $pole | Copy-Tower -HighestVoltage 17.5 | Get-Arrester -TemporaryOvervoltage 1.4
        $given[0].Warnings | Should -BeNullOrEmpty
    }

    It 'takes a fault study, and goes onto the tower with its class' {
        $fault = $tower | Get-TemporaryOvervoltage -X0OverX1 10
        $row = $fault | Get-Arrester -Class SM | Select-Object -First 1
        $row.TemporaryOvervoltage | Should -Be $fault.Factor
        $fitted = $row | Copy-Tower -ArresterPhase A, C
        ($fitted.Conductors | Where-Object Arrester -EQ 228).Phase | Should -Be A, C
        ($fitted.Conductors | Where-Object Arrester).ArresterChargeRating | Should -Be 1.6, 1.6
        ($row | Copy-Tower).ArresterChargeRating | Should -Be 1.6
    }

    It 'gives each voltage of a tower its own, for that circuit alone' {
        $mixed = $tower |
            Add-Conductor -Phase A, B, C -Circuit 2 -Voltage 69 -DiscCount 5 -X -3, 2.5, 4.5 -Y 12 -Diameter 18 -Sag 5
        $fitted = $mixed | Get-Arrester | Where-Object Circuit -EQ 2 | Select-Object -First 1 | Copy-Tower
        ($fitted.Conductors | Where-Object Arrester -EQ 60).Circuit | Should -Be 2, 2, 2
        $fitted.HighestVoltage | Should -Be 245
    }

    It 'fails a rating that is too low, and refuses what has no answer' {
        $row = Get-Arrester -HighestVoltage 245 -Rating 168
        $row.Passed | Should -BeFalse
        $row.WarningIds | Should -Contain ArresterUnderrated
        Assert-Refused { Get-Arrester } HighestVoltage MissingValue
        Assert-Refused { Get-Arrester -HighestVoltage 1200 } 'No standard arrester' TargetUnreachable
        Assert-Refused { $tower | Get-Arrester -HighestVoltage 145 } 'below the Voltage'
    }
}

Describe 'An arrester that cannot stand the line' {
    BeforeAll { $weak = $tower | Copy-Tower -Arrester 135 }

    It 'warns in <Command>' -ForEach @(
        @{ Command = 'Invoke-ShieldingAnalysis'; With = @{ Method = 'Transient' } }
        @{ Command = 'Invoke-SurgeSimulation'; With = @{ Current = 50 } }
        @{ Command = 'Measure-SwitchingRisk'; With = @{ Ue2 = 3; Length = 50 } }
        @{ Command = 'Invoke-SwitchingSimulation'; With = @{ Length = 50; ShortCircuitPower = 5000; ClosingTime = 1 } }
    ) {
        ($weak | & $Command @With).WarningIds | Should -Contain ArresterUnderrated
    }

    It 'fails the check, whose advice then passes' {
        $row = $weak | Test-InsulationCoordination | Where-Object Check -EQ Arrester
        $row.Status | Should -Be Failed
        $row.Advice | Should -Match '192 kV'
        $weak | Copy-Tower -Arrester 192 | Test-InsulationCoordination -Check Arrester -Quiet | Should -BeTrue
        ($tower | Test-InsulationCoordination).Check | Should -Not -Contain Arrester
    }

    It 'is never on a work list, however cheap' {
        $remedies = @{ Arrester = 135; Cost = 1 }, @{ Arrester = 192; Cost = 100; ArresterLead = 2 }
        $list = 1..3 | ForEach-Object { $tower | Copy-Tower -Name "T$_" } |
            Optimize-Line -Method Transient -Budget 300 -Remedy $remedies -WarningVariable said
        $list.Specification | Should -Match 'rated 192 kV.*leads of 2 m'
        "$said" | Should -Match 'rated 135 kV.*not offered'
    }
}

Describe 'A chosen arrester' {
    BeforeAll { $chosen = ($tower | Get-Arrester -Class SM)[0] }

    It 'is said to be left out of a study that it is piped straight into' {
        ($chosen | Invoke-ShieldingAnalysis -Method Transient).WarningIds | Should -Contain PipedSettingNotUsed
    }

    It 'is a remedy' {
        $list = $tower, $tower | Optimize-Line -Method Transient -Budget 2 -Remedy @{ Arrester = $chosen; Cost = 1 }
        $list[0].Specification | Should -Match 'rated 192 kV.*1.6 C'
    }

    It 'fails the check where it cannot protect its string' {
        $pole | Copy-Tower -Arrester 150 | Test-InsulationCoordination -Check Arrester -Quiet | Should -BeFalse
    }

    It 'goes on the phases that a survey names' {
        'Name,Span,Arrester,Arrester phase', 'T1,300,192,"A, C"', 'T2,300,192,' | Set-Content "$TestDrive/fitted.csv"
        $line = Import-Line "$TestDrive/fitted.csv" -Tower $tower
        ($line[0].Conductors | Where-Object Arrester).Phase | Should -Be A, C
        ($line[1].Conductors | Where-Object Arrester).Phase | Should -Be A, B, C
    }
}

Describe 'A series gap' {
    It 'lets a lower rating stand the line, if the gap does and sparks over before the string' {
        $gapped = $tower | Copy-Tower -Arrester 125 -ArresterGap 700, 240, 2000
        ($gapped | Test-InsulationCoordination -Check Arrester).Status | Should -Be Passed, Failed, Failed
        ($gapped[0] | Invoke-ShieldingAnalysis -Method Transient).WarningIds | Should -Not -Contain ArresterUnderrated
    }

    It 'that outlasts its string earns nothing' {
        $idle, $bare = ($tower | Copy-Tower -Arrester 192 -ArresterGap 2000), $tower |
            Invoke-ShieldingAnalysis -Method Transient
        $idle.OutageRate | Assert-Near $bare.OutageRate
        $idle.WarningIds | Should -Contain ArresterGapTooHigh
    }

    It 'is refused where the operating voltage sparks it over, or its arrester needs it' {
        Assert-Refused { $tower | Copy-Tower -Arrester 192 -ArresterGap 150 } ArresterGap
        Assert-Refused { $tower | Copy-Tower -Arrester 125 -ArresterGap 700 | Copy-Tower -ArresterGap 0 } 'to earth'
    }
}
