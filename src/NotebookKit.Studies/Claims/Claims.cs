using System.Collections;
using System.Text.Json;

namespace NotebookKit.Studies;

/// <summary>
/// All the claims on one paper, judged together: those that depend on chance share a 5% level by Holm's correction.
/// Tables come first, then figures and equations, each by number, and then the rest as given.
/// </summary>
public sealed class Claims : IReadOnlyList<Claim>
{
    private static readonly string[] NumberedKinds = ["Table", "Figure", "Equation"];

    private readonly Claim[] claims;

    /// <summary>Judges the claims of a replication made at this scale from this root seed.</summary>
    public Claims(string paper, Scale scale, long seed, IEnumerable<Claim> claims)
    {
        Paper = paper;
        Scale = Require.Defined(scale, nameof(scale));
        Seed = seed;
        this.claims = [.. claims.OrderBy(PlaceInPaper)];
        JudgePendingVerdicts();
    }

    /// <summary>The paper's short name.</summary>
    public string Paper { get; }

    /// <summary>The scale of the replication.</summary>
    public Scale Scale { get; }

    /// <summary>Its root seed.</summary>
    public long Seed { get; }

    /// <inheritdoc/>
    public int Count => claims.Length;

    /// <inheritdoc/>
    public Claim this[int index] => claims[index];

    /// <summary>A row for each claim.</summary>
    public Table ToTable()
    {
        var rows = claims.Select(claim => new
        {
            claim.Item,
            claim.Statement,
            claim.Published,
            claim.Ours,
            claim.Verdict,
            claim.Evidence,
            claim.Basis,
            Assumptions = string.Join("; ", claim.Assumptions),
            claim.Runs,
        });
        string scale = Names.Kebab(Scale);
        return Table.From(rows) with
        {
            Title = $"Claims on {Paper}",
            Note = Invariant(
                $"At {scale} scale, from root seed {Seed}. Intervals are shown at 95%, before correction."
            ),
            Provenance = Invariant($"Root seed: {Seed}. Scale: {scale}."),
        };
    }

    /// <summary>The claims as a notebook shows them: HTML that begins with <see cref="Table.HtmlStyle"/>.</summary>
    public string ToHtml() => ClaimsHtml.Write(this);

    /// <summary>The claims as they stand in <c>claims.json</c>.</summary>
    public string ToJson()
    {
        var entries = claims.Select(claim => new
        {
            paper = Paper,
            item = claim.Item,
            statement = claim.Statement,
            published = claim.Published,
            ours = claim.Ours,
            verdict = Names.Kebab(claim.Verdict),
            evidence = Names.Kebab(claim.Evidence),
            basis = claim.Basis,
            assumptions = claim.Assumptions,
            scale = Names.Kebab(Scale),
            seed = Seed,
            runs = claim.Runs,
        });
        return JsonSerializer.Serialize(entries);
    }

    /// <inheritdoc/>
    public IEnumerator<Claim> GetEnumerator() => claims.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Orders items such as "Table 3" by kind and number, and puts all others last.</summary>
    private static (int Kind, int Number) PlaceInPaper(Claim claim)
    {
        string[] words = claim.Item.Split(' ');
        int kind = Array.IndexOf(NumberedKinds, words[0]);
        if (kind >= 0 && words.Length == 2 && int.TryParse(words[1], out int number))
            return (kind, number);
        return (NumberedKinds.Length, 0);
    }

    private void JudgePendingVerdicts()
    {
        int[] pending = [.. Enumerable.Range(0, claims.Length).Where(i => claims[i].Pending is not null)];
        var adjusted = Statistics.Holm(pending.Select(i => claims[i].Pending!.P));
        foreach (var (i, adjustedP) in pending.Zip(adjusted))
            claims[i] = claims[i].Judged(Scale, adjustedP);
    }
}
