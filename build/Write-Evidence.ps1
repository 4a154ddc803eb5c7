# Writes what follows from running the module: the validation page, the README's figures and the list of the public surface.
$ErrorActionPreference = 'Stop'
[cultureinfo]::CurrentCulture = [cultureinfo]::InvariantCulture
$root = Split-Path $PSScriptRoot
Import-Module "$root/module/LineShield"
. "$root/tests/Validation/Cases.ps1"
. "$root/tests/Surface/Surface.ps1"

function ConvertTo-Table([object[]] $Cases) {
    foreach ($area in $Cases | Group-Object area) {
        '', "### $((Get-Culture).TextInfo.ToTitleCase($area.Name.Replace('-', ' ')))", '', '| Case | Source | Property | Theirs | Ours | Difference | Allowed |', '|---|---|---|--:|--:|--:|--:|'
        foreach ($case in $area.Group) {
            $result, $label = (Invoke-ValidationCase $case), "$($case.name) | $($case.source -replace 'circuits/(\S+)', '[$1](../tests/Validation/circuits/$1)')"
            foreach ($property in $case.expected.Keys) {
                [double] $theirs, [double] $ours = $case.expected[$property], $result.$property
                '| {0} | `{1}` | {2:G5} | {3:G5} | {4} | {5:0.##} % |' -f $label, $property, $theirs, $ours, ($theirs ? '{0:+0.0;-0.0;0.0} %' -f (100 * ($ours / $theirs - 1)) : '–'), (100 * $case.tolerance)
                $label = ' | '
            }
        }
    }
}

function ConvertTo-FieldTable {
    '| Line | Record | Flash density | `Ieee1243` | `Transient` | Record within the range |', '|---|--:|--:|--:|--:|---|'
    foreach ($line in Get-Content "$root/tests/Validation/field/records.json" | ConvertFrom-Json -AsHashtable) {
        $study = $line.parameters
        $hand, $simulated = 'Ieee1243', 'Transient' | ForEach-Object { , (Import-Tower -Example $line.example | Invoke-ShieldingAnalysis @study -Method $_).OutageRate }
        $miss = $line.record / [Math]::Clamp([double] $line.record, $hand[0], $hand[1])
        '| {0} | {1} | {2} to {3} | {4:G2} to {5:G2} | {6:G2} to {7:G2} | {8} |' -f (@($line.name, $line.record) + $study.GroundFlashDensity + $hand + $simulated +
            ($miss -eq 1 ? 'yes' : 'no: it is {0:G2} times the nearer `Ieee1243` figure' -f $miss))
    }
}

$independent, $outside = (Get-ValidationCase).Where({ $_.source -like 'independent*' }, 'Split')
$page = (Get-Content "$PSScriptRoot/validation.template.md" -Raw).
Replace('{{field}}', (ConvertTo-FieldTable) -join "`n").
Replace('{{outside}}', ((ConvertTo-Table $outside) -join "`n").TrimStart()).
Replace('{{independent}}', ((ConvertTo-Table $independent) -join "`n").TrimStart())
[IO.File]::WriteAllText("$root/docs/validation.md", $page)

# Lines are only ever added: one that no longer holds is a break, and stays to fail the tests.
$surface = "$root/tests/Surface/public-surface.txt"
[string[]] $lines = @(Get-Content $surface -ErrorAction Ignore) + (Get-PublicSurface) | Select-Object -Unique
[Array]::Sort($lines, [StringComparer]::Ordinal)
[IO.File]::WriteAllText($surface, ($lines -join "`n") + "`n")
$null = & "$root/examples/Readme-Figures.ps1" -Folder "$root/docs/images"
