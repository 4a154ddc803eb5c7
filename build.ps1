#Requires -Version 7.4
<#
.SYNOPSIS
Builds, tests and runs LineShield. With only the .NET SDK: dotnet dnx PowerShell build.ps1 <Task>

.PARAMETER Task
Build: compile the module into module/LineShield and write its help, views and reference pages.
Test: build, then lint, xunit and Pester.
Demo: build and run a study.
Shell: build and open a prompt with the module loaded.
Bench: build and measure the speed.

.PARAMETER Filter
For Bench, a wildcard for the benchmarks to run.
#>
param(
    [ValidateSet('Build', 'Test', 'Demo', 'Shell', 'Bench')]
    [string] $Task = 'Build',
    [string] $Filter = '*'
)

$ErrorActionPreference = 'Stop'
$env:DOTNET_NOLOGO = '1'
. "$PSScriptRoot/build/Processes.ps1"
$module = Join-Path $PSScriptRoot 'module/LineShield'

function Build-Module {
    Invoke-Dotnet publish "$PSScriptRoot/src/LineShield.Cmdlets" --configuration Release --output "$module/bin" --verbosity quiet
    # In a process of its own, so that this one never locks the DLLs.
    Invoke-Pwsh -File "$PSScriptRoot/build/Write-Generated.ps1"
}

switch ($Task) {
    'Build' { Build-Module }
    'Test' { & "$PSScriptRoot/build/Invoke-Tests.ps1" -Build ${function:Build-Module}; exit $LASTEXITCODE }
    'Demo' { Build-Module; Invoke-Pwsh -File "$PSScriptRoot/examples/First-Study.ps1" }
    'Shell' { Build-Module; Invoke-Pwsh -NoExit -Command "Import-Module '$($module -replace "'", "''")'; 'LineShield is loaded. Try: Get-Command -Module LineShield'" }
    'Bench' {
        Build-Module
        foreach ($script in Get-ChildItem "$PSScriptRoot/tests/Benchmarks/$Filter.Bench.ps1") {
            Invoke-Pwsh -File $script.FullName
        }
    }
}
