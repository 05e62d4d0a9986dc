using NotebookKit.Studies;
using static NotebookKit.Papers.KilnPaper;

namespace NotebookKit.Papers;

/// <summary>
/// The kiln paper's claims on its printed numbers: whether they are possible, and whether the text reads them rightly.
/// </summary>
internal static class KilnTableArithmetic
{
    private const int Jobs = 30;

    /// <summary>In windows of up to six whole days, every grade is a whole number of sixtieths.</summary>
    private const int Sixtieths = 60;

    public static Claim[] All() =>
        [
            BestMutation(),
            WorstSettingWithFullMutation(),
            AgreementWithTable1(),
            BestLocalSearch(),
            WorstSettingOfTable3(),
            LowestSatisfactionFromStatedData(),
            ValuesFromStatedData(),
        ];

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

    private static Claim BestMutation()
    {
        var byCrossover = Published(1).Rows().Where(row => row.Number("pc") > 0).GroupBy(row => row.Number("pc"));
        var best = byCrossover.Select(rows => rows.MaxBy(FinalValue).Text("pm"));
        return Claim.Recomputed(
            "Table 1",
            "Its best pm, at each pc, is the one that the text names.",
            published: "0.2",
            ours: string.Join(", ", best.Distinct())
        );
    }

    private static Claim WorstSettingWithFullMutation() =>
        Claim.Recomputed(
            "Table 1",
            "Among its rows with pm = 1, the worst is the one that the text names.",
            published: "pc = 1",
            ours: $"pc = {Published(1).Rows().Where(row => row.Number("pm") == 1).MinBy(FinalValue).Text("pc")}"
        );

    private static Claim AgreementWithTable1()
    {
        Shipped.Row[] shared =
        [
            .. LocalSearchTables.Select(table =>
                Published(table).Rows().Single(row => row.Exact("ps") == LocalSearchOfTable1)
            ),
        ];
        var inTable1 = shared.Select(here => Published(1).Rows().Single(row => Label(row) == Label(here)));
        return Claim.Recomputed(
            "Table 2",
            "The settings with ps = 0.8 have Table 1's values.",
            published: string.Join(", ", shared.Select(row => row.Text("5000"))),
            ours: string.Join(", ", inTable1.Select(row => row.Text("5000")))
        ) with
        {
            AlsoIn = Items.Tables(3, 4),
        };
    }

    private static Claim BestLocalSearch()
    {
        var best = LocalSearchTables.Select(table => Published(table).Rows().MaxBy(FinalValue).Text("ps"));
        return Claim.Recomputed(
            "Table 2",
            "The best ps of each table is the one that the text names.",
            published: "0.8, 0.6, 0.8",
            ours: string.Join(", ", best)
        ) with
        {
            AlsoIn = Items.Tables(3, 4),
        };
    }

    private static Claim WorstSettingOfTable3()
    {
        var named = Published(3).Rows().Single(row => row.Number("ps") == 1);
        var lowest = Published(3).Rows().MinBy(FinalValue);
        return Remark.Misprint(
            "Table 3",
            "The text names its worst result.",
            published: $"{named.Text("5000")}, at ps = 1",
            ours: $"{lowest.Text("5000")}, at ps = {lowest.Text("ps")}",
            discrepancy: FinalValue(named) - FinalValue(lowest)
        ) with
        {
            Basis = "Among the rows with some local search, the text is right.",
        };
    }

    private static Claim LowestSatisfactionFromStatedData()
    {
        const double Printed = 0.4;
        var grades = Enum.GetValues<Completion>().SelectMany(completion => PossibleGrades(completion, StatedLastDay));
        double nearest = grades.MinBy(grade => Math.Abs(grade - Printed));
        return Remark.Misprint(
            "Figure 5",
            "Due dates have bounds from 1 to 5, and the best solution has this lowest satisfaction.",
            published: Invariant($"{Printed:0.000}"),
            ours: Invariant($"{nearest:0.000} is the nearest that such bounds allow"),
            discrepancy: nearest - Printed
        ) with
        {
            Basis = "All grades under whole-day, fractional and serial time. Windows one day wider do give 0.400.",
        };
    }

    private static Claim ValuesFromStatedData()
    {
        decimal[] values = [.. AllTables.SelectMany(PrintedValues).Distinct()];
        int asStated = values.Count(AttainableValues(StatedLastDay).Contains);
        int oneDayWider = values.Count(AttainableValues(StatedLastDay + 1).Contains);
        return Remark.Extension(
            "Table 1",
            "If a firing's cars finish together, which due dates can give the values of Tables 1 to 4?",
            $"bounds from 1 to 5 allow {asStated} of the {values.Length} values, "
                + $"and windows one day wider allow {oneDayWider}",
            Evidence.Arithmetic
        ) with
        {
            AlsoIn = Items.Tables(2, 4),
        };
    }
}
