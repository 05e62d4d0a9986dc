using NotebookKit.Studies;

namespace NotebookKit.Papers;

/// <summary>How many of some independent trials succeeded.</summary>
internal readonly record struct Tally(int Successes, int Trials)
{
    /// <summary>
    /// The chance of a success, by Agresti and Coull's interval, which adds two successes and two failures. Unlike
    /// Student's, it has a width even if all trials agree.
    /// </summary>
    public Estimate Chance
    {
        get
        {
            double trials = Trials + 4;
            double share = (Successes + 2) / trials;
            double standardError = Math.Sqrt(share * (1 - share) / trials);
            return new Estimate(share, standardError, degreesOfFreedom: trials - 1, Math.Max(1, Trials));
        }
    }

    public double Percent => 100.0 * Successes / Math.Max(1, Trials);

    public static Tally Of(IEnumerable<bool> outcomes)
    {
        bool[] all = [.. outcomes];
        return new(all.Count(outcome => outcome), all.Length);
    }

    /// <summary>How often the first of a pair is the larger. Ties are left out, as in the sign test.</summary>
    public static Tally OfWins(IEnumerable<double> first, IEnumerable<double> second) =>
        Of(first.Zip(second).Where(pair => pair.First != pair.Second).Select(pair => pair.First > pair.Second));

    public static Tally Sum(IEnumerable<Tally> tallies) =>
        tallies.Aggregate((sum, next) => new(sum.Successes + next.Successes, sum.Trials + next.Trials));

    public override string ToString() => Invariant($"{Successes:N0} of {Trials:N0}");
}
