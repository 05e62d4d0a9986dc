namespace NotebookKit.Tests;

/// <summary>A test that needs other programs. In CI it runs regardless, so that a missing program fails.</summary>
public sealed class NeedsFactAttribute : FactAttribute
{
    public NeedsFactAttribute(params string[] programs)
    {
        bool inCi = Environment.GetEnvironmentVariable("CI") is not null;
        string? missing = programs.FirstOrDefault(name => Repository.Program(name) is null);
        if (missing is not null && !inCi)
            Skip = $"{missing} is not on the PATH.";
    }
}
