# An acceptance script for a yard. Run it with Invoke-Pester.
BeforeDiscovery {
    if (-not (Get-Module LineShield)) { Import-Module "$PSScriptRoot/../module/LineShield" }
    $yard = Import-Substation -Example Typical69 | Add-Mast -X 10, 10, 35, 35, 41, 41 -Y 3, 25, 9, 19, 9, 19 -Height 13
    $checks = $yard | Test-SubstationShielding -ErrorAction Stop | ForEach-Object { @{ Check = $_ } }
}

Describe 'The 69 kV yard' -ForEach @{ Yard = $yard } {
    It 'keeps the rolling sphere off <Check.Equipment.Name>' -ForEach $checks {
        $Check.Passed | Should -BeTrue -Because "it stands $(-$Check.Margin) m too high at ($($Check.X), $($Check.Y))"
    }

    It 'fails less than once in 500 years' {
        $risk = $Yard | Measure-SubstationRisk -Years 500 -ErrorAction Stop
        $risk.Passed | Should -BeTrue -Because "it is struck every $($risk.YearsBetweenFailures) years"
    }
}
