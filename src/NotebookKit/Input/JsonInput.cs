using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;

namespace NotebookKit;

/// <summary>A value in a user's JSON that knows its place, so that every complaint can name it. Items count from 1.</summary>
internal readonly record struct JsonInput(JsonElement Value, string Place, byte[] Source)
{
    private const int MostDepth = 64;

    public static JsonInput Parse(string text)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(text);
        try
        {
            // The document points into these bytes, which is how a value finds its line.
            return new(
                JsonDocument
                    .Parse(
                        bytes,
                        new()
                        {
                            AllowTrailingCommas = true,
                            CommentHandling = JsonCommentHandling.Skip,
                            MaxDepth = MostDepth,
                        }
                    )
                    .RootElement,
                "",
                bytes
            );
        }
        catch (JsonException e)
        {
            throw new BadInputException(
                $"line {e.LineNumber + 1}, column {e.BytePositionInLine + 1}: "
                    + (
                        e.Message.Contains($"{MostDepth} ", StringComparison.Ordinal)
                        && e.Message.Contains("depth", StringComparison.Ordinal)
                            ? $"lists and objects nest deeper than the limit of {MostDepth}. Check the brackets."
                            : "this is not valid JSON. Check the commas, quotes, brackets and numbers there."
                    )
            );
        }
    }

    public bool IsList => Value.ValueKind == JsonValueKind.Array;

    /// <summary>A number, switch or word as a setting takes it.</summary>
    public string Setting =>
        Value.ValueKind switch
        {
            JsonValueKind.String => Text(),
            JsonValueKind.Null => "default",
            _ => Value.GetRawText(),
        };

    private string Position
    {
        get
        {
            Source.AsSpan().Overlaps(JsonMarshal.GetRawUtf8Value(Value), out int offset);
            var before = Source.AsSpan(0, offset);
            return $"line {before.Count((byte)'\n') + 1}, column {Encoding.UTF8.GetCharCount(before[(before.LastIndexOf((byte)'\n') + 1)..]) + 1}";
        }
    }

    public JsonInput this[string name] => Optional(name) ?? throw Fault($"\"{name}\" is missing. Add it.");

    public JsonInput? Optional(string name)
    {
        var found = Fields().Where(field => Names.Same(field.Name, name)).ToArray();
        if (found.Length > 1)
            throw found[1].Value.At($"\"{name}\" is given twice. Keep one.");
        return found is [{ Value.Value.ValueKind: not JsonValueKind.Null } one] ? one.Value : null;
    }

    /// <summary>Refuses other fields, since a misspelt one would silently leave its default in force.</summary>
    public JsonInput Only(params string[] allowed)
    {
        var (stray, value) = Fields().FirstOrDefault(field => !allowed.Any(known => Names.Same(known, field.Name)));
        return stray is null
            ? this
            : throw (value with { Place = Place }).Fault(Names.Unknown("field", stray, allowed).Message);
    }

    public JsonInput[] Items(int? count = null)
    {
        if (Value.ValueKind != JsonValueKind.Array || (count is not null && Value.GetArrayLength() != count))
            throw Bad(count is null ? "a list" : $"a list of {count} values");
        if (Value.GetArrayLength() > TextLayout.MostOperations)
            throw Fault($"the list passes the limit of {TextLayout.MostOperations} values. Use a smaller instance.");
        var (place, source) = (Place, Source);
        return [.. Value.EnumerateArray().Select((item, i) => new JsonInput(item, $"{place}[{i + 1}]", source))];
    }

    public double Number() =>
        Value.ValueKind == JsonValueKind.Number && Value.TryGetDouble(out double number) && double.IsFinite(number)
            ? number
            : throw Bad("a number");

    public int Integer() =>
        Value.ValueKind == JsonValueKind.Number
        && Value.TryGetDecimal(out decimal number)
        && decimal.IsInteger(number)
        && Math.Abs(number) <= int.MaxValue
            ? (int)number
            : throw Bad($"a whole number up to {int.MaxValue}");

    public int[] Integers() => [.. Items().Select(item => item.Integer())];

    public double[] Numbers() => [.. Items().Select(item => item.Number())];

    public string Text() =>
        Value.ValueKind == JsonValueKind.String ? Unescaped(Value.GetString)! : throw Bad("text in quotes");

    public BadInputException Bad(string wanted) =>
        At($"{(Place == "" ? "the file" : Place)} is {Names.Quote(Value.GetRawText())}, but must be {wanted}.");

    public BadInputException Fault(string message) => At(Place == "" ? message : $"{Place}: {message}");

    public BadInputException At(string message) => new($"{Position}: {message}");

    /// <summary>Does some work with this value, and gives a complaint from it the value's line.</summary>
    public T Placing<T>(Func<T> work) => BadInputException.At(work, At);

    public (string Name, JsonInput Value)[] Fields()
    {
        var value = Value.ValueKind == JsonValueKind.Object ? Value : throw Bad("an object in braces");
        var (prefix, source) = (Place == "" ? "" : $"{Place}.", Source);
        return Unescaped(() =>
            value
                .EnumerateObject()
                .Select(f => (f.Name, new JsonInput(f.Value, prefix + Names.Quote(f.Name)[1..^1], source)))
                .ToArray()
        );
    }

    private T Unescaped<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InvalidOperationException)
        {
            throw Fault("a \\u escape holds half a character. Remove it.");
        }
    }
}
