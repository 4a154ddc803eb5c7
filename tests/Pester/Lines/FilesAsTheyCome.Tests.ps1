BeforeAll {
    . "$PSScriptRoot/../Assertions.ps1"
    . "$PSScriptRoot/MadeUpFiles.ps1"
    $WarningPreference = 'SilentlyContinue'
    $type = Import-Tower -Example Typical138
    $samples = "$PSScriptRoot/../../Samples/maps"

    # The points are 0.003° apart, which is 331.8 m.
    function Get-Placemark([int] $Number, [string] $Inside, [int] $Elevation = 0) {
        $point = "<Point><coordinates>20,$(10 + 0.003 * $Number),$Elevation</coordinates></Point>"
        "<Placemark><name>T$Number</name>$Inside$point</Placemark>"
    }

    function Get-Data([string] $Name, [string] $Value, [string] $Shown) {
        "<ExtendedData><Data name='$Name'><displayName>$Shown</displayName><value>$Value</value></Data></ExtendedData>"
    }

    function Read-Kml([string[]] $Parts, [hashtable] $With = @{}) {
        $file = Save-Table "<kml><Document xsi:schemaLocation='a b'>$Parts</Document></kml>" -Name map.kml
        Import-Line $file -Tower $type @With
    }

    function Save-GeoJson([string] $System, [string[]] $Geometries) {
        $features = $Geometries | ForEach-Object { "{'properties':{'footing':9},'geometry':$_}" }
        $text = "{'crs':{'properties':{'name':'$System'}},'features':[$($features -join ',')]}"
        Save-Table $text.Replace("'", '"') -Name map.geojson
    }

    function Read-Table([string] $Text, [hashtable] $With = @{}) { Import-Line (Save-Table $Text) -Tower $type @With }
}

Describe 'KML' {
    It 'gives <Property> from <Inside>' -ForEach @(
        @{ Inside = { Get-Data height 100 '&lt;b&gt;Height (ft)&lt;/b&gt;' }; Property = 'Height'; Value = 30.48 }
        @{ Inside = { Get-Data F7 44 Footing }; Property = 'FootingResistance'; Value = 44 }
        @{ Inside = { Get-Data NUMBER 0 }; Property = 'Name'; Value = 'T1' }
        @{ Inside = { Get-Data SHAPE Point }; Property = 'Name'; Value = 'T1' }
        @{ Inside = { '<description>Footing: 85</description>' + (Get-Data photo a) }; Property = 'FootingResistance'; Value = 85 }
        @{
            Inside   = { '<description><![CDATA[<div>Crew: 2</div><div>Footing: 85</div>]]></description>' }
            Property = 'FootingResistance'; Value = 85
        }
        @{
            Inside   = { '<description><![CDATA[<tr><td><b>Footing</b></td><td>85</td></tr>]]></description>' }
            Property = 'FootingResistance'; Value = 85
        }
    ) {
        (Read-Kml (1, 2 | ForEach-Object { Get-Placemark $_ (& $Inside) }))[0].$Property | Should -Be $Value
    }

    It 'tells like-named folders apart, and keeps a folder after its subfolder' {
        $a = "<Folder><name>A</name><Folder><name>Towers</name>$(Get-Placemark 1)$(Get-Placemark 2)</Folder></Folder>"
        $b = "<Folder><name>B</name><Folder><name>Towers</name>$(Get-Placemark 7)<Folder/>$(Get-Placemark 8)</Folder></Folder>"
        (Read-Kml $a, $b @{ Column = @{ Line = 'Folder' } }).Line | Should -Be 'A / Towers', 'A / Towers', 'B / Towers', 'B / Towers'
    }

    It 'takes every point of a MultiGeometry, but no label of a line' {
        $two = '<Point><coordinates>20,10</coordinates></Point><Point><coordinates>20,10.003</coordinates></Point>'
        $label = '<Point><coordinates>20,10.004</coordinates></Point><LineString><coordinates>20,10 20,11</coordinates></LineString>'
        $line = Read-Kml (($two, $label).ForEach({ "<Placemark><MultiGeometry>$_</MultiGeometry></Placemark>" }) + (Get-Placemark 2))
        $line.Latitude | Should -Be 10, 10.003, 10.006
        $line[0].SurveyWarnings | Should -Match FeaturesLeftOut
    }

    It 'does not put a mountain at sea level' {
        $line = Read-Kml (Get-Placemark 1 '' 3000), (Get-Placemark 2), (Get-Placemark 3 '' 3020)
        $line[1].Altitude | Should -Be 3010
        $line[1].SurveyWarnings | Should -Match ElevationMissing
    }

    It 'is read in the encoding that it declares, zipped too' {
        $text = "<?xml version='1.0' encoding='windows-1251'?><kml>$(Get-Placemark 1)$(Get-Placemark 2)</kml>"
        $file = Save-Table $text.Replace('>T', '>Опора ') windows-1251 map.kml
        Save-Zip $file "$TestDrive/map.zip"
        foreach ($each in $file, "$TestDrive/map.zip") { (Import-Line $each -Tower $type)[0].Name | Should -Be 'Опора 1' }
    }
}

