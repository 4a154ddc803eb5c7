BeforeAll {
    $root = "$PSScriptRoot/../.."
    $module = Get-Module LineShield
    . "$root/tests/Surface/Surface.ps1"
    . "$root/tests/Validation/Cases.ps1"
}

Describe 'The public surface' {
    BeforeAll { $changes = Compare-Object (Get-Content "$root/tests/Surface/public-surface.txt") (Get-PublicSurface | Select-Object -Unique) -CaseSensitive }

    It 'keeps everything that was released' {
        ($changes | Where-Object SideIndicator -EQ '<=').InputObject | Should -BeNullOrEmpty -Because 'scripts rely on it'
    }

    It 'is recorded' {
        ($changes | Where-Object SideIndicator -EQ '=>').InputObject | Should -BeNullOrEmpty -Because 'build.ps1 Docs records what is new'
    }

    It 'has only approved verbs' {
        $module.ExportedCmdlets.Values.Verb | Where-Object { $_ -notin (Get-Verb).Verb } | Should -BeNullOrEmpty
    }
}

Describe 'What ships' {
    It 'exports every cmdlet, and has one version' {
        $assembly = $module.ExportedCmdlets['New-Tower'].ImplementingType.Assembly
        $assembly.GetExportedTypes().Where({ $_.IsDefined([Management.Automation.CmdletAttribute], $false) }).Count | Should -Be $module.ExportedCmdlets.Count
        $assembly.GetName().Version.ToString(3) | Should -Be "$($module.Version)"
    }

    It 'gives notice of every DLL that is not its own' {
        $notices = Get-Content "$($module.ModuleBase)/THIRD-PARTY-NOTICES.txt" -Raw
        (Get-ChildItem "$($module.ModuleBase)/bin/*.dll" -Exclude LineShield.*).Name | Where-Object { -not $notices.Contains($_) } | Should -BeNullOrEmpty
    }

    It 'has an about topic that names every cmdlet' {
        $about = Get-Help about_LineShield | Out-String -Width 200
        $module.ExportedCmdlets.Keys | Where-Object { -not $about.Contains($_) } | Should -BeNullOrEmpty
    }
}

Describe 'The docs' {
    It 'list every validation case' {
        $page = Get-Content "$root/docs/validation.md" -Raw
        (Get-ValidationCase).name | Where-Object { -not $page.Contains("| $_ |") } | Should -BeNullOrEmpty -Because 'build.ps1 Docs renews the page'
    }

    It 'link only to files that exist' {
        $broken = foreach ($page in Get-ChildItem "$root/README.md", "$root/docs/*.md", "$root/docs/cmdlets/*.md") {
            [regex]::Matches((Get-Content $page -Raw), '\]\(([^)#]+)').ForEach({ $_.Groups[1].Value }) | Where-Object { -not (Test-Path (Join-Path $page.Directory $_)) }
        }
        $broken | Should -BeNullOrEmpty
    }
}
