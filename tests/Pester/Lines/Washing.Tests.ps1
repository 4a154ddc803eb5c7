BeforeAll {
    . "$PSScriptRoot/../Assertions.ps1"
    . "$PSScriptRoot/../Reports/ReportText.ps1"
    $WarningPreference = 'SilentlyContinue'
    $bare = Import-Tower -Example Typical138 | Copy-Tower -Name T1 -GroundFlashDensity 1 -DiscCount 9
    $shore = $bare | Copy-Tower -Esdd 0.02 -DepositRate 0.03 -WashingInterval 12
    $wash = @{ WashingInterval = 3; CostPerYear = 200; Years = 20 }
    $plan = @{ WettingsPerYear = 20; Budget = 1e5 }
    filter Get-Rate { ($_ | Get-PollutionRisk -WettingsPerYear 20).OutageRate }
}

Describe 'Washing in a work list' {
    It 'costs its years, and leaves the risk of the new interval' {
        $row = $shore | Optimize-Line @plan -Remedy ($wash + @{ Cost = 50 })
        $row.Method, $row.Cost, $row.CostPerYear, $row.Tower.WashingInterval | Should -Be 'Washing', 4050, 200, 3
        $row.PollutionRate | Assert-Near ($shore | Copy-Tower -WashingInterval 3 | Get-Rate) 1e-6
    }

    It 'is weighed against new insulators over <Years> years' -ForEach @(
        @{ Years = 5; Method = 'Washing' }, @{ Years = 30; Method = 'Insulator' }
    ) {
        $remedies = @{ WashingInterval = 1; CostPerYear = 200; Years = $Years }, @{ Creepage = 5000; Cost = 3000 }
        $target = ($shore | Get-Rate) / 2
        ($shore | Optimize-Line -WettingsPerYear 20 -TargetOutageRate $target -Remedy $remedies).Method |
            Should -Be $Method
    }

    It 'combines with new insulators on one structure' {
        $rows = $shore | Optimize-Line @plan -Remedy $wash, @{ Creepage = 3200; Cost = 3000 }
        $rows[-1].Tower.Creepage, $rows[-1].Tower.WashingInterval, $rows[-1].TotalCost | Should -Be 3200, 3, 7000
        $rows | ForEach-Object { $_.PollutionRate | Assert-Near ($_.Tower | Get-Rate) 1e-6 }
    }

    It 'is not hidden by a typed interval' {
        $typed = $bare | Optimize-Line @plan -Remedy $wash -Esdd 0.02 -DepositRate 0.03 -WashingInterval 12 -Nsdd 0.5
        $own = $shore | Copy-Tower -Nsdd 0.5 | Optimize-Line @plan -Remedy $wash
        $typed.OutagesSaved | Assert-Near $own.OutagesSaved
        $typed.Tower.WashingInterval | Should -Be 3
    }

    It 'takes the worst of a campaign' {
        $row = $bare | Optimize-Line @plan -Remedy @{ ExtraDiscs = 1; Cost = 1 } -DesignEsdd 0.2
        $row.PollutionRate | Assert-Near ($row.Tower | Copy-Tower -DesignEsdd 0.2 | Get-Rate) 1e-6
    }

    It 'says where it cannot be offered' {
        "$(Get-Warning { $bare | Optimize-Line @plan -Remedy $wash -Esdd 0.1 -WarningAction Continue })" |
            Should -Match 'no DepositRate'
        "$(Get-Warning { $shore | Optimize-Line @plan -Remedy $wash -WashingInterval 2 -WarningAction Continue })" |
            Should -Match 'as often already'
        "$(Get-Warning { $shore | Optimize-Line -Budget 1e5 -Remedy $wash -Nsdd 1 -WarningAction Continue })" |
            Should -Match 'Nsdd is not used without.*saves nothing without WettingsPerYear'
    }

    It 'refuses costs that cannot be compared' {
        Assert-Refused { $shore | Optimize-Line @plan -Remedy @{ WashingInterval = 3; CostPerYear = 200 } } 'Years'
        Assert-Refused { $shore | Optimize-Line @plan -Remedy @{ ExtraDiscs = 1; Cost = 1; Years = 9 } } 'go together'
        $other = @{ WashingInterval = 1; CostPerYear = 600; Years = 5 }
        Assert-Refused { $shore | Optimize-Line @plan -Remedy $wash, $other } 'same Years'
    }

    It 'is specified and totalled in the report' {
        $rows = $shore, ($shore | Copy-Tower -Name T2) | Optimize-Line @plan -Remedy $wash
        $text = Get-ReportText $rows
        $text | Should -Match 'includes 400(\.0+)? a year for 20(\.0+)? years of washing'
        $text | Should -Match 'every 3(\.0+)? months in place of 12'
        Get-ReportText $rows @{ Language = 'es' } | Should -Match 'Lavar cada 3\S* meses'
        Get-ReportText $rows @{ Language = 'pt' } | Should -Match 'Lavar a cada 3\S* meses'
    }
}
