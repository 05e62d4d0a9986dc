using System.Runtime.InteropServices;
using System.Text.Json;
using NotebookKit.Studies;
using static NotebookKit.Studies.TableText;

namespace NotebookKit.Interactive;

/// <summary><c>replication.md</c>: every claim of a run with its verdict, the assumptions and the slips, and how the run was made.</summary>
internal static class ReplicationReport
{
    private static readonly string[] Verdicts = [.. Enum.GetValues<Verdict>().Select(verdict => Names.Kebab(verdict))];

    public static string Of(IReadOnlyList<Execution> executions, string command)
    {
        var papers = executions
            .SelectMany(execution => execution.Claims.Values.Select(claims => (execution, claims)))
            .ToArray();
        JsonElement[] all = [.. papers.SelectMany(paper => paper.claims)];
        IEnumerable<object?> Counts(JsonElement[] claims) =>
            Verdicts.Select(verdict => (object)claims.Count(claim => Field(claim, "verdict") == verdict));
        string Values(string field) => string.Join(", ", all.Select(claim => Field(claim, field)).Distinct());
        var (reused, seconds) = (
            executions.Sum(execution => execution.Reused.Runs),
            executions.Sum(execution => execution.Reused.Seconds)
        );
        var facts = new Table(
            ["", "this run"],
            [
                ["Command", command],
                ["Scale and root seed", $"{Values("scale")}; {Values("seed")}"],
                ["Software", $"NotebookKit {Kit.Version} on {RuntimeInformation.FrameworkDescription}"],
                ["Machine", $"{Processor()}, {Environment.ProcessorCount} cores, {RuntimeInformation.OSDescription}"],
                [
                    "Time",
                    Invariant(
                        $"{DateTime.UtcNow:yyyy-MM-dd}; {Progress.Duration(executions.Sum(execution => execution.Seconds))}"
                    )
                        + (
                            reused == 0
                                ? ""
                                : Invariant(
                                    $", besides {reused:N0} runs taken from the store, whose own times sum to {Progress.Duration(seconds)}"
                                )
                        ),
                ],
            ]
        );
        var counts = new Table(
            ["paper", .. Verdicts],
            [
                .. papers.Select(paper => Counts(paper.claims).Prepend(Field(paper.claims[0], "paper"))),
                Counts(all).Prepend("all"),
            ]
        );
        return $"""
            # Replication report

            {facts.ToMarkdown()}
            {string.Concat(
                executions.Where(execution => execution.Failure is not null).Select(execution =>
                    $"**Incomplete.** {EscapeMarkdown(execution.Failure!)}\n\n"
                )
            )}{counts.ToMarkdown()}
            {string.Concat(IndexPage.Verdicts.Select(v => $"- `{Names.Kebab(v.Verdict)}`: {v.Meaning}.\n"))}
            Evidence is `arithmetic` (from printed numbers), `rerun`, `fitted` (an input was inferred from the same numbers) or `stand-in` (another instance or algorithm).
            A paper's claims that depend on chance share a 5% level by Holm's correction. Intervals are shown at 95%, before correction.
            {string.Concat(papers.Select(paper => Section(paper.execution, paper.claims)))}
            """.ReplaceLineEndings("\n");
    }

    private static string Field(JsonElement claim, string name) => claim.GetProperty(name).ToString();

    private static string Section(Execution execution, JsonElement[] claims)
    {
        // Many claims rest on the same runs, so each list of settings is given once, by a number.
        static string Assumed(JsonElement claim) =>
            string.Join("; ", claim.GetProperty("assumptions").EnumerateArray());
        List<string> settings = [.. claims.Select(Assumed).Where(text => text != "").Distinct()];
        string Rows(string heading, IEnumerable<JsonElement> some) =>
            !some.Any()
                ? ""
                : $"### {heading}\n\n"
                    + new Table(
                        ["item", "statement", "published", "ours", "verdict", "evidence", "basis"],
                        some.Select(claim =>
                            ((string[])["item", "statement", "published", "ours", "verdict"])
                                .Select(name => Field(claim, name))
                                .Concat([
                                    $"{Field(claim, "evidence")}{(Field(claim, "runs") is not "0" and var runs ? $", {runs} run{(runs == "1" ? "" : "s")}" : "")}",
                                    $"{Field(claim, "basis")}{(Assumed(claim) == "" ? "" : $" Settings {settings.IndexOf(Assumed(claim)) + 1}.")}".Trim(),
                                ])
                        )
                    ).ToMarkdown()
                    + "\n";
        var slips = claims.ToLookup(claim =>
            Field(claim, "verdict") == "differs" && Field(claim, "evidence") == "arithmetic"
        );
        string prose = execution
            .Notebook.Cells.FirstOrDefault(cell =>
                cell.Kind == "markdown" && cell.Source.StartsWith("## Assumptions", StringComparison.Ordinal)
            )
            ?.Source.Split('\n', 2)[^1]
            .Trim()
            ?? "";
        return $"\n## {EscapeMarkdown(execution.Notebook.Title)}\n\n"
            + string.Concat(
                execution
                    .Notebook.Cells.Where(cell => cell.Kind == "markdown")
                    .Take(1)
                    .SelectMany(cell => cell.Source.Split("\n\n").Skip(1).Take(1))
                    .Select(citation => $"{citation}\n\n")
            )
            + string.Concat(
                execution.Figures.Select(stem =>
                    $"![{EscapeMarkdown(stem.Split("--")[^1][3..].Replace('-', ' '))}](figures/{Uri.EscapeDataString(stem)}.svg)\n\n"
                )
            )
            + (prose == "" ? "" : $"### Assumptions\n\n{prose}\n\n")
            + Rows("Slips: where a recomputation from the printed numbers differs", slips[true])
            + Rows("Claims", slips[false])
            + (
                settings.Count == 0
                    ? ""
                    : $"### Settings\n\n{string.Concat(settings.Select((text, i) => $"{i + 1}. {EscapeMarkdown(text)}\n"))}"
            );
    }

    private static string Processor() =>
        (
            File.Exists("/proc/cpuinfo")
                ? File.ReadLines("/proc/cpuinfo")
                    .FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal))
                    ?.Split(':', 2)[^1]
                    .Trim()
                : null
        )
        ?? Environment.GetEnvironmentVariable("PROCESSOR_IDENTIFIER")
        ?? $"{RuntimeInformation.ProcessArchitecture}";
}
