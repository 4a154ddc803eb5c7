# Table and list views from the Column attributes. They hold no script, so they load fast and need no trust.

function Get-Cell([object] $Column) {
    if ($Column.ShownBy) { return "<PropertyName>$($Column.ShownBy)</PropertyName>" }
    $format = $Column.Format ? "<FormatString>{0:$($Column.Format)}</FormatString>" : ''
    "<PropertyName>$($Column.Name)</PropertyName>$format"
}

# The characters that a column's values need.
function Get-ContentWidth([object] $Column) {
    if ($Column.Width) { $Column.Width }
    elseif ($Column.Type.IsEnum) { ([enum]::GetNames($Column.Type) | Measure-Object Length -Maximum).Maximum }
    elseif ($Column.Type -eq [bool]) { 5 }
    elseif ($Column.Format -in 'G4', 'G9') { 9 }
    elseif ($Column.Format -eq 'G3') { 8 }
    elseif ($Column.Type.IsValueType) { 7 }
    else { 26 }
}

# One word a line, then the unit, keeps a table within 80 columns.
function Get-Header([object] $Column) {
    [string[]] $words = $Column.Name -csplit '(?<=[a-z])(?=[A-Z])'
    if ($Column.Unit.Length -gt 7) { $words += $Column.Unit.Replace(' ', '') }
    elseif ($Column.Unit) { $words += "($($Column.Unit))" }

    [int] $widestWord = ($words | Measure-Object Length -Maximum).Maximum
    [int] $content = Get-ContentWidth $Column
    [pscustomobject] @{
        Column  = $Column
        Label   = $words -join '&#10;'
        Width   = [Math]::Max($widestWord, $content)
        Numeric = $Column.Type -in [double], [int], [long]
    }
}

# Text wraps, so it gives way to the numbers; the first column, which names the row, gives way last.
function Limit-HeaderWidth([type] $Type, [object[]] $Headers) {
    [int] $tableWidth = 80
    [int] $narrowestText = 9
    [int] $firstColumnLead = 7
    while ($Headers.Count + ($Headers | Measure-Object Width -Sum).Sum -gt $tableWidth) {
        $wrapping = $Headers | Where-Object { -not $_.Numeric -and -not $_.Column.Width -and $_.Width -gt $narrowestText }
        $widest = $wrapping | Sort-Object { $_ -eq $Headers[0] ? $_.Width - $firstColumnLead : $_.Width } -Bottom 1
        if (-not $widest) { throw "The table of $($Type.Name) does not fit in $tableWidth columns." }
        $widest.Width--
    }
}

# -AutoSize measures a heading as if its lines stood end to end, and then cuts the table from the right.
function Get-AutoWidth([object[]] $Headers) {
    [int] $usualText = 12
    [int] $usualNumber = 6
    $widths = foreach ($header in $Headers | Select-Object -SkipLast 1) {
        $type = $header.Column.Type
        $content = $type.IsValueType ? $usualNumber : $usualText
        if ($header -ne $Headers[0] -and $type -eq [string]) { $content = $usualNumber }
        if ($type.IsEnum) { $content = [Math]::Min($usualText, (Get-ContentWidth $header.Column)) }
        [Math]::Max($header.Label.Replace('&#10;', ' ').Length, $content)
    }
    ($widths | Measure-Object -Sum).Sum + $Headers[-1].Width + $Headers.Count
}

# First the brackets round the units go, and then the longest headings are shortened until the table fits.
function Limit-HeaderText([type] $Type, [object[]] $Headers) {
    [int] $tableWidth = 80
    if ((Get-AutoWidth $Headers) -le $tableWidth) { return }
    foreach ($header in $Headers) { $header.Label = $header.Label -replace '[()]' }

    $short = Import-PowerShellDataFile "$PSScriptRoot/Headings.psd1"
    $longestFirst = $Headers | Select-Object -SkipLast 1 | Sort-Object -Stable -Descending { $_.Label.Length }
    foreach ($header in $longestFirst | Where-Object { $short[$_.Column.Name] }) {
        if ((Get-AutoWidth $Headers) -le $tableWidth) { return }
        [string[]] $lines = $short[$header.Column.Name] -split ' '
        $header.Label = $lines -join '&#10;'
        $header.Width = [Math]::Max(($lines | Measure-Object Length -Maximum).Maximum, (Get-ContentWidth $header.Column))
    }
    if ((Get-AutoWidth $Headers) -gt $tableWidth) {
        throw "The headings of $($Type.Name) are too long for -AutoSize. Add shorter ones to Headings.psd1."
    }
}

