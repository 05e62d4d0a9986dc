namespace NotebookKit;

/// <summary>A problem that is only a user's code, so it has no fingerprint and no file form.</summary>
internal sealed record CodedProblem(Objective[] Pair, Func<SearchSpace> Create) : Problem
{
    public override IReadOnlyList<Objective> Objectives => Pair;

    public override SearchSpace CreateSpace() => Create();

    /// <summary>The orders of some things, evaluated by a user's lambda.</summary>
    public sealed class LambdaSpace(
        int length,
        Objective first,
        Objective second,
        Func<ReadOnlySpan<int>, Point> evaluate
    ) : PermutationSpace(length)
    {
        public override Cost Evaluate(ReadOnlySpan<int> genes)
        {
            var values = evaluate(genes);
            return new(first.ToCost(values.First), second.ToCost(values.Second));
        }
    }
}
