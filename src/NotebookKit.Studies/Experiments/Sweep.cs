namespace NotebookKit.Studies;

/// <summary>Starts a sweep over a solver's parameters or a problem's readings.</summary>
public static class Sweep
{
    /// <summary>A sweep that starts from these solvers or instances. What is not swept keeps their values.</summary>
    public static Sweep<T> Of<T>(params IEnumerable<T> starts)
        where T : class => new([.. starts], []);
}
