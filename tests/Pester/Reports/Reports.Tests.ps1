BeforeDiscovery { $noJobs = [bool] $env:LINESHIELD_NO_JOBS }

BeforeAll {
    . "$PSScriptRoot/../Assertions.ps1"
    Push-Location $TestDrive
    $odd = '<b>Peñón</b> & Co Ω µ ° x_{1}'
    $tower = Import-Tower -Example DoubleCircuit345 | Copy-Tower -GroundFlashDensity 3.6
    $result = $tower | Copy-Tower -Name $odd | Invoke-ShieldingAnalysis
    $yard = Import-Substation -Example Typical69
    $closing = @{
        HighestVoltage = 550; Length = 300; SourceInductance = 80; Shots = 8
        R1 = 0.02; L1 = 0.85; C1 = 13.5; R0 = 0.25; L0 = 3; C0 = 9
    }
    $swing = @{
        CrossarmDistance = 2.8; BodyDistance = 2.9; Ue2 = 3.2; Length = 200
        StrongWind = 36; GentleWind = 16; Weight = 1.6; WarningAction = 'Ignore'
    }
    $survey = foreach ($number in 1..500) {
        $footing = $number -eq 321 ? 150 : 5 + $number % 40
        "T$number,$footing"
    }
    @('Name,Footing') + $survey | Set-Content line.csv
    $line = Import-Line line.csv -Tower $tower | Invoke-ShieldingAnalysis

    function Get-Svg([hashtable] $Parameters = @{}) {
        $input | Export-Diagram figure.svg @Parameters
        [xml] (Get-Content figure.svg -Raw)
    }

    function Get-Text([xml] $Svg) { $Svg.GetElementsByTagName('text').InnerText }

    # Where a value lies along an axis, from the places of two of its tick labels.
    function Get-Place([xml] $Svg, [string] $Anchor, [int] $Axis, [double] $Value) {
        $labels = $Svg.GetElementsByTagName('text') |
            Where-Object { $_.'text-anchor' -eq $Anchor -and $_.InnerText -match '^[\d.]+$' } |
            Select-Object -First 2
        $first, $second = foreach ($label in $labels) {
            $translation = $label.transform -split '[(,)]'
            @{ Value = [double] $label.InnerText; Place = [double] $translation[1 + $Axis] }
        }
        $first.Place + ($Value - $first.Value) * ($second.Place - $first.Place) / ($second.Value - $first.Value)
    }

    function Read-PdfStream([object] $Dictionary) {
        [Text.Encoding]::ASCII.GetString($Dictionary.Stream.UnfilteredValue)
    }

    # The letter of each font name and glyph number, from the fonts' own maps to Unicode.
    function Get-PdfLetter([object] $Page) {
        $fonts = $Page.Resources.Elements.GetDictionary('/Font')
        $letters = @{}
        foreach ($font in $fonts.Elements.Keys) {
            $map = Read-PdfStream $fonts.Elements.GetDictionary($font).Elements.GetDictionary('/ToUnicode')
            foreach ($entry in [regex]::Matches($map, '<(\w{4})><\w{4}><(\w{4})>')) {
                $glyph = $entry.Groups[1].Value
                $letters["$font$glyph"] = [char] [Convert]::ToInt32($entry.Groups[2].Value, 16)
            }
        }
        $letters
    }

    # Each page's text. Tf chooses a font, and Tj shows glyphs of four hex digits each.
    function Get-PdfPage([string] $Path) {
        Add-Type -Path "$((Get-Module LineShield).ModuleBase)/bin/PdfSharp.dll"
        $mode = [PdfSharp.Pdf.IO.PdfDocumentOpenMode]::Import
        $document = [PdfSharp.Pdf.IO.PdfReader]::Open((Convert-Path $Path), $mode)
        foreach ($number in 1..$document.PageCount) {
            $page = $document.Pages.get_Item($number - 1)
            $letters = Get-PdfLetter $page
            $streams = foreach ($i in 1..$page.Contents.Elements.Count) {
                Read-PdfStream $page.Contents.Elements.GetDictionary($i - 1)
            }
            $words = foreach ($token in [regex]::Matches(-join $streams, '(/F\d+) [\d.]+ Tf|<([\w\s]+)> Tj')) {
                if ($token.Groups[1].Success) {
                    $font = $token.Groups[1].Value
                    continue
                }
                $digits = $token.Groups[2].Value -replace '\s'
                $glyphs = $digits -split '(\w{4})' -ne ''
                -join $glyphs.ForEach({ $letters["$font$_"] })
            }
            "$words"
        }
    }
}
AfterAll { Pop-Location }

