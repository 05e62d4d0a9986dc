namespace NotebookKit.Papers;

/// <summary>
/// A cell of the job shop paper's Tables 4–9: the one-sided p-value for "the row's algorithm is better than the
/// column's" by one indicator.
/// </summary>
internal sealed record PublishedPValue(string Indicator, string Row, string Column, decimal Value)
{
    /// <summary>The paper's level of significance.</summary>
    public const decimal Level = 0.05m;

    private const int FirstTable = 4;

    public bool IsSignificant => Value < Level;

    /// <summary>The number of an instance's table.</summary>
    public static int TableOf(string instance)
    {
        string known = Names.Find("instance of the paper", instance, JobShopPaper.InstanceNames, name => name);
        return FirstTable + Array.IndexOf(JobShopPaper.InstanceNames, known);
    }

    /// <summary>The cells of an instance's table, in their printed order.</summary>
    public static PublishedPValue[] On(string instance) =>
        [.. JobShopPaper.Published(TableOf(instance)).Rows().Select(Read)];

    public static PublishedPValue Find(PublishedPValue[] table, string indicator, string row, string column) =>
        table.Single(cell => cell.Indicator == indicator && cell.Row == row && cell.Column == column);

    private static PublishedPValue Read(Shipped.Row row) =>
        new(row.Text("indicator"), row.Text("row algorithm"), row.Text("column algorithm"), row.Exact("value"));
}
