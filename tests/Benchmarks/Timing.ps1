# Shared by the benchmarks. Each runs in a fresh process and measures the module as users call it.
$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
$WarningPreference = 'SilentlyContinue'
$module = "$PSScriptRoot/../../module/LineShield"
$scratch = (New-Item "$PSScriptRoot/../../artifacts/bench" -ItemType Directory -Force).FullName

# The median of a few runs, in seconds.
function Measure-Seconds([scriptblock] $Work, [int] $Runs = 3) {
    $times = 1..$Runs | ForEach-Object { (Measure-Command $Work).TotalSeconds } | Sort-Object
    @($times)[[Math]::Floor($Runs / 2)]
}

function Measure-Milliseconds([scriptblock] $Work, [int] $Runs = 3) { 1000 * (Measure-Seconds $Work $Runs) }

function Write-Figure([string] $What, [double] $Value, [string] $Unit, [string] $Aim = '') {
    '{0,-66}{1,10:G3} {2,-11}{3}' -f $What, $Value, $Unit, $Aim
}

function Get-LiveMegabytes { [GC]::GetTotalMemory($true) / 1MB }

function Write-Ratio([string] $Circuit, [double] $Seconds, [string] $Aim = '') {
    if (-not (Get-Command ngspice -ErrorAction Ignore)) {
        return '  ngspice is not installed, so the comparison is skipped.'
    }
    $ngspice = Measure-Seconds { ngspice -b "$PSScriptRoot/../Validation/circuits/$Circuit.cir" 2>&1 } -Runs 5
    $what = "  faster than ngspice on $Circuit.cir ($([Math]::Round($ngspice, 2)) s)"
    Write-Figure $what ($ngspice / $Seconds) times $Aim
}
