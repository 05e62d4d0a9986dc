using System.Runtime.InteropServices;

namespace NotebookKit.Cli;

/// <summary>How to start this program again, whether it is installed as a tool or built in a checkout.</summary>
internal static class Nbkit
{
    /// <summary>The host of the runtime in use, which need not be on the PATH.</summary>
    public static string Dotnet { get; } = FindDotnet();

    public static string Assembly => Path.Combine(AppContext.BaseDirectory, "nbkit.dll");

    public static string[] Command => [Dotnet, Assembly];

    /// <summary>A runtime lies in <c>shared/Microsoft.NETCore.App/VERSION</c>, below its host.</summary>
    private static string FindDotnet()
    {
        string name = OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet";
        string host = Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..", name));
        return File.Exists(host) ? host : "dotnet";
    }
}
