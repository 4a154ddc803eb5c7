# Writes the C# of a tower's values from their one declaration, src/TowerValues.psd1.

function Get-Ordered([hashtable[]] $Values, [string] $Key) {
    [Collections.Generic.List[hashtable]] $ordered = @($Values | Where-Object { -not $_[$Key] })
    foreach ($moved in $Values | Where-Object { $_[$Key] }) {
        $ordered.Insert(1 + @($ordered.Name).IndexOf($moved[$Key]), $moved)
    }
    $ordered
}

function Get-DocComment([string] $Tag, [string] $Text) {
    if (-not $Text) { return }
    [string[]] $lines = ($Text -split '\n').Trim()
    if ($lines.Count -eq 1 -and $Text.Length -lt 90) { return "/// <$Tag>$Text</$Tag>" }
    "/// <$Tag>"
    $lines | ForEach-Object { "/// $_" }
    "/// </$Tag>"
}

function Get-Block([string] $Heading, [string[]] $Lines) {
    $Heading
    '{'
    ($Lines -join "`n").TrimEnd() -split '\n' | ForEach-Object { $_ ? "    $_" : '' }
    '}'
    ''
}

function Get-ColumnAttribute([hashtable] $Value, [switch] $NeverMain) {
    [string[]] $arguments = @(
        if ($Value.Unit -and $Value.Unit -ne 'None' -and -not $Value.Bare) { "Unit.$($Value.Unit)" }
        if ($Value.Main -and -not $NeverMain) { 'Main = true' }
        if ($Value.Format) { "Format = `"$($Value.Format)`"" }
    )
    if ($arguments) { "[Column($($arguments -join ', '))]" }
}

function Get-Quantity([hashtable] $Value) {
    [string[]] $limits = $Value.Limits | ForEach-Object { "$_" }
    [string] $more = $Value.Type -like 'int*' ? 'IsWhole = true' : $Value.Accepts
    [string] $quantity = "new(Unit.$($Value.Unit), $($limits -join ', '))$($more ? " { $more }" : '')"
    "public static readonly Quantity $($Value.Name) = $quantity;"
}

function Get-Part([string] $Name, [string] $Summary, [hashtable[]] $Values) {
    $members = foreach ($value in $Values | Where-Object { $_.Part -eq $Name -and -not $_.Derived }) {
        [string] $initial = $value.Type -like 'ValueList*' ? 'new([])' : $value.Initial
        "public $($value.Type) $($value.Name) { get; init; }$($initial ? " = $initial;" : '')"
    }
    Get-DocComment summary $Summary
    Get-Block "internal sealed partial record Tower$Name" $members
}

function Get-TowerProperty([hashtable] $Value) {
    [string] $name, [string] $part = $Value.Name, $Value.Part
    Get-DocComment summary $Value.Shown
    Get-ColumnAttribute $Value
    Get-Block "public $($Value.Type) $name" "get => $part.$name;", "internal init => $part = $part with { $name = value };"
}

function Get-TowerField([hashtable] $Value) {
    [string] $name = $Value.Name
    [string] $type = $Value.Type.TrimEnd('?')
    [string] $read = $Value.Read ?? ($type -eq 'bool' ? "t.$name ? true : null" : "t.$name")
    [string] $write = $Value.Write ?? "t with { $name = $($type -eq 'int' ? '(int)' : '')v }"
    $Value.Limits ? "Field<Tower>.Number(Quantities.$name," : "Field<Tower>.Of<$type>(nameof($name),"
    "    t => $read, (t, v) => $write),"
}

function Get-ResultProperty([hashtable] $Value) {
    Get-ColumnAttribute $Value -NeverMain
    "public $($Value.Type) $($Value.Name) => Subject.$($Value.Name);"
}

function Get-CoreSource([hashtable] $Table) {
    [hashtable[]] $values = $Table.Properties
    [string[]] $parts = $Table.Parts.Keys | Sort-Object
    $quantities = $values | Where-Object Limits | ForEach-Object { Get-Quantity $_ }
    Get-Block 'internal static partial class Quantities' $quantities
    $parts | ForEach-Object { Get-Part $_ $Table.Parts[$_] $values }

    $keyed = Get-Ordered ($values | Where-Object { -not $_.NoKey }) SweptAfter
    Get-Block 'public sealed partial record Tower' @(
        'internal static readonly IReadOnlyList<Field<Tower>> Fields ='
        '['
        $keyed | ForEach-Object { Get-TowerField $_ } | ForEach-Object { "    $_" }
        '];'
        ''
        $values | ForEach-Object { Get-TowerProperty $_ }
        $parts | ForEach-Object { "internal Tower$_ $_ { get; init; } = new();" }
    )
    $repeated = $values | Where-Object InResults | ForEach-Object { Get-ResultProperty $_ }
    Get-Block 'public abstract partial record TowerResult' $repeated
}

function Get-Guard([hashtable] $Value, [string] $Verb) {
    [string] $type = $Value.Type.TrimEnd('?')
    [bool] $isPiped = $Verb -ne 'Import'
    [string[]] $options = @(
        if ($Verb -eq 'Copy' -and $type -ne 'bool') { 'List = true' }
        if ($isPiped -and "$($Value.MayBeBlank)" -in 'True', $Verb) { 'MayBeBlank = true' }
    )
    if ($Value.Limits) { return $options ? "Number($($options -join ', '))" : 'Number' }
    if ($Value.Completer) { return "ArgumentCompleter(typeof($($Value.Completer)))" }
    if ($Value.NotEmpty) { return 'ValidateNotNullOrEmpty' }
    if ($type -ne 'string' -and ($isPiped -or $Value.HasShortNames)) {
        "Choice($(@("typeof($type)") + $options -join ', '))"
    }
}

function Get-Parameter([hashtable] $Value, [string] $Verb) {
    [hashtable] $own = $Value[$Verb] ?? @{}
    Get-DocComment summary ($own.Help ?? $Value.Help)
    # A copy's default is the original's value.
    if ($Verb -ne 'Copy') { Get-DocComment value ($own.Default ?? $Value.Default) }

    [string[]] $binding = @(
        if ($Verb -eq 'New' -and $Value.Mandatory) { 'Mandatory = true' }
        if ($Verb -eq 'New' -and $null -ne $Value.Position) { "Position = $($Value.Position)" }
        if ($Verb -ne 'Import') { 'ValueFromPipelineByPropertyName = true' }
    )
    [string[]] $attributes = @("Parameter($($binding -join ', '))"; Get-Guard $Value $Verb)
    "[$($attributes -join ', ')]"

    [string] $single = $Value.Limits ? 'double' : $Value.Type.TrimEnd('?')
    [bool] $isList = $Verb -eq 'Copy' -and -not $Value.NoSweep
    [string] $type = $single -eq 'bool' ? 'SwitchParameter' : $isList ? "$single[]?" : "$single`?"
    "public $type $($Value.Name) { get; set; }"
    ''
}

function Get-CmdletSource([hashtable] $Table, [string] $Verb) {
    $values = Get-Ordered ($Table.Properties | Where-Object Help) ListedAfter
    $taken = $values | Where-Object { $Verb -ne 'Import' -or -not $_.OfOneStructure }
    Get-Block "public sealed partial class ${Verb}TowerCommand" ($taken | ForEach-Object { Get-Parameter $_ $Verb })
}

# An unchanged file keeps its date, so that nothing is compiled again.
function Save-Source([string] $Path, [string] $Namespace, [string[]] $Lines) {
    [string[]] $heading = @(
        '// <auto-generated> From src/TowerValues.psd1. Change that, and build. </auto-generated>'
        '#nullable enable'
        '#pragma warning disable RS0016 // tests/Surface/public-surface.txt records these.'
        'using LineShield.Pollution;'
        ''
        "namespace $Namespace;"
        ''
    )
    [string] $text = ($heading + $Lines -join "`n").TrimEnd() + "`n"
    if (-not (Test-Path $Path) -or [IO.File]::ReadAllText($Path) -cne $text) { [IO.File]::WriteAllText($Path, $text) }
}

function Write-TowerSource([string] $Source) {
    [hashtable] $table = Import-PowerShellDataFile "$Source/TowerValues.psd1" -SkipLimitCheck
    Save-Source "$Source/LineShield.Core/Model/Towers/Tower.g.cs" LineShield.Model (Get-CoreSource $table)
    foreach ($verb in 'New', 'Copy', 'Import') {
        [string] $file = "$Source/LineShield.Cmdlets/Model/${verb}TowerCommand.g.cs"
        Save-Source $file LineShield.Cmdlets.Model (Get-CmdletSource $table $verb)
    }
}
