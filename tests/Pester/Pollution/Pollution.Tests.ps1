BeforeAll {
    . "$PSScriptRoot/../Assertions.ps1"
    $line = @{ HighestVoltage = 245; DiscCount = 18; StringCount = 750 }
    $tower = Import-Tower -Example Typical230 | Copy-Tower -Esdd 0.05 -Altitude 1630
    $readings = "Name,Conductivity,Temperature,Volume,Area`na,250,26,500,1500`nb,500,20,500,1500" | ConvertFrom-Csv
}

Describe 'Get-SaltDepositDensity' {
    It 'takes off the blank and combines faces by area' {
        $water = @{ BlankConductivity = 10; Temperature = 20; Volume = 500 }
        $result = Get-SaltDepositDensity @water -Conductivity 110 -Area 500 -BottomConductivity 410 -BottomArea 1000
        $result.Esdd | Assert-Near (([Math]::Pow(0.057, 1.03) + [Math]::Pow(0.228, 1.03)) * 500 / 1500)
        $result.Severity | Should -Be Medium
    }

    It 'warns once of the range' {
        @(Get-Warning { $readings | Get-SaltDepositDensity -Conductivity 5 }) | Should -HaveCount 1
    }

    It 'refuses a blank above the sample' {
        Assert-Refused { $readings | Get-SaltDepositDensity -BlankConductivity 600 } BlankConductivity
    }
}

Describe 'Get-PollutionRisk' {
    It 'refuses an Esdd of <_>' -ForEach 0, -0.1, '' { Assert-Refused { Get-PollutionRisk @line -Esdd $_ } Esdd }
    It 'has no outage rate without wettings' { (Get-PollutionRisk @line -Esdd 0.1).OutageRate | Should -BeNullOrEmpty }

    It 'counts strings from the length' {
        $result = Get-PollutionRisk -HighestVoltage 245 -DiscCount 18 -Esdd 0.1 -Length 50 -Span 200 -WettingsPerYear 10
        $result.StringCount | Should -Be 750
        $result.OutageRate | Assert-Near (0.115661 * 10 * 2) 0.005
    }

    It 'averages piped samples' {
        $samples = $readings | Get-SaltDepositDensity
        $each = Get-PollutionRisk @line -Esdd $samples.Esdd
        ($samples | Get-PollutionRisk @line).Risk | Assert-Near ($each.Risk | Measure-Object -Average).Average

        $geometricMean = [Math]::Sqrt($samples[0].Esdd * $samples[1].Esdd)
        ($samples | Get-PollutionRisk @line -FitLognormal).Esdd | Assert-Near $geometricMean
    }

    It 'takes what a tower knows, and lets a parameter override it' {
        $atSeaLevel = (64.4 + 1.96 / 0.05) * 15 * 0.146
        ($tower | Get-PollutionRisk -StrengthModel IString).FlashoverVoltage |
            Assert-Near ($atSeaLevel / [Math]::Exp(0.1))
        ($tower | Get-PollutionRisk -DiscCount 20).InsulatorLength | Should -Be 2.92
        ($tower | Get-PollutionRisk -Severity Medium).DesignEsdd | Should -Be 0.11
    }

    It 'combines sections, but not some of them' {
        $sections = "Esdd,Length`n0.1,10`n0.05,40" | ConvertFrom-Csv
        $a, $b = ($sections | Get-PollutionRisk @line).Risk
        ($sections | Get-PollutionRisk @line -Combine).Risk | Assert-Near (1 - (1 - $a) * (1 - $b))
        $sections[1].Esdd = ''
        Assert-Refused { $sections | Get-PollutionRisk @line -Combine } '1 of 2'
    }

    It 'follows a power law between the points of an own curve' {
        $curve = @{ 0.05 = 125; 0.2 = 80 }
        $result = Get-PollutionRisk -HighestVoltage 245 -InsulatorLength 2 -Esdd 0.1 -StrengthCurve $curve
        $result.FlashoverVoltage | Assert-Near 200
    }

    It 'warns once above the range of the Exponential model' {
        Get-Warning { Get-PollutionRisk @line -Esdd 0.3, 0.4 -StrengthModel Exponential } | Should -HaveCount 1
    }
}

Describe 'Get-InsulatorString' {
    It 'applies the diameter factor' {
        (Get-InsulatorString -HighestVoltage 245 -Esdd 0.07 -DiscDiameter 320).Creepage | Should -Be 5390
    }

    It 'finds the fewest discs' {
        $discs = ($tower | Get-InsulatorString -Length 80 -TargetRisk 1e-4).DiscCount
        $shorter, $found = ($tower | Get-PollutionRisk -Length 80 -DiscCount ($discs - 1), $discs).Risk
        $shorter | Should -BeGreaterThan 1e-4
        $found | Should -BeLessOrEqual 1e-4
    }

    It 'feeds Copy-Tower and changes only the string' {
        $fromResult = $tower | Get-InsulatorString -Severity Heavy -WarningAction Ignore | Copy-Tower
        $fromParameter = Get-InsulatorString -HighestVoltage 245 -Severity Heavy | Copy-Tower -Tower $tower
        foreach ($copy in $fromResult, $fromParameter) {
            $copy | Should -Be ($tower | Copy-Tower -DiscCount 21)
        }
    }
}

Describe 'Get-InsulatorWetting' {
    It 'takes its angles in degrees' {
        (Get-InsulatorWetting -Esdd 0.02 -RelativeHumidity 90).Moisture | Assert-Near 0.1115 0.001
    }

    It 'is half way after 10 s' {
        (Get-InsulatorWetting -Esdd 0.02 -RelativeHumidity 100 -Time 10s, 0s).Moisture[0] | Assert-Near 0.1
    }

    It 'keeps the dry strength in dry air' {
        (Get-InsulatorWetting -Esdd 0.2 -RelativeHumidity 40 -Time 600).FlashoverVoltage | Assert-Near 1580
    }

    It 'refuses a humidity above 100 %' {
        Assert-Refused { Get-InsulatorWetting -Esdd 0.1 -RelativeHumidity 101 } RelativeHumidity
    }
}

Describe 'Measure-FlashoverTest' {
    It 'fits piped rows and feeds the risk' {
        $fit = "Voltage,Trials,Flashovers`n90,10,1`n110,10,9" | ConvertFrom-Csv | Measure-FlashoverTest
        ($fit | Get-PollutionRisk -HighestVoltage (90 * [Math]::Sqrt(3))).Risk | Assert-Near 0.1 1e-6
    }

    It 'gives a message for <Flashovers>' -ForEach @(
        @{ Flashovers = 0, 0, 0; Message = 'no Flashovers' }
        @{ Flashovers = 0, 4, 10; Message = 'overlap' }
        @{ Flashovers = 1, 11, 9; Message = 'only 10 Trials' }
        @{ Flashovers = 8, 5, 2; Message = 'more frequent' }
    ) {
        Assert-Refused { Measure-FlashoverTest -Voltage 90, 100, 110 -Trials 10 -Flashovers $Flashovers } $Message
    }
}
