using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace NotebookKit.Extending;

/// <summary>
/// Writes what the JSON forms of all problems share: the kind, the name, and a field for each reading.
/// </summary>
public static class InstanceJson
{
    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower) },
    };

    /// <summary>An instance's JSON, for <see cref="Problem.ToJson"/>.</summary>
    /// <param name="problem">The instance.</param>
    /// <param name="data">
    /// An object with a property for each of the kind's own fields. Names become camel case, nulls are left out, and
    /// each object in a list gets a line of its own.
    /// </param>
    public static string Write(Problem problem, object data)
    {
        List<string> fields = [Field("problem", Json(problem.Kind)), Field("name", Json(problem.Name))];
        foreach (var reading in Settings.Properties(problem.GetType()))
            fields.Add(Field(CamelCase(reading.Name), Json(reading.GetValue(problem))));
        if (problem.ResourceNames.Any(name => name is not null))
            fields.Add(Field("resourceNames", Json(problem.ResourceNames)));
        foreach (var (name, value) in JsonSerializer.SerializeToNode(data, Options)!.AsObject())
            fields.Add(Field(name, OneObjectALine(value)));
        return "{" + string.Join(", ", fields) + "}\n";
    }

    internal static string CamelCase(string name) => JsonNamingPolicy.CamelCase.ConvertName(name);

    internal static bool StartsLikeJson(string text) => text.AsSpan().TrimStart() is ['{' or '[' or '/', ..];

    private static string Field(string name, string json) => $"\"{name}\": {json}";

    private static string Json(object? value) => JsonSerializer.Serialize(value, Options);

    private static string OneObjectALine(JsonNode? value) =>
        value is JsonArray { Count: > 0 } list && list[0] is JsonObject
            ? $"[\n  {string.Join(",\n  ", list.Select(Json))}]"
            : Json(value);
}