Describe 'Export-Diagram' {
    It 'draws each conductor where it hangs, at one scale both ways' {
        $svg = $tower | Get-Svg
        $dots = @($svg.GetElementsByTagName('ellipse'))
        $scale = (Get-Place $svg middle 0 1) - (Get-Place $svg middle 0 0)
        (Get-Place $svg end 1 0) - (Get-Place $svg end 1 1) | Assert-Near $scale 1e-3
        $dots.Count | Should -Be 8
        foreach ($i in 0..7) {
            [double] $dots[$i].cx | Assert-Near (Get-Place $svg middle 0 $tower.Conductors[$i].X) 1e-3
            $drawnDrop = [double] $dots[$i].cy - [double] $dots[0].cy
            $trueDrop = 39.3 - $tower.Conductors[$i].Y
            [Math]::Abs($drawnDrop - $scale * $trueDrop) | Should -BeLessThan 0.3
        }
        Get-Text $svg | Should -Contain 'B2 ×2 (8.6, 27.4) 14.6°'
    }

    It 'draws <Kind>' -ForEach @(
        @{ Kind = 'a lightning result'; Rows = { $result }; Shows = 'Exposed strip 1.05 m', 'Power angle', 'B2' }
        @{ Kind = 'a line'; Rows = { $line }; Shows = 'T321', '500 structures' }
        @{
            Kind  = 'a surge trace'
            Rows  = { $tower | Invoke-SurgeSimulation -Current 160 -Trace }
            Shows = 'Flashover curve', 'flashes over at'
        }
        @{ Kind = 'a closing'; Rows = { Invoke-SwitchingSimulation @closing }; Shows = 'Phase C', 'pu at' }
        @{
            Kind  = 'a switching risk'
            Rows  = { Measure-SwitchingRisk -HighestVoltage 550 -Ue2 2.5 -Clearance 3.4 -GapCount 200 }
            Shows = 'Overlap', 'Overvoltages'
        }
        @{
            Kind  = 'a pollution risk'
            Rows  = { $tower | Get-PollutionRisk -Esdd 0.03 -EsddLogDeviation 0.4 3>$null }
            Shows = 'Overlap', 'ESDD'
        }
        @{
            Kind  = 'a coordination check'
            Rows  = { $tower | Test-InsulationCoordination @swing }
            Shows = 'Switching overvoltage: .* FAILS', 'Body 2.9 m'
        }
        @{
            Kind  = 'a yard at risk'
            Rows  = { $yard | Measure-SubstationRisk }
            Shows = 'Transformer 1: 5 m', '1000 small dots'
        }
        @{ Kind = 'a yard that fails'; Rows = { $yard | Test-SubstationShielding }; Shows = 'Bus: 6.5 m, FAILS' }
    ) {
        $piped = & $Rows
        $piped | Export-Diagram figure.pdf
        $svgText = Get-Text ($piped | Get-Svg)
        foreach ($text in "$svgText", (Get-PdfPage figure.pdf)) {
            foreach ($pattern in $Shows) { $text | Should -Match $pattern }
        }
    }

    It 'plots a sweep with units, also from CSV, and on a log scale over decades' {
        $sweep = $tower | Copy-Tower -FootingResistance 1, 10, 100 -InsulatorLength 2.3, 3 | Invoke-ShieldingAnalysis
        $fromCsv = Use-Culture es-ES { $sweep | ConvertTo-Csv -UseCulture | ConvertFrom-Csv -UseCulture }
        $labels = 'Footing resistance \(Ω\).*Outage rate \(/100 km·yr\).*Insulator length 3 m.*logarithmic'
        foreach ($rows in $sweep, $fromCsv) {
            $svg = $rows | Get-Svg @{ X = 'footingresistance'; Y = 'OutageRate'; GroupBy = 'InsulatorLength' }
            "$(Get-Text $svg)" | Should -Match $labels
        }
        Get-Warning { $sweep | Export-Diagram figure.svg -X FootingResistance -Y OutageRate } | Should -Match GroupBy
    }

    It 'refuses <Message>' -ForEach @(
        @{ Command = { @() | Export-Diagram none.svg }; Message = 'Nothing was piped' }
        @{ Command = { $result | Export-Diagram none.png }; Message = 'must end in .svg or .pdf' }
        @{ Command = { $result, $tower | Export-Diagram none.svg }; Message = 'one kind' }
        @{ Command = { $result, $result | Export-Diagram none.svg }; Message = 'give -X and -Y' }
        @{ Command = { $result | Export-Diagram none.svg -X Span -Y OutageRat }; Message = 'Did you mean OutageRate' }
        @{ Command = { $result | Export-Diagram missing/none.svg }; Message = 'folder' }
    ) {
        Assert-Refused $Command $Message
        'none.*' | Should -Not -Exist
    }
}

