# Runs Edit-Tower in a runspace of its own, as a user's shell would.

function Wait-Until([scriptblock] $Condition, [string] $What) {
    foreach ($try in 1..1200) {
        if ($found = & $Condition) { return $found }
        Start-Sleep -Milliseconds 50
    }
    throw "Waited in vain for $What."
}

function Start-Form([string] $Script = 'Edit-Tower -NoBrowser') {
    $shell = [powershell]::Create()
    $null = $shell.AddCommand('Import-Module').AddArgument((Get-Module LineShield).Path).Invoke()
    $shell.Commands.Clear()
    $null = $shell.Runspace.SessionStateProxy.Path.SetLocation($PWD.Path)
    $run = $shell.AddScript($Script).BeginInvoke()
    $notice = Wait-Until { if ($shell.Streams.Information.Count) { "$($shell.Streams.Information[0])" } } 'the address'
    @{ Shell = $shell; Run = $run; Address = [regex]::Match($notice, 'http\S+').Value }
}

# What the script gave.
function Complete-Form([hashtable] $Form) {
    $null = Wait-Until { $Form.Run.IsCompleted } 'the end of the form'
    $Form.Shell.EndInvoke($Form.Run)
    $Form.Shell.Dispose()
}

# What the page would send. The conductors are the first so many of the tower, and the rows that are added.
function Send-Form([hashtable] $Form, [string] $Action, [hashtable] $Values = @{}, [int] $Kept = 4, [object[]] $Rows) {
    $conductors = @((0..$Kept | Select-Object -SkipLast 1).ForEach({ @{ original = $_; values = @{} } })) + @($Rows | Where-Object { $_ })
    $body = @{ start = 0; values = $Values; conductors = $conductors } | ConvertTo-Json -Depth 5
    Invoke-RestMethod "$($Form.Address)$Action" -Method Post -Body ([Text.Encoding]::UTF8.GetBytes($body)) -NoProxy
}
