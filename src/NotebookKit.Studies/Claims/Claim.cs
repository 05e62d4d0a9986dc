namespace NotebookKit.Studies;

/// <summary>How large a replication is.</summary>
public enum Scale
{
    /// <summary>Small enough to run in a minute. It shows the steps, and settles nothing that depends on chance.</summary>
    Quick,

    /// <summary>The paper's own budgets and numbers of runs.</summary>
    Paper,
}

/// <summary>How a published statement stands against our result.</summary>
public enum Verdict
{
    /// <summary>Equal to the printed digit.</summary>
    Matches,

    /// <summary>The whole interval lies inside a margin declared beforehand.</summary>
    Consistent,

    /// <summary>The interval lies wholly outside the margin, or a recomputation disagrees.</summary>
    Differs,

    /// <summary>Neither; always so for a random result at quick scale.</summary>
    Inconclusive,

    /// <summary>What a check would need is not available.</summary>
    NotCheckable,
}

/// <summary>What a verdict rests on.</summary>
public enum Evidence
{
    /// <summary>Calculation from the printed numbers.</summary>
    Arithmetic,

    /// <summary>Running the paper's method on the paper's instances.</summary>
    Rerun,

    /// <summary>An input was inferred from the same numbers that are checked.</summary>
    Fitted,

    /// <summary>Another instance or algorithm, which never yields <see cref="Verdict.Matches"/>.</summary>
    StandIn,
}

/// <summary>An estimate, with the range in which a published statement puts it. Either end may be infinite.</summary>
/// <param name="Name">What is estimated.</param>
/// <param name="Estimate">Our estimate.</param>
/// <param name="Lower">The range's lower end.</param>
/// <param name="Upper">The range's upper end.</param>
public sealed record Expectation(string Name, Estimate Estimate, double Lower, double Upper)
{
    internal double PInside => Math.Max(Estimate.PAbove(Lower), Estimate.PBelow(Upper));

    internal double POutside => Math.Min(Estimate.PBelow(Lower), Estimate.PAbove(Upper));
}

/// <summary>A published statement beside our result. Its verdict is always computed; it cannot be set.</summary>
public sealed record Claim
{
    private Claim(string item, string statement, string published, string ours, Verdict verdict, Evidence evidence) =>
        (Item, Statement, Published, Ours, Verdict, Evidence) = (
            item,
            statement,
            published,
            ours,
            verdict,
            Require.Defined(evidence, nameof(evidence))
        );

    /// <summary>The table, figure or conclusion.</summary>
    public string Item { get; }

    /// <summary>What is claimed.</summary>
    public string Statement { get; }

    /// <summary>What the paper gives.</summary>
    public string Published { get; }

    /// <summary>What we found.</summary>
    public string Ours { get; init; }

    /// <summary>The verdict. One that depends on chance stays inconclusive until <see cref="Claims"/> judges it with the paper's others.</summary>
    public Verdict Verdict { get; private init; }

    /// <summary>What the verdict rests on.</summary>
    public Evidence Evidence { get; }

    /// <summary>How the verdict was reached: the formula, the margin or the reason.</summary>
    public string Basis { get; init; } = "";

    /// <summary>The readings and choices behind our result.</summary>
    public IReadOnlyList<string> Assumptions { get; init; } = [];

    /// <summary>The runs in each sample; 0 where chance plays no part.</summary>
    public int Runs { get; init; }

    /// <summary>The least α that gives a verdict, and that verdict; null where chance plays no part.</summary>
    internal (double P, Verdict Verdict)? Leaning { get; private init; }

    /// <summary>A recomputation, with both values written to the printed digit. It matches if the two are the same text.</summary>
    public static Claim Recomputed(
        string item,
        string statement,
        string published,
        string ours,
        Evidence evidence = Evidence.Arithmetic
    ) =>
        new(
            item,
            statement,
            published,
            ours,
            published != ours ? Verdict.Differs
                : evidence == Evidence.StandIn ? Verdict.Consistent
                : Verdict.Matches,
            evidence
        );

    /// <summary>A recomputation from rounded inputs. If it misses the printed digit, it is still consistent where <paramref name="error"/> is within the margin that the rounding explains.</summary>
    public static Claim Approximated(
        string item,
        string statement,
        string published,
        string ours,
        double error,
        double margin
    ) =>
        new(
            item,
            statement,
            published,
            ours,
            published == ours ? Verdict.Matches
                : Math.Abs(error) <= margin ? Verdict.Consistent
                : Verdict.Differs,
            Evidence.Arithmetic
        );

    /// <summary>
    /// A statement about random runs. It is consistent if every interval lies inside its range, and differs if one lies wholly
    /// outside, after Bonferroni's correction for their number.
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
        if (all.Length == 0 || all.Any(e => !(e.Lower < e.Upper)))
        {
            throw new BadInputException(
                $"The claim on {item} needs at least one expectation, each with its lower end below its upper end."
            );
        }

        double inside = all.Max(e => e.PInside),
            outside = Math.Min(1, all.Length * all.Min(e => e.POutside));
        var worst = all.MinBy(e => (e.POutside, -e.PInside))!;
        string ours =
            all.Length == 1
                ? $"{worst.Name}: {worst.Estimate}"
                : $"of {all.Length} intervals, {all.Count(e => e.PInside < 0.05)} lie inside and {all.Count(e => e.POutside < 0.05)} outside; least favourable is {worst.Name}: {worst.Estimate}";
        return new(item, statement, published, ours, Verdict.Inconclusive, evidence)
        {
            Runs = all.Min(e => e.Estimate.Runs),
            Leaning = inside <= outside ? (inside, Verdict.Consistent) : (outside, Verdict.Differs),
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

    internal Claim Judged(Scale scale, double adjusted) =>
        this with
        {
            Verdict = scale == Scale.Paper && adjusted < 0.05 ? Leaning!.Value.Verdict : Verdict.Inconclusive,
            Basis =
                $"{Basis} {(scale == Scale.Paper ? $"Holm-adjusted p = {Table.Format(adjusted, 2)}." : "Quick scale settles nothing that depends on chance.")}".Trim(),
            Leaning = null,
        };
}
