# The same cmdlet descriptions as MAML for Get-Help and as Markdown for docs.

function Protect-Xml([string] $Text) { [Security.SecurityElement]::Escape($Text) }

function ConvertTo-MamlParameter([object] $Parameter) {
    $text = $Parameter.Text + ($Parameter.Values ? " Values: $($Parameter.Values)." : '') + ($Parameter.Default ? " Default: $($Parameter.Default)." : '')
    "<command:parameter required=`"$("$($Parameter.Required)".ToLower())`" globbing=`"$("$($Parameter.Wildcards)".ToLower())`" pipelineInput=`"$($Parameter.Pipeline)`" position=`"$($Parameter.Position)`">"
    "<maml:name>$($Parameter.Name)</maml:name><maml:description><maml:para>$(Protect-Xml $text)</maml:para></maml:description>"
    if ($Parameter.Type -ne 'SwitchParameter') { "<command:parameterValue required=`"true`">$($Parameter.Type)</command:parameterValue>" }
    "<dev:type><maml:name>$($Parameter.Type)</maml:name></dev:type><dev:defaultValue>$(Protect-Xml ($Parameter.Default ? $Parameter.Default : 'None'))</dev:defaultValue></command:parameter>"
}

function ConvertTo-Maml([object[]] $Cmdlets) {
    $schemas = 'http://schemas.microsoft.com/maml'
    '<?xml version="1.0" encoding="utf-8"?><helpItems schema="maml" xmlns="http://msh">'
    foreach ($cmdlet in $Cmdlets) {
        $parameters = $cmdlet.Parameters
        if ($cmdlet.ShouldProcess) {
            $parameters += @{ WhatIf = 'Shows what would be written.' }, @{ Confirm = 'Asks before writing.' } | ForEach-Object {
                @{ Name = "$($_.Keys)"; Text = "$($_.Values)"; Type = 'SwitchParameter'; Required = $false; Wildcards = $false; Pipeline = 'False'; Position = 'named'; Sets = '__AllParameterSets' }
            }
        }
        "<command:command xmlns:maml=`"$schemas/2004/10`" xmlns:command=`"$schemas/dev/command/2004/10`" xmlns:dev=`"$schemas/dev/2004/10`">"
        "<command:details><command:name>$($cmdlet.Name)</command:name><command:verb>$($cmdlet.Verb)</command:verb><command:noun>$($cmdlet.Noun)</command:noun>"
        "<maml:description><maml:para>$(Protect-Xml $cmdlet.Synopsis)</maml:para></maml:description></command:details>"
        "<maml:description><maml:para>$(Protect-Xml $cmdlet.Description)</maml:para></maml:description><command:syntax>"
        $sets = @($parameters.Sets | Where-Object { $_ -ne '__AllParameterSets' } | Select-Object -Unique)
        foreach ($set in $sets ? $sets : '') {
            "<command:syntaxItem><maml:name>$($cmdlet.Name)</maml:name>"
            $parameters | Where-Object { -not $_.Hidden -and ($_.Sets -contains $set -or $_.Sets -contains '__AllParameterSets') } | ForEach-Object { ConvertTo-MamlParameter $_ }
            '</command:syntaxItem>'
        }
        '</command:syntax><command:parameters>'
        $parameters | ForEach-Object { ConvertTo-MamlParameter $_ }
        '</command:parameters><command:returnValues>'
        foreach ($output in $cmdlet.Outputs) {
            "<command:returnValue><dev:type><maml:name>$($output.FullName)</maml:name></dev:type><maml:description><maml:para>$(Protect-Xml (Get-Comment $output summary))</maml:para></maml:description></command:returnValue>"
        }
        '</command:returnValues><command:examples>'
        foreach ($example in $cmdlet.Examples) {
            "<command:example><maml:title>--- $(Protect-Xml $example.Title) ---</maml:title><dev:code>$(Protect-Xml $example.Code)</dev:code><dev:remarks><maml:para /></dev:remarks></command:example>"
        }
        '</command:examples></command:command>'
    }
    '</helpItems>'
}

function Protect-Markdown([string] $Text) { $Text -replace '([|*<])', '\$1' }

function ConvertTo-ReferencePage([object] $Cmdlet) {
    '<!-- Written by the build from the doc comments of the cmdlet. -->'
    "# $($Cmdlet.Name)", '', $Cmdlet.Synopsis, '', (Protect-Markdown $Cmdlet.Description)
    foreach ($example in $Cmdlet.Examples) { '', "**$($example.Title)**", '', '```powershell', $example.Code, '```' }

    '', '## Parameters', '', '| Name | Meaning | Values | Default |', '|---|---|---|---|'
    foreach ($parameter in $Cmdlet.Parameters | Where-Object { -not $_.Hidden }) {
        $marks = @(if ($parameter.Type.EndsWith('[]')) { 'list' }; if ($parameter.Pipeline -ne 'False') { 'piped' }) -join ', '
        $default = $parameter.Required -and $parameter.Sets -contains '__AllParameterSets' ? 'required' : $parameter.Default
        "| ``$($parameter.Name)``$($marks ? " ($marks)" : '') | $(Protect-Markdown $parameter.Text) | $($parameter.Values) | $default |"
    }

    foreach ($output in $Cmdlet.Outputs | Where-Object Assembly -EQ $core) {
        '', "## Output: $($output.Name)", '', (Get-Comment $output summary), ''
        $columns = Get-Column $output
        ($columns | ForEach-Object { "``$($_.Name)``$($_.Unit ? " ($($_.Unit))" : '')" }) -join ', '
        ''
        $columns | Where-Object Summary | ForEach-Object { "- ``$($_.Name)``: $(Protect-Markdown $_.Summary)" }
    }
}

function ConvertTo-IndexPage([object[]] $Cmdlets) {
    '<!-- Written by the build from the doc comments of the cmdlets. -->', '# Cmdlets', '', '`Get-Help <name> -Full` shows the same text.'
    foreach ($area in $Cmdlets | Group-Object Area) {
        '', "## $($area.Name)", '', '| Cmdlet | Purpose |', '|---|---|'
        $area.Group | ForEach-Object { "| [$($_.Name)]($($_.Name).md) | $($_.Synopsis) |" }
    }
}
