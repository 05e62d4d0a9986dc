namespace NotebookKit.Studies;

/// <summary>A published statement beside our result. Its verdict is always computed; it cannot be set.</summary>
public sealed record Claim
{
    private const double SignificanceLevel = 0.05;

    private Claim(string item, string statement, string published, string ours, Verdict verdict, Evidence evidence)
    {
        Item = item;
        Statement = statement;
        Published = published;
        Ours = ours;
        Verdict = verdict;
        Evidence = Require.Defined(evidence, nameof(evidence));
    }

    /// <summary>The table, figure or conclusion.</summary>
    public string Item { get; }

    /// <summary>What is claimed.</summary>
    public string Statement { get; }

    /// <summary>What the paper gives.</summary>
    public string Published { get; }

    /// <summary>What we found.</summary>
    public string Ours { get; init; }

    /// <summary>
    /// The verdict. One that depends on chance stays inconclusive until <see cref="Claims"/> judges it with the paper's
    /// others.
    /// </summary>
    public Verdict Verdict { get; private init; }

    /// <summary>What the verdict rests on.</summary>
    public Evidence Evidence { get; }

    /// <summary>How the verdict was reached: the formula, the margin or the reason.</summary>
    public string Basis { get; init; } = "";

    /// <summary>The readings and choices behind our result.</summary>
    public IReadOnlyList<string> Assumptions { get; init; } = [];

    /// <summary>The runs in each sample; 0 where chance plays no part.</summary>
    public int Runs { get; init; }

    /// <summary>The verdict that awaits judgement; null where chance plays no part, and once it is judged.</summary>
    internal PendingVerdict? Pending { get; private init; }

    /// <summary>
    /// A recomputation, with both values written to the printed digit. It matches if the two are the same text.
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
        var verdict = published == ours ? ifEqual : Verdict.Differs;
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
        var verdict = published == ours ? Verdict.Matches : ifUnequal;
        return new Claim(item, statement, published, ours, verdict, Evidence.Arithmetic);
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

        double pAllInside = all.Max(expectation => expectation.PInside);
        double pAnyOutside = Math.Min(1, all.Length * all.Min(expectation => expectation.POutside));
        return new Claim(item, statement, published, Summarise(all), Verdict.Inconclusive, evidence)
        {
            Runs = all.Min(expectation => expectation.Estimate.Runs),
            Pending =
                pAllInside <= pAnyOutside ? new(Verdict.Consistent, pAllInside) : new(Verdict.Differs, pAnyOutside),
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

    /// <summary>The item, the verdict and the statement.</summary>
    public override string ToString() => $"{Item}, {Names.Kebab(Verdict)}: {Statement}";

    /// <summary>The claim with its pending verdict settled, by its p-value adjusted over the paper's claims.</summary>
    internal Claim Judged(Scale scale, double adjustedP)
    {
        bool isSettled = scale == Scale.Paper && adjustedP < SignificanceLevel;
        string reason =
            scale == Scale.Paper
                ? $"Holm-adjusted p = {Table.Format(adjustedP, digits: 2)}."
                : "Quick scale settles nothing that depends on chance.";
        return this with
        {
            Verdict = isSettled ? Pending!.Verdict : Verdict.Inconclusive,
            Basis = $"{Basis} {reason}".Trim(),
            Pending = null,
        };
    }

    private static string Summarise(Expectation[] all)
    {
        var leastFavourable = all.MinBy(expectation => (expectation.POutside, -expectation.PInside))!;
        string estimate = $"{leastFavourable.Name}: {leastFavourable.Estimate}";
        if (all.Length == 1)
            return estimate;

        int inside = all.Count(expectation => expectation.PInside < SignificanceLevel);
        int outside = all.Count(expectation => expectation.POutside < SignificanceLevel);
        return $"of {all.Length} intervals, {inside} lie inside and {outside} outside; least favourable is {estimate}";
    }

    /// <summary>The verdict that the intervals favour, and the least α at which they give it.</summary>
    internal sealed record PendingVerdict(Verdict Verdict, double P);
}
