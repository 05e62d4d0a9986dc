using NotebookKit.Exact;
using NotebookKit.Studies;
using static NotebookKit.Papers.OpenShopPaper;

namespace NotebookKit.Papers;

/// <summary>The open shop paper's claims on its worked example and its model. They need no random search.</summary>
internal static class OpenShopModelArithmetic
{
    public static Claim[] All() =>
        [KeysOfExample(), ValuesOfExample(), SizesOfModels(), TardinessFormula(), NegativeIdealFormula()];

    private static Claim KeysOfExample() =>
        Claim.NotCheckable(
            "Table 2",
            "The nine random numbers turn the example list into keys.",
            published: "keys, in images",
            analogue: "none to compare",
            reason: "Our copy lacks the images.",
            Evidence.Arithmetic
        ) with
        {
            AlsoIn = ["Figure 4", "Figure 7"],
        };

    /// <summary>
    /// The example has the due dates and weights of our tiny instance, but its times are in the images.
    /// </summary>
    private static Claim ValuesOfExample()
    {
        const int LatestCompletion = 40;
        Point[] quoted = [(9.83, 15.5), (2.33, 9.83)];
        static Point ValuesOf(int[] completions)
        {
            var jobs = Tiny.Jobs.Zip(completions, (job, end) => (Data: job, End: end)).ToArray();
            double tardiness = jobs.Sum(job => job.Data.TardinessWeight * Math.Max(0, job.End - job.Data.Due.Likely));
            double completion = jobs.Sum(job => job.Data.CompletionWeight * job.End);
            return (
                Math.Round(tardiness / jobs.Sum(job => job.Data.TardinessWeight), 2),
                Math.Round(completion / jobs.Sum(job => job.Data.CompletionWeight), 2)
            );
        }

        var times = Enumerable.Range(1, LatestCompletion);
        var possible =
            from first in times
            from second in times
            from third in times
            select ValuesOf([first, second, third]);
        int found = quoted.Intersect(possible).Count();
        return Claim.Within(
            "Figure 5",
            "The common and the modified decoder give the example these values.",
            published: string.Join(" and ", quoted),
            ours: $"whole completion times exist for {found} of the {quoted.Length}",
            found,
            (quoted.Length, quoted.Length)
        ) with
        {
            AlsoIn = ["Figure 6"],
            Basis = "With the quoted due dates and weights. The times are only in images that our copy lacks.",
        };
    }

    private static Claim SizesOfModels()
    {
        var rows = Table3().Rows();
        return Claim.Recomputed(
            "Table 3",
            "The models have these numbers of variables and constraints.",
            published: string.Join("; ", rows.Select(row => $"{row["published variables"]}, {row["published rows"]}")),
            ours: string.Join("; ", rows.Select(row => $"{row["our variables"]}, {row["our rows"]}")),
            Evidence.Fitted
        ) with
        {
            Basis =
                "Counted in the models that SCIP is given. "
                + "We infer that unused diagonal variables and the objective's row are included.",
        };
    }

    private static Claim TardinessFormula()
    {
        const int Completion = 100;
        var due = new Triangle(50, 60, 70);
        double asPrinted = Completion - due.Low / 6 + 4 * due.Likely / 6 + due.High / 6;
        double withBrackets = Completion - due.Crisp(beta: 0);
        return Remark.Misprint(
            "Equation 22",
            "The formula gives a job's tardiness.",
            published: "no brackets around the due date, in our copy",
            ours: Invariant($"{asPrinted:0.#} without them, for a job that is {withBrackets:0.#} late"),
            discrepancy: asPrinted - withBrackets
        ) with
        {
            Basis = $"Shown for C = {Completion} and the due date {due} at β = 0.",
        };
    }

    private static Claim NegativeIdealFormula()
    {
        bool hasMaximum = new Milp(Tiny).HasMaximum(objective: 2);
        return Remark.Misprint(
            "Equation 28",
            "The model gives each objective's negative ideal.",
            published: "its maximum",
            ours: hasMaximum ? "a finite maximum" : "no maximum, since nothing limits completion times",
            discrepancy: hasMaximum ? 0 : 1
        ) with
        {
            AlsoIn = ["Equation 26"],
            Basis = "We use the payoff table of Equation 29.",
        };
    }
}
