using System.Runtime.InteropServices;
using System.Text;
using System.Text.RegularExpressions;
using NotebookKit.Studies;

namespace NotebookKit.Cli;

/// <summary>
/// <c>replication.md</c>: how a run was made, and for each paper the assumptions, the slips, and every claim with its
/// verdict.
/// </summary>
internal static partial class ReplicationReport
{
    private const string HowToRead =
        "Evidence is `arithmetic` (from printed numbers), `rerun`, `fitted` (an input was inferred from the same "
        + "numbers) or `stand-in` (another instance or algorithm).\n"
        + "A paper's claims that depend on chance share a 5% level by Holm's correction. "
        + "Intervals are shown at 95%, before correction.\n";

    private static readonly string[] ClaimColumns =
    [
        "item",
        "statement",
        "published",
        "ours",
        "verdict",
        "evidence",
        "basis",
    ];

    public static string Of(IReadOnlyList<Execution> executions, string command)
    {
        ShownClaim[][] papers = [.. executions.SelectMany(execution => execution.Papers)];
        ShownClaim[] allClaims = [.. papers.SelectMany(claims => claims)];

        var report = new StringBuilder("# Replication report\n\n");
        report.AppendLine(Circumstances(executions, allClaims, command).ToMarkdown());
        foreach (string failure in executions.Select(execution => execution.Failure).OfType<string>())
            report.Append(Paragraph($"**Incomplete.** {Escape(failure)}"));
        report.AppendLine(VerdictCounts(papers, allClaims).ToMarkdown());
        report.AppendLine(string.Concat(VerdictKey.All.Select(verdict => $"- `{verdict.Name}`: {verdict.Meaning}.\n")));
        report.Append(HowToRead);
        foreach (var execution in executions)
        {
            foreach (var claims in execution.Papers)
                report.Append(Introduction(execution)).Append(Findings(claims));
        }
        return report.ToString().ReplaceLineEndings("\n");
    }

    private static Table Circumstances(IReadOnlyList<Execution> executions, ShownClaim[] claims, string command)
    {
        string scales = string.Join(", ", claims.Select(claim => claim.Scale).Distinct());
        string seeds = string.Join(", ", claims.Select(claim => claim.Seed).Distinct());
        return new Table(
            ["", "this run"],
            [
                ["Command", command],
                ["Scale and root seed", $"{scales}; {seeds}"],
                ["Software", $"NotebookKit {Kit.Version} on {RuntimeInformation.FrameworkDescription}"],
                ["Machine", $"{Processor()}, {Environment.ProcessorCount} cores, {RuntimeInformation.OSDescription}"],
                ["Time", Time(executions)],
            ]
        );
    }

