using System.Net;
using System.Net.Sockets;

namespace NotebookKit.Tests;

/// <summary>The one address on which the tests' servers listen.</summary>
internal static class Loopback
{
    public static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }
}
