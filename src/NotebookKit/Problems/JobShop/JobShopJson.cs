namespace NotebookKit;

/// <summary>A job shop as JSON.</summary>
internal static class JobShopJson
{
    public static JsonForm<JobShop> Form { get; } =
        new(["jobs", "resourceNames"], root => new(root["jobs"].Items().Select(ReadJob)));

    public static string Write(JobShop shop)
    {
        var jobs = shop.Jobs.Select(job => new
        {
            job.Name,
            job.Machines,
            job.Times,
        });
        return InstanceJson.Write(shop, new { jobs });
    }

    private static Route ReadJob(JsonInput job)
    {
        job.Only("name", "machines", "times");
        int[] machines = [.. job["machines"].Items().Select(ReadMachine)];
        return new(machines, job["times"].Wholes(), job.Optional("name")?.Text());
    }

    private static int ReadMachine(JsonInput machine)
    {
        if (machine.IsList)
            throw machine.Fault(FlexibleShops.Refusal);
        return machine.Whole();
    }
}
