using System.Text;
using NetMQ;
using NetMQ.Sockets;

namespace NotebookKit.Cli;

/// <summary>
/// The kernel's five sockets. One thread of their own serves them all, so that the heartbeat and an interrupt are
/// answered whatever a cell is doing. Any thread may send.
/// </summary>
internal sealed class Channels : IDisposable
{
    private readonly WireFormat wire;
    private readonly RouterSocket shell = new();
    private readonly RouterSocket control = new();
    private readonly RouterSocket stdin = new();
    private readonly RouterSocket heartbeat = new();
    private readonly PublisherSocket iopub = new();
    private readonly NetMQQueue<(NetMQSocket Socket, byte[][] Frames)> outgoing = new();
    private readonly NetMQPoller poller;

    public Channels(Connection connection)
    {
        wire = new(connection.Key);

        // At its limit a publisher would drop a cell's output.
        iopub.Options.SendHighWatermark = 0;
        Bind(shell, connection.AddressOf("shell"));
        Bind(control, connection.AddressOf("control"));
        Bind(stdin, connection.AddressOf("stdin"));
        Bind(heartbeat, connection.AddressOf("hb"));
        Bind(iopub, connection.AddressOf("iopub"));

        heartbeat.ReceiveReady += (_, _) => heartbeat.SendMultipartMessage(heartbeat.ReceiveMultipartMessage());
        outgoing.ReceiveReady += (_, _) => SendWaiting();
        poller = [shell, control, heartbeat, outgoing];
    }

    /// <summary>Starts handing over requests, on the sockets' thread.</summary>
    public void Listen(Action<Request> onShell, Action<Request> onControl)
    {
        shell.ReceiveReady += (_, _) => Receive(shell, onShell);
        control.ReceiveReady += (_, _) => Receive(control, onControl);
        poller.RunAsync();
    }

    public void ReplyOnShell(Request request, object content) => Reply(shell, request, content);

    public void ReplyOnControl(Request request, object content) => Reply(control, request, content);

    /// <summary>Tells every front end of something that a request has caused.</summary>
    public void Publish(string type, object content, Request? parent) =>
        outgoing.Enqueue((iopub, wire.Write([Encoding.UTF8.GetBytes(type)], type, content, parent)));

    public void Dispose()
    {
        IDisposable[] parts = [poller, outgoing, shell, control, stdin, heartbeat, iopub];
        Array.ForEach(parts, part => part.Dispose());
    }

    private static void Bind(NetMQSocket socket, string address)
    {
        try
        {
            socket.Options.IPv4Only = !address.Contains('[');
            socket.Bind(address);
        }
        catch (NetMQException fault)
        {
            throw new BadInputException($"The kernel cannot listen on {address} ({fault.Message}). Start it again.");
        }
    }

    private void Reply(NetMQSocket socket, Request request, object content)
    {
        string type = request.Type.Replace("_request", "_reply", StringComparison.Ordinal);
        outgoing.Enqueue((socket, wire.Write(request.Route, type, content, request)));
    }

    private void Receive(NetMQSocket socket, Action<Request> handle)
    {
        if (wire.Read([.. socket.ReceiveMultipartBytes()]) is { } request)
            handle(request);
    }

    private void SendWaiting()
    {
        while (outgoing.TryDequeue(out var message, TimeSpan.Zero))
            message.Socket.SendMultipartBytes(message.Frames);
    }
}
