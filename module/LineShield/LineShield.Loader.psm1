# Runs before the cmdlets load. It must parse on Windows PowerShell 5.1, and it calls no .NET method, because
# ConstrainedLanguage allows none.
$ErrorActionPreference = 'Stop'

# Loading is not the work that a caller's -WhatIf or -Confirm asks about.
$WhatIfPreference = $false
$ConfirmPreference = 'None'
[string] $bin = Join-Path $PSScriptRoot bin
[bool] $hasLoadContexts = [Environment]::Version.Major -ge 8

# A process cannot unload a library, so a second copy of the module runs on the libraries of the first.
function Get-LibraryFolder {
    # Not the type of a cmdlet: naming one would load Core before its context is there.
    [string] $witness = if ($hasLoadContexts) { 'LineShield.Loader.PrivateContext' } else { 'LineShield.Model.Tower' }
    $loaded = $witness -as [type]
    if (-not $loaded) { return $bin }

    [string] $first = Split-Path -LiteralPath $loaded.Assembly.Location
    if ($first -ne $bin -and -not (Test-SameBuild $first)) {
        throw "Another build of LineShield is already loaded, from '$first'. Start a new PowerShell for this one."
    }
    $first
}

function Test-SameBuild([string] $Other) {
    foreach ($file in Get-ChildItem -LiteralPath $bin -Filter 'LineShield.*.dll') {
        [string] $twin = Join-Path $Other $file.Name
        if (-not (Test-Path -LiteralPath $twin)) { return $false }
        if ((Get-FileHash -LiteralPath $file.FullName).Hash -ne (Get-FileHash -LiteralPath $twin).Hash) { return $false }
    }
    $true
}

# Each of these libraries does its part of the work as it is imported.
[string] $folder = Get-LibraryFolder
[string] $engine = if ($hasLoadContexts) { 'LineShield.Loader' } else { 'LineShield.Core' }
foreach ($library in $engine, 'LineShield.Cmdlets') {
    Import-Module (Join-Path $folder "$library.dll") -Verbose:$false
}

# Not in the manifest: it names the types above, and PowerShell refuses the same type data from a second copy.
if (-not (Get-TypeData -TypeName Deserialized.LineShield.Model.Tower)) {
    Update-TypeData -AppendPath (Join-Path $PSScriptRoot LineShield.Types.ps1xml)
}

Export-ModuleMember
