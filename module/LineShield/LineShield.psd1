@{
    RootModule             = 'bin/LineShield.Cmdlets.dll'
    ModuleVersion          = '1.2.0'
    GUID                   = '6f1f0c0e-7a54-4d0b-9d55-3c1b8e2a9f47'
    Author                 = 'The LineShield authors'
    Copyright              = '(c) 2026 The LineShield authors. MIT licence.'
    Description            = 'How often a transmission line or substation will fail from lightning, pollution and switching surges, and what to change.'
    PowerShellVersion      = '5.1'
    CompatiblePSEditions   = 'Core', 'Desktop'
    DotNetFrameworkVersion = '4.7.2'
    NestedModules          = 'LineShield.Loader.psm1'
    FormatsToProcess       = 'LineShield.Format.ps1xml'
    FunctionsToExport      = @()
    AliasesToExport        = @()
    VariablesToExport      = @()
    CmdletsToExport        = @(
        'New-Tower', 'Add-Conductor', 'Copy-Tower', 'Edit-Tower', 'Import-Tower', 'Export-Tower'
        'Get-Insulator', 'Get-Wire', 'Get-Arrester'
        'Get-CombinedCfo', 'Add-TreeRow', 'Get-SoilModel', 'Add-Electrode', 'Measure-Earthing'
        'Get-GroundFlashDensity', 'Invoke-ShieldingAnalysis', 'Optimize-Tower'
        'Get-SaltDepositDensity', 'Get-PollutionRisk', 'Get-InsulatorString', 'Get-InsulatorWetting'
        'Measure-FlashoverTest'
        'Measure-SwitchingRisk', 'Get-TemporaryOvervoltage', 'Get-LineConstant', 'Get-DesignWind'
        'Get-SwingAngle', 'Get-AirClearance', 'Test-InsulationCoordination'
        'Import-Line', 'Export-Line', 'Measure-LineOutage', 'Optimize-Line'
        'Invoke-SurgeSimulation', 'Invoke-SwitchingSimulation'
        'New-Substation', 'Add-Equipment', 'Add-Mast', 'Add-ShieldWire', 'Add-Obstacle'
        'Import-Substation', 'Export-Substation'
        'Add-Bus', 'Add-IncomingLine', 'Measure-IncomingSurge', 'Get-InsulationLevel'
        'Get-ProtectedArea', 'Get-ShieldingLayout', 'Measure-SubstationRisk', 'Test-SubstationShielding', 'Get-ProtectedZone', 'Optimize-Substation'
        'Export-Diagram', 'Export-StudyReport'
    )
    PrivateData            = @{
        PSData = @{ Tags = 'Lightning', 'Insulation', 'Transmission', 'Substation', 'PowerSystems' }
    }
}
