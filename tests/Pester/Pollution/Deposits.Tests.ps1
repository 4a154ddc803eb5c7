BeforeAll {
    . "$PSScriptRoot/../Assertions.ps1"
    $WarningPreference = 'SilentlyContinue'
    $tower = Import-Tower -Example Typical230 | Copy-Tower -Insulator U120BP
    $string = @{ HighestVoltage = 245; Creepage = 6000; StringCount = 100 }
    $shore = @{ Length = 12; WettingsPerYear = 30 }
}

Describe 'One deposit for every study' {
    It 'sizes a string that passes the check and has a usual risk, from <Kind>' -ForEach @(
        @{ Kind = 'Reading'; Site = @{ Esdd = 0.06 } }
        @{ Kind = 'Campaign'; Site = @{ DesignEsdd = 0.2 } }
        @{ Kind = 'Reading'; Site = @{ Esdd = 0.03; Nsdd = 1.5 } }
        @{ Kind = 'Class'; Site = @{ Severity = 'Light'; Nsdd = 1.5 } }
        @{ Kind = 'Reading'; Site = @{ Esdd = 0.01; DepositRate = 0.02; WashingInterval = 9 } }
    ) {
        $sized = $tower | Copy-Tower @Site | Get-InsulatorString
        $built = $sized | Copy-Tower
        $risk = $built | Get-PollutionRisk -StringCount 100
        $built | Test-InsulationCoordination -Check Pollution -Quiet | Should -BeTrue
        $risk.Risk | Should -BeLessOrEqual 0.01
        $sized.DepositKind, $risk.DepositKind | Should -Be $Kind, $Kind
        $built | Copy-Tower -DiscCount ($sized.DiscCount - 1) | Test-InsulationCoordination -Check Pollution -Quiet | Should -BeFalse
    }

    It 'takes the worst of a campaign as the 2 % value of a lognormal' {
        $median = 0.2 * [Math]::Exp(-2.05 * 0.6)
        (Get-PollutionRisk @string -DesignEsdd 0.2).Risk | Assert-Near (Get-PollutionRisk @string -Esdd $median -EsddLogDeviation 0.6).Risk 1e-9
    }

    It 'survives a pipe and a CSV file: <Site.Keys>' -ForEach @(
        @{ Site = @{ DesignEsdd = 0.2; Nsdd = 0.4 } }
        @{ Site = @{ Severity = 'Medium' } }
        @{ Site = @{ Esdd = 0.02; DepositRate = 0.03; WashingInterval = 8 } }
    ) {
        $risk = Get-PollutionRisk @string @Site
        $sized = Get-InsulatorString -HighestVoltage 245 -Insulator U120B -StringCount 100 @Site
        $filled = $sized.PSObject.Properties.Where({ $null -ne $_.Value }).Name
        ($sized | Get-PollutionRisk).Risk | Assert-Near $sized.Risk 1e-9
        ($sized | Select-Object $filled | ConvertTo-Csv | ConvertFrom-Csv | Get-PollutionRisk).Risk | Assert-Near $sized.Risk 1e-9
        ($risk | Get-InsulatorString -Insulator U120B).DiscCount | Should -Be $sized.DiscCount
    }

    It 'lets a new class replace a reading and its rate' {
        $classed = $tower | Copy-Tower -Esdd 0.02 -DepositRate 0.03 -WashingInterval 8 | Copy-Tower -Severity Heavy
        $classed.Esdd, $classed.DepositRate, $classed.WashingInterval | Should -Be $null, $null, $null
    }

    It 'is saved with the tower' {
        $dusty = $tower | Copy-Tower -Esdd 0.02 -Nsdd 1 -DepositRate 0.03 -WashingInterval '1 year'
        $dusty | Export-Tower "$TestDrive/dusty.json"
        Import-Tower "$TestDrive/dusty.json" | Should -Be $dusty
        $dusty.WashingInterval | Should -Be 12
    }
}

Describe 'Dust' {
    It 'is used from a piped row and from a survey' {
        $acting = (Get-PollutionRisk @string -Esdd (0.05 * [Math]::Pow(20, 0.6))).Risk
        $row = [pscustomobject] @{ Esdd = 0.05; Nsdd = 2 } | Get-PollutionRisk @string
        $row.Risk | Assert-Near $acting 1e-9
        $row.Warnings | Should -BeNullOrEmpty
        'Name,ESDD,NSDD (mg/cm2)', 'T1,0.05,2' | Set-Content "$TestDrive/dust.csv"
        (Import-Line "$TestDrive/dust.csv" -Tower $tower).Nsdd | Should -Be 2
    }

    It 'comes from the mass on the filter, and counts in the class and the risk' {
        $sample = Get-SaltDepositDensity -Conductivity 250 -Temperature 20 -Volume 500 -Area 1500 -FilterMass '1.5 g'
        $sample.Nsdd | Assert-Near 1 1e-12
        $sample.Severity | Should -Be Medium
        ($sample | Get-PollutionRisk @string).Risk | Assert-Near (Get-PollutionRisk @string -Esdd $sample.Esdd -Nsdd 1).Risk 1e-9
    }
}

