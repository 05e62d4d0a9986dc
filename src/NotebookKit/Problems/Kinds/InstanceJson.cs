using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace NotebookKit;

/// <summary>What the JSON forms of all problems share: the kind, the name, and a field for each reading.</summary>
internal static class InstanceJson
{
    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower) },
    };

    public static T Read<T>(string text, string name, string kind, string[] fields, Func<JsonInput, T> build)
        where T : Problem
    {
        var root = JsonInput.Parse(text);
        if (root.Optional("problem") is { } given && !Names.Same(given.Text(), kind))
            throw given.Bad($"\"{kind}\" to be read as one");
        string[] readings =
        [
            .. Settings.Properties(typeof(T)).Select(reading => JsonNamingPolicy.CamelCase.ConvertName(reading.Name)),
        ];
        root.Only(["problem", "name", .. readings, .. fields]);
        Problem problem;
        try
        {
            problem = build(root);
        }
        catch (BadInputException e) when (e.Line is null)
        {
            throw (e.Item is var (list, index) ? root[list].Items()[index] : root).At(e.Message);
        }
        problem = problem with
        {
            Name = root.Optional("name")?.Text() ?? name,
            ResourceNames =
            [
                .. root.Optional("resourceNames")
                    ?.Items()
                    .Select(item => item.Value.ValueKind == JsonValueKind.Null ? null : item.Text())
                    ?? [],
            ],
        };
        foreach (string reading in readings)
        {
            if (root.Optional(reading) is { } value)
                problem = value.Placing(() => Settings.With(problem, reading, value.Setting));
        }
        return (T)problem;
    }

    /// <summary>Writes each object in a list of <paramref name="data"/> on a line of its own.</summary>
    public static string Write(Problem problem, object data)
    {
        static string Json(object? value) => JsonSerializer.Serialize(value, Options);
        var head = Settings
            .Properties(problem.GetType())
            .Select(reading => (JsonNamingPolicy.CamelCase.ConvertName(reading.Name), Json(reading.GetValue(problem))));
        var body = JsonSerializer
            .SerializeToNode(data, Options)!
            .AsObject()
            .Select(field =>
                (
                    field.Key,
                    field.Value is JsonArray and [JsonObject, ..]
                        ? $"[\n  {string.Join(",\n  ", field.Value.AsArray().Select(Json))}]"
                        : Json(field.Value)
                )
            );
        (string, string)[] names = problem.ResourceNames.Any(name => name is not null)
            ? [("resourceNames", Json(problem.ResourceNames))]
            : [];
        (string Name, string Value)[] fields =
        [
            ("problem", Json(problem.Kind)),
            ("name", Json(problem.Name)),
            .. head,
            .. names,
            .. body,
        ];
        return $"{{{string.Join(", ", fields.Select(field => $"\"{field.Name}\": {field.Value}"))}}}\n";
    }
}
