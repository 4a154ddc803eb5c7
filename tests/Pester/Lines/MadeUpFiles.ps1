# Writes the tables and workbooks that the tests read.

function Save-Table([string] $Text, [string] $Encoding = 'utf-8', [string] $Name = 'table.csv') {
    [IO.File]::WriteAllText("$TestDrive/$Name", $Text.Replace('|', "`r`n"), [Text.Encoding]::GetEncoding($Encoding))
    "$TestDrive/$Name"
}

# Each row is the XML of its cells, in which [text] and {number} stand for plain ones, and {number:1} has a style.
# A row may start with its attributes and a >. Formats are the styles from 1 on.
function Save-Workbook {
    param(
        [string[]] $Rows, [int] $PaddingMegabytes = 0, [string[]] $Formats, [string] $Columns, [string[]] $Merges,
        [switch] $Uncalculated, [switch] $Strict
    )

    $main = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main'
    $links = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships'
    if ($Strict) {
        $main = 'http://purl.oclc.org/ooxml/spreadsheetml/main'
        $links = 'http://purl.oclc.org/ooxml/officeDocument/relationships'
    }
    $numbers = $Formats ? 1..$Formats.Count : @()
    $codes = $numbers.ForEach({ "<numFmt numFmtId='$(200 + $_)' formatCode='$($Formats[$_ - 1])'/>" })
    $styles = $numbers.ForEach({ "<xf numFmtId='$(200 + $_)'/>" })
    $merged = $Merges.ForEach({ "<mergeCell ref='$_'/>" })
    $data = -join $Rows.ForEach({ $_ -match '^\w+=' ? "<row $_</row>" : "<row>$_</row>" })
    $data = $data -replace '\{(\S+?):(\d)\}', '<c s="$2"><v>$1</v></c>'
    $data = $data -replace '\[(.*?)\]', '<c t="str"><v>$1</v></c>'
    $data = $data -replace '\{(.*?)\}', '<c><v>$1</v></c>'
    $parts = @{
        'xl/workbook.xml'            = -join @(
            "<workbook xmlns='$main' xmlns:r='$links'>"
            "<sheets><sheet name='Survey' sheetId='1' r:id='rId1'/></sheets>"
            "<calcPr fullCalcOnLoad='$([int] $Uncalculated.IsPresent)'/></workbook>"
        )
        'xl/_rels/workbook.xml.rels' = -join @(
            "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
            "<Relationship Id='rId1' Type='$links/worksheet' Target='worksheets/sheet1.xml'/>"
            '</Relationships>'
        )
        'xl/worksheets/sheet1.xml'   = -join @(
            "<worksheet xmlns='$main'><cols>$Columns</cols><sheetData>$data</sheetData>"
            "<mergeCells>$merged</mergeCells></worksheet>"
        )
        'xl/styles.xml'              = "<styleSheet><numFmts>$codes</numFmts><cellXfs><xf/>$styles</cellXfs></styleSheet>"
    }

    Save-Archive $parts $PaddingMegabytes
}

function Save-Archive([hashtable] $Parts, [int] $PaddingMegabytes = 0) {
    $zip = [IO.Compression.ZipArchive]::new([IO.File]::Create("$TestDrive/book.xlsx"), 'Create')
    foreach ($part in $Parts.Keys) {
        $writer = [IO.StreamWriter]::new($zip.CreateEntry($part).Open())
        $writer.Write($Parts[$part])
        $writer.Dispose()
    }
    $padding = $zip.CreateEntry('padding', 'Fastest').Open()
    $megabyte = [byte[]]::new(1MB)
    for ($i = 0; $i -lt $PaddingMegabytes; $i++) { $padding.Write($megabyte, 0, 1MB) }
    $zip.Dispose()
    "$TestDrive/book.xlsx"
}

filter Format-Structure { '{0} {1} {2}' -f $_.Name, "$($_.Span)", "$($_.FootingResistance)" }

# Not every host has Compress-Archive.
function Save-Zip([string] $File, [string] $Path) {
    Remove-Item $Path -ErrorAction Ignore
    $zip = [IO.Compression.ZipFile]::Open($Path, 'Create')
    $null = [IO.Compression.ZipFileExtensions]::CreateEntryFromFile($zip, $File, (Split-Path $File -Leaf))
    $zip.Dispose()
}
