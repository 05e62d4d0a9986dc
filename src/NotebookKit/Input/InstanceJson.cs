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

    public static T Read<T>(string text, string name, string kind, string[] fields, Func<JsonInput, T> build) where T : Problem
    {
        var root = JsonInput.Parse(text);
        if (root.Optional("problem") is { } given && !Names.Same(given.Text(), kind)) throw given.Bad($"\"{kind}\" to be read as one");
        string[] readings = [.. Settings.Of(typeof(T)).Select(reading => JsonNamingPolicy.CamelCase.ConvertName(reading.Name))];
        var problem = (T)((Problem)build(root.Only(["problem", "name", .. readings, .. fields])) with { Name = root.Optional("name")?.Text() ?? name });
        foreach (string reading in readings)
        {
            if (root.Optional(reading) is { } value) problem = Settings.With(problem, reading, value.Value.ValueKind == JsonValueKind.String ? value.Text() : value.Value.GetRawText());
        }
        return problem;
    }

    /// <summary>Writes each object in a list of <paramref name="data"/> on a line of its own.</summary>
    public static string Write(Problem problem, object data)
    {
        static string Json(object? value) => JsonSerializer.Serialize(value, Options);
        var head = Settings.Of(problem.GetType()).Select(reading => (JsonNamingPolicy.CamelCase.ConvertName(reading.Name), Json(reading.GetValue(problem))));
        var body = JsonSerializer.SerializeToNode(data, Options)!.AsObject()
            .Select(field => (field.Key, field.Value is JsonArray and [JsonObject, ..] ? $"[\n  {string.Join(",\n  ", field.Value.AsArray().Select(Json))}]" : Json(field.Value)));
        (string Name, string Value)[] fields = [("problem", Json(problem.Kind)), ("name", Json(problem.Name)), .. head, .. body];
        return $"{{{string.Join(", ", fields.Select(field => $"\"{field.Name}\": {field.Value}"))}}}\n";
    }
}
