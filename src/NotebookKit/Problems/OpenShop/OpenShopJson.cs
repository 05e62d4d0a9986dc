namespace NotebookKit;

/// <summary>An open shop as JSON. A fuzzy value is <c>[low, likely, high]</c>, and a crisp one is a number.</summary>
internal static class OpenShopJson
{
    public static JsonForm<OpenShop> Form { get; } =
        new(["jobs", "resourceNames"], root => new(root["jobs"].Items().Select(ReadJob)));

    public static string Write(OpenShop shop)
    {
        var jobs = shop.Jobs.Select(job => new
        {
            job.Name,
            job.Setup,
            Times = job.Times.Select(WriteFuzzy),
            job.Removal,
            Due = WriteFuzzy(job.Due),
            job.TardinessWeight,
            job.CompletionWeight,
        });
        return InstanceJson.Write(shop, new { jobs });
    }

    private static OpenJob ReadJob(JsonInput job)
    {
        job.Only("name", "setup", "times", "removal", "due", "tardinessWeight", "completionWeight");
        var times = job["times"].Items();
        double[] none = new double[times.Length];
        return new(
            job.Optional("setup")?.Numbers() ?? none,
            [.. times.Select(ReadFuzzy)],
            job.Optional("removal")?.Numbers() ?? none,
            ReadFuzzy(job["due"]),
            job.Optional("tardinessWeight")?.Number() ?? 1,
            job.Optional("completionWeight")?.Number() ?? 1,
            job.Optional("name")?.Text()
        );
    }

    private static Triangle ReadFuzzy(JsonInput value)
    {
        if (!value.IsList)
            return value.Number();
        var corners = value.Items(3);
        return new(corners[0].Number(), corners[1].Number(), corners[2].Number());
    }

    private static object WriteFuzzy(Triangle value) =>
        value.Low == value.High ? value.Likely : OpenShop.Corners(value);
}
