BeforeAll {
    . "$PSScriptRoot/../Assertions.ps1"
    $WarningPreference = 'SilentlyContinue'
    $lines = @{ Span = 400; OutageRate = 0.5; BundleCount = 4; LineCount = 2; Distance = 40 }
    $ehv = $lines + @{
        HighestVoltage = 420; EarthFaultFactor = 1.4; LoadRejectionFactor = 1.2; Ue2 = 2.6; Up2 = 3.9
        SwitchingProtectiveLevel = 700; LightningProtectiveLevel = 820
    }
}

Describe 'Get-InsulationLevel' {
    # Between phases: (1.25 × 3.9 − 0.43) × 342.9 = 1524 kV is held to 1400, and 1470 with its factor is over 950 × 1.5.
    It 'chooses a switching level above 245 kV, by the stress between phases too' {
        $row = Get-InsulationLevel @ehv
        $row.RequiredSwitchingBetweenPhases | Assert-Near 1470
        $row.SwitchingWithstand, $row.LightningWithstand, $row.Governing | Should -Be 1050, 1300, SwitchingBetweenPhases
        $row.Clearance, $row.PhaseToPhaseClearance | Should -Be 3.4, 4.2
        $row.PowerFrequencyWithstand | Should -BeNull
        $row.Warnings | Should -BeNullOrEmpty
    }

    It 'has a protective zone at whose end lightning just meets the level' {
        $row = Get-InsulationLevel @ehv -Bil 1425 -Altitude 1500
        $there = $ehv.Clone()
        $there.Distance = $row.ProtectiveZone
        (Get-InsulationLevel @there -Altitude 1500).RequiredLightning | Assert-Near 1425
    }

    It 'gives the IEEE ratios and a BIL of that series' {
        $row = Get-InsulationLevel -HighestVoltage 145 -Insulation Internal -Bil 550 -LightningProtectiveLevel 282 -SwitchingProtectiveLevel 240
        $row.LightningRatio | Assert-Near (550 / 282)
        $row.SwitchingRatio | Assert-Near (0.83 * 550 / 240)
        $row.IeeeBil | Should -Be 350
    }

    It 'says which stresses were left out, and where no level will do' {
        $partial = Get-InsulationLevel -HighestVoltage 72.5 -EarthFaultFactor 1.73
        $partial.Warnings | Should -Match 'without load rejection, switching to earth.*lightning'
        $high = Get-InsulationLevel @ehv -Altitude 4500
        $high.LightningWithstand | Should -BeNull
        $high.WarningIds | Should -Contain NoStandardLevel
        Assert-Refused { Get-InsulationLevel -HighestVoltage 145 } 'No stress'
        Assert-Refused { Get-InsulationLevel -HighestVoltage 1100 -Ue2 2 } 800
        Assert-Refused { Get-InsulationLevel -HighestVoltage 145 -Distance 20 -LightningProtectiveLevel 300 } Span
    }

    It 'takes from each piped result what that knows, and nothing from the one before' {
        $tower = Import-Tower -Example Typical230 | Copy-Tower -Altitude 900 -GroundFlashDensity 4 -Frequency 60
        $fault = $tower | Get-TemporaryOvervoltage -X0OverX1 4
        $shots = $tower | Invoke-SwitchingSimulation -Length 100 -ShortCircuitPower 5000 -Shots 20
        $arrester = ($fault | Get-Arrester)[0]
        $rows = $fault, $shots, $arrester | Get-InsulationLevel
        $rows.EarthFaultFactor | Should -Be $fault.Factor, $null, $fault.Factor
        $rows.Altitude | Should -Be 900, 900, 900
        $rows[1].Ue2 | Should -BeGreaterOrEqual $shots.Ue2
        $rows[1].Up2 | Should -BeGreaterThan $shots.PhaseToPhaseMean
        $rows[2].Ue2, $rows[2].Up2 | Should -Be $null, $null
        $rows[2].LightningProtectiveLevel | Should -Be $arrester.LightningProtectiveLevel
        $rows[2].OutageRate | Should -Be ($tower | Invoke-ShieldingAnalysis).OutageRate
    }
}
