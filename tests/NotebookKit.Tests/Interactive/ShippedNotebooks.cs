namespace NotebookKit.Tests;

/// <summary>Runs all the kit's notebooks once, in a working copy.</summary>
public sealed class ShippedNotebooks : IDisposable
{
    public ShippedNotebooks()
    {
        Sandbox.Succeed("init", ".");
        Sandbox.Succeed("run");
    }

    internal Sandbox Sandbox { get; } = new();

    public void Dispose() => Sandbox.Dispose();
}