function Get-ViewOpening([type] $Type, [string] $Mark) {
    $names = "$($Type.FullName)$Mark", $Type.FullName | Select-Object -Unique | ForEach-Object { "<TypeName>$_</TypeName>" }
    "<View><Name>$($Type.Name)$Mark</Name><ViewSelectedBy>$(-join $names)</ViewSelectedBy>"
}

# The table of a sweep has a column for what was swept. Limits give way to it, then the leading inputs, but never a name.
function Get-SweptColumn([object[]] $Columns) {
    [int] $mostBeside = 4
    [string[]] $naming = 'Name', 'Tower', 'Equipment', 'Check', 'Stress', 'Cause', 'Phase', 'Arrester'
    $names, $values = $Columns.Where({ $_.Name -in $naming }, 'Split')
    $values = $values | Where-Object Name -CNotMatch '(Lower|Upper)$'

    # SweptRows breaks its lines for this width.
    $case = [pscustomobject] @{ Name = 'Case'; Type = [string]; Width = 24 }
    @($names) + $case + @($values | Select-Object -Last ($mostBeside + 1 - [Math]::Max(1, $names.Count)))
}

function ConvertTo-TableView([type] $Type, [object[]] $Columns, [string] $Mark, [switch] $GroupsCases) {
    $headers = $Columns | ForEach-Object { Get-Header $_ }
    Limit-HeaderText $Type $headers
    Limit-HeaderWidth $Type $headers

    $grouping = $GroupsCases ? '<GroupBy><PropertyName>Case</PropertyName></GroupBy>' : ''
    "$(Get-ViewOpening $Type $Mark)$grouping<TableControl><TableHeaders>"
    foreach ($header in $headers) {
        $alignment = $header.Numeric ? 'Right' : 'Left'
        $content = "<Label>$($header.Label)</Label><Width>$($header.Width)</Width><Alignment>$alignment</Alignment>"
        "  <TableColumnHeader>$content</TableColumnHeader>"
    }
    '</TableHeaders><TableRowEntries><TableRowEntry><Wrap/><TableColumnItems>'
    $Columns | ForEach-Object { "  <TableColumnItem>$(Get-Cell $_)</TableColumnItem>" }
    '</TableColumnItems></TableRowEntry></TableRowEntries></TableControl></View>'
}

function ConvertTo-ListView([type] $Type, [object[]] $Columns) {
    "$(Get-ViewOpening $Type)<ListControl><ListEntries><ListEntry><ListItems>"
    foreach ($column in $Columns) {
        $label = $column.Unit ? "$($column.Name) ($($column.Unit))" : $column.Name
        "  <ListItem><Label>$label</Label>$(Get-Cell $column)</ListItem>"
    }
    '</ListItems></ListEntry></ListEntries></ListControl></View>'
}

# The checks fill a table, so a sweep has a heading for each case. The verdict on a line names the governing section.
function ConvertTo-CheckView([type] $Type, [object[]] $Columns) {
    foreach ($column in $Columns | Where-Object Name -In 'Required', 'Actual', 'Margin') {
        $column | Add-Member @{ ShownBy = "$($column.Name)Text"; Width = 8 }
    }
    $Columns | Where-Object Name -EQ Unit | Add-Member @{ Width = '/100 km·yr'.Length }
    $main = $Columns | Where-Object Main
    ConvertTo-TableView $Type $main
    ConvertTo-ListView $Type $Columns
    ConvertTo-TableView $Type $main '#Swept' -GroupsCases

    $section = [pscustomobject] @{ Name = 'Section'; Type = [string]; ShownBy = 'Case'; Width = 16 }
    $check, $others = $main | Where-Object Name -NotIn 'Circuit', 'Margin'
    ConvertTo-TableView $Type (@($check, $section) + $others) '#Section'
}

function ConvertTo-FormatFile([type[]] $Types) {
    '<?xml version="1.0" encoding="utf-8"?>'
    '<!-- Written by the build from the Column attributes in LineShield.Core. -->'
    '<Configuration><ViewDefinitions>'
    foreach ($type in $Types) {
        $columns = Get-Column $type
        if ($type.Name -eq 'CoordinationResult') {
            ConvertTo-CheckView $type $columns
            continue
        }
        ConvertTo-TableView $type ($columns | Where-Object Main)
        ConvertTo-ListView $type $columns
        if (Test-Sweepable $type) { ConvertTo-TableView $type (Get-SweptColumn ($columns | Where-Object Main)) '#Swept' }
    }
    '</ViewDefinitions></Configuration>'
}
