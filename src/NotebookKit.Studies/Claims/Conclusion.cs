namespace NotebookKit.Studies;

/// <summary>
/// What a paper's authors conclude. The claims that are <see cref="Claim.On"/> it give it one <see cref="Finding"/>.
/// </summary>
/// <param name="Key">A short name, such as <c>near-cost-bound</c>.</param>
/// <param name="Statement">The authors' statement, as one sentence.</param>
public sealed record Conclusion(string Key, string Statement)
{
    /// <summary>
    /// A short name of letters, digits and hyphens. A finding links to the notebook's cell that has it as a tag.
    /// </summary>
    public string Key
    {
        get;
        init => field = RequireKey(value);
    } = RequireKey(Key);

    /// <summary>Where the authors say it, such as "Section 5".</summary>
    public string Where { get; init; } = "";

    /// <summary>The statement in a few words, for an overview. Unless it is set, it is the key.</summary>
    public string Label
    {
        get => field ?? Key;
        init;
    }

    /// <summary>
    /// The plausible readings of the paper, the primary one first. Name each so that it can follow "with", as in
    /// "the active decoder". One that no claim is under counts as not run, which leaves the conclusion unsettled.
    /// </summary>
    public IReadOnlyList<string> Readings { get; init; } = [];

    /// <summary>What would settle the conclusion if the evidence does not, such as "the authors' instance".</summary>
    public string WouldSettle { get; init; } = "more runs";

    private static string RequireKey(string key)
    {
        if (key == "" || !key.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '-'))
        {
            throw new BadInputException(
                $"The key of a conclusion is {Names.Quote(key)}, but may hold only the letters a to z, digits and "
                    + "hyphens, as in near-cost-bound."
            );
        }
        return key;
    }
}
