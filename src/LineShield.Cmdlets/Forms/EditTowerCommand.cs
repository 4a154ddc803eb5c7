using System.ComponentModel;
using System.Diagnostics;
using LineShield.IO;

namespace LineShield.Cmdlets.Forms;

/// <summary>Opens a tower in a form in your browser, and gives it back as you changed it.</summary>
/// <remarks>
/// The drawing, the shielding angles, the outage rate and the warnings follow as you type, in any units. Done gives the
/// tower, with every value that the form does not show kept. Cancel and Ctrl+C give nothing. The page is served only
/// to this computer, at a secret address, and needs no network.
/// </remarks>
/// <example>Change an example, and save it<code>
/// Import-Tower -Example Typical138 | Edit-Tower | Export-Tower mine.json
/// Get-Item mine.json
/// </code></example>
[Cmdlet(VerbsData.Edit, "Tower")]
[OutputType(typeof(Tower))]
public sealed class EditTowerCommand : LineShieldCmdlet
{
    private const string FirstExample = "Typical138";

    private readonly List<Tower> _given = [];

    /// <summary>The tower to start from.</summary>
    /// <value>a choice of the examples</value>
    [Parameter(Position = 0, ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    public Tower? Tower { get; set; }

    /// <summary>Only prints the address, for you to open.</summary>
    [Parameter]
    public SwitchParameter NoBrowser { get; set; }

    private protected override void Process()
    {
        if (Tower is not null)
            _given.Add(Tower);
    }

    private protected override void End()
    {
        if (_given.Count > 1 || (_given.Count == 0 && MyInvocation.ExpectingInput))
            throw InputException.Conflict(nameof(Tower), $"Edit-Tower takes one tower, and {_given.Count} were piped.");

        var session = new FormSession(_given.Count == 1 ? _given : Examples());
        using var server = new FormServer(session);
        var notice = $"The form is at {server.Address} until you press Done, Cancel or Ctrl+C.";
        WriteInformation(new HostInformationMessage { Message = notice }, ["PSHOST"]);
        if (!NoBrowser)
            Open(server.Address);
        if (server.Wait(Context.Cancellation) is { } edited)
            WriteObject(edited);
    }

    private List<Tower> Examples()
    {
        var names = ExampleCompleter.Expand(nameof(Tower), "*").OrderBy(name => name != FirstExample);
        return [.. names.SelectMany(name => TowerJson.Read(ExampleCompleter.FileOf(nameof(Tower), name), Warn))];
    }

    private void Open(string address)
    {
        try
        {
            System.Diagnostics.Process.Start(new ProcessStartInfo(address) { UseShellExecute = true })?.Dispose();
        }
        catch (Exception e) when (e is Win32Exception or InvalidOperationException or PlatformNotSupportedException)
        {
            Warn(WarningId.NoBrowser, $"No browser could be started. Open the address yourself.");
        }
    }
}
