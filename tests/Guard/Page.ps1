# Writes docs/inputs.md from what the guard measured.

# Each table has few enough studies to be read across.
$families = [ordered]@{
    'Lightning methods'            = 'Invoke-ShieldingAnalysis'
    'One stroke, and optimisers'   = 'Invoke-SurgeSimulation', 'Optimize-Tower', 'Optimize-Line'
    'Pollution and coordination'   = 'Get-PollutionRisk', 'Get-InsulatorString', 'Test-InsulationCoordination'
    'Overvoltages'                 = 'Get-LineConstant', 'Get-TemporaryOvervoltage', 'Invoke-SwitchingSimulation'
    'Switching risk and clearance' = 'Measure-SwitchingRisk', 'Get-AirClearance', 'Get-DesignWind', 'Get-SwingAngle'
}
[int] $namesInARow = 3

function Get-Family([hashtable] $Study) {
    [string] $family = $families.Keys.Where({ $Study.Command -in $families[$_] })
    $family ? $family : $Study.Subject -eq 'Substation' ? 'Substations' : 'Arresters and insulation levels'
}

function Get-PartName([string] $Id) {
    $Id.Split('.')[0].Replace('Buses', 'Bus').Replace('Substation', 'Yard') -creplace '(?<!Bu)s$' -creplace '\B[A-Z]', { " $_".ToLower() }
}

function Join-Name([string[]] $Ids) { $Ids.ForEach({ "``$($_.Split('.')[-1])``" }) -join ', ' }

function Split-Paragraph([string] $Text, [string] $Indent = '') {
    [string[]] $lines = [regex]::Matches($Text, '\S.{0,114}(?=\s|$)').Value
    $lines -join "`n$Indent"
}

function Format-Outcome([object] $Pair) {
    $Pair.Outcome -in 'used', 'refused' ? 'uses' : $Pair.Outcome -eq 'warns' ? 'warns' : ''
}

function ConvertTo-UseTable([object[]] $Values, [string[]] $Studies) {
    "| Part | Value | $($Studies -join ' | ') |"
    '|---|---|' + ':-:|' * $Studies.Count
    $rows = [ordered]@{}
    foreach ($id in $Values.Input | Select-Object -Unique) {
        $own = $Values.Where({ $_.Input -eq $id })
        [string[]] $cells = foreach ($study in $Studies) { Format-Outcome ($own | Where-Object Study -EQ $study) }
        if (-join $cells) { $rows["$(Get-PartName $id):$($cells -join ' | ')"] += @($id) }
    }

    foreach ($row in $rows.GetEnumerator()) {
        [string] $part, [string] $cells = $row.Key.Split(':')
        for ([int] $first = 0; $first -lt $row.Value.Count; $first += $namesInARow) {
            "| $part | $(Join-Name ($row.Value | Select-Object -Skip $first -First $namesInARow)) | $cells |"
        }
    }
}

function Format-ValueList([string[]] $Ids) {
    $parts = foreach ($part in $Ids.ForEach({ Get-PartName $_ }) | Select-Object -Unique) {
        "$($part.ToLower()) $(Join-Name $Ids.Where({ (Get-PartName $_) -eq $part }))"
    }
    $parts -join '; '
}

function ConvertTo-ReasonList([object[]] $Pairs, [string] $Kind) {
    foreach ($entry in $guard.Exempt[$Kind]) {
        $covered = $Pairs | Where-Object { $_.Outcome -eq 'ignored' -and (Get-Exemption $_ $Kind) -eq $entry.Because } |
            Where-Object Input -In $entry.Inputs
        if (-not $covered) { continue }

        [string[]] $ids = $covered.Input | Select-Object -Unique
        [string] $inputs = $Kind -eq 'Values' ? (Format-ValueList $ids) : (Join-Name $ids.ForEach({ "-$_" }))
        Split-Paragraph "- $($entry.Because)" '  '
        '  ' + (Split-Paragraph "- Inputs: $inputs" '    ')
        '  ' + (Split-Paragraph "- Studies: $(($covered.Study | Select-Object -Unique) -join ', ')" '    ')
    }
}

function ConvertTo-FamilySection([string] $Family, [hashtable[]] $Studies, [object[]] $Values) {
    '', "## $Family", ''
    Split-Paragraph "These are studies of $(Join-Name ($Studies.Command | Select-Object -Unique))."
    ''
    ConvertTo-UseTable ($Values | Where-Object Study -In $Studies.Name) $Studies.Name
}

function ConvertTo-InputPage([object[]] $Values, [object[]] $Parameters) {
    $studies = $guard.Studies.Studies | Where-Object Subject
    $lines = @(
        '# What each study uses'
        ''
        'Find your study in a column and your value in a row. The study either uses the value, or warns that it did not.'
        'An empty cell or a missing row means that the value does not matter, for a [reason](#why-a-value-does-not-matter)'
        'given below. A test changes each value in turn and runs every study, and this page is written from its results.'
        ''
        'A conductor''s `ShieldWire` and `Circuit` stand for one more earthed wire and one more circuit.'
        'Names, and a structure''s place in its line, only label the results.'
        foreach ($family in $studies.ForEach({ Get-Family $_ }) | Select-Object -Unique) {
            ConvertTo-FamilySection $family $studies.Where({ (Get-Family $_) -eq $family }) $Values
        }
        '', '## Why a value does not matter', ''
        ConvertTo-ReasonList $Values Values
        '', '## Parameters that only some modes use', ''
        'A parameter that contradicts the mode is refused. One that the mode merely does not use gets a warning.'
        'Where rows are piped, a warning lists every column that fills no parameter.'
        ''
        foreach ($study in $guard.Studies.Studies) {
            $own = $Parameters | Where-Object Study -EQ $study.Name
            [string[]] $warned = $own | Where-Object Outcome -EQ warns | ForEach-Object { "-$($_.Input)" }
            [string] $mode = "$($study.Name) (``$($study.Command)``)"
            if ($warned) { Split-Paragraph "- $mode warns of $(Join-Name $warned)." '  ' }
        }
        '', '## Why a parameter does not matter', ''
        ConvertTo-ReasonList $Parameters Parameters
    )
    $lines -join "`n"
}