Describe 'GeoJSON' {
    It 'in <System> has a span of <Span> m' -ForEach @(
        @{ System = 'urn:ogc:def:crs:EPSG::4283'; Points = '[151,-33.7],[151,-33.703]'; Span = 332.75 }
        @{ System = 'EPSG:3857'; Points = '[0,8399737.89],[1000,8399737.89]'; Span = 501.26 }
        @{ System = 'EPSG:32718'; Points = '[500000,9000000],[500000,9000300]'; Span = 300.12 }
        @{ System = 'EPSG:2277'; Points = '[3100000,10070000],[3100000,10071000]'; Span = 304.8 }
    ) {
        $file = Save-GeoJson $System "{'type':'MultiPoint','coordinates':[$Points]}"
        (Import-Line $file -Tower $type)[0].Span | Assert-Near $Span 1e-4
    }

    It 'in another system is refused by name' {
        Assert-Refused { Import-Line (Save-GeoJson EPSG:3035 "{'type':'Point','coordinates':[1,2]}") -Tower $type } 'EPSG:3035'
    }

    It 'gives the vertices of lines that meet, when asked to' {
        $file = Save-GeoJson CRS84 ('[20,10],[20,10.003]', '[20,10.006],[20,10.003]').ForEach({ "{'type':'LineString','coordinates':[$_]}" })
        Assert-Refused { Import-Line $file -Tower $type } FromVertices
        (Import-Line $file -Tower $type -FromVertices).Latitude | Should -Be 10, 10.003, 10.006
    }

    It 'names a structure with no position, and the total is not complete' {
        $file = Save-GeoJson CRS84 "{'type':'Point','coordinates':[20,10]}", 'null', "{'type':'Point','coordinates':[20,10.006]}"
        $line = Import-Line $file -Tower $type -ErrorVariable refused -ErrorAction SilentlyContinue
        "$refused" | Should -Match 'point 2.*no position'
        ($line | Invoke-ShieldingAnalysis -GroundFlashDensity 4 | Measure-LineOutage).Complete | Should -BeFalse
    }
}

Describe 'A shapefile' {
    It 'is read from an archive that holds its line too, and unpacked' {
        [IO.Compression.ZipFile]::ExtractToDirectory("$samples/route.zip", "$TestDrive/shapes")
        foreach ($file in "$samples/route.zip", "$TestDrive/shapes/towers.shp") {
            $line = Import-Line $file -Tower $type
            $line.Name, $line.FootingResistance | Should -Be @('Pylône 1', 'Pylône 2'), @(12.5, 40)
            $line[1].Latitude | Assert-Near 10.503 1e-7
        }
        (Import-Line "$samples/route.zip" -Tower $type -FromVertices).Count | Should -Be 3
        Remove-Item "$TestDrive/shapes/towers.dbf"
        Assert-Refused { Import-Line "$TestDrive/shapes/towers.shp" -Tower $type } '\.dbf'
    }
}

Describe 'A header' {
    It '<Table> gives <Property> <Value>' -ForEach @(
        @{ Table = 'Tower,Latitude (S),Longitude (W)|A,19.5,41|B,19.503,41'; Property = 'Longitude'; Value = -41 }
        @{ Table = 'Tower,Lat S,Lon W|A,19.5,41|B,19.503,41'; Property = 'Latitude'; Value = -19.5 }
        @{ Table = 'Tower,Lat (N/S),Lon (E/W)|A,19.5,41|B,19.503,41'; Property = 'Latitude'; Value = 19.5 }
        @{ Table = 'No Tower,E (X),N (Y)|A,0,0|B,300,400'; Property = 'Name'; Value = 'A' }
        @{ Table = 'Tower,E (m),N (m)|A,0,0|B,300,400'; Property = 'Span'; Value = 500 }
        @{ Table = 'Tower,Span (US ft)|A,3937'; Property = 'Span'; Value = 1200 }
        @{ Table = 'Tower,Span,Height (ft AMSL)|A,300,1000'; Property = 'Altitude'; Value = 304.8 }
        @{ Table = 'ref,ele,Span|7,950,300'; Property = 'Altitude'; Value = 950 }
        @{ Table = 'Tower,Span,Footing (O)|A,300,12'; Property = 'FootingResistance'; Value = 12 }
        @{ Table = 'Tower,Span,Footing (k?)|A,300,0.5'; Property = 'FootingResistance'; Value = 500 }
    ) {
        @(Read-Table $Table)[0].$Property | Should -Be $Value
    }

    It 'with a bracket that is no unit is read when it is mapped' {
        Assert-Refused { Read-Table 'Tower,Span (as built)|A,300' } '-Column'
        (Read-Table 'Tower,Span (as built)|A,300' @{ Column = @{ Span = 'Span (as built)' } }).SurveyWarnings | Should -Match UnitAssumed
    }
}