Describe 'Export-StudyReport' {
    It 'keeps names as typed in all three formats' {
        Use-Culture es-ES {
            $result | Export-StudyReport study.html -Title $odd
            $result | Export-StudyReport study.pdf
        }
        $svg = $result | Get-Svg @{ X = 'Span'; Y = 'OutageRate'; GroupBy = 'Tower' }
        "$(Get-Text $svg)".Contains($odd) | Should -BeTrue
        (Get-PdfPage study.pdf)[0].Contains($odd) | Should -BeTrue
        $html = Get-Content study.html -Raw
        $html | Should -Not -Match '<b>|<script|src=|url\(http'
        [Net.WebUtility]::HtmlDecode($html).Contains("<li>$odd has 1.48 lightning outages") | Should -BeTrue
    }

    It 'has findings first, and the warnings, inputs, method and version of any mix' {
        $mix = @(
            $result
            $tower | Get-LineConstant 3>$null
            $tower | Get-AirClearance -Ue2 2.5 3>$null
            $tower | Invoke-SurgeSimulation
            $tower | Test-InsulationCoordination @swing
            $yard
            $yard | Measure-SubstationRisk -PerEquipment
            Get-ProtectedArea (1..9)
            Get-GroundFlashDensity 30 -All
            $line[0..3] | Optimize-Line -Budget 5 -Remedy @{ ExtraDiscs = 1; Cost = 1 } 3>$null
        )
        $mix | Export-StudyReport mix.pdf -Project North
        $inOrder = @(
            'Project North', "LineShield $((Get-Module LineShield).Version)"
            'Findings', 'FAILS'
            'Warnings', 'estimated from its Diameter'
            'Footing resistance 20 Ω'
            'Method and assumptions'
            'Protected area against effective height'
            'The substation Typical69'
        )
        "$(Get-PdfPage mix.pdf)" | Should -Match ($inOrder -join '.*')
    }

    It 'sums a long line up first, and repeats the header over its table' {
        $line | Export-StudyReport line.pdf
        $pages = Get-PdfPage line.pdf
        $pages[0] | Should -Match 'led by T321'
        $pages[-6..-1] | ForEach-Object { $_ | Should -Match '^.{0,120}Tower' }
        $pages[-1] | Should -Match 'T500'
    }

    It 'leaves an existing file as it was when it fails' {
        'old' | Set-Content kept.html
        Assert-Refused { $result, 'text' | Export-StudyReport kept.html } 'no LineShield result'
        Assert-Refused { $result | Export-StudyReport kept.html -NoClobber } 'exists' FileExists
        Get-Content kept.html | Should -Be old
        Get-ChildItem -Force -Filter *.tmp | Should -BeNullOrEmpty
    }

    It 'is not loaded by importing the module or by a study' -Skip:$noJobs {
        $job = Start-Job -ArgumentList (Get-Module LineShield).ModuleBase {
            Import-Module $args[0]
            $null = Import-Tower -Example Typical69 | Invoke-ShieldingAnalysis -ThunderDays 30
            [AppDomain]::CurrentDomain.GetAssemblies().FullName
        }
        $loaded = $job | Receive-Job -Wait -AutoRemoveJob
        "$loaded" | Should -Match 'LineShield.Core'
        "$loaded" | Should -Not -Match 'OxyPlot|PdfSharp|LineShield.Reports'
    }

    It 'writes SVG and HTML without PDFsharp' -Skip:$noJobs {
        $loaded = Start-Job -ArgumentList (Get-Module LineShield).ModuleBase, $TestDrive {
            Import-Module $args[0]
            $tower = Import-Tower -Example Typical69
            $tower | Export-Diagram "$($args[1])/plain.svg"
            $tower | Export-StudyReport "$($args[1])/plain.html"
            [AppDomain]::CurrentDomain.GetAssemblies().FullName
        } | Receive-Job -Wait -AutoRemoveJob
        "$loaded" | Should -Match 'OxyPlot'
        "$loaded" | Should -Not -Match 'PdfSharp'
    }

    # The libraries are loaded plainly, so that both share one PDFsharp, as they do in Windows PowerShell.
    It 'shares PDFsharp with code that has another DejaVu Sans: <Order>' -Skip:$noJobs -ForEach @(
        @{ Order = 'Ours', 'Theirs', 'Ours' }
        @{ Order = 'Theirs', 'Ours' }
    ) {
        $bin = (Get-ChildItem (Get-Module LineShield).ModuleBase -Recurse -Filter PdfSharp.dll).DirectoryName
        $font = Convert-Path "$PSScriptRoot/../../../src/LineShield.Reports/Fonts/DejaVuSans.ttf"
        $names = Start-Job -ArgumentList $bin, $font, $Order {
            param($Bin, $Font, $Order)
            Add-Type -Path "$Bin/PdfSharp.dll"
            Add-Type -ReferencedAssemblies "$Bin/PdfSharp.dll", netstandard -IgnoreWarnings -WarningAction Ignore '
                using PdfSharp.Fonts;
                public class OneFont(byte[] file) : IFontResolver
                {
                    public FontResolverInfo ResolveTypeface(string family, bool bold, bool italic) => new("theirs");
                    public byte[] GetFont(string face) => file;
                }'
            $reports = [Reflection.Assembly]::LoadFrom("$Bin/LineShield.Reports.dll")
            $fonts = $reports.GetType('LineShield.Reports.PdfFonts')
            foreach ($user in $Order) {
                if ($user -eq 'Ours') {
                    $face = [Activator]::CreateInstance($fonts).Get(10, $false)
                }
                else {
                    $otherVersion = [IO.File]::ReadAllBytes($Font) + 1, 2, 3, 4
                    [PdfSharp.Fonts.GlobalFontSettings]::FontResolver = [OneFont]::new($otherVersion)
                    $face = [PdfSharp.Drawing.XFont]::new('DejaVu Sans', 10)
                }
                $document = [PdfSharp.Pdf.PdfDocument]::new()
                $page = [PdfSharp.Drawing.XGraphics]::FromPdfPage($document.AddPage())
                $page.DrawString('20 Ω', $face, [PdfSharp.Drawing.XBrushes]::Black, 50, 50)
                $document.Save([IO.MemoryStream]::new())
                $face.FontFamily.Name
            }
        } | Receive-Job -Wait -AutoRemoveJob -ErrorAction Stop
        $names | Should -Be $Order.ForEach({ $_ -eq 'Ours' ? 'DejaVu_Sans' : 'DejaVu Sans' })
    }

    # The page's own policy forbids every outside request, and the browser logs each one that it blocks.
    It 'opens in a browser with nothing in its console' -Skip:(-not (Get-Command chromium -ErrorAction Ignore)) {
        $result | Export-StudyReport page.html
        $options = @(
            '--headless', '--no-sandbox', '--disable-gpu'
            '--disable-background-networking', '--no-proxy-server', '--host-resolver-rules=MAP * ~NOTFOUND'
            '--enable-logging=stderr', "--user-data-dir=$TestDrive/profile"
        )
        $said = chromium @options --dump-dom "$TestDrive/page.html" 2>&1
        "$said" | Should -Match "default-src 'none'.*Findings"
        "$said" | Should -Not -Match ':CONSOLE'
    }
}
