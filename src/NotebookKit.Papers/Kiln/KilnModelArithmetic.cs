using NotebookKit.Studies;
using static NotebookKit.Papers.KilnPaper;

namespace NotebookKit.Papers;

/// <summary>The kiln paper's claims on its model, in its figures and equations. They need no search.</summary>
internal static class KilnModelArithmetic
{
    public static Claim[] All() =>
        [
            Diagram("Figure 1", "The method has these parts.", analogue: "each part is a section of the notebook"),
            ShapeOfSatisfaction(),
            Diagram("Figure 3", "The kiln acts as one machine.", analogue: "a week drawn as firings and cars"),
            LengthOfWeek(),
            LatestJobIsLeastSatisfied(),
            BestSolutionFromStatedData(),
            BestSolutionFromWiderWindows(),
            SevenPointsFromStatedData(),
        ];

    private static Claim Diagram(string item, string statement, string analogue) =>
        Claim.NotCheckable(
            item,
            statement,
            published: "a diagram",
            analogue,
            reason: "An illustration without data.",
            Evidence.Arithmetic
        );

    private static Claim ShapeOfSatisfaction()
    {
        double[] days = [1, 2, 3.5, 5, 6];
        var grades = days.Select(day => Table.Format(Satisfaction(lower: 2, upper: 5, day), digits: 3));
        return Claim.Recomputed(
            "Figure 2",
            "Satisfaction is 1 up to the lower bound, and falls evenly to 0 at the upper one.",
            published: "1, 1, 0.5, 0, 0",
            ours: string.Join(", ", grades)
        ) with
        {
            Basis = "Equation 1 before, at, midway between and after the bounds (2, 5).",
        };
    }

    private static Claim LengthOfWeek()
    {
        var oneAtATime = Kiln.StandIn with { Completion = Completion.Serial };
        double days = oneAtATime.Decode(AnalogueOrder).Max(operation => operation.End);
        return Claim.Recomputed(
            "Equation 2",
            "Thirty jobs of twelve hours, one at a time, fill the week.",
            published: "5 days",
            ours: Invariant($"{days} days")
        ) with
        {
            Basis = "The paper gives no conversion. We let the six cars of a firing finish together.",
        };
    }

    private static Claim LatestJobIsLeastSatisfied()
    {
        double oneDayLate = Satisfaction(lower: 3, upper: 4, day: 4);
        double twoDaysLate = Satisfaction(lower: 1, upper: 6, day: 3);
        string counterexample =
            Invariant($"no: a day late scores {oneDayLate} in a window of one day, ")
            + Invariant($"and two days late {twoDaysLate:0.###} in one of five");
        return Claim.Recomputed(
            "Equation 3",
            "The lowest satisfaction belongs to the job that is latest.",
            published: "yes",
            ours: twoDaysLate <= oneDayLate ? "yes" : counterexample
        ) with
        {
            Basis = "So maximising the lowest satisfaction is not generally the same as minimising maximum tardiness.",
        };
    }

    private static Claim BestSolutionFromStatedData()
    {
        const double Printed = 0.4;
        var grades = Enum.GetValues<Completion>().SelectMany(completion => PossibleGrades(completion, StatedLastDay));
        double nearest = grades.MinBy(grade => Math.Abs(grade - Printed));
        return Claim.Recomputed(
            "Figure 5",
            "The lowest satisfaction of the best solution can come from the stated data.",
            published: Invariant($"{Printed:0.000}"),
            ours: Invariant($"{nearest:0.000}")
        ) with
        {
            Basis =
                "The nearest of all grades with bounds in 1 to 5, under whole-day, fractional and serial time. "
                + "Windows one day wider do give 0.400.",
        };
    }

    private static Claim BestSolutionFromWiderWindows()
    {
        var (lowest, mean) = Kiln.StandIn.Check(Kiln.StandIn.Decode(AnalogueOrder)).Values;
        return Claim.Recomputed(
            "Figure 5",
            "With windows one day wider, five late jobs give the printed best solution.",
            published: "(0.400, 0.919)",
            ours: Invariant($"({lowest:0.000}, {mean:0.000})"),
            Evidence.StandIn
        ) with
        {
            Basis =
                "A schedule of the stand-in, which was constructed to have it. "
                + "This shows only that the numbers are possible.",
        };
    }

    private static Claim SevenPointsFromStatedData()
    {
        const int PrintedPoints = 7;
        int gradesBelowOne = PossibleGrades(Completion.WholeDay, StatedLastDay).Count(grade => grade < 1);
        return Claim.Recomputed(
            "Figure 4",
            "Seven distinct non-dominated points can come from the stated data.",
            published: "possible",
            ours: gradesBelowOne >= PrintedPoints ? "possible" : $"at most {gradesBelowOne}"
        ) with
        {
            Basis =
                "Each needs a lowest satisfaction of its own below 1. "
                + "Tied schedules or a finer scale would allow seven.",
            Assumptions = ["whole-day completion"],
        };
    }

    /// <summary>Equation 1, for a job with these bounds that is completed on this day.</summary>
    private static double Satisfaction(int lower, int upper, double day) =>
        new Kiln([new KilnJob(lower, upper)]).Satisfaction(job: 1, day);
}
