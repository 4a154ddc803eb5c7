BeforeDiscovery {
    $program = Get-Command chromium, chromium-browser, google-chrome -CommandType Application -ErrorAction Ignore |
        Select-Object -First 1
}

Describe 'The form in Chromium' -Skip:(-not $program) -ForEach @{ Program = $program.Source } {
    BeforeAll {
        . "$PSScriptRoot/OpenForm.ps1"
        . "$PSScriptRoot/Chromium.ps1"
        $browser = Start-Chromium $Program $TestDrive

        function Wait-Text([string] $Selector, [string] $Pattern) {
            Wait-Until { (Invoke-Page $browser "document.querySelector('$Selector').textContent") -match $Pattern } $Pattern
        }
    }
    AfterAll { Stop-Chromium $browser }
    BeforeEach {
        $form = Start-Form
        Open-Page $browser $form.Address
    }
    AfterEach { $form.Shell.Dispose() }

    It 'is filled in and done from the keyboard alone' {
        1..3 | ForEach-Object { Send-Key $browser Tab 9 }
        $null = Send-Chromium $browser Input.insertText @{ text = '100 f' }
        Wait-Text 'div:has(> label > [name=Height]) .error' "cannot be in 'f'" | Should -BeTrue
        $null = Send-Chromium $browser Input.insertText @{ text = 't' }
        Wait-Text '#drawing' '30\.48 m' | Should -BeTrue

        $expected = Import-Tower -Example Typical138 | Copy-Tower -Height 100ft
        $rate = ($expected | Invoke-ShieldingAnalysis -GroundFlashDensity 1 -WarningAction Ignore).OutageRate
        Invoke-Page $browser 'byId("rate").textContent' | Should -BeLike "$([double] ('{0:G3}' -f $rate)) outages*"
        Invoke-Page $browser 'document.querySelector("[name=Y]").value' | Should -Be "$($expected.Conductors[0].Y)"
        $loaded = Invoke-Page $browser 'performance.getEntriesByType("resource").map(each => each.name)'
        $loaded -notlike "$($form.Address)*" | Should -BeNullOrEmpty

        Send-Key $browser Enter 13 -Modifiers 2
        (Complete-Form $form).Equals($expected) | Should -BeTrue
    }

    It 'goes back to a typed wire when the diameter is emptied' {
        $null = Invoke-Page $browser "for (const [name, text] of [['Wire', 'Drake'], ['Diameter', '1.1'], ['Diameter', '']]) {
            const input = rows[3].inputs[name].input;
            input.value = text;
            input.dispatchEvent(new Event('input'));
        }"
        $null = Invoke-Page $browser 'byId("done").click()'
        (Complete-Form $form).Conductors[3].Diameter | Should -Be (Get-Wire Drake).Diameter
    }

    It 'keeps a name as text, and gives nothing on Cancel' {
        $null = Send-Chromium $browser Input.insertText @{ text = '<img src=x>' }
        Wait-Text '#drawing' '<img src=x>' | Should -BeTrue
        Invoke-Page $browser 'document.images.length' | Should -Be 0
        $null = Invoke-Page $browser 'byId("cancel").click()'
        Complete-Form $form | Should -BeNullOrEmpty
    }
}
