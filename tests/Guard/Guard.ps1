# Changes one input at a time and sees whether a study's answer moves, or the study says that it does not.
$guard = @{}
foreach ($table in 'Values', 'Studies', 'Parameters', 'Exempt') {
    $guard[$table] = Import-PowerShellDataFile "$PSScriptRoot/$table.psd1" -SkipLimitCheck
}

function Merge-Table([hashtable[]] $Layers) {
    $merged = @{}
    foreach ($layer in $Layers | Where-Object { $_ }) {
        foreach ($key in $layer.Keys) {
            if ($null -eq $layer[$key]) { $merged.Remove($key) } else { $merged[$key] = $layer[$key] }
        }
    }
    $merged
}

# The tower or yard, with layers laid over one of its parts.
function New-GuardSubject([string] $Subject, [string] $Part, [hashtable[]] $Layers, [hashtable] $Adds) {
    $given = @{}
    foreach ($name in $guard.Values.Subjects.Keys) {
        $isChanged = $name -eq $Part -or ($name -eq 'Phases' -and $Part -eq 'Conductors')
        $given[$name] = Merge-Table (@($guard.Values.Subjects[$name]) + ($isChanged ? $Layers : @()))
    }
    $steps = $Subject -eq 'Tower' ?
    [ordered] @{ Tower = 'New-Tower'; Wire = 'Add-Conductor'; Phases = 'Add-Conductor' } :
    [ordered] @{
        Substation = 'New-Substation'; Equipment = 'Add-Equipment'; Masts = 'Add-Mast'
        ShieldWires = 'Add-ShieldWire'; Obstacles = 'Add-Obstacle'
        Entrance = 'Add-Equipment'; Buses = 'Add-Bus'; IncomingLines = 'Add-IncomingLine'
    }
    $built = $null
    foreach ($name in $steps.Keys) {
        $parameters = $given[$name]
        $built = $built ? ($built | & $steps[$name] @parameters) : (& $steps[$name] @parameters)
    }
    $more = $given[$Part]
    if ($Part -eq 'TreeRows') { return $built | Add-TreeRow @more }
    if ($Part -eq 'Electrodes') { return Add-GuardElectrode $built $more }
    $Adds ? ($built | Add-Conductor @Adds) : $built
}

function Add-GuardElectrode([object] $Tower, [hashtable] $Electrode) {
    $Tower | Copy-Tower -SoilResistivity 900 |
        Add-Electrode -Shape Foundation -WarningAction SilentlyContinue |
        Add-Electrode @Electrode -WarningAction SilentlyContinue
}

# No parameter sets the ground, so it is written into the tower's file.
function Add-GuardGround([object] $Tower, [double] $Depth) {
    [string] $file = Join-Path ([IO.Path]::GetTempPath()) "$([guid]::NewGuid()).json"
    $Tower | Export-Tower $file
    $saved = Get-Content $file -Raw | ConvertFrom-Json -AsHashtable
    $saved.Towers[0].GroundProfile = "$($Tower.Span) 0: $(@(-$Depth) * 23)"
    $saved | ConvertTo-Json -Depth 9 | Set-Content $file
    Import-Tower $file
    Remove-Item $file
}

function Get-Answer([object] $Row) {
    foreach ($path in $guard.Studies.Answers[$Row.GetType().Name]) {
        $value = $Row
        foreach ($name in $path.Split('.')) { $value = $value.$name }
        $value | ForEach-Object { $_ -is [enum] ? "$_" : '{0:G7}' -f $_ }
    }
}

function Invoke-GuardStudy([hashtable] $Study, [object] $Subject, [hashtable] $More) {
    $parameters = Merge-Table $Study.With, $More, @{ ErrorAction = 'Stop'; WarningAction = 'SilentlyContinue' }
    try {
        $rows = $Subject ? ($Subject | & $Study.Command @parameters -WarningVariable said) :
        (& $Study.Command @parameters -WarningVariable said)
        @{ Rows = @($rows); Answer = "$($rows | ForEach-Object { Get-Answer $_ })"; Warnings = @($said.Message) }
    }
    catch { @{ Error = "$_" } }
}

# 'used', 'warns', 'refused' or 'ignored'.
function Compare-GuardRun([hashtable] $Before, [hashtable] $After) {
    if ($Before.Error) { throw "The guard's own case fails: $($Before.Error)" }
    if ($After.Error) { return 'refused' }
    if ($After.Answer -ne $Before.Answer) { return 'used' }
    ($After.Warnings | Where-Object { $_ -and $_ -notin $Before.Warnings }) ? 'warns' : 'ignored'
}

