BeforeAll {
    . "$PSScriptRoot/../Assertions.ps1"
    $root = "$PSScriptRoot/../../.."
    $tower = Import-Tower -Example Typical138
}

Describe 'A file that another program holds' {
    BeforeEach {
        $file = "$TestDrive/tower.json"
        Set-Content $file 'old'
        $held = [IO.File]::Open($file, 'Open', 'ReadWrite', 'None')
    }
    AfterEach { $held.Dispose() }

    It 'is refused before the study runs, and stays as it was' {
        $studied = [Collections.Generic.List[int]]::new()
        Assert-Refused { 1 | ForEach-Object { $studied.Add($_); $tower } | Export-Tower $file } 'open in another program'
        $studied | Should -BeNullOrEmpty
        $held.Dispose()
        Get-Content $file | Should -Be old
    }

    It 'is written once a short lock has gone, with nothing left beside it' {
        $timer = [Threading.CancellationTokenSource]::new(100)
        $null = $timer.Token.Register([Delegate]::CreateDelegate([Action], $held, 'Close'))
        $tower | Export-Tower $file
        (Import-Tower $file).Name | Should -Be Typical138
        (Get-ChildItem $TestDrive -Force).Name | Should -Be tower.json
    }
}

Describe 'Installing over a module that is in use' {
    It 'leaves the old one whole' {
        . "$root/build/Distribution.ps1"
        $installed = Copy-Module "$root/module/LineShield" "$TestDrive/Modules"
        $before = (Get-ChildItem "$TestDrive/Modules" -Recurse).FullName
        $held = [IO.File]::Open("$installed/bin/LineShield.IO.dll", 'Open', 'Read', 'Read')
        try { { Copy-Module "$root/module/LineShield" "$TestDrive/Modules" } | Should -Throw '*is in use*' }
        finally { $held.Dispose() }
        (Get-ChildItem "$TestDrive/Modules" -Recurse).FullName | Should -Be $before
    }
}

Describe 'The examples, the help and the manual' {
    It 'use nothing that Windows PowerShell 5.1 lacks' {
        $samples = @{}
        Get-ChildItem "$root/examples/*.ps1", "$root/module/LineShield/*.psm1" |
            ForEach-Object { $samples[$_.Name] = Get-Content $_ -Raw }
        foreach ($page in Get-ChildItem "$root/README.md", "$root/docs" -Filter *.md -Recurse) {
            $fences = [regex]::Matches((Get-Content $page -Raw), '(?s)```powershell\r?\n(.*?)```')
            $samples[$page.FullName] = $fences.ForEach({ $_.Groups[1].Value }) -join "`n"
        }

        $newer = 'QuestionMark', 'QuestionQuestion', 'QuestionQuestionEquals', 'QuestionDot', 'QuestionLBracket', 'AndAnd',
        'OrOr', 'Clean'
        $faults = foreach ($name in $samples.Keys) {
            $tokens = $errors = $null
            $null = [Management.Automation.Language.Parser]::ParseInput($samples[$name], [ref] $tokens, [ref] $errors)
            $found = @($errors) + $tokens.Where({ $_.Kind -in $newer -or $_.Text -in '-Parallel', '-AsHashtable', 'Join-String' })
            if ($found -or $samples[$name] -match '(?m)^\s*\|') { "${name}: $found" }
        }
        $faults | Should -BeNullOrEmpty
    }

    # 5.1 reads a script with no byte-order mark in the machine's own code page.
    It 'mark the encoding of a script that is not ASCII' {
        $accented = Get-ChildItem "$root/examples/*.ps1" | Select-String '[^\x00-\x7F]' -List
        $accented.Path | Where-Object { [IO.File]::ReadAllBytes($_)[0] -ne 0xEF } | Should -BeNullOrEmpty
    }
}
