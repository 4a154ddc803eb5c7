# Runs every check and ends with one line, "N passed, N failed".
param([Parameter(Mandatory)] [scriptblock] $Build)

$ErrorActionPreference = 'Stop'
. "$PSScriptRoot/Processes.ps1"
$root = Split-Path $PSScriptRoot
$results = Join-Path $root 'artifacts/tests'
$tests = Join-Path $root 'tests/LineShield.Tests'
$count = @{ Passed = 0; Failed = 0; Skipped = 0 }

# A check that stops with an error counts as one failure, and the others still run.
function Invoke-Check([string] $Name, [scriptblock] $Check) {
    Write-Host "== $Name"
    try { & $Check }
    catch {
        Write-Host "FAILED: $_"
        $count.Failed++
    }
}

function Invoke-Xunit {
    [string[]] $options = '--configuration', 'Release', '--no-build', '--results-directory', $results
    dotnet test $tests @options --logger 'trx;LogFileName=xunit.trx'
    [int] $crashed = [bool] $LASTEXITCODE
    [xml] $log = Get-Content "$results/xunit.trx" -Raw
    $counters = $log.TestRun.ResultSummary.Counters
    $count.Passed += [int] $counters.passed
    $count.Failed += [Math]::Max([int] $counters.failed, $crashed)
}

function Invoke-Suite([string] $Name, [scriptblock] $Shell) {
    [string] $pester = dotnet msbuild $tests -getProperty:PkgPester
    [string] $file = "$results/$Name.json"
    & $Shell '-NonInteractive' '-File' "$PSScriptRoot/Invoke-PesterSuite.ps1" '-Pester' $pester '-Counts' $file
    $counts = Get-Content $file | ConvertFrom-Json
    $count.Passed += $counts.Passed
    $count.Failed += $counts.Failed
    $count.Skipped += $counts.Skipped
}

function Invoke-Pwsh74 {
    # This PowerShell's module path would give the older one modules that it cannot load.
    [string] $modules = $env:PSModulePath
    $env:PSModulePath = $null
    try { & "$root/tests/LineShield.Host74/bin/Release/net8.0/pwsh" -NoProfile @args }
    finally { $env:PSModulePath = $modules }
    if ($LASTEXITCODE) { throw "PowerShell 7.4 failed with exit code $LASTEXITCODE." }
}

function Get-GeneratedText {
    [string[]] $generated = 'docs/*.md', 'docs/cmdlets/*.md', 'module/*/*.ps1xml', 'module/*/Schemas/*'
    $generated += 'src/*/Model/*.g.cs', 'src/*/Model/Towers/*.g.cs'
    $files = Get-ChildItem $generated.ForEach({ "$root/$_" }) -ErrorAction Ignore
    ($files | Get-Content) -join "`n"
}

Remove-Item $results -Recurse -ErrorAction Ignore
$null = New-Item $results -ItemType Directory

Invoke-Check 'Build' {
    $before = Get-GeneratedText
    & $Build
    Invoke-Dotnet build "$root/LineShield.sln" --configuration Release --verbosity quiet
    if ($env:CI -and $before -cne (Get-GeneratedText)) {
        throw 'The generated source, docs or views were out of date. Build and commit them.'
    }
}
if (-not $count.Failed) {
    # The analyzers and the code style rules have already run, as part of the build.
    Invoke-Check 'Formatting' { Invoke-Formatter check }
    Invoke-Check 'xunit' { Invoke-Xunit }
    Invoke-Check 'Pester' { Invoke-Suite 'pester' { Invoke-Pwsh @args } }
    # The guard is slow, and what it tests does not depend on the host.
    Invoke-Check 'Pester on PowerShell 7.4' {
        Invoke-Suite 'pester-7.4' { Invoke-Pwsh74 @args '-Without' '*Guard.Tests.ps1' }
    }
}

if ($count.Skipped) { Write-Host "$($count.Skipped) skipped" }
Write-Host "$($count.Passed) passed, $($count.Failed) failed"
exit [int] [bool] $count.Failed
