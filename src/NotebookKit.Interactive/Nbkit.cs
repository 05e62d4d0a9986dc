namespace NotebookKit.Interactive;

/// <summary>How to start this program again, whether it is installed as a tool or built in a checkout.</summary>
internal static class Nbkit
{
    /// <summary>The host of the runtime in use, which need not be on the PATH.</summary>
    public static string Dotnet { get; } =
        Path.GetFullPath(
            Path.Combine(
                System.Runtime.InteropServices.RuntimeEnvironment.GetRuntimeDirectory(),
                "..",
                "..",
                "..",
                OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet"
            )
        )
            is var host
        && File.Exists(host)
            ? host
            : "dotnet";

    public static string[] Command => [Dotnet, Path.Combine(AppContext.BaseDirectory, "nbkit.dll")];
}
