BeforeAll {
    $WarningPreference = 'SilentlyContinue'
    $tower = Import-Tower -Example Typical138 | Copy-Tower -GroundFlashDensity 4 -Altitude 1200
    $window = @{ CrossarmDistance = 1.7; BodyDistance = 2.2; Weight = 1.2; StrongWind = 30; GentleWind = 12 }
    $yard = Import-Substation -Example Typical69
    $bus = New-Substation -GroundFlashDensity 6 | Add-Equipment -X 0 -Y 0 -Length 30 -Width 6 -Height 9 -Bil 650
    $masts = $bus | Add-Mast -X -18, 18 -Y 0 -Height 18
    $line = $tower | Copy-Tower -FootingResistance 8, 12, 15, 20, 25, 40, 90
    $remedies = @{ FootingResistance = 10; Cost = 4000 }, @{ ExtraDiscs = 2; Cost = 900 }
    $site = @{ Length = 183; Width = 119; EquipmentHeight = 19; GroundFlashDensity = 4.6; Years = 100 }

    function Get-Working($Row) {
        $hidden = [Reflection.BindingFlags] 'Instance, NonPublic'
        $working = [LineShield.Model.StudyResult].GetProperty('Working', $hidden)
        $working.GetValue($Row.PSObject.BaseObject) | ForEach-Object ToString
    }

    # The last number of a step must be the figure, to the digits that are printed.
    function Assert-EndsOn([string] $Step, [double] $Figure) {
        $Step -match '= (-?\d+(?:\.(\d+))?(?:E([-+]\d+))?)[^=]*$' | Should -BeTrue -Because $Step
        $lastDigit = [Math]::Pow(10, [int] $Matches[3] - "$($Matches[2])".Length)
        [Math]::Abs([double] $Matches[1] - $Figure) | Should -BeLessOrEqual (0.51 * $lastDigit) -Because $Step
    }
}

