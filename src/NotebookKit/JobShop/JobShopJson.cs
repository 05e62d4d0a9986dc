using System.Text.Json;

namespace NotebookKit;

/// <summary>The JSON form of a job shop.</summary>
internal static class JobShopJson
{
    public static JobShop Read(string text, string name)
    {
        var root = JsonInput.Instance(text, "job-shop", "flowTime", "jobs");
        var jobs = root["jobs"].Items().Select(job => job.Only("name", "machines", "times")).Select(job => new Route(
            [.. job["machines"].Items().Select(machine => machine.Integer())], [.. job["times"].Items().Select(time => time.Integer())], job.Optional("name")?.Text()));
        return new(jobs) { Name = root.Optional("name")?.Text() ?? name, FlowTime = root.Optional("flowTime")?.Choice<FlowTime>() ?? FlowTime.FromZero };
    }

    public static string Write(JobShop shop)
    {
        var jobs = shop.Jobs.Select(job =>
            $$"""  {{{(job.Name is null ? "" : $"\"name\": {JsonSerializer.Serialize(job.Name)}, ")}}"machines": [{{string.Join(", ", job.Machines)}}], "times": [{{string.Join(", ", job.Times)}}]}""");
        return $$"""
            {"problem": "job-shop", "name": {{JsonSerializer.Serialize(shop.Name)}}, "flowTime": "{{Names.Kebab(shop.FlowTime)}}", "jobs": [
            {{string.Join(",\n", jobs)}}]}

            """;
    }
}
