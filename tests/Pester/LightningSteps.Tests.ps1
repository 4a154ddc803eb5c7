BeforeDiscovery {
    $lightning = @(
        foreach ($method in 'Ieee1243', 'TwoPoint', 'RedBook', 'Cigre', 'AttractionArea', 'Transient', 'Ieee1410') {
            'shielded', 'unshielded', 'protected', 'wooded', 'earthed', 'double' |
                ForEach-Object { @{ Line = $_; Options = @{ Method = $method }; Name = $method } }
        }
        'shielded', 'unshielded', 'protected' |
            ForEach-Object { @{ Line = $_; Options = @{ Method = 'MonteCarlo'; Strokes = 1000 }; Name = 'MonteCarlo' } }
        @{ Line = 'feeder'; Options = @{ Method = 'Ieee1410' }; Name = 'Ieee1410' }
        @{ Line = 'shielded'; Options = @{ SubsequentStrokes = $true }; Name = 'later strokes' }
        @{ Line = 'shielded'; Options = @{ FootingDistribution = @{ 10 = 1; 50 = 3 } }; Name = 'two footings' }
    )
}

BeforeAll {
    . "$PSScriptRoot/Assertions.ps1"
    $site = @{ FootingResistance = 25; GroundFlashDensity = 4 }
    $unshielded = New-Tower -Voltage 138 -Height 24 -BaseWidth 5 -Span 250 -InsulatorLength 1.34 @site |
        Add-Conductor -Phase A, B, C -X -4, 0, 4 -Y 20 -Diameter 24
    $shielded = $unshielded | Add-Conductor -ShieldWire -X 0 -Y 24 -Diameter 9
    $lines = @{
        unshielded = $unshielded
        shielded = $shielded
        protected = $shielded | Copy-Tower -SoilResistivity 500 -Arrester 120 -ArresterPhase C
        wooded = $shielded | Copy-Tower -Altitude 1500 | Add-TreeRow -X 30 -Height 15
        earthed = $shielded | Copy-Tower -SoilResistivity 1000 | Add-Electrode -Shape Counterpoise -Length 40
        double = Import-Tower -Example DoubleCircuit345 | Copy-Tower -GroundFlashDensity 3.6
        feeder = Import-Tower -Example Typical15 | Copy-Tower -GroundFlashDensity 4
    }

    function Get-Working([scriptblock] $Command) {
        $steps, $results = @(& $Command 4>&1 3>$null).Where({ $_ -is [Management.Automation.VerboseRecord] }, 'Split')
        @{ Steps = @($steps.Message); Result = $results[0] }
    }

    # The value of printed arithmetic, or nothing where it has symbols.
    function Get-Value([string] $Text) {
        $code = $Text -creplace ' (m|kA|kV|Ω|µs|Ω·m|kV/kA|m/kA)$'
        $code = $code -replace '−', '-' -replace '·', '*' -replace '²', '^2'
        if ($code -creplace 'min|max|exp|ln|sin|acos' -notmatch '^[-+*/^√°();\d.E ]+$') { return }

        $code = $code -replace '([\d.]+)°', '($1*[Math]::PI/180)' -replace '√([\d.]+)', '√($1)' -replace ';', ','
        $code = $code -replace '(?<![\d.]|E[-+]\d?)(\d+)(?![\d.])', '$1.0'
        $base = '[\d.]+|(?:max)?\((?>[^()]+|(?<open>\()|(?<-open>\)))*(?(open)(?!))\)'
        while ($code.Contains('^')) { $code = $code -replace "($base)\^([\d.]+)", '[Math]::Pow($1, $2)' }
        $code = $code -creplace '√', '[Math]::Sqrt' -creplace 'ln', 'log'
        $code = $code -creplace 'min|max|exp|log|sin|acos', '[Math]::$0'
        & ([scriptblock]::Create($code))
    }

    # Each formula with its numbers, and the figure that is printed after it.
    function Get-Sum([string[]] $Steps) {
        $number = '^-?\d+(\.(?<decimals>\d+))?(?<power>E[-+]\d+)?'
        foreach ($equation in $Steps -split '; (?=[^ ;()]+ = )') {
            $sides = $equation -split ' = '
            if ($sides.Count -lt 3 -or $sides[-1] -notmatch $number) { continue }
            $lastDigit = [double] "1$($Matches.power)" / [Math]::Pow(10, "$($Matches.decimals)".Length)
            $rounding = if ($Matches.decimals) { $lastDigit } else { 0 }
            $printed = [double] $Matches[0]
            Get-Value $sides[-2] |
                ForEach-Object { @{ Text = $equation; Value = $_; Printed = $printed; Rounding = $rounding } }
        }
    }

    function Assert-Arithmetic([string[]] $Steps, [int] $AtLeast) {
        $sums = @(Get-Sum $Steps)
        $sums.Count | Should -BeGreaterOrEqual $AtLeast
        $wrong = $sums.Where({
                -not ([Math]::Abs($_.Value - $_.Printed) -le 0.002 * [Math]::Abs($_.Printed) + $_.Rounding)
            })
        $wrong | ForEach-Object { "$($_.Text), not $($_.Value)" } | Should -BeNullOrEmpty
    }

    # Every symbol of a formula must have stood in a sentence before it.
    function Assert-Defined([string[]] $Steps) {
        $known = 'min max exp ln sin acos m kA kV kJ C Ω µs CFO E dI dθ dt π i' -split ' '
        foreach ($step in $Steps) {
            $words = [regex]::Matches($step -creplace '^[\w, ]+: |\b[ABC]\d\b|Σ', '\p{L}[\p{L}\d]*').Value
            if ($step.EndsWith('.')) { $known += $words }
            else { $words.Where({ $_ -cnotin $known }) | Should -BeNullOrEmpty -Because $step }
        }
    }

    function Assert-Working([hashtable] $Working, [int] $Sums, [double] $EndsOn) {
        Assert-Defined $Working.Steps
        Assert-Arithmetic $Working.Steps $Sums
        $Working.Steps.Count | Should -BeLessOrEqual 66
        [double] ($Working.Steps[-1] -replace '.* = (\S+).*', '$1') | Assert-Near $EndsOn 6e-4
    }
}

