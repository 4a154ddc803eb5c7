# Reads cmdlets and output types from the built DLLs and their doc comments, which are the one source of all help.
using namespace System.Management.Automation

$bin = "$PSScriptRoot/../module/LineShield/bin"
$core = [Reflection.Assembly]::LoadFrom("$bin/LineShield.Core.dll")
$commands = [Reflection.Assembly]::LoadFrom("$bin/LineShield.Cmdlets.dll")
$comments = @{}
foreach ($file in 'Core', 'Cmdlets') {
    $document = [xml]::new()
    $document.PreserveWhitespace = $true
    $document.Load("$bin/LineShield.$file.xml")
    foreach ($member in $document.SelectNodes('//member')) { $comments[$member.GetAttribute('name')] = $member }
}

function Get-Comment([Reflection.MemberInfo] $Member, [string] $Tag) {
    [string] $id = $Member -is [type] ? "T:$($Member.FullName)" : "P:$($Member.DeclaringType.FullName).$($Member.Name)"
    $node = $comments[$id]
    if (-not $node) { return '' }
    if ($inherited = $node['inheritdoc']) {
        # A copy's default is the original's value.
        if ($Tag -ne 'summary' -and $Member.DeclaringType.Name -like 'Copy*') { return '' }
        $node = $comments[$inherited.GetAttribute('cref')]
    }
    ("$($node[$Tag].InnerText)" -replace '\s+', ' ').Trim()
}

function Get-Attribute([Reflection.MemberInfo] $Member, [string] $Name) {
    $Member.GetCustomAttributes($true) | Where-Object { $_.GetType().Name -eq "${Name}Attribute" }
}

function Get-UnitSymbol([object] $Unit) {
    if ($null -eq $Unit) { return }
    $symbol = $core.GetType('LineShield.Model.UnitTable').GetMethod('Symbol')
    $symbol.Invoke($null, @($Unit))
}

function Get-Column([type] $Type) {
    # An inherited name still comes first.
    $properties = $Type.GetProperties('Public, Instance') |
        Sort-Object -Stable { $_.Name -ne 'Name' -or $_.DeclaringType -eq $Type }
    foreach ($property in $properties) {
        $column = Get-Attribute $property Column
        $valueType = [Nullable]::GetUnderlyingType($property.PropertyType) ?? $property.PropertyType
        [pscustomobject] @{
            Name    = $property.Name
            Type    = $valueType
            Unit    = Get-UnitSymbol $column.Unit
            Main    = [bool] $column.Main
            Format  = if ($valueType -eq [double]) { $column ? $column.Format : 'G4' }
            Summary = Get-Comment $property summary
        }
    }
}

# The models and results: the public types that have table columns.
function Get-OutputType {
    $core.GetExportedTypes() |
        Where-Object { $_.IsClass -and -not $_.IsAbstract -and (Get-Column $_).Main -contains $true } |
        Sort-Object Name
}

function Get-ParameterDescription([Reflection.PropertyInfo] $Property) {
    $bindings = @(Get-Attribute $Property Parameter)
    if (-not $bindings) { return }
    $text = Get-Comment $Property summary
    if (-not $text) { throw "The parameter $($Property.Name) of $($Property.ReflectedType.Name) has no help." }

    $type = [Nullable]::GetUnderlyingType($Property.PropertyType) ?? $Property.PropertyType
    $single = $type.IsArray ? $type.GetElementType() : $type
    $quantity = (Get-Attribute $Property Number).Quantity
    $values = if ($quantity) { $quantity.Range } elseif ($single.IsEnum) { [enum]::GetNames($single) -join ', ' }
    $pipeline = @(
        if ($bindings.ValueFromPipeline -contains $true) { 'ByValue' }
        if ($bindings.ValueFromPipelineByPropertyName -contains $true) { 'ByPropertyName' }
    )
    [pscustomobject] @{
        Name      = $Property.Name
        Type      = $type.Name
        Text      = $text
        Values    = $values
        Default   = Get-Comment $Property value
        Required  = $bindings.Mandatory -contains $true
        Position  = $bindings[0].Position -ge 0 ? $bindings[0].Position : 'named'
        Pipeline  = $pipeline ? "True ($($pipeline -join ', '))" : 'False'
        Wildcards = [bool] (Get-Attribute $Property SupportsWildcards)
        Hidden    = $bindings[0].DontShow
        Sets      = @($bindings.ParameterSetName)
    }
}

function Get-CmdletDescription {
    $described = foreach ($type in $commands.GetExportedTypes()) {
        $cmdlet = Get-Attribute $type Cmdlet
        if (-not $cmdlet) { continue }
        $examples = foreach ($example in $comments["T:$($type.FullName)"].SelectNodes('example')) {
            $lines = $example['code'].InnerText.Trim("`r", "`n").TrimEnd() -split '\r?\n'
            $indent = $lines[0].Length - $lines[0].TrimStart().Length
            [pscustomobject] @{
                Title = $example.FirstChild.InnerText.Trim()
                Code  = ($lines -replace "^ {$indent}") -join "`n"
            }
        }
        [pscustomobject] @{
            Name          = "$($cmdlet.VerbName)-$($cmdlet.NounName)"
            Verb          = $cmdlet.VerbName
            Noun          = $cmdlet.NounName
            Area          = $type.Namespace.Split('.')[-1]
            Synopsis      = Get-Comment $type summary
            Description   = Get-Comment $type remarks
            Examples      = @($examples)
            Parameters    = @($type.GetProperties() | ForEach-Object { Get-ParameterDescription $_ })
            Outputs       = @((Get-Attribute $type OutputType).Type.Type | Where-Object { $_ })
            ShouldProcess = $cmdlet.SupportsShouldProcess
        }
    }
    $described | Sort-Object Area, Noun, Verb
}

# Whether its rows may be marked as those of a sweep.
function Test-Sweepable([type] $Type) {
    $Type.Name -eq 'Tower' -or $Type.IsSubclassOf($core.GetType('LineShield.Model.StudyResult'))
}
