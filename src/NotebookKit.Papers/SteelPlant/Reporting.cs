namespace NotebookKit.Papers;

/// <summary>What the steel-plant paper reports of an instance's ten runs. It does not say which.</summary>
public enum Reporting
{
    /// <summary>Their non-dominated union.</summary>
    Union,

    /// <summary>The front of the one with the largest hypervolume.</summary>
    BestRun,
}
