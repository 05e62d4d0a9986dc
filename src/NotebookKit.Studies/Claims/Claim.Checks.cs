namespace NotebookKit.Studies;

// The ways to check a statement, each of which makes a claim.
public sealed partial record Claim
{
    /// <summary>
    /// A recomputation, with both values written to the printed digit. It matches if the two are the same, however
    /// their numbers are spelt: 666.0 is 666.
    /// </summary>
    public static Claim Recomputed(
        string item,
        string statement,
        string published,
        string ours,
        Evidence evidence = Evidence.Arithmetic
    )
    {
        var ifEqual = evidence == Evidence.StandIn ? Verdict.Consistent : Verdict.Matches;
        var verdict = PrintedValues.Agree(published, ours) ? ifEqual : Verdict.Differs;
        return new Claim(item, statement, published, ours, verdict, evidence);
    }

    /// <summary>
    /// A recomputation from rounded inputs. If it misses the printed digit, it is still consistent where
    /// <paramref name="error"/> is within the margin that the rounding explains.
    /// </summary>
    public static Claim Approximated(
        string item,
        string statement,
        string published,
        string ours,
        double error,
        double margin
    )
    {
        var ifUnequal = Math.Abs(error) <= margin ? Verdict.Consistent : Verdict.Differs;
        var verdict = PrintedValues.Agree(published, ours) ? Verdict.Matches : ifUnequal;
        return new Claim(item, statement, published, ours, verdict, Evidence.Arithmetic);
    }

    /// <summary>
    /// A statement in words that puts an exactly known value in a range, ends included. It is consistent if the value
    /// lies there, and otherwise differs.
    /// </summary>
    public static Claim Within(
        string item,
        string statement,
        string published,
        string ours,
        double value,
        (double Lower, double Upper) range,
        Evidence evidence = Evidence.Arithmetic
    )
    {
        if (double.IsNaN(value) || !(range.Lower <= range.Upper))
            throw new BadInputException($"The claim on {item} needs a number, and a range with its lower end first.");

        bool isInside = range.Lower <= value && value <= range.Upper;
        return new Claim(item, statement, published, ours, isInside ? Verdict.Consistent : Verdict.Differs, evidence);
    }

    /// <summary>
    /// A statement about random runs. It is consistent if every interval lies inside its range, and differs if one lies
    /// wholly outside, after Bonferroni's correction for their number.
    /// </summary>
    public static Claim Estimated(
        string item,
        string statement,
        string published,
        IEnumerable<Expectation> expectations,
        Evidence evidence = Evidence.Rerun
    )
    {
        Expectation[] all = [.. expectations];
        if (all.Length == 0 || !all.All(expectation => expectation.Lower < expectation.Upper))
        {
            throw new BadInputException(
                $"The claim on {item} needs at least one expectation, each with its lower end below its upper end."
            );
        }

        var leastFavourable = all.MinBy(expectation => (expectation.POutside, -expectation.PInside))!;
        string ours = $"{leastFavourable.Name} is {leastFavourable.Estimate}";
        if (all.Length > 1)
            ours = $"in the least favourable case, {ours}";
        return new Claim(item, statement, published, ours, Verdict.Inconclusive, evidence)
        {
            Runs = all.Min(expectation => expectation.Estimate.Runs),
            Pending = PendingVerdict.Of(all),
        };
    }

    /// <summary>
    /// A published mean, with its standard deviation and number of runs, beside the values of our own runs. The
    /// published mean is uncertain too, so Welch's interval for the difference is set against the margin.
    /// </summary>
    /// <param name="item">The table or figure.</param>
    /// <param name="statement">What is claimed.</param>
    /// <param name="published">What the paper prints.</param>
    /// <param name="ours">The value of each of our runs.</param>
    /// <param name="margin">The largest difference in means that still counts as agreement.</param>
    /// <param name="evidence">What our runs were made on.</param>
    public static Claim FromSummary(
        string item,
        string statement,
        (double Mean, double StandardDeviation, int Runs) published,
        IEnumerable<double> ours,
        double margin,
        Evidence evidence = Evidence.Rerun
    )
    {
        const int ShownDigits = 5;
        Require.Positive(margin, nameof(margin));
        var theirMean = Estimate.FromSummary(published.Mean, published.StandardDeviation, published.Runs);
        var ourMean = Estimate.Mean(ours);
        var difference = ourMean.Minus(theirMean);

        string printed = Invariant(
            $"mean {published.Mean}, standard deviation {published.StandardDeviation}, {published.Runs} runs"
        );
        var claim = Estimated(item, statement, printed, [new("the difference", difference, -margin, margin)], evidence);
        return claim with
        {
            Ours =
                $"our {ourMean.Runs} runs have a mean of {Table.Format(ourMean.Value, ShownDigits)}, "
                + $"which is {difference} from the paper's",
            Basis = Invariant($"Welch's interval for the difference in means must lie within ±{margin}."),
            Runs = ourMean.Runs,
        };
    }

    /// <summary>
    /// A statement that a test finds nothing, such as "no significant difference". It is consistent if no p-value is
    /// significant at an overall 5%. Test it with the paper's own number of runs, since more would find any difference.
    /// With fewer, set <paramref name="hasTooFewRuns"/>: finding nothing is then inconclusive.
    /// </summary>
    public static Claim NotSignificant(
        string item,
        string statement,
        string published,
        string ours,
        IEnumerable<double> pValues,
        Evidence evidence = Evidence.Rerun,
        bool hasTooFewRuns = false
    )
    {
        var adjusted = Statistics.Holm(pValues);
        if (adjusted.Count == 0)
            throw new BadInputException($"The claim on {item} needs at least one p-value.");

        double overall = adjusted.Min();
        var ifNothingIsFound = hasTooFewRuns ? Verdict.Inconclusive : Verdict.Consistent;
        if (overall >= SignificanceLevel)
            return new Claim(item, statement, published, ours, ifNothingIsFound, evidence);
        return new Claim(item, statement, published, ours, Verdict.Inconclusive, evidence)
        {
            Pending = new PendingVerdict(Verdict.Differs, overall, Expectations: []),
        };
    }

    /// <summary>A statement that cannot be checked, with the reason and the nearest thing that we can show.</summary>
    public static Claim NotCheckable(
        string item,
        string statement,
        string published,
        string analogue,
        string reason,
        Evidence evidence = Evidence.Rerun
    ) => new(item, statement, published, analogue, Verdict.NotCheckable, evidence) { Basis = reason };
}
