namespace NotebookKit;

/// <summary>How a job order for each machine becomes a schedule.</summary>
public enum JobShopDecoder
{
    /// <summary>Giffler and Thompson's rule. It can reach the whole front when flow time counts from zero.</summary>
    Active,

    /// <summary>
    /// No machine idles while a job waits for it. It can miss points of the front, but searches better on small
    /// budgets.
    /// </summary>
    Nondelay,

    /// <summary>Obeys the orders exactly, which nearly always deadlocks. It is for checking only.</summary>
    Strict,
}
