# The types file that brings models and results back alive from jobs, remoting and Import-Clixml.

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
    [string] $getter = '<TypeName>LineShield.Cmdlets.Binding.SweptRows</TypeName><MethodName>CaseOf</MethodName>'
    [string] $case = "<CodeProperty IsHidden=`"true`"><Name>Case</Name><GetCodeReference>$getter</GetCodeReference></CodeProperty>"
    foreach ($name in $Types.Where({ Test-Sweepable $_ }).FullName) {
        "<Type><Name>$name#Swept</Name><Members>$case</Members></Type>"
    }
    '</Types>'
}
