BeforeAll {
    . "$PSScriptRoot/../Assertions.ps1"
    . "$PSScriptRoot/ThirtyPieces.ps1"
    $WarningPreference = 'SilentlyContinue'
    $yard = New-ThirtyPieceYard | Add-Mast -X 0, 36, 72 -Y 6 -Height 21 -New
    $checks = $yard | Test-SubstationShielding -Method FixedAngle

    function Get-Sheet([hashtable] $With) {
        $checks | Export-Diagram "$TestDrive/sheet.svg" @With -WarningAction Stop
        ([xml] (Get-Content "$TestDrive/sheet.svg" -Raw -Encoding utf8)).svg
    }

    function Get-Text($Sheet) { $Sheet.GetElementsByTagName('text').InnerText }
}

Describe 'A sheet' {
    It 'is true to <Scale> on <Paper>' -ForEach @(
        @{ Paper = 'A3'; Scale = '1:500'; Width = 420; Apart = 144 }
        @{ Paper = 'ArchD'; Scale = '1in=20ft'; Width = 914.4; Apart = 300 }
    ) {
        $sheet = Get-Sheet @{ Paper = $Paper; Scale = $Scale }
        $sheet.width | Should -Be "${Width}mm"

        # The first two masts are 72 m apart.
        $first, $second = $sheet.GetElementsByTagName('ellipse') | Select-Object -First 2
        ($second.cx - $first.cx) * $Width / ($sheet.viewBox -split ' ')[2] | Assert-Near $Apart 1e-4
    }

    It 'has every tag on the plan and in a schedule, dimensions and a title block' {
        $text = Get-Text (Get-Sheet @{ Paper = 'A3'; Project = '<b>&'; DrawingNumber = 'E-104' })
        foreach ($tag in 1..28) { @($text -ceq "E$tag").Count | Should -Be 2 }
        @($text -ceq 'NEW').Count, @($text -ceq 'Existing').Count | Should -Be 3, 3
        foreach ($expected in '36 m', '38 m', '<b>&', 'E-104', 'N') { $text | Should -Contain $expected }
    }

    It 'is in feet and in Spanish, and finds its own paper' {
        $text = Get-Text (Get-Sheet @{ Scale = '1"=40'''; Units = 'Imperial'; Language = 'es' })
        foreach ($expected in '118,1 ft', 'NUEVO', 'Escala, impreso en Tabloid') { $text | Should -Contain $expected }
    }

    It 'is refused where it cannot be true, with what would do' {
        Assert-Refused { $checks | Export-Diagram "$TestDrive/a.svg" -Paper A3 -Scale 200 } 'Give -Scale 400 or -Paper A1'
        Assert-Refused { $checks | Export-Diagram "$TestDrive/a.svg" -Scale '1.000' } Scale
        Assert-Refused { Import-Tower -Example Typical138 | Export-Diagram "$TestDrive/t.svg" -Paper A3 } substation
        Assert-Refused { $checks | Export-StudyReport "$TestDrive/r.pdf" -Paper A3 } 'A4 or Letter'
    }

    It 'keeps new masts new in a saved yard' {
        $yard | Export-Substation "$TestDrive/yard.json"
        (Import-Substation "$TestDrive/yard.json").Masts.New | Should -Be $false, $false, $true, $true, $true
    }
}

Describe 'A DXF' {
    It 'opens on the yard, with a style, a colour for each zone and short lines' {
        $long = $yard | Add-Mast -Name ('Опора ' * 30) -X 36 -Y -22 -Height 20
        $long | Test-SubstationShielding -Method FixedAngle | Export-Diagram "$TestDrive/plan.dxf"
        $lines = Get-Content "$TestDrive/plan.dxf"
        ($lines | Measure-Object Length -Maximum).Maximum | Should -BeLessOrEqual 255

        $text = $lines -join '|'
        $text | Should -Match '\|STYLE\|2\|LINESHIELD\|'
        [double] [regex]::Match($text, '\*ACTIVE.*?\|12\|([^|]+)').Groups[1].Value | Assert-Near 36 0.01
        $colours = [regex]::Matches($text, 'LAYER\|2\|ZONE[^|]*\|70\|0\|62\|(\d+)') | ForEach-Object { $_.Groups[1].Value }
        @($colours | Select-Object -Unique).Count | Should -Be 3
    }
}

Describe 'The calculation sheet' {
    It 'gives the reach of the hand construction, and figures from which the margin follows' {
        $check = New-Substation | Add-Mast -X 0 -Y 0 -Height 15.24 |
            Add-Equipment -X 3 -Y 0 -Length 2 -Width 2 -Height 4.27 -Bil 350 | Test-SubstationShielding -Standard Ieee998
        $check | Export-StudyReport "$TestDrive/r.html"
        $page = Get-Content "$TestDrive/r.html" -Raw -Encoding utf8
        $rows = [regex]::Matches($page, '(?s)<tr>.*?</tr>').Value | ForEach-Object { ($_ -replace '(<[^>]+>\s*)+', '|').Trim('|') }
        $rows | Should -Contain '350|300|2.567|14.763|17.716'
        $rows | Should -Contain '350|Mast|15.24|15.24|4.27|17.716|6.007'

        [double] $r, [double] $x, [double] $y, [double] $zc, [double] $de, [double] $h, $null =
        ($rows -like 'Equipment 1|Mast 1*')[0].Split('|')[2..8]
        [Math]::Sqrt($x * $x + $y * $y + [Math]::Pow($zc - 15.24, 2)) | Assert-Near $r 1e-3
        $zc - [Math]::Sqrt($r * $r - $de * $de) - $h | Assert-Near $check.Margin 5e-3
    }
}
