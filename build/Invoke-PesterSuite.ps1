# Runs the Pester tests in this process and saves their counts.
param(
    [Parameter(Mandatory)] [string] $Pester,
    [Parameter(Mandatory)] [string] $Counts,
    [string[]] $Path = ("$PSScriptRoot/../tests/Pester", "$PSScriptRoot/../examples"),
    [string[]] $Without = @()
)

Import-Module "$Pester/tools/Pester.psd1", "$PSScriptRoot/../module/LineShield" -ErrorAction Stop
$ProgressPreference = 'SilentlyContinue'
"PowerShell $($PSVersionTable.PSVersion)"
$run = Invoke-Pester -Path $Path -ExcludePath $Without -PassThru
@{ Passed = $run.PassedCount; Failed = $run.FailedCount + $run.FailedBlocksCount + $run.FailedContainersCount } | ConvertTo-Json | Set-Content $Counts
