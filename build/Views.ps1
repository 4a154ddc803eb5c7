# Table and list views from the Column attributes. They hold no script, so they load fast and need no trust.

function Get-Cell([object] $Column) {
    "<PropertyName>$($Column.Name)</PropertyName>" + ($Column.Format ? "<FormatString>{0:$($Column.Format)}</FormatString>" : '')
}

# One word a line, then the unit, keeps a table within 80 columns.
function Get-Header([object] $Column) {
    [string[]] $words = @($Column.Name -csplit '(?<=[a-z])(?=[A-Z])') + @(if ($Column.Unit) { $Column.Unit.Length -gt 7 ? $Column.Unit.Replace(' ', '') : "($($Column.Unit))" })
    [int] $widest = ($words | Measure-Object Length -Maximum).Maximum
    [int] $content = if ($Column.Type.IsEnum) { ([enum]::GetNames($Column.Type) | Measure-Object Length -Maximum).Maximum }
    elseif ($Column.Type -eq [bool]) { 5 }
    elseif ($Column.Format -in 'G4', 'G9') { 9 }
    elseif ($Column.Format -eq 'G3') { 8 }
    elseif ($Column.Type.IsValueType) { 7 }
    else { 26 }
    [pscustomobject] @{ Label = $words -join '&#10;'; Width = [Math]::Max($widest, $content); Numeric = $Column.Type -in [double], [int], [long] }
}

function ConvertTo-FormatFile([type[]] $Types) {
    '<?xml version="1.0" encoding="utf-8"?>'
    '<!-- Written by the build from the Column attributes in LineShield.Core. -->'
    '<Configuration><ViewDefinitions>'
    foreach ($type in $Types) {
        $columns = Get-Column $type
        $main = $columns | Where-Object Main
        $headers = $main | ForEach-Object { Get-Header $_ }
        # Text wraps, so it gives way to the numbers; the first column, which names the row, gives way last.
        while ($headers.Count + ($headers | Measure-Object Width -Sum).Sum -gt 80) {
            $widest = $headers | Where-Object { -not $_.Numeric -and $_.Width -gt 7 } | Sort-Object { $_.Width - ($_ -eq $headers[0] ? 7 : 0) } -Bottom 1
            if (-not $widest) { throw "The table of $($type.Name) does not fit in 80 columns." }
            $widest.Width--
        }

        $view = "<View><Name>$($type.Name)</Name><ViewSelectedBy><TypeName>$($type.FullName)</TypeName></ViewSelectedBy>"
        "$view<TableControl><TableHeaders>"
        foreach ($header in $headers) {
            "  <TableColumnHeader><Label>$($header.Label)</Label><Width>$($header.Width)</Width><Alignment>$($header.Numeric ? 'Right' : 'Left')</Alignment></TableColumnHeader>"
        }
        '</TableHeaders><TableRowEntries><TableRowEntry><Wrap/><TableColumnItems>'
        $main | ForEach-Object { "  <TableColumnItem>$(Get-Cell $_)</TableColumnItem>" }
        '</TableColumnItems></TableRowEntry></TableRowEntries></TableControl></View>'
        "$view<ListControl><ListEntries><ListEntry><ListItems>"
        $columns | ForEach-Object { "  <ListItem><Label>$($_.Name)$($_.Unit ? " ($($_.Unit))" : '')</Label>$(Get-Cell $_)</ListItem>" }
        '</ListItems></ListEntry></ListEntries></ListControl></View>'
    }
    '</ViewDefinitions></Configuration>'
}
