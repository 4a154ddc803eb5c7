# JSON schemas from the same field tables that the readers use.

function Get-ModelSchema([string] $Name, [hashtable] $Lists = @{}) {
    $type = $core.GetTypes() | Where-Object Name -CEQ $Name
    $properties = [ordered] @{}
    foreach ($field in $type.GetField('Fields', 'NonPublic, Static').GetValue($null)) {
        $properties[$field.Name] = if ($quantity = $field.Quantity) {
            [ordered] @{ description = "$($quantity.Range); as text it may carry a unit"; type = ($quantity.IsWhole ? 'integer' : 'number'), 'string', 'null'; minimum = $quantity.Minimum; maximum = $quantity.Maximum }
        }
        elseif ($field.Type.IsEnum) { @{ enum = [enum]::GetNames($field.Type) + , $null } }
        else { @{ type = ($field.Type -eq [bool] ? 'boolean' : 'string'), 'null' } }
    }
    foreach ($list in $Lists.Keys | Sort-Object) { $properties[$list] = [ordered] @{ type = 'array'; items = Get-ModelSchema $Lists[$list] } }
    [ordered] @{ type = 'object'; additionalProperties = $false; required = @($type.GetField('Required', 'NonPublic, Static').GetValue($null)); properties = $properties }
}

function ConvertTo-Schema([string] $Name, [string] $List, [hashtable] $Lists) {
    [ordered] @{
        '$schema'            = 'http://json-schema.org/draft-07/schema#'
        title                = "LineShield.$Name, format version 1"
        type                 = 'object'
        additionalProperties = $false
        required             = 'Format', 'FormatVersion', $List
        properties           = [ordered] @{
            '$schema'     = @{ type = 'string' }
            Format        = @{ const = "LineShield.$Name" }
            FormatVersion = @{ const = 1 }
            $List         = [ordered] @{ type = 'array'; minItems = 1; items = Get-ModelSchema $Name $Lists }
        }
    } | ConvertTo-Json -Depth 12
}
