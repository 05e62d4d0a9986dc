namespace NotebookKit.Extending;

/// <summary>A column of an instance's table, under the name that the kit writes and those that others use.</summary>
public sealed class TableColumn
{
    private TableColumn(string name, string[] otherNames, bool isNeeded)
    {
        AllNames = [name, .. otherNames];
        IsNeeded = isNeeded;
    }

    internal string Name => AllNames[0];

    internal string[] AllNames { get; }

    internal bool IsNeeded { get; }

    /// <summary>A column that every table has. Messages list these.</summary>
    public static TableColumn Needed(string name, params string[] otherNames) => new(name, otherNames, true);

    /// <summary>A column that a table may lack.</summary>
    public static TableColumn Optional(string name, params string[] otherNames) => new(name, otherNames, false);

    internal static string ListNeeded(IEnumerable<TableColumn> columns) =>
        string.Join(", ", columns.Where(column => column.IsNeeded).Select(column => column.Name));
}
