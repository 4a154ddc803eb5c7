# Finds the validation cases in this folder and runs them through the cmdlets.

function Get-ValidationCase {
    foreach ($file in Get-ChildItem "$PSScriptRoot/*.json") {
        $data = Get-Content $file -Raw | ConvertFrom-Json -AsHashtable
        foreach ($case in $data.cases) {
            $case.area = $file.BaseName
            foreach ($kind in 'tower', 'substation') {
                $subject = $case[$kind]
                if ($subject) { $case[$kind] = $data.subjects[$subject] }
            }
            $case
        }
    }
}

function New-CaseTower([Collections.IDictionary] $Description) {
    $own = @{} + $Description
    $own.Remove('Conductors')
    $own.Remove('Electrodes')
    $tower = New-Tower @own
    foreach ($conductor in $Description.Conductors) { $tower = $tower | Add-Conductor @conductor }
    foreach ($electrode in $Description.Electrodes) { $tower = $tower | Add-Electrode @electrode -WarningAction Ignore }
    $tower
}

function New-CaseSubstation([Collections.IDictionary] $Description) {
    $yard = New-Substation
    foreach ($part in $Description.Equipment) { $yard = $yard | Add-Equipment @part }
    foreach ($part in $Description.Masts) { $yard = $yard | Add-Mast @part }
    foreach ($part in $Description.ShieldWires) { $yard = $yard | Add-ShieldWire @part }
    foreach ($part in $Description.Buses) { $yard = $yard | Add-Bus @part }
    foreach ($part in $Description.IncomingLines) { $yard = $yard | Add-IncomingLine @part }
    $yard
}

function Invoke-ValidationCase([Collections.IDictionary] $Case) {
    $parameters = @{ ErrorAction = 'Stop'; WarningAction = 'SilentlyContinue' } + $Case.parameters
    if ($Case.tower) {
        $tower = New-CaseTower $Case.tower
        $towers = $Case.line ? $Case.line.ForEach({ $tower | Copy-Tower @_ }) : $tower
        @($towers | & $Case.command @parameters)[$Case.row ?? 0]
    }
    elseif ($Case.substation) { @(New-CaseSubstation $Case.substation | & $Case.command @parameters)[$Case.row ?? 0] }
    else { & $Case.command @parameters }
}
