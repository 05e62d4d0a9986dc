using System.Net;

namespace NotebookKit.Cli;

/// <summary>The file in which Jupyter tells a kernel where to listen, and how to sign its messages.</summary>
internal sealed class Connection
{
    private readonly JsonInput file;
    private readonly string host;

    private Connection(JsonInput file)
    {
        this.file = file;
        if (file["transport"].Text() != "tcp")
            throw file["transport"].Bad("tcp");
        if (file.Optional("signature_scheme") is { } scheme && scheme.Text() != "hmac-sha256")
            throw scheme.Bad("hmac-sha256");

        string ip = file["ip"].Text() == "localhost" ? "127.0.0.1" : file["ip"].Text();
        if (!IPAddress.TryParse(ip, out var address) || !IPAddress.IsLoopback(address))
            throw file["ip"].Bad("127.0.0.1, since the kernel listens only on loopback");
        host = ip.Contains(':') ? $"[{ip}]" : ip;
        Key = file["key"].Text();
    }

    public string Key { get; }

    public static Connection Load(string path) => TextFile.Read(path, text => new Connection(JsonInput.Parse(text)));

    /// <summary>The address of a channel, such as <c>shell</c>.</summary>
    public string AddressOf(string channel) => Invariant($"tcp://{host}:{file[$"{channel}_port"].Whole()}");
}
