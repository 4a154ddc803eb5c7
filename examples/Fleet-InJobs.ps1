# Shards a fleet of lines over jobs, or over SSH hosts that have LineShield installed,
# and checks the totals against one process.
param(
    [string[]] $HostName,

    # More parameters for Invoke-Command, such as @{ UserName = 'studies'; KeyFilePath = '~/.ssh/fleet' }.
    [hashtable] $Connection = @{}
)
if (-not (Get-Module LineShield)) { Import-Module "$PSScriptRoot/../module/LineShield" }

# Two made-up lines, each from a copy of one survey.
$fleet = foreach ($example in 'Typical138', 'Typical230') {
    $standard = Import-Tower -Example $example | Copy-Tower -Name Standard -Line $example
    $tall = $standard | Copy-Tower -Name Tall -Height 42
    $survey = Copy-Item "$PSScriptRoot/survey.csv" ([IO.Path]::GetTempFileName()) -PassThru
    Import-Line $survey.FullName -Tower $standard, $tall
    Remove-Item $survey
}

$study = {
    param([string] $Module, [object[]] $Towers)
    Import-Module $Module
    $Towers | Invoke-ShieldingAnalysis
}
[int] $shard = 0
$jobs = foreach ($line in $fleet | Group-Object Line) {
    if ($HostName) {
        [string] $worker = $HostName[$shard++ % $HostName.Count]
        Invoke-Command -HostName $worker @Connection -ScriptBlock $study -ArgumentList LineShield, $line.Group -AsJob
    }
    else {
        Start-Job $study -ArgumentList "$((Get-Module LineShield).ModuleBase)/LineShield.psd1", $line.Group
    }
}

$sharded = $jobs | Receive-Job -Wait -AutoRemoveJob | Measure-LineOutage -GroupBy Line | Sort-Object Line

# The shards have given the warnings already.
$alone = $fleet | Invoke-ShieldingAnalysis -WarningAction Ignore | Measure-LineOutage -GroupBy Line | Sort-Object Line
if (Compare-Object $sharded $alone -Property Line, TowerCount, OutagesPerYear) {
    throw 'The shards and one process disagree.'
}
$sharded
