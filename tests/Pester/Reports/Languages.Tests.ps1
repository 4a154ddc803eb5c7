BeforeAll {
    . "$PSScriptRoot/../Assertions.ps1"
    . "$PSScriptRoot/ReportText.ps1"
    $WarningPreference = 'SilentlyContinue'
    $tower = Import-Tower -Example Typical230 | Copy-Tower -Name T1 -GroundFlashDensity 4 -Frequency 60 -SoilResistivity 500
    $yard = New-Substation -Name S1 -GroundFlashDensity 5 |
        Add-Equipment -Name Q1 -X 0 -Y 0 -Length 20 -Width 8 -Height 7 -Bil 550 |
        Add-Mast -Name M1 -X 0 -Y 12 -Height 16
    $fed = $yard | Add-Equipment -Name A1 -X 40 -Y 0 -Length 1 -Width 1 -Height 5 -Arrester 192 |
        Add-Bus -From A1 -To Q1 | Add-IncomingLine -Node A1 -Tower $tower
    $closing = @{ Length = 200; ShortCircuitPower = 3000 }
    $wind = $tower | Get-DesignWind -Mean 30 -StandardDeviation 6
    $stresses = @{ Ue2 = 2.6; TemporaryOvervoltage = 1.4; Length = 100 }
    $line = 1..3 | ForEach-Object { $tower | Copy-Tower -Name "E$_" -FootingResistance (30 * $_) -Station (300 * $_) }
    $total = $line | Invoke-ShieldingAnalysis | Measure-LineOutage -ObservedOutages 1 -Years 20
    $remedies = @{ Shape = 'Counterpoise'; Count = 4; Length = 40; Cost = 5 }, @{ ExtraDiscs = 1; Cost = 1 }
    $everyStudy = @(
        $total
        $total.Worst
        $line | Optimize-Line -Budget 9 -Remedy $remedies
        $wind | Test-InsulationCoordination @stresses -Weight 1.3 -CrossarmDistance 2.3 -BodyDistance 2.4 -Severity Heavy
        $tower | Invoke-ShieldingAnalysis -Method Ieee1243, Cigre
        $tower | Invoke-ShieldingAnalysis -PerPhase
        Get-CombinedCfo @{ Insulator = 105 }, @{ WoodPole = 0.5 }
        Get-SoilModel -Spacing 1, 2, 4, 8, 16 -ApparentResistivity 900, 800, 500, 250, 160
        $tower | Add-Electrode -Shape Counterpoise -Count 4 -Length 30 | Measure-Earthing
        Get-GroundFlashDensity 30 -All
        $tower | Invoke-SurgeSimulation
        $tower | Invoke-SurgeSimulation -Current 100 -Trace
        Get-SaltDepositDensity -Conductivity 300 -Temperature 22 -Volume 300 -Area 1500
        $tower | Get-PollutionRisk -Severity Medium -Length 50 -WettingsPerYear 20
        $tower | Get-InsulatorString -Severity Heavy
        Get-InsulatorWetting -Esdd 0.1 -RelativeHumidity 95
        Measure-FlashoverTest -Voltage 90, 100, 110 -Trials 10, 10, 10 -Flashovers 1, 5, 9
        $tower | Invoke-SwitchingSimulation @closing -Shots 5
        $tower | Invoke-SwitchingSimulation @closing -Shots 1 -Trace
        $tower | Measure-SwitchingRisk -Ue2 2.6 -Clearance 1.8 -Length 100
        $tower | Get-TemporaryOvervoltage -X0OverX1 3 @closing
        $tower | Get-LineConstant
        $tower | Get-Arrester
        $tower | Copy-Tower -Arrester 192 | Invoke-ShieldingAnalysis -Method Transient -ArresterDuty
        $tower | Get-AirClearance @stresses
        $wind
        $wind | Get-SwingAngle -Weight 1.3
        $yard | Test-SubstationShielding
        $yard | Measure-SubstationRisk
        $yard | Measure-SubstationRisk -PerEquipment
        $yard | Measure-SubstationRisk -FailingStrokes
        $yard | Get-ProtectedZone
        Get-ShieldingLayout -Length 80 -Width 60 -Years 100 -GroundFlashDensity 4 -WireCount 3
        Get-ProtectedArea 5
        $fed | Measure-IncomingSurge
        $fed | Measure-IncomingSurge -Trace
        $tower | Get-InsulationLevel -Ue2 2.6 -LightningProtectiveLevel 450 -Distance 20
    )
}

Describe 'A report of every study' {
    It 'has a worked case for each chapter that calculates' {
        $WarningPreference = 'Continue'
        Get-Warning { $script:html = Get-ReportHtml $everyStudy @{ Calculation = $true } } | Should -BeNullOrEmpty
        $drawnOnly = 5
        $kinds = @($everyStudy | Group-Object { $_.GetType() }).Count + 1
        [regex]::Matches($html, '<h3[^>]*>[AB]\.\d+ ').Count | Should -Be ($kinds - $drawnOnly)
    }

    It 'has no English and no decimal point in <_>' -ForEach 'es', 'pt' {
        $text = Get-ReportText $everyStudy @{ Language = $_; Calculation = $true }
        $text = $text -replace 'LineShield [\d.]+|Transmission Line Reference Book|\b(\d{1,2}|[AB])\.\d+ (?=\p{Lu}\p{Ll}{2}|T1)|Typical230\.json'
        $english = '\b(the|of|and|with|is|are|at|to|by|from|in|on|class|phase|tower|string|wire|years?|yr|rate|none|discs)\b'
        [regex]::Matches($text, ".{20}($english|\d\.\d).{20}").Value | Should -BeNullOrEmpty
    }

    It 'has no metric length in imperial units' {
        $text = Get-ReportText $everyStudy @{ Units = 'Imperial' }
        [regex]::Matches($text, '.{20}(\d |\()(m|km|mm|m²|m/s)[ ,.;)].{20}').Value | Should -BeNullOrEmpty
    }

    It 'reads the same after Clixml' {
        $saved = [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($everyStudy))
        $options = @{ Language = 'es'; Calculation = $true }
        Get-ReportText $saved $options | Should -BeExactly (Get-ReportText $everyStudy $options)
    }

    It 'is written as <_>' -ForEach 'pdf', 'xlsx' {
        $everyStudy | Export-StudyReport "$TestDrive/all.$_" -Language pt -Units Imperial
        (Get-Item "$TestDrive/all.$_").Length | Should -BeGreaterThan 20kb
    }
}

Describe 'Another language' {
    It 'reaches a diagram, with its decimal mark and units' {
        $tower | Export-Diagram "$TestDrive/tower.svg" -Language es -Units Imperial
        Get-Content "$TestDrive/tower.svg" -Raw | Should -Match 'Guarda \(12,5; 85,3\)'
    }

    It 'leaves names, properties and the console as they are' {
        $result = $tower | Copy-Tower -Name 'The tower 1.5' -Arrester 192 | Invoke-ShieldingAnalysis -Method RedBook
        Get-ReportText $result @{ Language = 'pt' } | Should -Match 'The tower 1\.5 tem \d+,\d+ desligamentos'
        $result.Warnings | Should -Match 'RedBook cannot model arresters'
    }

    It 'is refused where there is none' {
        { $tower | Export-StudyReport "$TestDrive/no.html" -Language fr } | Should -Throw '*Language*'
    }
}
