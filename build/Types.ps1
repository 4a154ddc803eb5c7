# The types file that brings models and results back alive from jobs, remoting and Import-Clixml.

# For a view alone.
function Get-HiddenProperty([string] $Name, [string] $Class, [string] $Method) {
    [string] $getter = "<TypeName>LineShield.Cmdlets.Binding.$Class</TypeName><MethodName>$Method</MethodName>"
    "<CodeProperty IsHidden=`"true`"><Name>$Name</Name><GetCodeReference>$getter</GetCodeReference></CodeProperty>"
}

function ConvertTo-TypesFile([type[]] $Types) {
    function Get-Note([string] $Name, [string] $Value) {
        [string] $note = "<NoteProperty><Name>$Name</Name><Value>$Value</Value></NoteProperty>"
        "<Members><MemberSet><Name>PSStandardMembers</Name><Members>$note</Members></MemberSet></Members>"
    }

    [string] $converter = '<TypeConverter><TypeName>LineShield.Cmdlets.Binding.Rehydration</TypeName></TypeConverter>'
    '<?xml version="1.0" encoding="utf-8"?>'
    '<!-- Written by the build from the public types of LineShield.Core. -->'
    '<Types>'
    foreach ($name in $Types.FullName) {
        "<Type><Name>$name</Name>$(Get-Note SerializationDepth 2)$converter</Type>"
        "<Type><Name>Deserialized.$name</Name>$(Get-Note TargetTypeForDeserialization $name)</Type>"
    }
    [string] $case = Get-HiddenProperty Case SweptRows CaseOf
    foreach ($name in $Types.Where({ Test-Sweepable $_ }).FullName) {
        "<Type><Name>$name#Swept</Name><Members>$case</Members></Type>"
    }
    [string] $check = $Types.Where({ $_.Name -eq 'CoordinationResult' }).FullName
    $cells = 'Required', 'Actual', 'Margin' | ForEach-Object { Get-HiddenProperty "${_}Text" CheckCells "${_}Of" }
    "<Type><Name>$check</Name><Members>$(-join $cells)</Members></Type>"
    "<Type><Name>$check#Section</Name><Members>$case</Members></Type>"
    '</Types>'
}