    private static string Processor()
    {
        const string linuxInfo = "/proc/cpuinfo";
        var lines = File.Exists(linuxInfo) ? File.ReadLines(linuxInfo) : [];
        string? model = lines.FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal));
        if (model is not null)
            return model.Split(':', 2)[^1].Trim();
        return Environment.GetEnvironmentVariable("PROCESSOR_IDENTIFIER")
            ?? $"{RuntimeInformation.ProcessArchitecture}";
    }

    private static string Time(IReadOnlyList<Execution> executions)
    {
        string duration = Progress.Duration(executions.Sum(execution => execution.Seconds));
        string time = Invariant($"{DateTime.UtcNow:yyyy-MM-dd}; {duration}");
        int reused = executions.Sum(execution => execution.ReusedRuns);
        if (reused == 0)
            return time;

        string saved = Progress.Duration(executions.Sum(execution => execution.ReusedSeconds));
        return Invariant($"{time}, besides {reused:N0} runs taken from the store, whose own times sum to {saved}");
    }

    private static Table VerdictCounts(ShownClaim[][] papers, ShownClaim[] allClaims)
    {
        static object[] Row(string name, ShownClaim[] claims) =>
            [name, .. VerdictKey.All.Select(verdict => verdict.CountIn(claims))];

        var verdicts = VerdictKey.All.Select(verdict => verdict.Name);
        var rows = papers.Select(claims => Row(claims[0].Paper, claims));
        return new Table(["paper", .. verdicts], [.. rows, Row("all", allClaims)]);
    }

    /// <summary>What a paper's section takes from its notebook: title, citation, figures and assumptions.</summary>
    private static string Introduction(Execution execution)
    {
        var notebook = execution.Notebook;
        var text = new StringBuilder(Paragraph($"\n## {Escape(notebook.Title)}"));
        if (Citation(notebook) is { } citation)
            text.Append(Paragraph(citation));
        foreach (string stem in execution.ReportFigures)
            text.Append(Paragraph($"![{Escape(Exports.TitleIn(stem))}](figures/{Uri.EscapeDataString(stem)}.svg)"));
        if (Assumptions(notebook) is { Length: > 0 } assumptions)
            text.Append(Heading("Assumptions")).Append(Paragraph(assumptions));
        return text.ToString();
    }

    /// <summary>A paper's notebook cites it in the paragraph below its title.</summary>
    private static string? Citation(NotebookFile notebook) =>
        notebook.Prose.FirstOrDefault()?.Split("\n\n").ElementAtOrDefault(1);

    /// <summary>The cell headed "Assumptions", less that heading.</summary>
    private static string? Assumptions(NotebookFile notebook)
    {
        string? cell = notebook.Prose.FirstOrDefault(text =>
            text.StartsWith("## Assumptions", StringComparison.Ordinal)
        );
        return cell?.Split('\n', 2)[^1].Trim();
    }

    /// <summary>Many claims rest on the same runs, so each list of settings is given once, by a number.</summary>
    private static string Findings(ShownClaim[] claims)
    {
        List<string> settings = [.. claims.Select(claim => claim.Assumptions).Where(text => text != "").Distinct()];
        ShownClaim[] slips = [.. claims.Where(IsSlip)];
        ShownClaim[] others = [.. claims.Where(claim => !IsSlip(claim))];
        return ClaimTable("Slips: where a recomputation from the printed numbers differs", slips, settings)
            + ClaimTable("Claims", others, settings)
            + SettingsList(settings);
    }

    private static bool IsSlip(ShownClaim claim) => claim is { Verdict: "differs", Evidence: "arithmetic" };

    private static string ClaimTable(string heading, ShownClaim[] claims, List<string> settings)
    {
        if (claims.Length == 0)
            return "";
        var table = new Table(ClaimColumns, claims.Select(claim => ClaimRow(claim, settings)));
        return $"{Heading(heading)}{table.ToMarkdown()}\n";
    }

    private static object[] ClaimRow(ShownClaim claim, List<string> settings)
    {
        string evidence = claim.Runs switch
        {
            0 => claim.Evidence,
            1 => $"{claim.Evidence}, 1 run",
            _ => $"{claim.Evidence}, {claim.Runs} runs",
        };
        string basis = claim.Basis;
        if (claim.Assumptions != "")
            basis += $" Settings {settings.IndexOf(claim.Assumptions) + 1}.";
        return [claim.Item, claim.Statement, claim.Published, claim.Ours, claim.Verdict, evidence, basis.Trim()];
    }

    private static string SettingsList(List<string> settings)
    {
        if (settings.Count == 0)
            return "";
        var lines = settings.Select((text, index) => $"{index + 1}. {Escape(text)}\n");
        return Heading("Settings") + string.Concat(lines);
    }

    private static string Heading(string text) => Paragraph($"### {text}");

    private static string Paragraph(string markdown) => $"{markdown}\n\n";

    /// <summary>Text as one line of Markdown.</summary>
    private static string Escape(string text) => MarkdownSigns().Replace(text.ReplaceLineEndings(" "), @"\$0");

    [GeneratedRegex(@"[\\`*_\[\]<>|&$~#]")]
    private static partial Regex MarkdownSigns();
}