Describe 'A survey' {
    It 'may list its lines in turn' {
        (Read-Table 'Line,Tower,Station|A,1,0|B,1,0|A,2,300|B,2,410').Span | Should -Be 300, 300, 410, 410
    }

    It 'is questioned: <Words>' -ForEach @(
        @{ Table = 'Tower,Latitude,Longtitude|A,10,20'; Words = 'none for the Longitude' }
        @{ Table = 'Tower,Span|A,900|B,850'; Words = 'Are these feet' }
        @{ Table = 'Tower,Span,Altitude|A,300,500|B,300,620'; Words = 'show hills' }
    ) {
        @(Read-Table $Table)[0].SurveyWarnings | Should -Match $Words
    }

    It 'leaves its folder out of a saved tower' {
        Read-Table 'Tower,Span|A,300' | Export-Tower "$TestDrive/saved.json"
        (Import-Tower "$TestDrive/saved.json").Survey | Should -Be table.csv
    }

    It 'that is a drawing is named for what it is' {
        $file = Save-Table '  0|SECTION|  2|HEADER' -Name plan.dxf
        Assert-Refused { Import-Substation $file } 'a DXF drawing'
        Assert-Refused { Import-Line $file -Tower $type } 'a DXF drawing'
    }
}

Describe 'A workbook' {
    It 'is read as its cells show, with escapes in its text' {
        $formats = '&#91;&gt;=1000&#93;0.0,&quot; kΩ&quot;;0.0&quot; Ω&quot;', '0.0?&quot; ft&quot;'
        $book = Save-Workbook '[Span][Footing_x000a_resistance]', '{900:2}{25:1}', '{1000:2}{1500:1}' -Formats $formats
        $line = Import-Line $book -Tower $type
        $line.Span, $line.FootingResistance | Should -Be @(274.32, 304.8), @(25, 1500)
    }

    It 'may name its parts freely, and list a module of macros' {
        $parts = @{
            '_rels/.rels'             = "<r><Relationship Type='a/officeDocument' Target='/b/main.xml'/></r>"
            'b/main.xml'              = "<w><sheet name='M' state='veryHidden' id=''/><sheet name='S' id='1'/></w>"
            'b/_rels/main.xml.rels'   = "<r><Relationship Id='1' Target='../s.xml'/><Relationship Type='a/styles' Target='f.xml'/></r>"
            'b/f.xml'                 = "<s><numFmt numFmtId='170' formatCode='0&quot; ft&quot;'/><cellXfs><xf numFmtId='170'/></cellXfs></s>"
            's.xml'                   = "<w><row><c t='str'><v>Span</v></c></row><row><c><v>900</v></c></row></w>"
        }
        (Import-Line (Save-Archive $parts) -Tower $type).Span | Should -Be 274.32
    }
}

Describe 'OpenDSS' {
    It 'stays in the folder of a Compile, and copies a spacing when it is named' {
        $null = New-Item "$TestDrive/sub" -ItemType Directory
        $null = Save-Table 'New WireData.w diam=25 radunits=mm' -Name sub/wires.dss
        $null = Save-Table 'New LineSpacing.s nconds=3 x=[-3 0 3] h=[20 20 20] units=m' -Name sub/heights.dss
        $null = Save-Table 'New LineSpacing.s nconds=3 x=[-3 0 3] h=[15 15 15] units=m' -Name heights.dss
        $script = 'Compile sub/wires.dss|Redirect heights.dss|New LineGeometry.g spacing=s wires=[w w w]|Edit LineSpacing.s h=[30 30 30]'
        $body = @{ Voltage = 138; Span = 200; DiscCount = 8; FootingResistance = 10; BaseWidth = 5 }
        (Import-Tower (Save-Table $script -Name run.dss) @body).Conductors.Y | Should -Be 20, 20, 20
    }
}

Describe 'Readings' {
    It 'of the soil come from a file or from rows, with units and either decimal mark' {
        $file = Save-Table 'Spacing (ft);Resistivity|4,5;2.900|9;2.900|18;2.900'
        (Get-SoilModel -Path $file).SoilResistivity | Assert-Near 2900
        Import-Csv $file -Delimiter ';' | Get-SoilModel -ErrorVariable refused -ErrorAction SilentlyContinue | Should -BeNullOrEmpty
        "$refused" | Should -Match ambiguous
        ('Spacing (ft),Resistance (ohm)', '10,8', '20,4', '40,2' | ConvertFrom-Csv | Get-SoilModel).SoilResistivity |
            Assert-Near (2 * [Math]::PI * 3.048 * 8)
    }

    It 'of a wash do too' {
        $typed = Get-SaltDepositDensity -Conductivity 250 -Temperature 26 -Volume 500 -Area 1500
        $file = Save-Table 'Conductivity (mS/m),Temperature,Volume (l)|25,26,0.5'
        (Get-SaltDepositDensity -Path $file -Area 1500).Esdd | Should -Be $typed.Esdd
        (Import-Csv $file | Get-SaltDepositDensity -Area 1500).Esdd | Should -Be $typed.Esdd
    }
}
