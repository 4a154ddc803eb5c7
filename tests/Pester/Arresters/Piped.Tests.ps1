BeforeAll {
    . "$PSScriptRoot/../Assertions.ps1"
    $WarningPreference = 'SilentlyContinue'
    $tower = Import-Tower -Example Typical69 | Copy-Tower -GroundFlashDensity 4
}

Describe 'On the way to an order' {
    It 'an arrester that is not on its tower cannot pass the check' {
        $weak = $tower | Get-Arrester -Rating 48 -TemporaryOvervoltage 1.73
        Assert-Refused { $weak | Test-InsulationCoordination -Check Arrester -Quiet } Copy-Tower
    }

    It 'a rating ten times too high is questioned' {
        $right, $typo = $tower | Copy-Tower -Arrester 60, 600 | Invoke-ShieldingAnalysis -Method Transient
        $right.WarningIds | Should -Not -Contain ArresterOverrated
        $typo.WarningIds | Should -Contain ArresterOverrated
    }

    It 'the class that the duty asks for is not dropped in silence' {
        $duty = $tower | Copy-Tower -Arrester 60 |
            Invoke-ShieldingAnalysis -Method Transient -ArresterDuty -TargetOverloadRate 50
        $null = $duty | Get-Arrester -TemporaryOvervoltage 1.4 -WarningVariable said
        "$said" | Should -Match "class $($duty.RequiredArresterClass),"
    }
}
