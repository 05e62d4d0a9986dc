namespace NotebookKit;

/// <summary>The columns that the shops' tables share.</summary>
internal static class ShopColumns
{
    public static readonly string[] OtherTimeNames = ["processing time", "duration", "p"];

    public static readonly TableColumn Job = TableColumn.Needed("job", "job id", "job no");
    public static readonly TableColumn JobName = TableColumn.Optional("name", "job name");
    public static readonly TableColumn Machine = TableColumn.Needed("machine", "machine id", "machine no", "resource");
    public static readonly TableColumn MachineName = TableColumn.Optional("machine name");
    public static readonly TableColumn Time = TableColumn.Needed("time", OtherTimeNames);
}
