function Get-ReportHtml([object[]] $Rows, [hashtable] $With = @{}) {
    $Rows | Export-StudyReport "$TestDrive/text.html" @With
    (Get-Content "$TestDrive/text.html" -Raw) -replace '(?s)<style>.*?</style>'
}

function ConvertTo-PlainText([string] $Markup) {
    ([Net.WebUtility]::HtmlDecode(($Markup -replace '<[^>]+>', ' ')) -replace '\s+', ' ').Trim()
}

function Get-ReportText([object[]] $Rows, [hashtable] $With = @{}) { ConvertTo-PlainText (Get-ReportHtml $Rows $With) }

# Each table with its caption, and its header and rows as lists of cells.
function Get-ReportTable([object[]] $Rows, [hashtable] $With = @{}) {
    foreach ($table in [regex]::Matches((Get-ReportHtml $Rows $With), '(?s)<caption>(.*?)</caption>(.*?)</table>')) {
        $lines = foreach ($line in [regex]::Matches($table.Groups[2].Value, '(?s)<tr>.*?</tr>')) {
            $cells = [regex]::Matches($line.Value, '(?s)<t[dh][ >].*?</t[dh]>')
            , @($cells | ForEach-Object { ConvertTo-PlainText $_.Value })
        }
        [pscustomobject] @{
            Caption = ConvertTo-PlainText $table.Groups[1].Value
            Header  = $lines[0]
            Rows    = @($lines | Select-Object -Skip 1)
        }
    }
}
