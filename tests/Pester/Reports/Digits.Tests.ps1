BeforeAll {
    . "$PSScriptRoot/ReportText.ps1"
    $WarningPreference = 'SilentlyContinue'
    $tower = Import-Tower -Example Typical138 | Copy-Tower -GroundFlashDensity 4
}

Describe 'Numbers in a report' {
    It 'have a singular unit in <Language>' -ForEach @(
        @{ Language = 'en'; Says = 'Wash every month.* every 1 month in place of 12 months, for 1 year at' }
        @{ Language = 'es'; Says = 'Lavar cada mes.* 1 mes .* 1 año ' }
        @{ Language = 'pt'; Says = 'Lavar todo mês.* 1 mês .* 1 ano ' }
    ) {
        $site = @{ Esdd = 0.02; DepositRate = 0.02; WashingInterval = 12; WettingsPerYear = 20 }
        $work = $tower | Optimize-Line @site -Budget 500 -Remedy @{ WashingInterval = 1; CostPerYear = 100; Years = 1 }
        Get-ReportText $work @{ Language = $Language } | Should -Match $Says
    }

    It 'get no zeros from their neighbours in a column' {
        $table = Get-ReportTable ($tower | Copy-Tower -FootingResistance 60, 16.13 | Invoke-ShieldingAnalysis)
        $table.Where({ $_.Header[0] -match 'Footing' })[0].Rows.ForEach({ $_[0] }) | Should -Be '60', '16.13'
    }

    It "are grouped alike, and give a yard's worst point to a decimetre" {
        $yard = New-Substation -Name North -GroundFlashDensity 6 |
            Add-Equipment -Name Bus, Transformer -X 20 -Y 0, 16 -Length 40, 8 -Width 6 -Height 9, 6 -Bil 650 |
            Add-Mast -X 0, 40 -Y 6 -Height 18
        $checks = (Get-ReportTable ($yard | Test-SubstationShielding -Standard Ieee998))[0]
        $checks.Rows[0][-2] | Should -BeExactly '20'
        $risks = (Get-ReportTable ($yard | Measure-SubstationRisk -PerEquipment -GroundFlashDensity 0.5))[0]
        $years = $risks.Header.IndexOf('Time between failures (years)')
        $risks.Rows.ForEach({ $_[$years] }) | Should -Match '^\d{5,}$'
    }

    It 'name only the classes of a map that a span has' {
        'Name,Easting,Northing', 'E1,0,0', 'E2,300,0', 'E3,600,0' | Set-Content "$TestDrive/even.csv"
        $text = Get-ReportText (Import-Line "$TestDrive/even.csv" -Tower $tower | Invoke-ShieldingAnalysis)
        [regex]::Matches($text, '(?i)(up to|above) [\d.]+ /100').Count | Should -Be 1
    }
}
