# Finds what a 138 kV line needs to carry 230 kV.
if (-not (Get-Module LineShield)) { Import-Module "$PSScriptRoot/../module/LineShield" }

$site = @{ Frequency = 60; GroundFlashDensity = 3; Severity = 'Light' }
$body = @{ Height = 27; BaseWidth = 5; Span = 250; FootingResistance = 10 }
$wire = @{ Phase = 'A', 'B', 'C'; Wire = 'Hawk'; Sag = 7.5 }
$present = New-Tower -Name Present -Voltage 138 -Insulator U120B -DiscCount 10 -CrossarmDistance 1.8 -BodyDistance 2.4 @body @site |
    Add-Conductor -ShieldWire -X 0 -Y 27 -Wire 'EHS 3/8' -Sag 5 |
    Add-Conductor @wire -X -3, 3, -3.4 -Y 18.6, 16.4, 14.2
$checks = @{ StrongWind = 25; GentleWind = 11; TemporaryOvervoltage = 1.4; Length = 60; TargetOutageRate = 4 }

'The line as it stands, at 138 kV:'
$present | Test-InsulationCoordination @checks -Ue2 2.8 | Format-Table

'The same structures at 230 kV:'
$raised = $present | Copy-Tower -Name Raised -Voltage 230
$closing = @{ Length = 60; ShortCircuitPower = 5000; TrappedCharge = 1 }
$raised | Invoke-SwitchingSimulation @closing | Test-InsulationCoordination @checks |
    Where-Object Status -NE Passed |
    Format-List Check, Advice

'With the string that pollution needs, hung as a V on longer and higher arms, and with closing resistors:'
$string = $raised | Get-InsulatorString
$gaps = @{ VString = $true; CrossarmDistance = 1.9; BodyDistance = 2.2 }
$uprated = New-Tower -Name Uprated -Voltage 230 -Insulator U120B -DiscCount $string.DiscCount @gaps @body @site |
    Add-Conductor -ShieldWire -X -2, 2 -Y 27 -Wire 'EHS 3/8' -Sag 5 |
    Add-Conductor @wire -X -3.4, 3.4, -3.6 -Y 19.6, 17.2, 14.8
$verdict = $uprated | Invoke-SwitchingSimulation @closing -ClosingResistor 400 | Test-InsulationCoordination @checks
$verdict | Format-Table
if ($verdict.Status -ne 'Passed') { throw 'The uprated design does not pass.' }
