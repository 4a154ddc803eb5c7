BeforeAll {
    . "$PSScriptRoot/../Assertions.ps1"
    . "$PSScriptRoot/OpenForm.ps1"
    $WarningPreference = 'SilentlyContinue'
    $source = 'Import-Tower -Example Typical138 | Copy-Tower -Esdd 0.05 -SoilResistivity 300 -GroundFlashDensity 4 -Arrester 120 |
        Add-Electrode -Shape Rod -Length 3 -X 9 -Y 0 | Add-Electrode -Shape Wire -From 4, 0, 0.5 -To 20, 0, 0.5 |
        Add-TreeRow -X 30 -Height 15'
    $tower = & ([scriptblock]::Create($source))

    function Get-Status([string] $Address, [hashtable] $Headers = @{}) {
        (Invoke-WebRequest $Address -Method Post -Headers $Headers -SkipHttpErrorCheck -NoProxy).StatusCode
    }
}

Describe 'Edit-Tower' {
    BeforeEach { $form = Start-Form "$source | Edit-Tower -NoBrowser" }
    AfterEach { $form.Shell.Dispose() }

    It 'gives an untouched tower back as it was' {
        $null = Send-Form $form done
        (Complete-Form $form).Equals($tower) | Should -BeTrue
    }

    It 'does what Copy-Tower does, and keeps what it does not show' {
        $answer = Send-Form $form done @{ Height = '100 ft'; DiscCount = '11'; Span = '0,3 km' }
        $expected = $tower | Copy-Tower -Height 100ft -DiscCount 11 -Span 300
        (Complete-Form $form).Equals($expected) | Should -BeTrue
        $answer.outageRate | Should -Be ($expected | Invoke-ShieldingAnalysis).OutageRate
    }

    It 'keeps the span behind, and asks for the sag of a new conductor' {
        $form.Shell.Dispose()
        $form = Start-Form "$source | Copy-Tower -BackSpan 400 | Edit-Tower -NoBrowser"
        $row = @{ original = $null; values = @{ Phase = 'Shield'; X = '3'; Y = '27'; Wire = 'EHS 3/8' } }
        Send-Form $form preview -Rows $row | ConvertTo-Json | Should -Match 'Give the Sag'
        $null = Send-Form $form done @{ Span = '260' }
        $edited = Complete-Form $form
        $edited.Span, $edited.BackSpan | Should -Be 260, 400
    }

    It 'tells of a width that the shape does not use' {
        "$((Send-Form $form preview @{ TopWidth = '3' }).warnings)" | Should -Match 'another shape'
    }

    It 'shows a script that makes the same tower, whatever its name' {
        $name = "O’Neil's <b> `$(1)"
        $row = @{ original = $null; values = @{ Phase = 'Shield'; X = '3'; Y = '27'; Wire = 'EHS 3/8'; Sag = '3' } }
        $answer = Send-Form $form done @{ Name = $name; FootingResistance = '33' } -Rows $row
        $edited = Complete-Form $form
        $edited.Name, $edited.Conductors.Count, $edited.FootingResistance | Should -Be $name, 5, 33
        (& ([scriptblock]::Create($answer.script))).Equals($edited) | Should -BeTrue
        $answer.drawing | Should -Not -Match '<b>'
    }

    It 'puts each error at its field, and is not done with one' {
        $answer = Send-Form $form done @{ Height = 'tall'; Span = '3 kV' }
        $answer.errors.field | Should -Be Height, Span
        $answer = Send-Form $form done -Kept 3 -Rows @{ original = 3; values = @{ Sag = '40' } }
        $answer.errors.row, $answer.errors.field | Should -Be 3, Sag
        (Send-Form $form preview @{ Voltage = '' }).errors.field | Should -Be Voltage
        $null = Send-Form $form cancel
        Complete-Form $form | Should -BeNullOrEmpty
    }

    It 'answers only its own page, and nothing once it is stopped' {
        $form.Address | Should -Match '^http://127\.0\.0\.1:\d+/[0-9a-f]{32}/$'
        Get-Status ($form.Address -replace '[0-9a-f]{32}/', "$('0' * 32)/cancel") | Should -Be 403
        Get-Status "$($form.Address)cancel" @{ Origin = 'http://other.example' } | Should -Be 403
        Get-Status "$($form.Address)cancel" @{ Host = 'other.example' } | Should -Be 403
        Get-Status "$($form.Address)preview" | Should -Be 400
        $form.Run.IsCompleted | Should -BeFalse

        $form.Shell.Stop()
        { Get-Status $form.Address } | Should -Throw
    }
}

Describe 'Edit-Tower' {
    It 'takes one tower' {
        Assert-Refused { $tower, $tower | Edit-Tower -NoBrowser } 'one tower'
    }
}
