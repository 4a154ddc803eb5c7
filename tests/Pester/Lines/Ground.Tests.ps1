BeforeAll {
    . "$PSScriptRoot/../Assertions.ps1"
    . "$PSScriptRoot/MadeUpFiles.ps1"
    . "$PSScriptRoot/MadeUpGrids.ps1"
    $WarningPreference = 'SilentlyContinue'
    $type = Import-Tower -Example DoubleCircuit345 | Copy-Tower -GroundFlashDensity 4
    $samples = "$PSScriptRoot/../../Samples/maps"

    # It runs north, so +X is east.
    $route = Save-Table 'Tower,Easting,Northing,Footing|A,1000,600,20|B,1000,1000,20|C,1000,1400,20' -Name route.csv
    $valley = Save-Grid { 500 - 80 * [Math]::Pow([Math]::Sin([Math]::PI * ($y - 600) / 400), 2) } -Name valley.asc
    $line = Import-Line $route -Tower $type -Elevation $valley
}

Describe 'Real ground' {
    It 'exposes a line over valleys, which takes more flashes too' {
        $real = $line[1] | Invoke-ShieldingAnalysis
        $flat = (Import-Line $route -Tower $type)[1] | Copy-Tower -Altitude 500 | Invoke-ShieldingAnalysis
        $real.Altitude | Should -Be 500
        $real.ShieldingFlashoverRate | Should -BeGreaterThan (2 * $flat.ShieldingFlashoverRate)
        $real.FlashRate | Should -BeGreaterThan (1.1 * $flat.FlashRate)
    }

    It 'survives <_>' -ForEach 'json', 'csv', 'xml' {
        $file = "$TestDrive/saved.$_"
        $back = switch ($_) {
            json { $line | Export-Tower $file; Import-Tower $file }
            csv { $line | Export-Csv $file; Import-Line $file -Tower $type }
            xml { $line | Export-Clixml $file; Import-Clixml $file }
        }
        ($back | Invoke-ShieldingAnalysis).OutageRate | Should -Be ($line | Invoke-ShieldingAnalysis).OutageRate
    }

    It 'is told where a method cannot use it, and shown in the profile' {
        ($line[1] | Invoke-ShieldingAnalysis -Method TwoPoint).WarningIds | Should -Contain GroundNotModelled
        $total = $line | Invoke-ShieldingAnalysis | Measure-LineOutage
        ($total.RouteProfile.Ground | Measure-Object -Minimum).Minimum | Assert-Near 421 0.003
        $total | Export-Diagram "$TestDrive/profile.svg"
        Get-Content "$TestDrive/profile.svg" -Raw | Should -Match 'Top wire'
    }

    It 'sets the ground clearance, which a knoll takes away' {
        function Get-Clearance($Ground) {
            $tower = (Import-Line $route -Tower $type -Elevation (Save-Grid $Ground))[1]
            ($tower | Test-InsulationCoordination -Check GroundClearance)[0].Actual
        }
        $level = ($type | Test-InsulationCoordination -Check GroundClearance)[0].Actual
        Get-Clearance { 500 + 0.1 * $y } | Assert-Near $level
        Get-Clearance { [Math]::Abs($y - 800) -le 40 ? 509 : 500 } | Assert-Near ($level - 9)
    }

    It 'is questioned once the span has changed' {
        ($line[1] | Invoke-ShieldingAnalysis).WarningIds | Should -Not -Contain GroundNotModelled
        ($line[1] | Copy-Tower -Span 700 | Invoke-ShieldingAnalysis).WarningIds | Should -Contain GroundNotModelled
    }

    It 'is not looked for on a state plane grid by a UTM zone' {
        $points = 0, 1000 | ForEach-Object {
            @{ type = 'Feature'; properties = @{}; geometry = @{ type = 'Point'; coordinates = 1e6, (6e5 + $_) } }
        }
        @{ type = 'FeatureCollection'; crs = @{ type = 'name'; properties = @{ name = 'EPSG:3437' } }; features = $points } |
            ConvertTo-Json -Depth 6 | Set-Content ($map = "$TestDrive/plane.geojson")
        Assert-Refused { Import-Line $map -Tower $type -UtmZone 19 } 'another coordinate system'
        Assert-Refused { Import-Line $map -Tower $type -Elevation (Save-Tile) } 'state plane'
        Assert-Refused { Import-Line $map -Tower $type | Export-Line "$TestDrive/m.kml" -UtmZone 19 } 'state plane'
    }

    It 'tells of <Id>' -ForEach @(
        @{ Id = 'OffTheMap'; Grid = @{ Value = { 100 }; Count = 60 } }
        @{ Id = 'ElevationMissing'; Grid = @{ Value = { if ([Math]::Abs($y - 800) -lt 50) { -9999 } else { 100 } } } }
        @{ Id = 'GridTooCoarse'; Grid = @{ Value = { 100 }; Cell = 900; Count = 4 } }
        @{ Id = 'exactly zero'; Grid = @{ Value = { if ($y -gt 1200) { 0 } else { 1000 } } } }
    ) {
        (Import-Line $route -Tower $type -Elevation (Save-Grid @Grid)).SurveyWarnings -join ' ' | Should -Match $Id
    }

    It 'refuses a grid that is somewhere else' {
        Assert-Refused { Import-Line $route -Tower $type -Elevation (Save-Grid { 1 } -Count 5) } 'No structure'
        Assert-Refused { Import-Line $route -Tower $type -Elevation (Save-Tile) } UtmZone
    }
}

