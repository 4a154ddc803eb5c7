. "$PSScriptRoot/Timing.ps1"
Import-Module $module
. "$PSScriptRoot/../Pester/Forms/OpenForm.ps1"
. "$PSScriptRoot/../Pester/Forms/Chromium.ps1"
$program = Get-Command chromium, chromium-browser, google-chrome -ErrorAction Ignore | Select-Object -First 1
if (-not $program) { return 'The form is not timed, as there is no Chromium.' }

[string] $folder = New-Item (Join-Path ([IO.Path]::GetTempPath()) ([guid]::NewGuid())) -ItemType Directory
$form = Start-Form 'Import-Tower -Example DoubleCircuit345 | Copy-Tower -ThunderDays 30 | Edit-Tower -NoBrowser'
$browser = Start-Chromium $program.Source $folder
Open-Page $browser $form.Address

# From a change of the height to the frame that shows its drawing.
[double[]] $times = foreach ($height in 40..59) {
    Invoke-Page $browser "(async () => {
        const start = performance.now();
        typed.Height = '$height';
        await send('preview');
        await new Promise(requestAnimationFrame);
        return performance.now() - start;
    })()"
}
Write-Figure 'The form follows a change, the median of 20' ($times | Sort-Object)[10] ms 'under 100'
Write-Figure 'The slowest of them' ($times | Measure-Object -Maximum).Maximum ms
Stop-Chromium $browser
$form.Shell.Dispose()
Remove-Item $folder -Recurse -Force
