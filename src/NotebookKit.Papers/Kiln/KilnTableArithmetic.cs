using NotebookKit.Studies;
using static NotebookKit.Papers.KilnPaper;

namespace NotebookKit.Papers;

/// <summary>
/// The kiln paper's claims on the numbers of Tables 1–4: whether they are possible, and whether the text reads them
/// rightly.
/// </summary>
internal static class KilnTableArithmetic
{
    private const int Jobs = 30;

    /// <summary>In windows of up to six whole days, every grade is a whole number of sixtieths.</summary>
    private const int Sixtieths = 60;

    public static Claim[] All()
    {
        var asStated = AttainableValues(StatedLastDay);
        var oneDayWider = AttainableValues(StatedLastDay + 1);
        List<Claim> claims = [];
        foreach (int table in AllTables)
        {
            claims.Add(ValuesArePossible(table, asStated, oneDayWider));
            if (table != 1)
                claims.Add(AgreesWithTable1(table));
        }

        return
        [
            .. claims,
            WorstSettingOfTable1(),
            WorstSettingOfTable3(),
            BestLocalSearch(),
            MutationNeverHarms(),
            BestMutation(),
            BestLocalSearchIsEstablished(),
        ];
    }

    /// <summary>The distinct values of μD in a table.</summary>
    internal static decimal[] PrintedValues(int table) =>
        [.. Published(table).Rows().SelectMany(row => BudgetsOf(table).Select(row.Exact)).Distinct()];

    /// <summary>
    /// Every μD, to three decimals, that 30 jobs can have with whole days and bounds up to this day. μD is the mean of
    /// the lowest grade and the average grade.
    /// </summary>
    internal static HashSet<decimal> AttainableValues(int lastDay)
    {
        var possible = PossibleGrades(Completion.WholeDay, lastDay);
        int[] grades = [.. possible.Select(grade => (int)Math.Round(Sixtieths * grade))];
        HashSet<decimal> values = [];
        foreach (int lowest in grades)
        {
            foreach (int sum in SumsOfGrades(grades, lowest))
            {
                decimal decision = (decimal)(Jobs * lowest + sum) / (2 * Jobs * Sixtieths);
                values.Add(Math.Round(decision, 3, MidpointRounding.AwayFromZero));
            }
        }
        return values;
    }

    /// <summary>Every sum that the grades can have if one job has the lowest, and no other job has less.</summary>
    private static HashSet<int> SumsOfGrades(int[] grades, int lowest)
    {
        int[] allowed = [.. grades.Where(grade => grade >= lowest)];
        HashSet<int> sums = [lowest];
        for (int job = 2; job <= Jobs; job++)
            sums = [.. from sum in sums from grade in allowed select sum + grade];
        return sums;
    }

    private static Claim ValuesArePossible(int table, HashSet<decimal> asStated, HashSet<decimal> oneDayWider)
    {
        decimal[] values = PrintedValues(table);
        string[] impossible = [.. values.Except(asStated).Select(value => Invariant($"{value}"))];
        string all = $"all {values.Length}";
        return Claim.Recomputed(
            $"Table {table}",
            "Each value can come from the stated data.",
            published: all,
            ours: impossible.Length == 0 ? all : $"{impossible.Length} cannot: {string.Join(", ", impossible)}"
        ) with
        {
            Basis =
                "Every μD of 30 jobs with bounds in 1 to 5, rounded to three decimals. "
                + $"With windows one day wider, {values.Count(oneDayWider.Contains)} of the {values.Length} can.",
            Assumptions = ["whole-day completion"],
        };
    }

    private static Claim AgreesWithTable1(int table)
    {
        var here = Published(table).Rows().Single(row => row.Exact("ps") == LocalSearchOfTable1);
        var inTable1 = Published(1).Rows().Single(row => Label(row) == Label(here));
        return Claim.Recomputed(
            $"Table {table}",
            "Its setting with ps = 0.8 has Table 1's value.",
            published: here.Text("5000"),
            ours: inTable1.Text("5000")
        );
    }

    private static Claim WorstSettingOfTable1() =>
        Claim.Recomputed(
            "Table 1",
            "The worst setting is as the text says.",
            published: "pc=1, pm=1, ps=0.8",
            ours: Label(Published(1).Rows().MinBy(FinalValue))
        ) with
        {
            Basis = "The text is right only among the rows with mutation.",
        };

    private static Claim WorstSettingOfTable3() =>
        Claim.Recomputed(
            "Table 3",
            "The worst setting is as the text says.",
            published: "ps=1",
            ours: $"ps={Published(3).Rows().MinBy(FinalValue).Text("ps")}"
        );

    private static Claim BestLocalSearch()
    {
        var best = LocalSearchTables.Select(table => Published(table).Rows().MaxBy(FinalValue).Text("ps"));
        return Claim.Recomputed(
            "Conclusion: local search",
            "The best ps of Tables 2–4 are as the text says.",
            published: "0.8, 0.6, 0.8",
            ours: string.Join(", ", best)
        );
    }

    private static Claim MutationNeverHarms()
    {
        int worse = 0;
        foreach (var rows in Table1ByCrossover())
        {
            double withoutMutation = FinalValue(rows.Single(row => row.Number("pm") == 0));
            worse += rows.Count(row => FinalValue(row) < withoutMutation);
        }

        return Claim.Recomputed(
            "Conclusion: mutation",
            "In Table 1, mutation never does worse than none.",
            published: "0 settings do worse",
            ours: $"{worse} settings do worse"
        ) with
        {
            Basis = "At equal pc, after 5,000 iterations.",
        };
    }

    private static Claim BestMutation()
    {
        var best = Table1ByCrossover().Select(rows => rows.MaxBy(FinalValue).Text("pm"));
        return Claim.Recomputed(
            "Conclusion: mutation rate",
            "In Table 1, the best pm is the same at each pc.",
            published: "0.2",
            ours: string.Join(", ", best.Distinct())
        );
    }

    private static Claim BestLocalSearchIsEstablished()
    {
        var jumps =
            from table in LocalSearchTables
            let values = Published(table).Numbers("5000")
            from neighbours in values.Zip(values.Skip(1))
            select Math.Abs(neighbours.First - neighbours.Second);
        return Claim.NotCheckable(
            "Conclusion: local search",
            "Tables 2–4 establish a best ps.",
            published: "one run a setting",
            analogue: Invariant($"neighbouring settings differ by up to {jumps.Max():0.000}"),
            reason: "Without repeats, chance cannot be told from an effect.",
            Evidence.Arithmetic
        );
    }

    /// <summary>The rows of Table 1 for each pc above 0.</summary>
    private static IEnumerable<IEnumerable<Shipped.Row>> Table1ByCrossover() =>
        Published(1).Rows().Where(row => row.Number("pc") > 0).GroupBy(row => row.Number("pc"));
}