Describe 'A raster' {
    BeforeAll { $places = Save-Table 'Tower,Lat,Lon|A,10.5,20.25|B,10.503,20.25' -Name places.csv }

    It 'or table of points is refused where a density has no place' {
        $points = Save-Table 'Lat,Lon,Ng|10.5,20.25,4|,20.25,5' -Name points.csv
        Assert-Refused { Import-Line $places -Tower $type -FlashDensityMap $points } 'row 3'
    }

    It 'in SRTM is read from the north-west, zipped too' {
        $tile = Save-Tile
        Save-Zip $tile "$TestDrive/tile.zip"
        (Import-Line $places -Tower $type -Elevation $tile).Altitude | Should -Be 1120, 1119.6
        (Import-Line $places -Tower $type -Elevation "$TestDrive/tile.zip").Altitude | Should -Be 1120, 1119.6
    }

    # GDAL wrote these from a plane that is 800 m high at A and rises by 0.1 to the north.
    It 'in GeoTIFF is read from <_>' -ForEach 'degrees-lzw.tif', 'utm-tiles.tif', 'mercator-feet.tif' {
        $a, $b = (Import-Line $places -Tower $type -Elevation "$samples/$_").Altitude
        $a | Assert-Near 800 1e-3
        $b | Assert-Near 833.2 1e-3
    }

    It 'in another system is refused by name' {
        Assert-Refused { Import-Line $places -Tower $type -Elevation "$samples/equal-area.tif" } 'EPSG:6933'
    }
}

Describe 'A flash density map' {
    It 'gives each structure its own, from a raster or the nearest point' {
        (Import-Line $route -Tower $type -FlashDensityMap (Save-Grid { $y / 200 } ng.asc)).GroundFlashDensity |
            Should -Be 3, 5, 7
        $points = Save-Table 'Easting,Northing,Ng|900,500,2|900,1300,6' -Name points.csv
        (Import-Line $route -Tower $type -FlashDensityMap $points).GroundFlashDensity | Should -Be 2, 6, 6
    }

    It 'of <Kind> needs its factor' -ForEach @(
        @{ Kind = 'total flashes'; Header = 'Total flash density'; Value = 12; Factor = 0.25 }
        @{ Kind = 'flashes a day'; Header = 'Ng (/km2/day)'; Value = 0.01; Factor = 300 }
        @{ Kind = 'values too small for a year'; Header = 'Value'; Value = 0.01; Factor = 300 }
    ) {
        $map = Save-Table "Easting,Northing,$Header|900,500,$Value" -Name points.csv
        Assert-Refused { Import-Line $route -Tower $type -FlashDensityMap $map } FlashDensityFactor
        (Import-Line $route -Tower $type -FlashDensityMap $map -FlashDensityFactor $Factor)[0].GroundFlashDensity |
            Should -Be 3
    }
}