Describe 'The steps of a study' {
    It 'end on the <Figure> of each row of <Study>' -ForEach @(
        @{ Figure = 'Margin'; Study = { $yard | Test-SubstationShielding -Method RollingSphere, FixedAngle -Verbose } }
        @{ Figure = 'Margin'; Study = { $masts | Test-SubstationShielding -Standard Ieee998 -Verbose } }
        @{ Figure = 'Margin'; Study = { $masts | Test-SubstationShielding -ProtectionClass I -Verbose } }
        @{ Figure = 'Margin'; Study = { $bus | Test-SubstationShielding -Method RollingSphere, FixedAngle -Verbose } }
        @{ Figure = 'YearsBetweenFailures'; Study = { $masts | Measure-SubstationRisk -Verbose } }
        @{ Figure = 'YearsBetweenFailures'; Study = { $masts | Measure-SubstationRisk -PerEquipment -Verbose } }
        @{ Figure = 'YearsBetweenFailures'; Study = { $masts, $bus | Measure-SubstationRisk -Combine -Verbose } }
        @{ Figure = 'Area'; Study = { $masts | Get-ProtectedZone -Radius 30 -Height 4, 7 -Verbose } }
        @{ Figure = 'Height'; Study = { Get-ShieldingLayout @site -WireCount 3 -MastCount 12 -Verbose } }
        @{ Figure = 'ProtectedArea'; Study = { Get-ProtectedArea -EffectiveHeight 5, 60 -Verbose } }
        @{
            Figure = 'FailureRate'
            Study = { Get-ProtectedArea -EffectiveHeight 3 -WireLength 100 -Years 500 -GroundFlashDensity 4 -Verbose }
        }
        @{
            Figure = 'Margin'
            Study = {
                $stresses = @{ Severity = 'Medium'; TemporaryOvervoltage = 1.4; Ue2 = 3; TargetOutageRate = 2 }
                $tower | Test-InsulationCoordination @window @stresses -Length 80 -Verbose
            }
        }
        @{
            Figure = 'Margin'
            Study = {
                $risk = @{ Esdd = 0.05; Length = 20; TargetPollutionRisk = 0.01 }
                $tower | Test-InsulationCoordination -Check Pollution @risk -Verbose
            }
        }
        @{
            Figure = 'OutageRate'
            Study = {
                $pollution = $line | Get-PollutionRisk -Esdd 0.2 -WettingsPerYear 20
                @($line | Invoke-ShieldingAnalysis -Method Ieee1243, Cigre) + $pollution | Measure-LineOutage -Verbose
            }
        }
        @{
            Figure = 'PValue'
            Study = { $line | Invoke-ShieldingAnalysis | Measure-LineOutage -ObservedOutages 2 -Years 10 -Verbose }
        }
        @{ Figure = 'OutageRate'; Study = { $line | Optimize-Line -Budget 6000 -Remedy $remedies -Verbose } }
        @{
            Figure = 'OutageRate'
            Study = { $line | Optimize-Line -Budget 2000 -Remedy $remedies -Esdd 0.2 -WettingsPerYear 20 -Verbose }
        }
        @{ Figure = 'Risk'; Study = { $tower | Measure-SwitchingRisk -Ue2 4.5 -Length 80 -Verbose } }
        @{ Figure = 'Risk'; Study = { $tower | Measure-SwitchingRisk -Peak 5, 6, 6.5 -Length 80 -Verbose } }
        @{
            Figure = 'AnnualRisk'
            Study = {
                $stress = @{ HighestVoltage = 550; Mean = 1.8; StandardDeviation = 0.2; Profile = 0.8, 1 }
                Measure-SwitchingRisk @stress -GapCount 200 -TargetRisk 0.001 -OperationsPerYear 20 -Verbose
            }
        }
        @{
            Figure = 'Risk'
            Study = { $tower | Get-PollutionRisk -Esdd 0.1 -StrengthModel IString, Exponential -Verbose }
        }
        @{ Figure = 'Risk'; Study = { $tower | Get-PollutionRisk -EsddSample 0.05, 0.1, 0.2 -Verbose } }
        @{
            Figure = 'Risk'
            Study = { $tower | Get-PollutionRisk -Esdd 0.1 -StrengthCurve @{ 0.03 = 130; 0.2 = 75 } -Verbose }
        }
        @{
            Figure = 'OutageRate'
            Study = { $tower | Get-PollutionRisk -Severity Medium -Length 20 -WettingsPerYear 30 -Verbose }
        }
        @{
            Figure = 'OutageRate'
            Study = { $line | Get-PollutionRisk -Esdd 0.1, 0.2 -WettingsPerYear 30 -Combine -Verbose }
        }
        @{ Figure = 'InsulatorLength'; Study = { $tower | Get-InsulatorString -Severity Light, Heavy -Verbose } }
        @{ Figure = 'Risk'; Study = { $tower | Get-InsulatorString -Esdd 0.1 -Length 20 -TargetRisk 0.01 -Verbose } }
        @{
            Figure = 'Clearance'
            Study = { $tower | Get-AirClearance -TemporaryOvervoltage 1.4 -Ue2 3 -Length 80 -Verbose }
        }
        @{
            Figure = 'Clearance'
            Study = { Get-AirClearance -HighestVoltage 1200 -Altitude 900 -LightningWithstand 2400 -Verbose }
        }
        @{
            Figure = 'Overvoltage'
            Study = { $tower | Get-TemporaryOvervoltage -X0OverX1 3 -R0OverX1 1 -Length 200 -Verbose }
        }
        @{
            Figure = 'Overvoltage'
            Study = {
                $fed = @{ Length = 200; ShortCircuitPower = 2000; ShuntCompensation = 0.4; SeriesCompensation = 0.3 }
                $tower | Get-TemporaryOvervoltage @fed -Load 60 -PowerFactor 0.9 -FrequencyRise 0.05 -Verbose
            }
        }
        @{ Figure = 'Offset'; Study = { $tower | Get-SwingAngle -Weight 1.2 -Wind 12, 30 -Verbose } }
        @{ Figure = 'StrongWind'; Study = { $tower | Get-DesignWind -Mean 22 -StandardDeviation 3 -Verbose } }
        @{ Figure = 'C1'; Study = { $tower | Get-LineConstant -Verbose } }
        @{
            Figure = 'Ue2'
            Study = { $tower | Invoke-SwitchingSimulation -Length 100 -ShortCircuitPower 2000 -Shots 8 -Verbose }
        }
        @{
            Figure = 'Esdd'
            Study = {
                $top = @{ Conductivity = 300; Temperature = 24; Volume = 500; Area = 700 }
                Get-SaltDepositDensity @top -BottomConductivity 600 -BottomArea 900 -Verbose
            }
        }
        @{
            Figure = 'FlashoverVoltage'
            Study = { Get-InsulatorWetting -Esdd 0.1 -RelativeHumidity 70, 80, 95 -Time 20 -Verbose }
        }
        @{
            Figure = 'FlashoverVoltage'
            Study = { Measure-FlashoverTest -Voltage 90, 100, 110, 120 -Trials 10 -Flashovers 1, 3, 7, 9 -Verbose }
        }
    ) {
        $steps, $rows = @(& $Study 4>&1).Where({ $_ -is [Management.Automation.VerboseRecord] }, 'Split')
        $rows | Should -Not -BeNullOrEmpty
        $steps.Message -match '[A-Za-z].* = .*\d.* = -?\d' | Should -Not -BeNullOrEmpty
        foreach ($row in $rows) {
            $working = @(Get-Working $row)
            $working | Should -BeIn $steps.Message
            Assert-EndsOn $working[-1] $row.$Figure
        }
    }

    It 'prove the masts of Optimize-Substation on the worst piece' {
        $steps, $shielded = @($bus | Optimize-Substation -Verbose 4>&1).Where(
            { $_ -is [Management.Automation.VerboseRecord] }, 'Split')
        $steps.Message | Should -Contain "n = $($shielded[0].MastCount)"
        Assert-EndsOn $steps[-1].Message ($shielded[0] | Test-SubstationShielding).Margin
    }

    It 'say what a check lacks, and borrow nothing from the row before' {
        $rows = $tower | Test-InsulationCoordination -Severity Medium -Check Pollution, SwitchingOvervoltage
        Get-Working $rows[1] | Should -Be 'SwitchingOvervoltage:', $rows[1].Advice
    }
}
