using NotebookKit.Studies;

namespace NotebookKit.Papers;

/// <summary>
/// What the authors of the flow shop paper conclude, and the readings that could change each finding.
/// </summary>
internal static class FlowShopConclusions
{
    private static readonly PaperReadings Readings = new(
        Primary: "our estimate of the budget",
        Baselines: [FlowShopPaper.Tiny, new FlowAnnealer(AcceptanceRule.Parameterised)],
        Varied: ["rule", "lambda", "move", "time-rule"],
        Others:
        [
            ("third", "a third of that budget"),
            ("triple", "three times that budget"),
            ("transport-model=single-transporter", "a single transporter"),
            ("change-scale=percent", "Δ in percent"),
            ("one-machine", "one machine a stage"),
            ("random-keys=true", "random keys"),
        ]
    );

    public static readonly Conclusion Pacsa = Declare(
        "pacsa",
        "Over all instances, the parameterised rule, PACSA, beats the other three on both indicators.",
        label: "PACSA is the best rule",
        where: "Sections 4.2 and 5"
    );

    public static readonly Conclusion PacsaAndMoia = new("pacsa-and-moia", "PACSA beats the immune algorithm, MOIA.")
    {
        Label = "PACSA beats MOIA",
        Where = "Section 4.2",
    };

    public static readonly Conclusion Insertion = Declare(
        "insertion",
        "Insertion is a better move than the swap.",
        label: "insertion beats the swap",
        where: "Section 4.1"
    );

    public static readonly Conclusion Lambda = Declare(
        "lambda",
        "λ = 0.5 is better than λ = −0.5.",
        label: "λ = 0.5 beats −0.5",
        where: "Section 4.1"
    );

    /// <summary>The reading of a study. In a tuning, the cooling is what is varied.</summary>
    public static string ReadingOf(Results results, bool isTuning = false)
    {
        if (results.Runs is not [{ Problem: FlowShop, Solver: FlowAnnealer }, ..])
            throw new BadInputException("These claims need a study of the paper's algorithms on flow shops.");

        var shops = results.Runs.Select(run => (FlowShop)run.Problem);
        bool hasOneMachine = shops.All(shop => shop.MachinesPerStage.All(machines => machines == 1));
        var readings = isTuning
            ? Readings with
            {
                Varied = [.. Readings.Varied, "initial-temperature", "cooling"],
            }
            : Readings;
        return readings.Of(results, BudgetDeparture(results), hasOneMachine ? "one-machine" : null);
    }

    private static string? BudgetDeparture(Results results)
    {
        var budget = results.Runs[0].Budget;
        foreach (var (estimate, third, triple) in Enum.GetValues<Scale>().Select(FlowShopPaper.Budgets))
        {
            if (budget == estimate)
                return null;
            if (budget == third || budget == triple)
                return budget == third ? "third" : "triple";
        }
        return results.BudgetRange();
    }

    private static Conclusion Declare(string key, string statement, string label, string where) =>
        new(key, statement)
        {
            Label = label,
            Where = where,
            Readings = Readings.All,
            WouldSettle = "the authors' machine counts, decoder and budget",
        };
}
