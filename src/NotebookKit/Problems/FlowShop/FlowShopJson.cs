namespace NotebookKit;

/// <summary>A flow shop as JSON.</summary>
internal static class FlowShopJson
{
    public static JsonForm<FlowShop> Form { get; } =
        new(["machinesPerStage", "transport", "transportBack", "jobs", "resourceNames"], Read);

    public static string Write(FlowShop shop)
    {
        var jobs = shop.Jobs.Select(job => new
        {
            job.Name,
            job.Times,
            job.Due,
            job.Transport,
        });
        var data = new
        {
            shop.MachinesPerStage,
            shop.Transport,
            shop.TransportBack,
            jobs,
        };
        return InstanceJson.Write(shop, data);
    }

    private static FlowShop Read(JsonInput root) =>
        new(
            root["machinesPerStage"].Wholes(),
            root["jobs"].Items().Select(ReadJob),
            root.Optional("transport")?.Wholes(),
            root.Optional("transportBack")?.Wholes()
        );

    private static FlowJob ReadJob(JsonInput job)
    {
        job.Only("name", "times", "due", "transport");
        return new(job["times"].Wholes(), job["due"].Whole(), job.Optional("name")?.Text())
        {
            Transport = job.Optional("transport")?.Wholes(),
        };
    }
}
