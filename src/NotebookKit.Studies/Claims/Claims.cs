using System.Collections;
using System.Text.Json;

namespace NotebookKit.Studies;

/// <summary>
/// All the claims on one paper, judged together: those that depend on chance share a 5% level by Holm's correction.
/// Tables come first, then figures and equations, each by number, and then the rest as given.
/// </summary>
public sealed class Claims : IReadOnlyList<Claim>
{
    private readonly Claim[] claims;

    /// <summary>Judges the claims of a replication made at this scale from this root seed.</summary>
    public Claims(string paper, Scale scale, long seed, IEnumerable<Claim> claims)
    {
        (Paper, Scale, Seed, this.claims) = (
            paper,
            Require.Defined(scale, nameof(scale)),
            seed,
            [.. claims.OrderBy(Place)]
        );
        var random = this.claims.Index().Where(claim => claim.Item.Leaning is not null).ToArray();
        foreach (
            var ((index, claim), adjusted) in random.Zip(
                Statistics.Holm(random.Select(claim => claim.Item.Leaning!.Value.P))
            )
        )
        {
            this.claims[index] = claim.Judged(scale, adjusted);
        }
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
    public Table ToTable() =>
        Table.From(
            claims.Select(c => new
            {
                c.Item,
                c.Statement,
                c.Published,
                c.Ours,
                c.Verdict,
                c.Evidence,
                c.Basis,
                Assumptions = string.Join("; ", c.Assumptions),
                c.Runs,
            })
        ) with
        {
            Title = $"Claims on {Paper}",
            Provenance = Invariant($"Root seed: {Seed}. Scale: {Names.Kebab(Scale)}."),
            Note = Invariant(
                $"At {Names.Kebab(Scale)} scale, from root seed {Seed}. Intervals are shown at 95%, before correction."
            ),
        };

    /// <summary>The claims as a notebook shows them: HTML that begins with <see cref="Table.HtmlStyle"/>.</summary>
    public string ToHtml() => ClaimsHtml.Write(this);

    /// <summary>The claims as they stand in <c>claims.json</c>.</summary>
    public string ToJson() =>
        JsonSerializer.Serialize(
            claims.Select(c => new
            {
                paper = Paper,
                item = c.Item,
                statement = c.Statement,
                published = c.Published,
                ours = c.Ours,
                verdict = Names.Kebab(c.Verdict),
                evidence = Names.Kebab(c.Evidence),
                basis = c.Basis,
                assumptions = c.Assumptions,
                scale = Names.Kebab(Scale),
                seed = Seed,
                runs = c.Runs,
            })
        );

    /// <inheritdoc/>
    public IEnumerator<Claim> GetEnumerator() => claims.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static (int Kind, int Number) Place(Claim claim) =>
        claim.Item.Split(' ') is [var kind, var text]
        && Array.IndexOf(["Table", "Figure", "Equation"], kind) is >= 0 and var order
        && int.TryParse(text, out int number)
            ? (order, number)
            : (3, 0);
}
