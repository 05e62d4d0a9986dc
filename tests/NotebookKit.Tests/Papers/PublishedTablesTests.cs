namespace NotebookKit.Tests;

/// <summary>The files of <c>data/published</c>. Each paper's own tests check the numbers in them.</summary>
public class PublishedTablesTests
{
    private static readonly string[] Files = Directory.GetFiles(
        Path.Combine(Repository.Root, "data", "published"),
        "table*.csv",
        SearchOption.AllDirectories
    );

    [Fact]
    public void Every_table_is_embedded_with_all_its_rows()
    {
        Assert.NotEmpty(Files);
        foreach (string file in Files)
        {
            var embedded = Shipped.Csv($"{PaperOf(file)}/{Path.GetFileNameWithoutExtension(file)}");
            Assert.Equal(Repository.Rows(file).Count(), embedded.RowCount);
        }
    }

    [ReferenceFact]
    public void Shipped_tables_are_the_transcribed_ones()
    {
        string transcriptions = Path.Combine(Repository.Shared, "papers", "tables");
        foreach (string file in Files)
        {
            string transcription = Path.Combine(transcriptions, $"{PaperOf(file)}-{Path.GetFileName(file)}");
            Assert.Equal(File.ReadAllLines(transcription), File.ReadAllLines(file));
        }
    }

    private static string PaperOf(string file) => Directory.GetParent(file)!.Name;
}
