# No input is silently ignored. The tables in tests/Guard say what is changed, and which pairs do not matter.
BeforeAll {
    . "$PSScriptRoot/../Guard/Guard.ps1"
    . "$PSScriptRoot/../Guard/Page.ps1"
    $values = @(Measure-ValueUse Tower) + (Measure-ValueUse Substation)
    $parameters = Measure-ParameterUse

    filter Format-Pair { "$($_.Input) in $($_.Study)" }
}

Describe 'Every input' {
    It 'of a tower, conductor or yard changes each study, or is warned of, or does not matter to it' {
        $ignored = $values | Where-Object { $_.Outcome -eq 'ignored' -and -not (Get-Exemption $_ Values) }
        $ignored | Format-Pair | Should -BeNullOrEmpty
    }

    It 'that is a parameter does the same in each mode of its cmdlet' {
        $ignored = $parameters | Where-Object { $_.Outcome -eq 'ignored' -and -not (Get-Exemption $_ Parameters) }
        $ignored | Format-Pair | Should -BeNullOrEmpty
    }

    It 'that a sweep of towers can change is a column of the results that it changes' {
        $givesTowers = 'Footing for a target', 'Work list'
        $swept = $values | Where-Object { $_.Input -like 'Tower.*' -and $_.Outcome -eq 'used' } |
            Where-Object Input -NE Tower.GroundProfile # No parameter sets it, so no sweep does.
        $missing = $swept | Where-Object { -not $_.IsColumn -and $_.Study -notin $givesTowers }
        $missing | Format-Pair | Should -BeNullOrEmpty
    }

    It 'that a study sweeps is a column of its results' {
        $samples = 'EsddSample', 'Peak', 'YearlyMaximum'
        $takesNoLists = 'Coordination', 'Footing for a target', 'Masts', 'Perfect shielding', 'Work list'
        $swept = $parameters | Where-Object { $_.IsSwept -and $_.Input -notin $samples }
        $missing = $swept | Where-Object { -not $_.IsColumn -and $_.Study -notin $takesNoLists }
        $missing | Format-Pair | Should -BeNullOrEmpty
    }

    It 'is listed in the docs as it was measured' {
        $page = (Get-Content "$PSScriptRoot/../../docs/inputs.md") -join "`n"
        $page | Should -Be (ConvertTo-InputPage $values $parameters) -Because 'build.ps1 Docs renews the page'
    }
}

Describe 'The guard' {
    It 'runs every cmdlet that studies a tower or a yard' {
        $studies = Get-Command -Module LineShield -Verb Get, Invoke, Measure, Optimize, Test |
            Where-Object { $_.Parameters.ContainsKey('Tower') -or $_.Parameters.ContainsKey('Substation') }
        $studies.Name | Where-Object { $_ -notin $guard.Studies.Studies.Command } | Should -BeNullOrEmpty
    }

    It 'sees an input that is ignored' {
        ($values | Where-Object { $_.Input -eq 'Tower.Esdd' -and $_.Study -eq 'Ieee1243' }).Outcome | Should -Be ignored
    }
}
