# Each way to run a study. Those with a Subject get every value of it changed; all get every parameter changed.
@{
    Studies = @(
        @{ Name = 'Ieee1243'; Subject = 'Tower'; Command = 'Invoke-ShieldingAnalysis'; With = @{} }
        @{ Name = 'TwoPoint'; Subject = 'Tower'; Command = 'Invoke-ShieldingAnalysis'; With = @{ Method = 'TwoPoint' } }
        @{ Name = 'RedBook'; Subject = 'Tower'; Command = 'Invoke-ShieldingAnalysis'; With = @{ Method = 'RedBook' } }
        @{ Name = 'Cigre'; Subject = 'Tower'; Command = 'Invoke-ShieldingAnalysis'; With = @{ Method = 'Cigre' } }
        @{ Name = 'Transient'; Subject = 'Tower'; Command = 'Invoke-ShieldingAnalysis'; With = @{ Method = 'Transient' } }
        @{
            Name = 'AttractionArea'; Subject = 'Tower'; Command = 'Invoke-ShieldingAnalysis'
            With = @{ Method = 'AttractionArea' }
        }
        @{
            Name = 'MonteCarlo'; Subject = 'Tower'; Command = 'Invoke-ShieldingAnalysis'
            With = @{ Method = 'MonteCarlo'; Strokes = 1000 }
        }
        @{ Name = 'Ieee1410'; Subject = 'Tower'; Command = 'Invoke-ShieldingAnalysis'; With = @{ Method = 'Ieee1410' } }
        @{
            Name = 'Arrester duty'; Piped = 'Tower'; Fitted = $true; Command = 'Invoke-ShieldingAnalysis'
            With = @{ Method = 'Transient'; ArresterDuty = $true; TargetOverloadRate = 30 }
        }
        @{
            Name = 'Induced surge'; Piped = 'Tower'; Command = 'Invoke-SurgeSimulation'
            With = @{ Distance = 60; Current = 50 }
        }
        @{ Name = 'Arrester'; Piped = 'Tower'; Command = 'Get-Arrester'; With = @{} }
        @{ Name = 'Earthing'; Piped = 'Tower'; Part = 'Electrodes'; Command = 'Measure-Earthing'; With = @{} }
        @{
            Name = 'Surge'; Subject = 'Tower'; Command = 'Invoke-SurgeSimulation'
            With = @{ PowerAngle = 90 }
        }
        @{
            Name = 'Footing for a target'; Subject = 'Tower'; Command = 'Optimize-Tower'
            With = @{ Vary = 'FootingResistance'; TargetOutageRate = 6 }
        }
        @{
            Name = 'Work list'; Subject = 'Tower'; Command = 'Optimize-Line'
            With = @{ WettingsPerYear = 5; Budget = 1; Remedy = @{ FootingResistance = 5; Cost = 1 } }
        }
        @{
            Name = 'Pollution risk'; Subject = 'Tower'; Command = 'Get-PollutionRisk'
            With = @{ Length = 3; WettingsPerYear = 20 }
        }
        @{
            Name = 'String by class'; Subject = 'Tower'; Command = 'Get-InsulatorString'
            With = @{}
        }
        @{
            Name = 'String by risk'; Subject = 'Tower'; Command = 'Get-InsulatorString'
            With = @{ TargetRisk = 1e-4; Length = 3 }
        }
        @{
            Name = 'Line constants'; Subject = 'Tower'; Command = 'Get-LineConstant'
            With = @{}
        }
        @{
            Name = 'Open line'; Subject = 'Tower'; Command = 'Get-TemporaryOvervoltage'
            With = @{ Length = 200; ShortCircuitPower = 5000 }
        }
        @{
            Name = 'Closing'; Subject = 'Tower'; Command = 'Invoke-SwitchingSimulation'
            With = @{ Length = 100; ShortCircuitPower = 5000; Shots = 30; TimeStep = '10us' }
        }
        @{
            Name = 'Switching risk'; Subject = 'Tower'; Command = 'Measure-SwitchingRisk'
            With = @{ Ue2 = 5; Length = 50 }
        }
        @{
            Name = 'Clearances'; Subject = 'Tower'; Command = 'Get-AirClearance'
            With = @{ Ue2 = 5; TemporaryOvervoltage = 1.4; Length = 5 }
        }
        @{
            Name = 'Design wind'; Subject = 'Tower'; Command = 'Get-DesignWind'
            With = @{ Mean = 30; StandardDeviation = 5 }
        }
        @{
            Name = 'Swing'; Subject = 'Tower'; Command = 'Get-SwingAngle'
            With = @{ Wind = 20 }
        }
        @{
            Name = 'Coordination'; Subject = 'Tower'; Command = 'Test-InsulationCoordination'
            With = @{ 
                StrongWind = 35; GentleWind = 18; Length = 5; TemporaryOvervoltage = 1.4; Ue2 = 5; TargetOutageRate = 9
            }
        }
        @{
            Name = 'Yard risk'; Subject = 'Substation'; Command = 'Measure-SubstationRisk'
            With = @{ Strokes = 20000 }
        }
        @{
            Name = 'Rolling sphere'; Subject = 'Substation'; Command = 'Test-SubstationShielding'
            With = @{}
        }
        @{
            Name = 'Fixed angles'; Subject = 'Substation'; Command = 'Test-SubstationShielding'
            With = @{ Method = 'FixedAngle' }
        }
        @{ Name = 'Incoming surges'; Subject = 'Substation'; Command = 'Measure-IncomingSurge'; With = @{} }
        @{
            Name = 'One incoming surge'; Piped = 'Substation'; Command = 'Measure-IncomingSurge'
            With = @{ Crest = 900; Steepness = 800 }
        }
        @{
            Name = 'Insulation level'; Piped = 'Tower'; Command = 'Get-InsulationLevel'
            With = @{
                EarthFaultFactor = 1.3; LoadRejectionFactor = 1.2; Ue2 = 2.1; Up2 = 4; Distance = 20
                SwitchingProtectiveLevel = 390; LightningProtectiveLevel = 450
            }
        }
        @{ Name = 'Zones'; Piped = 'Substation'; Command = 'Get-ProtectedZone'; With = @{} }
        @{
            Name = 'Masts'; Piped = 'Substation'; Command = 'Optimize-Substation'
            With = @{ Candidate = @(-18, -8), @(-18, 8), @(18, -8), @(18, 8), @(0, -8); MastHeight = 10, 11, 12, 13, 14, 16, 20 }
        }
        @{
            Name = 'Perfect shielding'; Example = 'DoubleCircuit345'; Command = 'Optimize-Tower'
            With = @{ Vary = 'ShieldWireX' }
        }
        @{
            Name = 'Tested string'; Piped = 'Tower'; Command = 'Get-PollutionRisk'
            With = @{ FlashoverVoltage = 190; Length = 3; WettingsPerYear = 20 }
        }
        @{
            Name = 'Earth fault'; Piped = 'Tower'; Command = 'Get-TemporaryOvervoltage'
            With = @{ X0OverX1 = 3 }
        }
        @{
            Name = 'One closing'; Piped = 'Tower'; Command = 'Invoke-SwitchingSimulation'
            With = @{ Length = 100; ShortCircuitPower = 5000; ClosingTime = 1, 2, 3; TimeStep = '10us' }
        }
        @{
            Name = 'Single-pole reclosing'; Piped = 'Tower'; Command = 'Invoke-SwitchingSimulation'
            With = @{
                Length = 100; ShortCircuitPower = 5000; Shots = 30; TimeStep = '10us'; Operation = 'SinglePoleReclosing'
            }
        }
        @{
            Name = 'Clearances at power frequency'; Piped = 'Tower'; Command = 'Get-AirClearance'
            With = @{ TemporaryOvervoltage = 1.4; GapCount = 20 }
        }
        @{
            Name = 'Protected area'; Command = 'Get-ProtectedArea'
            With = @{ EffectiveHeight = 8 }
        }
        @{
            Name = 'Layout'; Command = 'Get-ShieldingLayout'
            With = @{ 
                Length = 183; Width = 119; EquipmentHeight = 19; GroundFlashDensity = 4; Years = 100; WireCount = 3
            }
        }
        @{
            Name = 'Wetting'; Command = 'Get-InsulatorWetting'
            With = @{ Esdd = 0.1; RelativeHumidity = 80; Time = 20 }
        }
        @{
            Name = 'Salt deposit'; Command = 'Get-SaltDepositDensity'
            With = @{ Conductivity = 300; Temperature = 24; Volume = 500; Area = 1500 }
        }
    )

    # What each kind of result answers, as against the inputs that it repeats.
    Answers = @{
        ArresterResult             = 'Arrester', 'RequiredRating', 'ArresterChargeRating'
        ClearanceResult            = 'Clearance'
        CoordinationResult         = 'Required', 'Actual'
        DesignWindResult           = 'StrongWind', 'GentleWind'
        EarthingResult             = 'Resistance', 'ImpulseImpedance'
        IncomingSurgeResult        = 'PeakVoltage', 'Margin', 'FailureRate'
        InsulationLevelResult      = 'RequiredPowerFrequency', 'RequiredPowerFrequencyBetweenPhases',
        'RequiredSwitching', 'RequiredSwitchingBetweenPhases', 'RequiredLightning', 'ProtectiveZone'
        InsulatorStringResult      = 'InsulatorLength', 'Creepage', 'Risk'
        LayoutResult               = 'Height', 'Spacing', 'Substation.WireCount', 'Substation.Equipment.Bil'
        LightningResult            = 'OutageRate', 'ShieldingFailureRate', 'ArresterOverloadRate',
        'RequiredArresterClass'
        LineAction                 = 'OutageRate', 'OutagesSaved'
        LineConstantResult         = 'R1', 'L1', 'C1', 'R0', 'L0', 'C0'
        PhaseLightningResult       = 'OutageRate'
        PollutionResult            = 'Risk', 'OutageRate'
        ProtectedAreaResult        = 'ProtectedArea', 'Area'
        ProtectedZoneResult        = 'Area'
        Substation                 = 'Masts.X', 'Masts.Y', 'Masts.Height'
        SaltDepositResult          = 'Esdd', 'Nsdd', 'Date'
        ShieldingCheckResult       = 'Margin'
        SubstationRiskResult       = 'FailureRate', 'DamageRate', 'Passed'
        SurgeResult                = 'CriticalCurrent', 'PeakTowerVoltage', 'PeakInsulatorVoltage', 'FlashoverTime'
        SwingResult                = 'SwingAngle', 'Offset'
        SwitchingResult            = 'Mean', 'Maximum', 'PhaseToPhaseMean'
        SwitchingRiskResult        = 'Risk', 'AnnualRisk', 'Clearance'
        TemporaryOvervoltageResult = 'Factor', 'Overvoltage'
        Tower                      = 'FootingResistance', 'Conductors.X', 'InsulatorLength'
        WettingResult              = 'Moisture', 'FlashoverVoltage'
    }
}
