namespace NotebookKit.Tests;

/// <summary>Collects what the kit warns of, until it is disposed.</summary>
internal sealed class Warnings : IDisposable
{
    private readonly List<string> messages = [];
    private readonly IDisposable scope;

    public Warnings() => scope = new HostContext { Warn = messages.Add }.Enter();

    public string Text => string.Join('\n', messages);

    public void Dispose() => scope.Dispose();
}
