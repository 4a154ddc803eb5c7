# JSON schemas from the same field tables that the readers use.

function Get-FieldSchema([object] $Field) {
    $quantity = $Field.Quantity
    if ($quantity) {
        $numberType = $quantity.IsWhole ? 'integer' : 'number'
        return [ordered] @{
            description = "$($quantity.Range); as text it may carry a unit"
            type        = $numberType, 'string', 'null'
            minimum     = $quantity.Minimum
            maximum     = $quantity.Maximum
            pattern     = '[0-9]'
        }
    }
    if ($Field.Name -eq 'Severity') { return @{ enum = [enum]::GetNames($Field.Type) + 'a', 'b', 'c', 'd', 'e', $null } }
    if ($Field.Type.IsEnum) { return @{ enum = [enum]::GetNames($Field.Type) + @($null) } }
    if ($Field.Type -eq [bool]) { return @{ type = 'boolean', 'null' } }
    @{ type = 'string', 'null' }
}

# The keys that a model needs one of, or needs together. Whether its geometry can exist is beyond a schema.
function Get-SchemaRule([string] $Name) {
    function Get-AnyOf([string[]] $Keys) { @{ anyOf = @($Keys | ForEach-Object { @{ required = @($_) } }) } }
    function Get-When([string] $Key, [Collections.IDictionary] $Is) { [ordered] @{ required = @($Key); properties = @{ $Key = $Is } } }

    if ($Name -eq 'Tower') {
        Get-AnyOf InsulatorLength, DiscCount, Cfo
        Get-AnyOf BaseWidth, SurgeImpedance
        Get-AnyOf FootingResistance, SoilResistivity
        foreach ($pair in ('Latitude', 'Longitude'), ('Easting', 'Northing')) {
            [ordered] @{ if = Get-AnyOf $pair; then = @{ required = $pair } }
        }
    }
    if ($Name -eq 'Equipment') {
        [string[]] $plan = 'X', 'Y', 'Length', 'Width', 'Height'
        [ordered] @{ if = Get-AnyOf $plan; then = @{ required = $plan }; else = Get-AnyOf Name, Node }
    }
    if ($Name -eq 'Conductor') {
        Get-AnyOf Diameter, Wire
        @{ oneOf = (Get-When Phase @{ type = 'string' }), (Get-When ShieldWire @{ const = $true }) }
        [ordered] @{ if = Get-When BundleCount ([ordered] @{ type = 'number'; minimum = 2 }); then = @{ required = @('BundleSpacing') } }
    }
}

function Get-ModelSchema([string] $Name, [hashtable] $Lists = @{}) {
    $type = $core.GetTypes() | Where-Object Name -CEQ $Name
    $fields = $type.GetField('Fields', 'NonPublic, Static').GetValue($null)
    $required = $type.GetField('Required', 'NonPublic, Static').GetValue($null)

    $properties = [ordered] @{}
    foreach ($field in $fields) { $properties[$field.Name] = Get-FieldSchema $field }
    foreach ($list in $Lists.Keys | Sort-Object) {
        $properties[$list] = [ordered] @{ type = 'array'; items = Get-ModelSchema $Lists[$list] }
    }
    if ($Name -eq 'Conductor') {
        $properties.Wire = [ordered] @{ type = 'string'; description = 'a name from Get-Wire' }
        $required = $required -ne 'Diameter'
    }
    $schema = [ordered] @{ type = 'object'; additionalProperties = $false; required = @($required) }
    $rules = @(Get-SchemaRule $Name)
    if ($rules) { $schema.allOf = $rules }
    $schema.properties = $properties
    $schema
}

function ConvertTo-Schema([string] $Name, [string] $List, [hashtable] $Lists, [int] $Version) {
    [ordered] @{
        '$schema'            = 'http://json-schema.org/draft-07/schema#'
        title                = "LineShield.$Name, format version $Version"
        type                 = 'object'
        additionalProperties = $false
        required             = 'Format', 'FormatVersion', $List
        properties           = [ordered] @{
            '$schema'     = @{ type = 'string' }
            Format        = @{ const = "LineShield.$Name" }
            FormatVersion = @{ enum = @(1..$Version) }
            $List         = [ordered] @{ type = 'array'; minItems = 1; items = Get-ModelSchema $Name $Lists }
        }
    } | ConvertTo-Json -Depth 20
}
