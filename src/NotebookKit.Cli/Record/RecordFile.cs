using System.IO.Compression;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace NotebookKit.Cli;

/// <summary>
/// A notebook's record on disk: JSON lines under gzip, with the header first and then the runs by key.
/// </summary>
internal sealed record RecordFile(RecordHeader Header, IReadOnlyDictionary<string, RecordedRun> Runs)
{
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower) },
    };

    public static string PathOf(string notebookFolder, string notebook) =>
        Path.GetFullPath(Path.Combine(notebookFolder, "..", "data", "record", $"{notebook}.jsonl.gz"));

    public static RecordFile Load(string path) => TextFile.ReadBytes(path, Parse);

    public void Save(string path)
    {
        using var bytes = new MemoryStream();
        using (var text = new StreamWriter(new GZipStream(bytes, CompressionLevel.SmallestSize)) { NewLine = "\n" })
        {
            text.WriteLine(JsonSerializer.Serialize(Header, Json));
            foreach (var run in Runs.Values.OrderBy(run => run.Key, StringComparer.Ordinal))
                text.WriteLine(JsonSerializer.Serialize(run, Json));
        }
        OutputFile.Write(path, bytes.ToArray());
    }

    private static RecordFile Parse(byte[] bytes)
    {
        const string Cure = "Delete it and run `nbkit init .` to restore it, or compute the runs with --scale.";
        try
        {
            using var text = new StreamReader(new GZipStream(new MemoryStream(bytes), CompressionMode.Decompress));
            var header = JsonSerializer.Deserialize<RecordHeader>(text.ReadLine() ?? "", Json);
            if (header?.Format != RecordHeader.Version)
                throw new BadInputException($"the record is from another release. {Cure}");

            var runs = new Dictionary<string, RecordedRun>();
            while (text.ReadLine() is { } line)
            {
                var run = JsonSerializer.Deserialize<RecordedRun>(line, Json) ?? throw new JsonException();
                runs[run.Key] = run;
            }
            return new RecordFile(header, runs);
        }
        catch (Exception fault) when (fault is JsonException or InvalidDataException)
        {
            throw new BadInputException($"the record is damaged. {Cure}");
        }
    }
}
