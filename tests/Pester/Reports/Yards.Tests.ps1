BeforeAll {
    . "$PSScriptRoot/ReportText.ps1"
    $WarningPreference = 'SilentlyContinue'
    $tower = Import-Tower -Example Typical138 | Copy-Tower -GroundFlashDensity 4
}

Describe 'The report of a yard by equipment' {
    BeforeAll {
        $yard = New-Substation -Name North -GroundFlashDensity 6 |
            Add-Equipment -X 20, 60 -Y 0 -Length 8 -Width 6 -Height 9 |
            Add-Mast -X 0 -Y 6 -Height 18 |
            Add-Mast -Name 'Mast 07' -X 40 -Y 6 -Height 18
        $pieces = $yard | Measure-SubstationRisk -PerEquipment
    }

    It 'has a title of its own, unless it holds a tower too' {
        Get-ReportText $pieces | Should -Match '^Substation shielding study'
        Get-ReportText (@($pieces) + $tower) | Should -Match '^Insulation study'
    }

    It "gives the yard's rate" {
        $whole = '{0:G3}' -f ($yard | Measure-SubstationRisk).FailureRate
        $text = Get-ReportText $pieces
        $text | Should -Match "North: lightning strikes .* together have $whole /yr, and Equipment 2 has"
        $text | Should -Not -Match '2 cases|INCOMPLETE'
    }

    It 'says when pieces are missing' {
        $three = $yard | Add-Equipment -X 90 -Y 0 -Length 4 -Width 4 -Height 5 | Measure-SubstationRisk -PerEquipment
        Get-ReportText $three[0, 1] | Should -Match 'INCOMPLETE: it counts 2 of the 3 pieces'
    }

    It 'translates automatic names into <Language>, and no others' -ForEach @(
        @{ Language = 'es'; Mast = 'Mástil 1' }
        @{ Language = 'pt'; Mast = 'Mastro 1' }
    ) {
        $rows = @($pieces) + ($yard | Test-SubstationShielding -Standard Ieee998)
        $text = Get-ReportText $rows @{ Language = $Language; Calculation = $true }
        $text | Should -Match "$Mast.*Mast 07"
        $text | Should -Not -Match 'Mast 1|Equipment \d'
    }
}