Describe 'Washing' {
    BeforeAll { $coast = $tower | Copy-Tower -Esdd 0.02 -DepositRate 0.04 }

    It 'is as rare as the target allows' {
        $found = $coast | Get-PollutionRisk @shore -TargetOutageRate 1
        ($found | Copy-Tower | Get-PollutionRisk @shore).OutageRate | Should -BeLessOrEqual 1
        ($coast | Get-PollutionRisk @shore -WashingInterval ($found.WashingInterval + 0.02)).OutageRate | Should -BeGreaterThan 1
    }

    It 'says where none is needed, and where none is enough' {
        ($coast | Get-PollutionRisk @shore -DepositRate 0.0001 -TargetOutageRate 1).WarningIds | Should -Contain WashingNotNeeded
        Assert-Refused { $coast | Get-PollutionRisk @shore -Esdd 0.9 -TargetOutageRate 0.1 } 'No washing meets'
    }

    It 'needs its interval, and a deposit to build on' {
        Assert-Refused { $coast | Get-PollutionRisk } WashingInterval
        Assert-Refused { Get-PollutionRisk @string -Severity Heavy -DepositRate 0.03 -WashingInterval 6 } Esdd
        ($coast | Test-InsulationCoordination -Check Pollution).Status | Should -Be NotEvaluated
        (Get-PollutionRisk @string -Esdd 0.05 -WashingInterval 6).Warnings | Should -Match DepositRate
    }

    It 'takes its rate from dated readings' {
        $first, $second = @{ Date = '2026-01-01'; Conductivity = 100 }, @{ Date = [datetime] '2026-03-02'; Conductivity = 400 } |
            ForEach-Object { Get-SaltDepositDensity @_ -Temperature 20 -Volume 500 -Area 1500 }
        $risk = $second, $first | Get-PollutionRisk @string -WashingInterval 6
        $risk.Esdd | Assert-Near $first.Esdd 1e-9
        $risk.DepositRate | Assert-Near (($second.Esdd - $first.Esdd) / 60 * 30.4375) 1e-9
        ($first, $second | Get-PollutionRisk @string).DepositKind | Should -Be Samples
    }

    It 'does not guess at a date' {
        (Get-SaltDepositDensity -Conductivity 99 -Temperature 20 -Volume 500 -Area 900 -Date 03/04/2026).Warnings | Should -Match 'year first'
    }

    It 'is drawn month by month' {
        $coast | Get-PollutionRisk @shore -WashingInterval 8 | Export-Diagram "$TestDrive/cycle.svg"
        Get-Content "$TestDrive/cycle.svg" -Raw | Should -Match 'Time since the last wash \(months\)'
    }
}

Describe 'The classes a to e' {
    It 'have the factors of 2008, and the names those of 1986' {
        $site = @{ HighestVoltage = 245; DiscDiameter = 400; Altitude = 3000 }
        $later = 25 * 245 * 1.05 * [Math]::Exp(0.5 * 3000 / 8150)
        (Get-InsulatorString @site -Severity d).Creepage | Assert-Near $later 1e-6
        (Get-InsulatorString @site -Severity Heavy -ClassEdition 2008).Creepage | Assert-Near $later 1e-6
        ($tower | Copy-Tower -Altitude 3000 | Test-InsulationCoordination -Check Pollution -Severity d -DiscDiameter 400).Required | Assert-Near $later 1e-6
        $named = Get-InsulatorString @site -Severity Heavy
        $named.Creepage | Assert-Near (25 * 245 * 1.1) 1e-9
        $named.WarningIds | Should -Contain CreepageClassIgnoresAltitude
    }
}

