# What ships, and where it goes.

function Get-AssemblyReference([string] $Path) {
    $file = [Reflection.PortableExecutable.PEReader]::new([IO.File]::OpenRead($Path))
    $metadata = [Reflection.Metadata.PEReaderExtensions]::GetMetadataReader($file)
    foreach ($handle in $metadata.AssemblyReferences) {
        $metadata.GetString($metadata.GetAssemblyReference($handle).Name)
    }
    $file.Dispose()
}

# Keeps the DLLs that the cmdlets can reach.
function Remove-UnusedAssembly([string] $Bin) {
    # Every host has Microsoft.CSharp, and PDFsharp needs the others only to sign a file.
    [string] $leftOut = '^Microsoft\.CSharp$|Cryptography'
    $needed = [Collections.Generic.HashSet[string]]::new()
    $waiting = [Collections.Generic.Queue[string]]::new()
    $waiting.Enqueue('LineShield.Cmdlets')
    while ($waiting.Count) {
        [string] $name = $waiting.Dequeue()
        if ($name -match $leftOut -or -not (Test-Path -LiteralPath "$Bin/$name.dll")) { continue }
        if (-not $needed.Add($name)) { continue }
        Get-AssemblyReference "$Bin/$name.dll" | ForEach-Object { $waiting.Enqueue($_) }
    }
    Get-ChildItem -LiteralPath $Bin -Filter *.dll | Where-Object { -not $needed.Contains($_.BaseName) } | Remove-Item
}

# On Windows there are two: that of PowerShell 7 and that of Windows PowerShell 5.1.
function Get-UserModulePath([bool] $OnWindows = $IsWindows) {
    if ($OnWindows) {
        [string] $documents = [Environment]::GetFolderPath('MyDocuments')
        return 'PowerShell', 'WindowsPowerShell' | ForEach-Object { [IO.Path]::Combine($documents, $_, 'Modules') }
    }
    [string] $data = $env:XDG_DATA_HOME ? $env:XDG_DATA_HOME : "$HOME/.local/share"
    Join-Path $data powershell Modules
}

# Moves a folder whole, or not at all where one of its libraries is loaded.
function Move-Unlocked([string] $Folder, [string] $Destination) {
    foreach ($library in Get-ChildItem -LiteralPath $Folder -Filter *.dll -Recurse) {
        [IO.File]::Open($library.FullName, 'Open', 'ReadWrite', 'None').Dispose()
    }
    [IO.Directory]::Move($Folder, $Destination)
}

# Into <Modules>/LineShield/<version>, which it gives back.
# An earlier copy of that version goes only once the new one is whole.
function Copy-Module([string] $Module, [string] $Modules) {
    [string] $version = (Import-PowerShellDataFile -LiteralPath "$Module/LineShield.psd1").ModuleVersion
    $versions = New-Item (Join-Path $Modules LineShield) -ItemType Directory -Force
    [string] $target = Join-Path $versions.FullName $version
    Remove-Item -LiteralPath "$target.new" -Recurse -Force -ErrorAction Ignore
    Copy-Item -LiteralPath $Module "$target.new" -Recurse
    Copy-Item -LiteralPath "$PSScriptRoot/../LICENSE" "$target.new"
    Get-ChildItem -LiteralPath "$target.new/bin" | Where-Object Extension -NE .dll | Remove-Item -Recurse
    Remove-Item -LiteralPath "$target.old" -Recurse -Force -ErrorAction Ignore
    if (Test-Path -LiteralPath $target) {
        try { Move-Unlocked $target "$target.old" }
        catch {
            Remove-Item -LiteralPath "$target.new" -Recurse -Force
            throw "'$target' is in use, and is unchanged. Close every PowerShell that has LineShield loaded, and install again."
        }
    }
    [IO.Directory]::Move("$target.new", $target)
    Remove-Item -LiteralPath "$target.old" -Recurse -Force -ErrorAction Ignore
    $target
}

function Install-Copy([string] $Module, [string] $Destination) {
    foreach ($modules in $Destination ? $Destination : (Get-UserModulePath)) {
        "Installed in $(Copy-Module $Module $modules)."
    }
    'In a new PowerShell, try: Get-Help about_LineShield'
}

function New-Package([string] $Module, [string] $Folder) {
    [string] $staged = Copy-Module $Module "$PSScriptRoot/../artifacts/package"
    [string] $version = Split-Path $staged -Leaf
    [string] $destination = (New-Item $Folder -ItemType Directory -Force).FullName
    [string] $package = Join-Path $destination "LineShield.$version.nupkg"
    Remove-Item -LiteralPath $package -ErrorAction Ignore
    Compress-PSResource -Path "$staged/LineShield.psd1" -DestinationPath $destination
    (Get-Item -LiteralPath $package).FullName
}
