namespace NotebookKit.Benchmarks;

/// <summary>One of the C++ programs in Baselines, built for this processor.</summary>
internal sealed class CppBaseline(string program)
{
    /// <summary>Returns null, with the reason printed, if the program cannot be built.</summary>
    public static CppBaseline? TryBuild(string name)
    {
        string source = Repository.Baseline($"{name}.cpp");
        string built = Path.Combine(AppContext.BaseDirectory, name);
        string? output = ExternalProgram.TryRun("g++", "-std=c++17", "-O3", "-march=native", "-o", built, source);
        return output is null ? null : new CppBaseline(built);
    }

    public string Run(params string[] arguments) =>
        ExternalProgram.TryRun(program, arguments) ?? throw new InvalidOperationException($"{program} failed.");
}
