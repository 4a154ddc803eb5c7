# Runs the Pester tests in the Windows build of PowerShell under Wine, and ends with "N passed, N failed".
param([string] $Filter = '*')

$ErrorActionPreference = 'Stop'
. "$PSScriptRoot/Processes.ps1"
[string] $root = Split-Path $PSScriptRoot
[string] $folder = Join-Path $root artifacts/wine
if (-not (Get-Command wine -ErrorAction Ignore)) { throw 'This needs Wine. On Debian: apt-get install wine wine64' }

# The .NET tool that runs this script has the Windows build beside its own.
[string] $windows = Join-Path (Split-Path $PSHOME) win
if (-not (Test-Path $windows)) { throw 'Run this as: dotnet dnx PowerShell build.ps1 Wine' }

Invoke-Dotnet publish "$root/tests/LineShield.WineHost" --configuration Release --output "$folder/host" --verbosity quiet
Get-ChildItem $windows -Exclude runtimes | Copy-Item -Destination "$folder/host" -Recurse -Force
foreach ($platform in 'win', 'win-x64') {
    Get-ChildItem "$windows/runtimes/$platform" -Filter *.dll -Recurse | Copy-Item -Destination "$folder/host" -Force
}

$env:WINEPREFIX = "$folder/prefix"
$env:WINEDEBUG = '-all'
$env:WINEDLLOVERRIDES = 'mshtml='
$env:DOTNET_EnableWriteXorExecute = '0'
$env:PSModulePath = $null
$env:LINESHIELD_NO_JOBS = 1
wine winecfg -v win10

function ConvertTo-WindowsLiteral([string] $Path) { "'Z:$($Path.Replace('/', '\').Replace("'", "''"))'" }

Invoke-Dotnet restore "$root/tests/LineShield.Tests" --verbosity quiet
[string] $pester = dotnet msbuild "$root/tests/LineShield.Tests" -getProperty:PkgPester

# These start further PowerShells or servers, which Wine cannot. The guard does not depend on the host.
[string[]] $leftOut = 'Guard.Tests.ps1', 'Neighbours.Tests.ps1', 'Remoting.Tests.ps1'
$files = Get-ChildItem "$root/tests/Pester", "$root/examples" -Filter "$Filter.Tests.ps1" -Recurse |
    Where-Object Name -NotIn $leftOut
[string] $paths = $files.ForEach({ ConvertTo-WindowsLiteral $_.FullName }) -join ','
[string] $counts = "$folder/counts.json"
Remove-Item $counts -ErrorAction Ignore
[string] $suite = ConvertTo-WindowsLiteral "$PSScriptRoot/Invoke-PesterSuite.ps1"
[string] $command = "& $suite -Pester $(ConvertTo-WindowsLiteral $pester) -Counts $(ConvertTo-WindowsLiteral $counts) -Path $paths"
wine "$folder/host/LineShield.WineHost.exe" $command

$count = Get-Content $counts | ConvertFrom-Json
"$($count.Skipped) skipped"
"$($count.Passed) passed, $($count.Failed) failed"
exit [int] [bool] $count.Failed
