namespace NotebookKit.Studies;

/// <summary>The one sentence that says why a finding is what it is.</summary>
internal static class FindingReason
{
    public static string Of(Finding finding)
    {
        var primary = finding.ByReading[0];
        string clause = finding.Kind switch
        {
            FindingKind.Holds => Ours(primary) + OpenReadings(finding),
            FindingKind.DoesNotHold => Ours(primary),
            FindingKind.Untestable => primary.Deciding.Basis,
            FindingKind.DependsOnReading => Contrast(finding),
            _ => WhyUnsettled(finding),
        };
        return Sentence(clause);
    }

    private static string OpenReadings(Finding finding)
    {
        var open = finding.ByReading.Where(evidence => evidence.Stance is Stance.Open or Stance.Untestable);
        return open.Select(evidence => evidence.Reading).ToArray() switch
        {
            [] => "",
            [var only] => $"; it stays open with {only}",
            [.. var others, var last] => $"; it stays open with {string.Join(", ", others)} or {last}",
        };
    }

    /// <summary>The primary reading comes first, if it is one of the two.</summary>
    private static string Contrast(Finding finding)
    {
        static string With(ReadingEvidence evidence) => $"with {evidence.Reading}, where {Ours(evidence)}";

        var supporting = finding.ByReading.First(evidence => evidence.Stance is Stance.Supported or Stance.Fitted);
        var contradicting = First(finding, Stance.Contradicted)!;
        return contradicting == finding.ByReading[0]
            ? $"it fails {With(contradicting)}, but holds {With(supporting)}"
            : $"it holds {With(supporting)}, but not {With(contradicting)}";
    }

    private static string WhyUnsettled(Finding finding)
    {
        if (finding.Claims.Any(claim => claim.WasCutShort))
            return "the runs are at quick scale, which is too short to judge the paper; paper scale would settle it";

        return $"{Obstacle(finding)}; {finding.Conclusion.WouldSettle} would settle it";
    }

    private static string Obstacle(Finding finding)
    {
        var primary = finding.ByReading[0];
        if (First(finding, Stance.Contradicted) is { } contradicting)
        {
            var undecided = finding.ByReading.First(evidence => evidence.Stance != Stance.Contradicted);
            return $"it fails with {contradicting.Reading}, where {Ours(contradicting)}, "
                + $"but is undecided with {undecided.Reading}";
        }
        if (primary.Stance == Stance.Doubted)
            return $"{Ours(primary)}, but {SourceOf(primary)} cannot refute the paper";
        if (primary.Stance == Stance.Supported && First(finding, Stance.Doubted) is { } doubting)
        {
            return $"it is supported with {primary.Reading}, but with {doubting.Reading}, {Ours(doubting)}, "
                + $"though {SourceOf(doubting)} cannot refute the paper";
        }
        if (primary.Stance == Stance.Fitted)
            return $"{Ours(primary)}, but only with inputs that were fitted to the paper's numbers";
        if (primary.Stance is Stance.Open or Stance.Untestable)
        {
            string partly = primary.IsSupportedInPart ? "it is supported in part, but " : "";
            return $"{partly}{Ours(primary)}, which decides nothing";
        }
        return $"nothing was run with {First(finding, Stance.NotRun)!.Reading}";
    }

    private static string SourceOf(ReadingEvidence doubting) =>
        doubting.Deciding.Evidence == Evidence.Fitted ? "a fitted input" : "a stand-in";

    private static ReadingEvidence? First(Finding finding, Stance stance) =>
        finding.ByReading.FirstOrDefault(evidence => evidence.Stance == stance);

    /// <summary>A bare value, as a recomputation has, gets words around it.</summary>
    private static string Ours(ReadingEvidence evidence)
    {
        var claim = evidence.Deciding;
        bool isClause = claim.Ours.Split(' ').Count(word => word.Any(char.IsLetter)) > 2;
        return isClause ? claim.Ours.TrimEnd('.') : $"we find {claim.Ours} where the paper has {claim.Published}";
    }

    /// <summary>Only an ASCII letter becomes a capital, since μ and λ are names.</summary>
    private static string Sentence(string clause)
    {
        if (clause is [var first, .. var rest] && char.IsAsciiLetterLower(first))
            clause = char.ToUpperInvariant(first) + rest;
        return clause.TrimEnd('.') + ".";
    }
}