Describe 'The deposit goes on to the next study' {
    BeforeAll {
        $light = Import-Tower -Example Typical230 | Copy-Tower -Insulator U120B -Severity Light -GroundFlashDensity 1
        $wash = @{ Temperature = 20; Volume = 500; Area = 1500 }
        $samples = 1500, 2000, 2500 | ForEach-Object { Get-SaltDepositDensity @wash -Conductivity $_ }
        $plan = @{ Remedy = @{ FootingResistance = 5; Cost = 1 }; Budget = 1; WettingsPerYear = 10 }
    }

    It 'checks a tower against piped samples, once' {
        $row = $samples | Test-InsulationCoordination -Tower $light -Check Pollution
        $row.Passed | Should -BeExactly $false
        $row.DepositKind | Should -Be Samples
        $row.Required | Should -Be ($samples | Get-InsulatorString -Tower $light).Creepage
    }

    It 'weighs a work list against piped samples' {
        $risk = $samples | Get-PollutionRisk -Tower $light -WettingsPerYear 10
        ($samples | Optimize-Line -Tower $light @plan).PollutionRate | Assert-Near $risk.OutageRate 1e-6
    }

    It 'checks and copies the deposit of a result: <Site.Keys>' -ForEach @(
        @{ Site = @{ Esdd = 0.5 } }
        @{ Site = @{ DesignEsdd = 0.4 } }
        @{ Site = @{ Esdd = 0.03; EsddLogDeviation = 1 } }
        @{ Site = @{ EsddSample = 0.02, 0.04, 0.6; FitLognormal = $true } }
    ) {
        $risk = $light | Get-PollutionRisk @Site -StringCount 100
        $risk | Test-InsulationCoordination -Check Pollution -Quiet | Should -BeFalse
        ($risk | Copy-Tower | Get-PollutionRisk -StringCount 100).Risk | Assert-Near $risk.Risk
        Get-Warning { $risk | Optimize-Line @plan -WarningAction Continue } | Out-String | Should -Match 'another deposit'
    }

    It 'checks the class of a result, and warns that a copy keeps its own' {
        $risk = $light | Get-PollutionRisk -Severity Heavy
        $risk | Test-InsulationCoordination -Check Pollution -Quiet | Should -BeFalse
        ($risk | Copy-Tower -WarningVariable said).Severity | Should -Be Light
        "$said" | Should -Match 'Give -Severity Heavy'
    }

    It 'gives a tower the highest of plain samples, and says so' {
        $risk = $light | Get-PollutionRisk -EsddSample 0.02, 0.04, 0.6 -StringCount 100
        $risk | Test-InsulationCoordination -Check Pollution -Quiet | Should -BeFalse
        ($risk | Copy-Tower -WarningVariable said).Esdd | Should -Be 0.6
        "$said" | Should -Match 'cannot hold samples'
    }

    It 'says that a class replaces a build-up' {
        $dry = $light | Copy-Tower -Esdd 0.02 -DepositRate 0.1 -WashingInterval 8
        ($dry | Get-PollutionRisk -Severity Light).Warnings | Should -Match 'build-up are not used'
        $null = $dry | Copy-Tower -Severity Light -WarningVariable said
        "$said" | Should -Match 'build-up are not used'
    }

    It 'refuses dated readings with a rain between them' {
        $dated = foreach ($each in @{ 1 = 100; 4 = 900; 7 = 1600; 8 = 100; 10 = 500 }.GetEnumerator()) {
            Get-SaltDepositDensity @wash -Conductivity $each.Value -Date ([datetime]::new(2026, $each.Key, 1))
        }
        Assert-Refused { $dated | Get-PollutionRisk -Tower $tower @shore -TargetOutageRate 1 } '2026-08-01 is under half'
    }

    It 'finds one washing interval for a coast and an inland section' {
        $coast = $tower | Copy-Tower -Name Coast -Esdd 0.02 -DepositRate 0.05
        $inland = $tower | Copy-Tower -Name Inland -Esdd 0.03
        $line = $coast, $inland | Get-PollutionRisk @shore -Combine -TargetOutageRate 2
        $rates = foreach ($months in $line.WashingInterval, ($line.WashingInterval + 0.02)) {
            (($coast | Copy-Tower -WashingInterval $months), $inland | Get-PollutionRisk @shore -Combine).OutageRate
        }
        $rates[0] | Should -BeLessOrEqual 2
        $rates[1] | Should -BeGreaterThan 2
        $line.GoverningSection | Should -Be Coast
    }

    It 'warns where a string that is sized by its class fails the check' {
        $sized = $light | Copy-Tower -Altitude 1000 | Get-InsulatorString -Insulator Composite
        $sized | Copy-Tower | Test-InsulationCoordination -Check Pollution -Quiet | Should -BeFalse
        $sized.WarningIds | Should -Contain CreepageClassIgnoresAltitude
    }
}

Describe 'Advice to lengthen a string' {
    It 'says when the tower has no room for it' {
        $uprated = Import-Tower -Example Typical138 | Copy-Tower -Voltage 230 -CrossarmDistance 1.6 -Severity Medium
        $row = $uprated | Test-InsulationCoordination -Check Pollution -WarningAction Ignore
        $row.Advice | Should -Match 'has room for 1.6 m'
    }
}
