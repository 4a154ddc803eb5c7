// Runs a script in the Windows build of PowerShell, whose own console does not start under Wine.
using System.Management.Automation;
using System.Management.Automation.Runspaces;

var state = InitialSessionState.CreateDefault2();
state.ExecutionPolicy = Microsoft.PowerShell.ExecutionPolicy.Bypass;
using var shell = PowerShell.Create(state);
shell.Streams.Information.DataAdded += (_, added) => Console.WriteLine(shell.Streams.Information[added.Index]);
shell.Streams.Error.DataAdded += (_, added) => Console.WriteLine(shell.Streams.Error[added.Index]);
foreach (var line in shell.AddScript(args[0]).Invoke())
    Console.WriteLine(line);
