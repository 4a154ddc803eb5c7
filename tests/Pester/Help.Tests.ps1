BeforeDiscovery {
    $commands = Get-Command -Module LineShield | ForEach-Object { @{ Name = $_.Name } }
    $scripts = Get-ChildItem "$PSScriptRoot/../../examples/*.ps1" -Exclude *.Tests.ps1 |
        ForEach-Object { @{ Name = $_.Name; Path = $_.FullName } }
    $pages = Get-ChildItem "$PSScriptRoot/../../README.md", "$PSScriptRoot/../../docs/*.md" |
        Where-Object { (Get-Content $_ -Raw) -match '```powershell' } |
        ForEach-Object { @{ Name = $_.Name; Path = $_.FullName } }
}

BeforeAll {
    . "$PSScriptRoot/Forms/OpenForm.ps1"
    Push-Location $TestDrive
    function Invoke-Sample([string] $Code) {
        $ErrorActionPreference = 'Stop'

        # The test presses Done in place of the user.
        if ($Code -match 'Edit-Tower') {
            $form = Start-Form ($Code -replace 'Edit-Tower', '$0 -NoBrowser')
            $null = Send-Form $form done
            return Complete-Form $form
        }
        $said = & ([scriptblock]::Create($Code)) 3>&1 4>$null 6>$null
        $script:warnings, $output = @($said).Where({ $_ -is [Management.Automation.WarningRecord] }, 'Split')
        $output
    }
}
AfterAll { Pop-Location }

Describe 'Help of <Name>' -ForEach $commands {
    It 'describes the cmdlet and every parameter' {
        $help = Get-Help $Name -Full
        $help.description.Text | Should -Not -BeNullOrEmpty
        $common = [Management.Automation.Cmdlet]::CommonParameters
        $own = (Get-Command $Name).Parameters.Keys | Where-Object { $_ -notin $common }
        $described = $help.parameters.parameter | Where-Object { $_.description.Text }
        $described.name | Sort-Object | Should -Be ($own | Sort-Object)
    }

    It 'has examples that run and fit 100 columns' {
        $examples = @((Get-Help $Name -Examples).examples.example.code)
        $examples | Should -Not -BeNullOrEmpty
        foreach ($code in $examples) {
            $text = Invoke-Sample $code | Out-String -Width 100 -Stream
            $text | Should -Not -BeNullOrEmpty
        }
    }
}

Describe 'Help' {
    It 'gives units and defaults' {
        (Get-Help New-Tower -Parameter InsulatorLength).description.Text | Should -Match 'to 20 m'
        (Get-Help Invoke-ShieldingAnalysis -Parameter Method).defaultValue | Should -Be Ieee1243
    }

    It 'completes <Typed>' -ForEach @(
        @{ Typed = 'Import-Tower -Example Dou'; Completed = 'DoubleCircuit345' }
        @{ Typed = 'New-Tower -Shape HF'; Completed = 'HFrame' }
        @{ Typed = 'Invoke-ShieldingAnalysis -Method Red'; Completed = 'RedBook' }
    ) {
        (TabExpansion2 $Typed $Typed.Length).CompletionMatches.CompletionText | Should -Be $Completed
    }
}

Describe 'Examples' {
    It 'runs <Name>, with five warnings at most' -ForEach $scripts {
        if ($env:LINESHIELD_NO_JOBS -and $Name -like '*Jobs*') { Set-ItResult -Skipped -Because 'this host starts no jobs' }
        Invoke-Sample "& '$($Path -replace "'", "''")'" | Should -Not -BeNullOrEmpty
        $warnings.Count | Should -BeLessOrEqual 5
    }

    It 'runs the code in <Name>' -ForEach $pages {
        $fences = [regex]::Matches((Get-Content $Path -Raw), '(?s)```powershell\r?\n(.*?)```')
        $blocks = $fences | ForEach-Object { $_.Groups[1].Value -replace '(?m)^Import-Module .*' }
        Invoke-Sample ($blocks -join "`n") | Should -Not -BeNullOrEmpty
        if ($Name -eq 'tutorial.md') { $warnings.Count | Should -BeIn (1..5) }
    }
}
