using System.Text.Json;
using NotebookKit.Exact;

namespace NotebookKit.Benchmarks;

/// <summary>The job shop's proof against a branch and bound in C++. Both must give the same front.</summary>
internal static class ExactSuite
{
    private const int LimitSeconds = 600;

    public static void Run(Report report)
    {
        var cpp = CppBaseline.TryBuild("jobshop_exact");
        if (cpp is null)
            return;

        foreach (var shop in JobShop.Lawrence(1, 2, 3, 4, 5))
        {
            var cppProof = JsonElement.Parse(cpp.Run(Repository.InstanceFile(shop), $"{LimitSeconds}"));
            double cppSeconds = cppProof.GetProperty("cpu").GetDouble();
            var proof = new ExactSolver { Threads = 1 }.Solve(shop, Budget.Seconds(LimitSeconds));

            bool sameFront = proof.Front.Points.SequenceEqual(Fronts.Read(cppProof, shop));
            double ratio = sameFront ? Timing.ProofSeconds(proof) / cppSeconds : double.NaN;
            string detail = $"{proof.Seconds:0.0} s against {cppSeconds:0.0} s";
            report.AtMost(1.5, $"{shop.Name} proof's time over C++'s", ratio, detail);
        }
    }
}
