# Drives a headless Chromium over its DevTools protocol. It needs OpenForm.ps1.

function Start-Chromium([string] $Program, [string] $Folder) {
    [string[]] $options = '--headless', '--no-sandbox', '--disable-gpu', '--disable-quic', '--no-first-run', '--disable-sync',
    '--disable-background-networking', '--disable-component-update', '--no-proxy-server', '--window-size=1400,1100',
    '"--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"', '--remote-debugging-port=0',
    "`"--user-data-dir=$Folder/profile`"", 'about:blank'
    $process = Start-Process $Program $options -PassThru -RedirectStandardError "$Folder/chromium.log"
    $port = Wait-Until { Get-Content "$Folder/profile/DevToolsActivePort" -First 1 -ErrorAction Ignore } 'Chromium'
    $page = Wait-Until { (Invoke-RestMethod "http://127.0.0.1:$port/json" -NoProxy) | Where-Object type -EQ page } 'a page'
    $socket = [Net.WebSockets.ClientWebSocket]::new()
    $socket.Options.Proxy = $null
    $socket.ConnectAsync($page.webSocketDebuggerUrl, [Threading.CancellationToken]::None).Wait()
    @{ Process = $process; Socket = $socket; Id = 0 }
}

function Stop-Chromium([hashtable] $Browser) {
    $Browser.Socket.Dispose()
    $Browser.Process.Kill($true)
    $Browser.Process.WaitForExit()
}

function Send-Chromium([hashtable] $Browser, [string] $Method, [hashtable] $Parameters = @{}) {
    $limit = [Threading.CancellationTokenSource]::new(60000).Token
    $text = @{ id = ++$Browser.Id; method = $Method; params = $Parameters } | ConvertTo-Json -Depth 5
    $Browser.Socket.SendAsync([ArraySegment[byte]]::new([Text.Encoding]::UTF8.GetBytes($text)), 'Text', $true, $limit).Wait()
    $buffer = [byte[]]::new(1MB)
    do {
        $whole = [IO.MemoryStream]::new()
        do {
            $part = $Browser.Socket.ReceiveAsync([ArraySegment[byte]]::new($buffer), $limit).Result
            $whole.Write($buffer, 0, $part.Count)
        } until ($part.EndOfMessage)
        $reply = [Text.Encoding]::UTF8.GetString($whole.ToArray()) | ConvertFrom-Json
    } until ($reply.id -eq $Browser.Id)
    $reply.result
}

function Invoke-Page([hashtable] $Browser, [string] $Script) {
    (Send-Chromium $Browser Runtime.evaluate @{ expression = $Script; returnByValue = $true; awaitPromise = $true }).result.value
}

# A modifier of 2 is Ctrl.
function Send-Key([hashtable] $Browser, [string] $Key, [int] $Code, [int] $Modifiers = 0) {
    foreach ($type in 'keyDown', 'keyUp') {
        $press = @{ type = $type; key = $Key; windowsVirtualKeyCode = $Code; modifiers = $Modifiers }
        $null = Send-Chromium $Browser Input.dispatchKeyEvent $press
    }
}

function Open-Page([hashtable] $Browser, [string] $Address) {
    $null = Send-Chromium $Browser Page.navigate @{ url = $Address }
    $null = Wait-Until { Invoke-Page $Browser 'document.activeElement?.name === "Name"' } 'the form'
}
