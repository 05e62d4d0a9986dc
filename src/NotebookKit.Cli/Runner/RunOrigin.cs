namespace NotebookKit.Cli;

/// <summary>Where the runs behind one notebook's page came from, and how the page says so.</summary>
internal sealed class RunOrigin
{
    /// <summary>The value of the notebook's parameter <c>scale</c>, if it has one.</summary>
    public string? Scale { get; set; }

    public int RecordedRuns { get; set; }

    /// <summary>How many of the recorded runs were computed again, and agreed.</summary>
    public int SampledRuns { get; set; }

    /// <summary>Why the notebook's record was set aside, if it was.</summary>
    public string? RecordUnfit { get; init; }

    /// <summary>A few sentences for the top of the page, with the command that redoes the runs.</summary>
    public (string Text, string? Command) Notice(string notebook)
    {
        string atPaperScale = $"nbkit run {notebook} --scale paper";
        bool isUnchecked = RecordedRuns > 0 && SampledRuns == 0;
        if (isUnchecked)
            return ("These runs are from a record that has not passed its check. Compute them with", atPaperScale);
        if (RecordedRuns > 0)
        {
            string text = Invariant(
                $"The {RecordedRuns:N0} paper-scale runs of this notebook's experiments come from the shipped record. "
            );
            text +=
                $"A seeded sample of {SampledRuns} was computed again, and agreed with it. To compute them all, run";
            return (text, atPaperScale);
        }
        if (RecordUnfit is not null)
        {
            string text =
                $"The shipped record does not apply, because {RecordUnfit}. The whole notebook ran at {Scale} scale.";
            return Scale == "paper" ? (text, null) : ($"{text} For the papers' budgets, add", "--scale paper");
        }
        if (Scale == "quick")
            return ("Every run was computed afresh, at quick scale. For the full budgets, run", atPaperScale);
        return ("No run here comes from the shipped record.", null);
    }
}
