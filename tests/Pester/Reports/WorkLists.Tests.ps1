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
