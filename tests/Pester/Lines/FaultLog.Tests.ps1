BeforeAll {
    . "$PSScriptRoot/../Assertions.ps1"
    . "$PSScriptRoot/MadeUpFiles.ps1"
    $WarningPreference = 'SilentlyContinue'
    $rows = 0..9 | ForEach-Object { "T$_,$($_ -lt 5 ? 'West' : 'East'),$(5000 + 332 * $_),$(10 + 0.003 * $_),20,40" }
    $survey = Save-Table "Tower,Section,Station,Lat,Lon,Footing|$($rows -join '|')" -Name survey.csv
    $results = Import-Line $survey -Tower (Import-Tower -Example Typical138) | Invoke-ShieldingAnalysis -GroundFlashDensity 4
    $log = Save-Table -Name log.csv (@(
            'Fecha;Torre;Km;Causa'
            '25/03/2014;T1;;Rayo'
            '02/06/2016;;5,4;'
            '02/06/2016;;7,9;Descarga atmosférica'
            '11/07/2019;T8;;Vegetación'
            '11/07/2020;;40;Rayo'
        ) -join '|')
}

Describe 'A fault log' {
    It 'puts trips at structures and sections, and counts the years' {
        $total = $results | Measure-LineOutage -FaultLog $log
        $total.ObservedOutages, $total.Years | Should -Be 4, 7
        $total.Trips.Name, $total.Sections.ObservedOutages | Should -Be @('T1', 'T9'), @(2, 1)
        ($total.Sections.ExpectedOutages | Measure-Object -Sum).Sum | Assert-Near $total.ExpectedOutages
        $total.WarningIds | Should -Contain TripsLeftOut
        $total.PValue | Should -Be ($results | Measure-LineOutage -ObservedOutages 4 -Years 7).PValue
        ($results | Measure-LineOutage -FaultLog $log -GroupBy Section).ObservedOutages | Should -Be 2, 1
    }

    It 'places a distance from the start of the survey, however the results are sorted' {
        $relay = Save-Table 'Date,Distance|2012-06-12,1.3'
        ($results[7..9 + 0..6] | Measure-LineOutage -FaultLog $relay).Trips.Name | Should -Be T4
        Assert-Refused { $results[5..9] | Measure-LineOutage -FaultLog $relay } 'whole survey'
    }

    It 'counts <Count> for <Cause>' -ForEach @(
        'Weather, excluding lightning', 'Non-lightning', 'Ice storm', 'Lightning arrester failure', 'Falla de pararrayos' |
            ForEach-Object { @{ Cause = $_; Count = 0 } }
        'LTNG', 'Thunderstorm', 'Storm' | ForEach-Object { @{ Cause = $_; Count = 1 } }
    ) {
        $file = Save-Table "Date;Tower;Cause|2012-06-12;T1;$Cause"
        ($results | Measure-LineOutage -FaultLog $file).ObservedOutages | Should -Be $Count
    }

    It 'counts a failed reclosure with its trip, and tells of dates that read either way' {
        $file = Save-Table 'Date,Time,Tower|06/12/2012,14:32:01,T1|06/12/2012,14:32:02,T1|06/12/2012,14:40:00,T1'
        $total = $results | Measure-LineOutage -FaultLog $file
        $total.ObservedOutages | Should -Be 2
        $total.WarningIds | Should -Contain DayTakenFirst
        Assert-Refused { $results | Measure-LineOutage -FaultLog (Save-Table 'Date,Km|2905-01-01,5') } future
    }

    It 'is shown in the report and on the map' {
        $total = $results | Measure-LineOutage -FaultLog $log -Years 12 -Uncertainty 2
        $total | Export-StudyReport "$TestDrive/r.html" -Language es
        Get-Content "$TestDrive/r.html" -Raw | Should -Match 'el registro por tramo'
        $results + $total | Export-Line "$TestDrive/map.geojson"
        $points = (Get-Content "$TestDrive/map.geojson" | ConvertFrom-Json).features.properties
        $points.Count, $points[1].ObservedOutages, $points[1].TripDates | Should -Be 10, 2, '2014-03-25, 2016-06-02'
    }

    It 'is refused with a bad date, or more years than it is said to cover' {
        Assert-Refused { $results | Measure-LineOutage -FaultLog (Save-Table 'Date,Km|soon,5') } "row 2, column 'Date'"
        Assert-Refused { $results | Measure-LineOutage -FaultLog $log -Years 3 } Years
    }
}

Describe 'Uncertainty' {
    It 'gives limits, and tests the record against the nearer one' {
        $rate = ($results | Measure-LineOutage).OutagesPerYear
        $total = $results | Measure-LineOutage -ObservedOutages 0 -Years 40 -Uncertainty 2
        $total.OutageRateUpper / $total.OutageRateLower | Assert-Near 4
        $total.PValue | Assert-Near (2 * [Math]::Exp(-40 * $rate / 2))

        $record = @{ ObservedOutages = [int] (1.8 * 1000 * $rate); Years = 1000 }
        ($results | Measure-LineOutage @record).Consistent | Should -BeFalse
        ($results | Measure-LineOutage @record -Uncertainty 2).Consistent | Should -BeTrue
    }
}
