namespace NotebookKit;

/// <summary>A kiln as JSON.</summary>
internal static class KilnJson
{
    public static JsonForm<Kiln> Form { get; } = new(["jobs"], root => new(root["jobs"].Items().Select(ReadJob)));

    public static string Write(Kiln kiln)
    {
        var jobs = kiln.Jobs.Select(job => new
        {
            job.Name,
            job.DueLower,
            job.DueUpper,
        });
        return InstanceJson.Write(kiln, new { jobs });
    }

    private static KilnJob ReadJob(JsonInput job)
    {
        job.Only("name", "dueLower", "dueUpper");
        return new(job["dueLower"].Number(), job["dueUpper"].Number(), job.Optional("name")?.Text());
    }
}