# Every value that a file of towers or yards can hold, by the part that has it.
function Get-SavedValue([string] $Subject) {
    $schema = Get-Content "$((Get-Module LineShield).ModuleBase)/Schemas/$($Subject.ToLower()).schema.json" -Raw |
        ConvertFrom-Json -AsHashtable
    $own = $schema.properties["${Subject}s"].items.properties
    foreach ($name in $own.Keys) {
        if (-not $own[$name].items) { @{ Part = $Subject; Name = $name } }
        else { $own[$name].items.properties.Keys | ForEach-Object { @{ Part = $name; Name = $_ } } }
    }
}

function Measure-ValueUse([string] $Subject) {
    $studies = $guard.Studies.Studies | Where-Object Subject -EQ $Subject
    $usual = New-GuardSubject $Subject
    $usualRuns = @{}
    foreach ($study in $studies) { $usualRuns[$study.Name] = Invoke-GuardStudy $study $usual }

    foreach ($value in Get-SavedValue $Subject | Where-Object Name -NotIn $guard.Values.Labels) {
        $id = "$($value.Part).$($value.Name)"
        $change = $guard.Values.Changes[$value.Part]?[$value.Name] ?? $(throw "Give $id a change in Values.psd1.")
        $beside = $change.Beside ? $guard.Values.Changes[$value.Part][$change.Beside].Adds : $null
        $from = New-GuardSubject $Subject $value.Part $change.From $beside
        $layers = $change.Adds -or $change.Wire -or $change.Depth ? @() : @($change.From, @{ $value.Name = $change.To })
        $to = New-GuardSubject $Subject $value.Part $layers ($change.Adds ?? $beside)
        if ($change.Wire) {
            $from = Add-GuardElectrode $usual $guard.Values.Subjects.BuriedWire
            $to = Add-GuardElectrode $usual (Merge-Table $guard.Values.Subjects.BuriedWire, @{ To = $change.Wire })
        }
        if ($change.Depth) { $to = Add-GuardGround $usual $change.Depth }
        if ($change.Fitted) { $from, $to = $from, $to | Copy-Tower -Arrester 192 }
        $hasOwnStart = $change.From -or $change.Fitted -or $value.Part -in 'Electrodes', 'TreeRows'
        foreach ($study in $studies) {
            $before = $hasOwnStart ? (Invoke-GuardStudy $study $from) : $usualRuns[$study.Name]
            $after = Invoke-GuardStudy $study $to
            [pscustomobject] @{
                Input    = $id
                Study    = $study.Name
                Outcome  = Compare-GuardRun $before $after
                IsColumn = $after.Rows -and $after.Rows[0].psobject.Properties[$value.Name]
            }
        }
    }
}

function Get-StudyParameter([string] $Command) {
    $leftOut = [Management.Automation.Cmdlet]::CommonParameters + $guard.Parameters.NoInputs
    (Get-Command $Command).Parameters.Values | Where-Object Name -NotIn $leftOut
}

function Test-Swept([Management.Automation.ParameterMetadata] $Parameter) {
    $Parameter.Attributes.List -contains $true -or $Parameter.ParameterType.GetElementType().IsEnum
}

function Measure-ParameterUse {
    foreach ($study in $guard.Studies.Studies) {
        $kind = $study.Subject ?? $study.Piped
        $subject = if ($kind) { New-GuardSubject $kind $study.Part }
        elseif ($study.Example) { Import-Tower -Example $study.Example }
        if ($study.Fitted) { $subject = $subject | Copy-Tower -Arrester 192 }
        $before = Invoke-GuardStudy $study $subject
        foreach ($parameter in Get-StudyParameter $study.Command) {
            $name = $parameter.Name
            $value = $guard.Parameters.Values["$($study.Command) -$name"] ?? $guard.Parameters.Values[$name] ??
            $(throw "Give $name a value in Parameters.psd1.")
            $after = Invoke-GuardStudy $study $subject @{ $name = $value }
            $outcome = Compare-GuardRun $before $after
            $row = $before.Rows[0]
            [pscustomobject] @{
                Input    = $name
                Study    = $study.Name
                Outcome  = $outcome
                IsSwept  = Test-Swept $parameter
                IsColumn = [bool] $row.psobject.Properties[$name]
            }
        }
    }
}

# Why a pair does not matter, or nothing. A study may be named by one of the table's groups.
function Get-Exemption([object] $Pair, [string] $Kind) {
    foreach ($entry in $guard.Exempt[$Kind]) {
        $studies = $entry.Studies | ForEach-Object { $guard.Exempt.Groups[$_] ?? $_ }
        if ($Pair.Input -in $entry.Inputs -and $Pair.Study -in $studies) { return $entry.Because }
    }
}
