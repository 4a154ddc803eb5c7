# Writes what follows from the compiled module: its views, its help and the reference pages in docs.
$ErrorActionPreference = 'Stop'
$root = Split-Path $PSScriptRoot
$module = Join-Path $root 'module/LineShield'
. "$PSScriptRoot/Metadata.ps1"
. "$PSScriptRoot/Views.ps1"
. "$PSScriptRoot/Types.ps1"
. "$PSScriptRoot/Help.ps1"
. "$PSScriptRoot/Schemas.ps1"
. "$PSScriptRoot/Warnings.ps1"

function Save-Text([string] $Path, [string[]] $Lines) {
    $null = New-Item (Split-Path $Path) -ItemType Directory -Force
    [IO.File]::WriteAllText($Path, ($Lines -join "`n").Replace("`r`n", "`n") + "`n")
}

$types = Get-OutputType
Save-Text "$module/LineShield.Format.ps1xml" (ConvertTo-FormatFile $types)
Save-Text "$module/LineShield.Types.ps1xml" (ConvertTo-TypesFile $types)
$lists = @{ Conductors = 'Conductor'; Electrodes = 'Electrode'; TreeRows = 'TreeRow' }
Save-Text "$module/Schemas/tower.schema.json" (ConvertTo-Schema Tower Towers $lists 3)
$parts = @{ Equipment = 'Equipment'; Masts = 'Mast'; ShieldWires = 'ShieldWire'; Obstacles = 'Obstacle' }
$parts += @{ Buses = 'Bus'; IncomingLines = 'IncomingLine' }
Save-Text "$module/Schemas/substation.schema.json" (ConvertTo-Schema Substation Substations $parts 3)

Save-Text "$root/docs/warnings.md" (ConvertTo-WarningPage)

$cmdlets = Get-CmdletDescription
Save-Text "$module/en-US/LineShield.Cmdlets.dll-Help.xml" (ConvertTo-Maml $cmdlets)
Remove-Item "$root/docs/cmdlets/*.md" -ErrorAction Ignore
Save-Text "$root/docs/cmdlets/README.md" (ConvertTo-IndexPage $cmdlets)
foreach ($cmdlet in $cmdlets) { Save-Text "$root/docs/cmdlets/$($cmdlet.Name).md" (ConvertTo-ReferencePage $cmdlet) }
