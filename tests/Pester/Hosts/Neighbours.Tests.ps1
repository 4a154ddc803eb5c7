# A library cannot be unloaded, so each case has a process of its own.
BeforeDiscovery {
    $older = 'mathnet.numerics/4.15.0', 'csvhelper/30.0.1', 'oxyplot.core/2.0.0',
    'microsoft.extensions.logging.abstractions/6.0.4'
    $newer = 'csvhelper/34.0.0', 'microsoft.extensions.logging.abstractions/9.0.10'
    $neighbours = foreach ($when in 'before', 'after') {
        @{ Age = 'older'; When = $when; Packages = $older }
        @{ Age = 'newer'; When = $when; Packages = $newer }
    }
}

BeforeAll {
    $root = "$PSScriptRoot/../../.."
    $module = (Get-Module LineShield).ModuleBase

    function Invoke-Apart([scriptblock] $Script, [object[]] $Arguments) {
        Start-Job $Script -ArgumentList $Arguments | Receive-Job -Wait -AutoRemoveJob -ErrorAction Stop
    }

    function Copy-Module([string] $Name) {
        (Copy-Item $module "$TestDrive/$Name/LineShield" -Recurse -PassThru)[0].FullName
    }
}

Describe 'Beside other modules' {
    BeforeAll {
        $cache = dotnet msbuild "$root/tests/LineShield.Tests" -getProperty:NuGetPackageRoot
        $survey = "$root/examples/survey.csv"
        $expected = Import-Line $survey -Tower (Import-Tower -Example Typical230) -Column @{ Type = '' } |
            Invoke-ShieldingAnalysis -WarningAction Ignore |
            Measure-LineOutage

        function Get-Library([string] $Package) {
            $builds = 'netstandard2.0', 'netstandard1.0', 'net8.0' |
                ForEach-Object { "$cache/$Package/lib/$_/*.dll" }
            (Get-Item $builds -ErrorAction Ignore)[0].FullName
        }
    }

    It 'works with <Age> libraries loaded <When> it, and leaves them theirs' -ForEach $neighbours {
        $libraries = $Packages | ForEach-Object { Get-Library $_ }
        $outcome = Invoke-Apart -Arguments $module, $libraries, $When, $survey, "$TestDrive/$Age-$When.pdf" {
            param($Module, $Libraries, $When, $Survey, $Report)
            $ErrorActionPreference = 'Stop'
            $load = { $Libraries | ForEach-Object { [Reflection.Assembly]::LoadFrom($_).Location } }
            if ($When -eq 'before') { $loaded = & $load }
            Import-Module $Module
            $results = Import-Line $Survey -Tower (Import-Tower -Example Typical230) -Column @{ Type = '' } |
                Invoke-ShieldingAnalysis -WarningAction Ignore
            $results | Export-StudyReport $Report
            if ($When -eq 'after') { $loaded = & $load }
            @{ Outages = ($results | Measure-LineOutage).OutagesPerYear; Loaded = $loaded }
        }
        $outcome.Outages | Should -Be $expected.OutagesPerYear
        $outcome.Loaded | Should -Be $libraries
        "$TestDrive/$Age-$When.pdf" | Should -Exist
    }

    It 'leaves the font resolver of another PDFsharp alone' {
        $resolver = Invoke-Apart -Arguments $module, "$TestDrive/tower.pdf" {
            param($Module, $Diagram)
            Import-Module $Module
            Import-Tower -Example Typical230 | Export-Diagram $Diagram
            Add-Type -Path "$Module/bin/PdfSharp.dll"
            "[$([PdfSharp.Fonts.GlobalFontSettings]::FontResolver)]"
        }
        $resolver | Should -Be '[]'
    }
}

Describe 'Loading' {
    It 'lets scripts name its types' {
        $script = 'using namespace LineShield.Model; param([Tower] $Tower) $Tower.Conductors[0] -is [Conductor]'
        & ([scriptblock]::Create($script)) (Import-Tower -Example Typical230) | Should -BeTrue
        1, 2 | ForEach-Object -Parallel { "$([LineShield.Model.Phase] $_)" } | Sort-Object | Should -Be B, C
    }

    It 'runs a study under ConstrainedLanguage' {
        $expected = Import-Tower -Example Typical138 | Invoke-ShieldingAnalysis -GroundFlashDensity 4
        $rate, $errors = Invoke-Apart -Arguments $module {
            param($Module)
            $ExecutionContext.SessionState.LanguageMode = 'ConstrainedLanguage'
            Import-Module $Module
            (Import-Tower -Example Typical138 | Invoke-ShieldingAnalysis -GroundFlashDensity 4).OutageRate
            $Error.Count
        }
        $rate | Should -Be $expected.OutageRate
        $errors | Should -Be 0
    }

    It 'loads whole in a script that runs with -WhatIf' {
        $types = Invoke-Apart -Arguments $module {
            param($Module)
            $global:WhatIfPreference = $true
            Import-Module $Module
            @(Get-TypeData Deserialized.LineShield.*).Count
        }
        $types | Should -BeGreaterThan 0
        $types | Should -Be @(Get-TypeData Deserialized.LineShield.*).Count
    }

    It 'takes a second copy of the same build, and refuses another build in one line' {
        $same = Copy-Module same
        $other = Copy-Module other
        Add-Content "$other/bin/LineShield.Core.dll" 'x'
        $voltage, $message = Invoke-Apart -Arguments $module, $same, $other {
            param($Module, $Same, $Other)
            $ErrorActionPreference = 'Stop'
            Import-Module $Module, $Same
            (Import-Tower -Example Typical230 | Copy-Tower -Span 200).Voltage
            try { Import-Module $Other } catch { "$_" }
        }
        $voltage | Should -Be 230
        $message | Should -Match '^Another build of LineShield is already loaded.*$'
    }

    It 'does not blame the file when a library is missing' {
        $broken = Copy-Module broken
        Remove-Item "$broken/bin/OxyPlot.dll"
        $id = Invoke-Apart -Arguments $broken, "$TestDrive/tower.svg" {
            param($Module, $Diagram)
            Import-Module $Module
            try { Import-Tower -Example Typical230 | Export-Diagram $Diagram } catch { $_.FullyQualifiedErrorId }
        }
        $id | Should -Match '^LibraryNotLoaded,'
    }

    It 'is installed for both editions on Windows' {
        . "$root/build/Distribution.ps1"
        Get-UserModulePath -OnWindows $true | Split-Path | Split-Path -Leaf | Should -Be PowerShell, WindowsPowerShell
    }
}
