using NotebookKit.Studies;
using static NotebookKit.Papers.JobShopPaper;

namespace NotebookKit.Papers;

/// <summary>The claims of the job shop paper. Pass them all to one <see cref="Claims"/> to have them judged.</summary>
public static class JobShopClaims
{
    /// <summary>The claims that follow from the printed numbers alone, with every misprint that we verified.</summary>
    public static IEnumerable<Claim> Arithmetic() => [.. JobShopModelArithmetic.All(), .. JobShopTableArithmetic.All()];

    /// <summary>Tables 3–10 and Figures 5–10, from a study of the four algorithms on the six instances.</summary>
    public static IEnumerable<Claim> Tables(
        Results results,
        Indicator epsilon = Indicator.EpsilonMultiplicative,
        SignificanceTest test = SignificanceTest.FisherPermutation
    )
    {
        RequireMemetics(results);
        return Assumptions.RestingOn(
            results,
            MeanTimes(results),
            SignificantCells(results, epsilon, test),
            SharesOfPooledFronts(results),
            DrawnFronts(results)
        );
    }

    /// <summary>The three conclusions on the algorithms, under the reading that the study was run with.</summary>
    public static IEnumerable<Claim> Conclusions(Results results, Indicator epsilon = Indicator.EpsilonMultiplicative)
    {
        RequireMemetics(results);
        return Assumptions.RestingOn(results, JobShopConclusions.OnAlgorithms(results, epsilon));
    }

    /// <summary>
    /// What annealing does, from a study of one memetic solver with it and one without. A budget in generations gives
    /// the authors' conclusion, and one in evaluations our question whether the step is worth its cost.
    /// </summary>
    public static IEnumerable<Claim> Annealing(Results results)
    {
        var (plain, annealed) = WithoutAndWithAnnealing(results);
        if (results.Runs[0].Budget.Unit == BudgetUnit.Iterations)
            return Assumptions.RestingOn(results, JobShopConclusions.OnAnnealing(results, plain, annealed));

        var gains =
            from instance in results.Instances
            select $"{Lead.InHypervolume(results, instance, annealed.Label, plain.Label)} on {instance}";
        double factor = (double)ExpectedEvaluations(annealed, 1000) / ExpectedEvaluations(plain, 1000);
        var claim = Remark.Extension(
            "Figure 1",
            Invariant($"Annealing multiplies a run's evaluations by {factor:0}. Is it worth them?"),
            $"at equal evaluations, its gain in scaled hypervolume is {string.Join(", ", gains)}",
            Evidence.Rerun
        );
        return Assumptions.RestingOn(results, claim);
    }

    private static Claim MeanTimes(Results results)
    {
        var printed = Published(3).Numbers("mean seconds");
        return Claim.NotCheckable(
            "Table 3",
            "A run takes these mean times.",
            published: Invariant($"{printed.Min()} to {printed.Max()} s"),
            analogue: Invariant($"{results.Runs.Average(run => run.Evaluations):N0} evaluations a run"),
            reason: "The machine and the program differ."
        );
    }

    private static Claim SignificantCells(Results results, Indicator epsilon, SignificanceTest test)
    {
        const double Level = (double)PublishedPValue.Level;
        var printed = Tally.Of(InstanceNames.SelectMany(PublishedPValue.On).Select(cell => cell.IsSignificant));
        var ours =
            from instance in InstanceNames
            from measure in Measures(epsilon)
            from pair in results.PValues(instance, measure.Indicator, test)
            select pair.P < Level;
        return Claim.NotCheckable(
            "Table 4",
            "The pairwise tests give these p-values.",
            published: $"{printed} below 0.05",
            analogue: $"{Tally.Of(ours)} below 0.05",
            reason: "A p-value is itself random, and the paper does not name its test. Neither count is corrected. "
                + "What the tables show is judged as the first two conclusions."
        ) with
        {
            AlsoIn = Items.Tables(5, 9),
        };
    }

    private static Claim SharesOfPooledFronts(Results results)
    {
        string MeansOf(string column)
        {
            var byAlgorithm = Contributions(results)
                .Rows()
                .GroupBy(row => row.Text("algorithm"), row => row.Number(column));
            return string.Join(
                ", ",
                byAlgorithm.Select(percents => Invariant($"{percents.Key} {percents.Average():0}%"))
            );
        }

        return Claim.NotCheckable(
            "Table 10",
            "The algorithms find these shares of the pooled front, here averaged over the instances.",
            published: MeansOf("published percent"),
            analogue: MeansOf("our percent"),
            reason: "A whole study gives each share only once, so one draw of ours stands against one of theirs."
        );
    }

    private static Claim DrawnFronts(Results results)
    {
        double[] excess =
        [
            .. Six.Select(six => 100 * (results.Front(six.Name)[0].Values.First / six.OptimalMakespan - 1)),
        ];
        return Claim.NotCheckable(
            "Figure 5",
            "The fronts lie as drawn.",
            published: "plots",
            analogue: Invariant($"shortest makespans {excess.Min():0.0}% to {excess.Max():0.0}% above the optima"),
            reason: "The paper prints no objective values, and our copy has no figure images."
        ) with
        {
            AlsoIn = Items.Figures(6, 10),
        };
    }

    private static (Memetic Plain, Memetic Annealed) WithoutAndWithAnnealing(Results results)
    {
        var solvers = results.Runs.Select(run => run.Solver).Distinct();
        Solver[] byAnnealing = [.. solvers.OrderBy(solver => (solver as Memetic)?.Annealing)];
        if (byAnnealing is not [Memetic { Annealing: 0 } plain, Memetic { Annealing: > 0 } annealed])
        {
            throw new BadInputException(
                "The study must have two memetic solvers: one with Annealing = 0 and one with more."
            );
        }
        return (plain, annealed);
    }

    private static void RequireMemetics(Results results)
    {
        if (results.Runs is not [{ Problem: JobShop, Solver: Memetic }, ..])
            throw new BadInputException("These claims need a study of memetic solvers on job shops.");
    }
}
