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

function Get-SuiteArgument([string] $Name) {
    [string] $pester = dotnet msbuild $tests -getProperty:PkgPester
    '-NonInteractive', '-File', "$PSScriptRoot/Invoke-PesterSuite.ps1", '-Pester', $pester, '-Counts', "$results/$Name.json"
}

function Add-SuiteCount([string] $Name) {
    $counts = Get-Content "$results/$Name.json" | ConvertFrom-Json
    $count.Passed += $counts.Passed
    $count.Failed += $counts.Failed
    $count.Skipped += $counts.Skipped
}

# Most tests use one core, so this host runs beside the others. The guard is slow, and does not depend on the host.
function Start-Pwsh74 {
    [string[]] $arguments = (Get-SuiteArgument 'pester-7.4') + '-Without', '*Guard.Tests.ps1'
    $start = [Diagnostics.ProcessStartInfo]::new("$root/tests/LineShield.Host74/bin/Release/net8.0/pwsh")
    @('-NoProfile') + $arguments | ForEach-Object { $start.ArgumentList.Add($_) }
    $start.RedirectStandardOutput = $true
    # This PowerShell's module path would give the older one modules that it cannot load.
    $null = $start.Environment.Remove('PSModulePath')
    $process = [Diagnostics.Process]::Start($start)
    @{ Process = $process; Output = $process.StandardOutput.ReadToEndAsync() }
}

function Complete-Pwsh74([hashtable] $Run) {
    Write-Host $Run.Output.Result
    $Run.Process.WaitForExit()
    if ($Run.Process.ExitCode) { throw "PowerShell 7.4 failed with exit code $($Run.Process.ExitCode)." }
    Add-SuiteCount 'pester-7.4'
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
    $olderHost = Start-Pwsh74
    # The analyzers and the code style rules have already run, as part of the build.
    Invoke-Check 'Formatting' { Invoke-Formatter check }
    Invoke-Check 'Pester' {
        [string[]] $arguments = Get-SuiteArgument 'pester'
        Invoke-Pwsh @arguments
        Add-SuiteCount 'pester'
    }
    Invoke-Check 'xunit' { Invoke-Xunit }
    Invoke-Check 'Pester on PowerShell 7.4' { Complete-Pwsh74 $olderHost }
}

if ($count.Skipped) { Write-Host "$($count.Skipped) skipped" }
Write-Host "$($count.Passed) passed, $($count.Failed) failed"
exit [int] [bool] $count.Failed
