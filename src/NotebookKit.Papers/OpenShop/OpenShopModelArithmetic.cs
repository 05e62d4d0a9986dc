using NotebookKit.Exact;
using NotebookKit.Studies;
using static NotebookKit.Papers.OpenShopPaper;

namespace NotebookKit.Papers;

/// <summary>The open shop paper's claims on its worked example and its model. They need no random search.</summary>
internal static class OpenShopModelArithmetic
{
    private const int MachinesOfExample = 3;

    /// <summary>The paper's example list. Job i on machine j, both counted from 0, is operation 3i + j.</summary>
    private static readonly int[] ExampleList = [5, 2, 0, 3, 8, 6, 1, 7, 4];

    /// <summary>The key that the paper prints for each operation of the example.</summary>
    private static readonly double[] ExampleKeys = [1.65, 3.24, 1.18, 2.3, 3.8, 0.24, 2.9, 3.52, 2.44];

    public static Claim[] All() =>
        [
            LayoutOfPayoffTable(),
            SettingsOfInstances("Table 4"),
            SettingsOfInstances("Table 5"),
            Sketch("Figure 1"),
            Sketch("Figure 2"),
            Sketch("Figure 3"),
            DecodedSchedule("Figure 5"),
            DecodedSchedule("Figure 6"),
            ListGivesKeys("Table 2"),
            ListGivesKeys("Figure 7"),
            KeysGiveList(),
            SizesOfModels(),
            TardinessFormula(),
            NegativeIdealFormula(),
            DecoderKeepsOptima(),
            EffectOfBeta(),
        ];

    private static Claim LayoutOfPayoffTable() =>
        Claim.NotCheckable(
            "Table 1",
            "A payoff table has this layout.",
            published: "symbols only",
            analogue: "filled in for each small instance",
            reason: "It holds no numbers.",
            Evidence.Arithmetic
        );

    private static Claim SettingsOfInstances(string item) =>
        Claim.NotCheckable(
            item,
            "The instances have these settings.",
            published: "inputs",
            analogue: "read from this table by our generator",
            reason: "There is nothing to derive.",
            Evidence.Arithmetic
        );

    private static Claim Sketch(string item) =>
        Claim.NotCheckable(
            item,
            "It illustrates a definition.",
            published: "a sketch",
            analogue: "redrawn or restated in the notebook",
            reason: "An illustration without data.",
            Evidence.Arithmetic
        );

    private static Claim DecodedSchedule(string item) =>
        Claim.NotCheckable(
            item,
            "The decoder gives this schedule.",
            published: "a Gantt chart",
            analogue: "drawn for our tiny instance",
            reason: "The times appear only in the images, which our copy lacks.",
            Evidence.Arithmetic
        );

    private static Claim ListGivesKeys(string item)
    {
        static string Show(double[] keys) => string.Join(", ", keys.Select(key => Invariant($"{key}")));

        return Claim.Recomputed(
            item,
            "The nine random numbers turn the example list into these keys.",
            published: Show(ExampleKeys),
            ours: Show(RandomKeys.Encode(ExampleList, draws: Published(2).Numbers("value")))
        );
    }

    private static Claim KeysGiveList()
    {
        static string Name(int operation) => $"O{operation / MachinesOfExample + 1}{operation % MachinesOfExample + 1}";

        return Claim.Recomputed(
            "Figure 4",
            "Sorting the keys gives the example list back.",
            published: string.Join(' ', ExampleList.Select(Name)),
            ours: string.Join(' ', RandomKeys.Decode(ExampleKeys).Select(Name))
        );
    }

    private static Claim SizesOfModels()
    {
        var rows = Table3().Rows();
        return Claim.Recomputed(
            "Table 3",
            "The models have these numbers of variables and constraints.",
            published: string.Join("; ", rows.Select(row => $"{row["published variables"]}, {row["published rows"]}")),
            ours: string.Join("; ", rows.Select(row => $"{row["our variables"]}, {row["our rows"]}")),
            Evidence.Fitted
        ) with
        {
            Basis =
                "Counted in the models that SCIP is given. "
                + "We infer that unused diagonal variables and the objective's row are included.",
        };
    }

    private static Claim TardinessFormula()
    {
        const int Completion = 100;
        var due = new Triangle(50, 60, 70);
        double asPrinted = Completion - due.Low / 6 + 4 * due.Likely / 6 + due.High / 6;
        double withBrackets = Completion - due.Crisp(beta: 0);
        return Claim.Recomputed(
            "Equation 22",
            "The formula gives a job's tardiness.",
            published: Invariant($"{asPrinted:0.##}"),
            ours: Invariant($"{withBrackets:0.##}")
        ) with
        {
            Basis =
                "Brackets are missing, so tardiness would exceed completion time. "
                + $"Shown for C = {Completion} and the due date {due} at β = 0.",
        };
    }

    private static Claim NegativeIdealFormula() =>
        Claim.Recomputed(
            "Equation 28",
            "Maximising an objective gives its negative ideal.",
            published: "a finite value",
            ours: new Milp(Tiny).HasMaximum(objective: 2) ? "a finite value" : "no maximum"
        ) with
        {
            Basis =
                "Completion and tardiness have no upper limit, in equation 26 as here. "
                + "We use the payoff table of equation 29.",
        };

    private static Claim DecoderKeepsOptima()
    {
        // Both sides are valued by the checker, so that equal points are equal to the bit.
        static Point ValuesOf(Schedule schedule) => Tiny.Check(schedule).Values;

        var operations =
            from job in Enumerable.Range(1, Tiny.Jobs.Count)
            from machine in Enumerable.Range(1, Tiny.Machines)
            select (job, machine);
        var reached = Permutations([.. operations])
            .Select(list => ValuesOf(Tiny.Decode(list, OpenShopDecoder.Modified)));
        var optimal = new ExactSolver().Solve(Tiny).Front.Select(solution => ValuesOf(solution.Schedule!));
        return Claim.Recomputed(
            "Conclusion: decoder",
            "The modified decoder keeps every optimal schedule.",
            published: "misses 0 of the front",
            ours: $"misses {optimal.Except(reached).Count()} of the front"
        ) with
        {
            Basis = "All 720 lists of our tiny instance, against its exact front.",
        };
    }

    private static Claim EffectOfBeta()
    {
        var triangles = Small().SelectMany(shop => shop.Jobs).SelectMany(job => job.Times.Append(job.Due));
        bool anyChanges = triangles.Any(triangle => triangle.Crisp(beta: 0) != triangle.Crisp(beta: 1));
        return Claim.Recomputed(
            "Conclusion: β",
            "Results depend a little on β.",
            published: "some effect",
            ours: anyChanges ? "some effect" : "no value changes between β = 0 and 1"
        ) with
        {
            Basis = "The generator's triangles are symmetric, and those always become their centre.",
        };
    }

    private static IEnumerable<T[]> Permutations<T>(T[] items)
    {
        if (items.Length <= 1)
        {
            yield return items;
            yield break;
        }

        foreach (var rest in Permutations(items[1..]))
        {
            for (int place = 0; place <= rest.Length; place++)
                yield return [.. rest[..place], items[0], .. rest[place..]];
        }
    }
}
