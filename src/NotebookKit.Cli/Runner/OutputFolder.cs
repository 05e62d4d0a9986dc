using System.Text.Json;

namespace NotebookKit.Cli;

/// <summary>The files that a run writes about its notebooks: their pages, the index, the JSON and the report.</summary>
internal sealed class OutputFolder(string folder)
{
    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true, NewLine = "\n" };

    public void WriteNotebook(Execution execution)
    {
        var notebook = execution.Notebook;
        notebook.FindingsCell?.Rewrite(FindingsMarkdown.Opening(execution));
        notebook.Save(Path.Combine(folder, $"{notebook.Name}.ipynb"));
        Write($"{notebook.Name}.html", NotebookPage.Of(execution));
    }

    public void WriteIndex(List<Execution> executions)
    {
        var claims = executions.SelectMany(execution => execution.Papers).SelectMany(paper => paper.Claims);
        var findings =
            from execution in executions
            from paper in execution.Papers
            from finding in paper.Findings
            select new
            {
                paper = paper.Name,
                conclusion = finding.Conclusion,
                statement = finding.Statement,
                finding = Names.Kebab(finding.Kind),
                reason = finding.Reason,
                link = $"{Page.AddressOf(execution.Notebook)}#{finding.Conclusion}",
                scale = Names.Kebab(finding.Scale),
            };
        Write("claims.json", JsonSerializer.Serialize(claims.Select(claim => claim.Json), Indented) + "\n");
        Write("findings.json", JsonSerializer.Serialize(findings, Indented) + "\n");
        Write("index.html", IndexPage.Of(executions));
    }

    /// <summary>A run without claims has no report, and an earlier run's must not pass for one.</summary>
    public void WriteReport(List<Execution> executions, string command)
    {
        if (executions.All(execution => execution.Papers.Count == 0))
        {
            File.Delete(Path.Combine(folder, "replication.md"));
            File.Delete(Path.Combine(folder, "replication.tex"));
            return;
        }

        string report = ReplicationReport.Of(executions, command);
        Write("replication.md", report);
        Write("replication.tex", ReportLatex.Of(report));
    }

    private void Write(string name, string text) => TextFile.Write(Path.Combine(folder, name), text);
}
