# What ships, and where it goes.

# Keeps the DLLs that the cmdlets can reach. Every host has Microsoft.CSharp, and PDFsharp needs the others only to sign a file.
function Remove-UnusedAssembly([string] $Bin) {
    $needed, $waiting = [Collections.Generic.HashSet[string]]::new(), [Collections.Generic.Queue[string]] [string[]] 'LineShield.Cmdlets'
    while ($waiting.Count) {
        [string] $name = $waiting.Dequeue()
        if ($name -match '^Microsoft\.CSharp$|Cryptography' -or -not (Test-Path -LiteralPath "$Bin/$name.dll") -or -not $needed.Add($name)) { continue }
        $file = [Reflection.PortableExecutable.PEReader]::new([IO.File]::OpenRead("$Bin/$name.dll"))
        $metadata = [Reflection.Metadata.PEReaderExtensions]::GetMetadataReader($file)
        foreach ($reference in $metadata.AssemblyReferences) { $waiting.Enqueue($metadata.GetString($metadata.GetAssemblyReference($reference).Name)) }
        $file.Dispose()
    }
    Get-ChildItem -LiteralPath $Bin -Filter *.dll | Where-Object { -not $needed.Contains($_.BaseName) } | Remove-Item
}

function Get-UserModulePath {
    if ($IsWindows) { Join-Path ([Environment]::GetFolderPath('MyDocuments')) PowerShell Modules }
    else { Join-Path ($env:XDG_DATA_HOME ? $env:XDG_DATA_HOME : "$HOME/.local/share") powershell Modules }
}

# Into <Modules>/LineShield/<version>, which it gives back. An earlier copy of that version goes only once the new one is whole.
function Copy-Module([string] $Module, [string] $Modules) {
    [string] $version = (Import-PowerShellDataFile -LiteralPath "$Module/LineShield.psd1").ModuleVersion
    [string] $target = Join-Path (New-Item (Join-Path $Modules LineShield) -ItemType Directory -Force).FullName $version
    Remove-Item -LiteralPath "$target.new" -Recurse -Force -ErrorAction Ignore
    Copy-Item -LiteralPath $Module "$target.new" -Recurse
    Copy-Item -LiteralPath "$PSScriptRoot/../LICENSE" "$target.new"
    Get-ChildItem -LiteralPath "$target.new/bin" | Where-Object Extension -NE .dll | Remove-Item -Recurse
    if (Test-Path -LiteralPath $target) {
        try { Remove-Item -LiteralPath $target -Recurse -Force } catch { throw "'$target' is in use. Close every PowerShell that has LineShield loaded, and install again." }
    }
    Move-Item -LiteralPath "$target.new" $target
    $target
}

function New-Package([string] $Module, [string] $Folder) {
    [string] $staged = Copy-Module $Module "$PSScriptRoot/../artifacts/package"
    [string] $package = Join-Path (New-Item $Folder -ItemType Directory -Force).FullName "LineShield.$(Split-Path $staged -Leaf).nupkg"
    Remove-Item -LiteralPath $package -ErrorAction Ignore
    Compress-PSResource -Path "$staged/LineShield.psd1" -DestinationPath (Split-Path $package)
    (Get-Item -LiteralPath $package).FullName
}