Describe 'The checker of these tests' {
    It 'reads <Text>' -ForEach @(
        @{ Text = '2·√(3² + (1 + 1)^4)'; Value = 10 }
        @{ Text = 'max(0; 1 − 0.25)·sin(30.0°)'; Value = 0.375 }
        @{ Text = 'ln(exp(−2))/4E-02'; Value = -50 }
    ) {
        Get-Value $Text | Assert-Near $Value
    }

    It 'finds a wrong sum and a symbol with no meaning' {
        { Assert-Arithmetic 'a = 1; x = y/2 = 3/2 = 1.52 m' 1 } | Should -Throw '*not 1.5*'
        { Assert-Defined 'The width is x.', 'x = 2·y' } | Should -Throw
    }
}

Describe 'The steps of a lightning study' {
    It 'lead to the outage rate of the <Line> line by <Name>' -ForEach $lightning {
        $working = Get-Working { $lines[$Line] | Invoke-ShieldingAnalysis @Options -Verbose }
        $working.Steps = $working.Steps -notmatch '95 % confidence limits'
        Assert-Working $working -Sums 6 -EndsOn $working.Result.OutageRate

        $quiet = $lines[$Line] | Invoke-ShieldingAnalysis @Options 3>$null
        $quiet.OutageRate | Should -Be $working.Result.OutageRate
    }

    It 'give mirrored phases one line' {
        $steps = (Get-Working { $lines.double | Invoke-ShieldingAnalysis -Verbose }).Steps
        $steps -match ': Z = ' -replace ':.*' | Should -Be 'A1, C2', 'B1, B2', 'C1, A2'
    }

    It 'name the widths that phases with and without arresters take' {
        $steps = (Get-Working { $lines.protected | Invoke-ShieldingAnalysis -Method Transient -Verbose }).Steps
        $steps -match '^Wx' | Should -BeLike 'Wx = Wf(A1) + Wf(B1) + Wp(C1) = *'
    }

    It 'follow the search of the optimiser, and end on its target' {
        $working = Get-Working { $shielded | Optimize-Tower -Vary FootingResistance -TargetOutageRate 5 -Verbose }
        $working.Steps[0] | Should -Match '^A search over FootingResistance'
        Assert-Working $working -Sums 20 -EndsOn 5
    }
}

Describe 'The steps of the studies around lightning' {
    It 'lead to the impulse impedance of the <_> line' -ForEach 'shielded', 'earthed' {
        $line = $lines[$_]
        $working = Get-Working { $line | Measure-Earthing -Verbose }
        Assert-Working $working -Sums 2 -EndsOn $working.Result.ImpulseImpedance
    }

    It 'lead to the error of a soil fit' -ForEach @(
        @{ Readings = 400, 350, 220, 130, 105 }
        @{ Readings = 100, 101, 99, 101, 100 }
    ) {
        $working = Get-Working { Get-SoilModel -Spacing 1, 2, 4, 8, 16 -ApparentResistivity $Readings -Verbose }
        Assert-Working $working -Sums 2 -EndsOn $working.Result.FitError
    }

    It 'lead to the flash density' {
        $working = Get-Working { Get-GroundFlashDensity 30 -Verbose }
        Assert-Working $working -Sums 1 -EndsOn (0.04 * [Math]::Pow(30, 1.25))
    }

    It 'lead to the CFO of the weakest path' {
        $paths = @{ Pole = @{ Insulator = 105 }, @{ WoodPole = 0.6 }; Bare = @{ Insulator = 140 } }
        Assert-Working (Get-Working { Get-CombinedCfo -Path $paths -Verbose }) -Sums 3 -EndsOn 140
    }

    It 'give the circuit and the stroke of a surge' {
        $steps = (Get-Working { $lines.protected | Invoke-SurgeSimulation -Current 100 -PowerAngle 30 -Verbose }).Steps
        Assert-Defined $steps
        Assert-Arithmetic $steps 4
        $steps -match '^I = 100.00 kA' | Should -HaveCount 1
    }
}
