using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Text;

namespace LineShield.Cmdlets.Forms;

/// <summary>Serves the form on the loopback address, under a random token, until it is done or cancelled.</summary>
internal sealed class FormServer : IDisposable
{
    private const int TokenBytes = 16;
    private const int Patience = 10_000; // ms
    private const int MostConnections = 32;
    private const string Json = "application/json";

    private readonly TcpListener _listener = new(IPAddress.Loopback, port: 0);
    private readonly TaskCompletionSource<Tower?> _outcome = new();
    private readonly string _token = Secret();
    private readonly string _nonce = Secret();
    private readonly FormSession _session;
    private readonly string _host;
    private int _connections;

    public FormServer(FormSession session)
    {
        _session = session;
        _listener.Start();
        _host = Invariant($"{IPAddress.Loopback}:{((IPEndPoint)_listener.LocalEndpoint).Port}");
        Start(Listen);
    }

    public string Address => $"http://{_host}/{_token}/";

    /// <summary>The tower, or null where the user cancelled.</summary>
    public Tower? Wait(CancellationToken cancellation)
    {
        _outcome.Task.Wait(cancellation);
        return _outcome.Task.Result;
    }

    public void Dispose()
    {
        _outcome.TrySetResult(null);
        _listener.Stop();
    }

    // A browser opens connections that it may never use, so none waits for another.
    private static void Start(Action work) => new Thread(() => work()) { IsBackground = true }.Start();

    private static string Secret()
    {
        var bytes = new byte[TokenBytes];
        using var random = RandomNumberGenerator.Create();
        random.GetBytes(bytes);
        return BitConverter.ToString(bytes).Replace("-", "").ToLowerInvariant();
    }

    private static bool IsClosing(Exception e) =>
        e is IOException or SocketException or ObjectDisposedException or InvalidOperationException;

    private void Listen()
    {
        while (!_outcome.Task.IsCompleted)
        {
            try
            {
                var client = _listener.AcceptTcpClient();
                Start(() => Serve(client));
            }
            catch (Exception e) when (IsClosing(e))
            {
                // Either the form has ended, or one connection broke off.
            }
        }
    }

    private void Serve(TcpClient client)
    {
        Reply? reply = null;
        try
        {
            if (Interlocked.Increment(ref _connections) > MostConnections)
                return;
            (client.ReceiveTimeout, client.SendTimeout, client.NoDelay) = (Patience, Patience, true);
            var stream = client.GetStream();
            reply = Answer(new BufferedStream(stream));
            Send(stream, reply);
        }
        catch (Exception e) when (IsClosing(e))
        {
            // The browser went away.
        }
        finally
        {
            client.Dispose();
            Interlocked.Decrement(ref _connections);
            if (reply is { Ends: true })
                _outcome.TrySetResult(reply.Tower);
        }
    }

    private Reply Answer(Stream stream)
    {
        try
        {
            var request = PageRequest.Read(stream);
            var body = request.ReadBody(stream);
            return IsOurs(request)
                ? Route(request.Method, request.Path.Substring(_token.Length + 2), body)
                : new(HttpStatusCode.Forbidden, "Forbidden");
        }
        catch (FormatException e)
        {
            return new(HttpStatusCode.BadRequest, e.Message);
        }
        // On this thread, a fault would end the user's whole shell.
        catch (Exception e) when (e is not IOException)
        {
            return new(HttpStatusCode.InternalServerError, e.Message);
        }
    }

    // The host keeps out a name that was pointed at this machine, and the origin any other page.
    private bool IsOurs(PageRequest request)
    {
        var start = $"/{_token}/";

        // Every letter is compared, so that the time tells nothing of the token.
        var hasToken = request.Path.Length >= start.Length && start.Zip(request.Path, (a, b) => a ^ b).Sum() == 0;
        return hasToken
            && !_outcome.Task.IsCompleted
            && request["Host"] == _host
            && (request["Origin"] ?? $"http://{_host}") == $"http://{_host}";
    }

    private Reply Route(string method, string name, string body)
    {
        switch (method, name)
        {
            case ("GET", ""):
                return new(HttpStatusCode.OK, Page(), "text/html");
            case ("GET", "layout"):
                return new(HttpStatusCode.OK, _session.Layout(), Json);
            case ("POST", "preview" or "done"):
                var (tower, answer) = _session.Preview(body);
                return new(HttpStatusCode.OK, answer, Json)
                {
                    Ends = name == "done" && tower is not null,
                    Tower = tower,
                };
            case ("POST", "cancel"):
                return new(HttpStatusCode.OK, "{}", Json) { Ends = true };
            default:
                return new(HttpStatusCode.NotFound, "Not found");
        }
    }

    private string Page()
    {
        using var page = new StreamReader(typeof(FormServer).Assembly.GetManifestResourceStream("TowerForm.html"));
        return page.ReadToEnd().Replace("{{nonce}}", _nonce);
    }

    private void Send(Stream stream, Reply reply)
    {
        var body = Encoding.UTF8.GetBytes(reply.Body);
        string[] head =
        [
            Invariant($"HTTP/1.1 {(int)reply.Status} {reply.Status}"),
            $"Content-Type: {reply.Type}; charset=utf-8",
            Invariant($"Content-Length: {body.Length}"),
            $"Content-Security-Policy: default-src 'none'; script-src 'nonce-{_nonce}'; style-src 'unsafe-inline'; img-src data:; "
                + "connect-src 'self'; frame-ancestors 'none'; base-uri 'none'; form-action 'none'",
            "Cache-Control: no-store",
            "Referrer-Policy: same-origin",
            "X-Content-Type-Options: nosniff",
            "Connection: close",
        ];
        byte[] whole = [.. Encoding.ASCII.GetBytes(string.Join("\r\n", head) + "\r\n\r\n"), .. body];
        stream.Write(whole, 0, whole.Length);
    }

    private sealed record Reply(HttpStatusCode Status, string Body, string Type = "text/plain")
    {
        public bool Ends { get; init; }

        public Tower? Tower { get; init; }
    }
}
