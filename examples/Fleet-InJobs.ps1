# Shards a fleet of lines over jobs, or over hosts that have LineShield installed, and checks the totals against one process.
param([string[]] $HostName)
if (-not (Get-Module LineShield)) { Import-Module "$PSScriptRoot/../module/LineShield" }

# Two made-up lines, each from a copy of one survey.
$fleet = foreach ($example in 'Typical138', 'Typical230') {
    $standard = Import-Tower -Example $example | Copy-Tower -Name Standard -Line $example
    $survey = Copy-Item "$PSScriptRoot/survey.csv" "$([IO.Path]::GetTempFileName())" -PassThru
    Import-Line $survey.FullName -Tower $standard, ($standard | Copy-Tower -Name Tall -Height 42)
    Remove-Item $survey
}

$study = {
    param([string] $Module, [object[]] $Towers)
    Import-Module $Module
    $Towers | Invoke-ShieldingAnalysis
}
[int] $shard = 0
$jobs = foreach ($line in $fleet | Group-Object Line) {
    if ($HostName) { Invoke-Command -HostName $HostName[$shard++ % $HostName.Count] -ScriptBlock $study -ArgumentList LineShield, $line.Group -AsJob }
    else { Start-Job $study -ArgumentList (Get-Module LineShield).ModuleBase, $line.Group }
}

$sharded = $jobs | Receive-Job -Wait -AutoRemoveJob | Measure-LineOutage -GroupBy Line | Sort-Object Line
$alone = $fleet | Invoke-ShieldingAnalysis | Measure-LineOutage -GroupBy Line | Sort-Object Line
if (Compare-Object $sharded $alone -Property Line, TowerCount, OutagesPerYear) { throw 'The shards and one process disagree.' }
$sharded
