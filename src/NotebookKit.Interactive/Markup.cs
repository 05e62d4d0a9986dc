namespace NotebookKit.Interactive;

/// <summary>HTML that is shown as it is.</summary>
internal sealed record Markup(string Html);
