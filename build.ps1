#Requires -Version 7.4
<#
.SYNOPSIS
Builds, tests and runs LineShield. With only the .NET SDK: dotnet dnx PowerShell build.ps1 <Task>

.PARAMETER Task
Build: compile the module into module/LineShield and write its help, views and reference pages.
Test: build, then lint, xunit, and Pester on this PowerShell and on 7.4.
Format: lay the C# out with CSharpier, as Test requires.
Demo: build and run a study.
Shell: build and open a prompt with the module loaded.
Install: build and copy the module to the user's module path.
Package: build and make artifacts/LineShield.<version>.nupkg.
Bench: build and measure the speed.
Laws: try each law on at least 10,000 fresh cases, which takes some minutes.
Wine: build, and run Pester in the Windows build of PowerShell under Wine, which must be installed.
Coverage: build and measure the lines of LineShield.Core that the tests run.
Docs: build, and renew the validation and input pages, the README's figures and the list of the public surface.

.PARAMETER Filter
For Bench and Wine, a wildcard for the benchmarks or the test files to run.

.PARAMETER Destination
For Install and Package, another folder.
#>
param(
    [ValidateSet('Build', 'Test', 'Format', 'Demo', 'Shell', 'Install', 'Package', 'Bench', 'Laws', 'Wine', 'Coverage', 'Docs')]
    [string] $Task = 'Build',
    [string] $Filter = '*',
    [string] $Destination
)

$ErrorActionPreference = 'Stop'
$env:DOTNET_NOLOGO = '1'
. "$PSScriptRoot/build/Processes.ps1"
. "$PSScriptRoot/build/Distribution.ps1"
. "$PSScriptRoot/build/TowerValues.ps1"
$module = Join-Path $PSScriptRoot 'module/LineShield'

function Build-Module {
    Write-TowerSource "$PSScriptRoot/src"
    [string[]] $options = '--configuration', 'Release', '--output', "$module/bin", '--verbosity', 'quiet'
    Invoke-Dotnet publish "$PSScriptRoot/src/LineShield.Cmdlets" @options
    Remove-UnusedAssembly "$module/bin"
    Invoke-Dotnet publish "$PSScriptRoot/src/LineShield.Loader" @options
    # In a process of its own, so that this one never locks the DLLs.
    Invoke-Pwsh -File "$PSScriptRoot/build/Write-Generated.ps1"
}

if ($Task -eq 'Format') {
    Invoke-Formatter format
    exit
}

if ($Task -eq 'Test') {
    & "$PSScriptRoot/build/Invoke-Tests.ps1" -Build ${function:Build-Module}
    exit $LASTEXITCODE
}

Build-Module
switch ($Task) {
    'Demo' { Invoke-Pwsh -File "$PSScriptRoot/examples/First-Study.ps1" }
    'Shell' {
        [string] $quoted = $module -replace "'", "''"
        Invoke-Pwsh -NoExit -Command "Import-Module '$quoted'; 'LineShield is loaded. Try: Get-Help about_LineShield'"
    }
    'Install' { Install-Copy $module $Destination }
    'Package' { New-Package $module ($Destination ? $Destination : "$PSScriptRoot/artifacts") }
    'Bench' {
        foreach ($benchmark in Get-ChildItem "$PSScriptRoot/tests/Benchmarks/$Filter.Bench.ps1") {
            Invoke-Pwsh -File $benchmark.FullName
        }
    }
    'Laws' {
        $env:LINESHIELD_LAWS = 50
        Invoke-Dotnet test "$PSScriptRoot/tests/LineShield.Tests" --configuration Release --filter Laws
    }
    'Wine' { Invoke-Pwsh -File "$PSScriptRoot/build/Invoke-Wine.ps1" "-Filter:$Filter" }
    'Coverage' { & "$PSScriptRoot/build/Measure-Coverage.ps1" }
    'Docs' { Invoke-Pwsh -File "$PSScriptRoot/build/Write-Evidence.ps1" }
}
