// PowerShell 7.4, so that the tests can run on it where only the .NET SDK is installed.
return Microsoft.PowerShell.ConsoleShell.Start(null, null, args);
