using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;

namespace NotebookKit.Extending;

/// <summary>
/// A value in a user's JSON that knows its place, so that every complaint names the line and the field.
/// Comments and trailing commas are allowed, and fields are found as <see cref="Names.Same"/> compares them.
/// </summary>
public readonly struct JsonInput
{
    private const int MostDepth = 64;

    /// <summary>The document points into these bytes, which is how a value finds its line.</summary>
    private readonly byte[] source;

    /// <summary>The way to the value, such as <c>jobs[2].times</c>. Items count from 1.</summary>
    private readonly string path;

    private JsonInput(JsonElement value, string path, byte[] source)
    {
        Value = value;
        this.path = path;
        this.source = source;
    }

    /// <summary>The value itself.</summary>
    public JsonElement Value { get; }

    /// <summary>Whether the value is a list.</summary>
    public bool IsList => Value.ValueKind == JsonValueKind.Array;

    /// <summary>A number, switch or word as the text of a setting, where null is "default".</summary>
    public string Setting =>
        Value.ValueKind switch
        {
            JsonValueKind.String => Text(),
            JsonValueKind.Null => "default",
            _ => Value.GetRawText(),
        };

    /// <summary>A field that must be there.</summary>
    public JsonInput this[string name] => Optional(name) ?? throw Fault($"\"{name}\" is missing. Add it.");

    /// <summary>The value that a whole text holds.</summary>
    public static JsonInput Parse(string text)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(text);
        try
        {
            return new(JsonDocument.Parse(bytes, Lenient(MostDepth)).RootElement, "", bytes);
        }
        catch (JsonException fault)
        {
            string reason = IsTooDeep(bytes, fault)
                ? $"lists and objects nest deeper than the limit of {MostDepth}. Check the brackets."
                : "this is not valid JSON. Check the commas, quotes, brackets and numbers there.";
            int line = (int)fault.LineNumber.GetValueOrDefault() + 1;
            int column = (int)fault.BytePositionInLine.GetValueOrDefault() + 1;
            throw BadInputException.At(line, column, reason);
        }
    }

    /// <summary>A field, or null where it is missing or null.</summary>
    public JsonInput? Optional(string name)
    {
        JsonInput[] found = [.. Fields().Where(field => Names.Same(field.Name, name)).Select(field => field.Value)];
        if (found.Length > 1)
            throw found[1].At($"\"{name}\" is given twice. Keep one.");
        bool isGiven = found.Length == 1 && found[0].Value.ValueKind != JsonValueKind.Null;
        return isGiven ? found[0] : null;
    }

    /// <summary>Refuses other fields, since a misspelt one would silently leave its default in force.</summary>
    public JsonInput Only(params string[] allowed)
    {
        foreach (var (name, value) in Fields())
        {
            if (!allowed.Any(known => Names.Same(known, name)))
                throw value.At(WithPath(Names.Unknown("field", name, allowed).Message));
        }
        return this;
    }

    /// <summary>The fields of an object, in their order.</summary>
    public IReadOnlyList<(string Name, JsonInput Value)> Fields()
    {
        if (Value.ValueKind != JsonValueKind.Object)
            throw Bad("an object in braces");
        string prefix = path == "" ? "" : $"{path}.";
        var fields = new List<(string, JsonInput)>();
        foreach (var field in Value.EnumerateObject())
        {
            string name = Unescaped(() => field.Name);
            fields.Add((name, new(field.Value, prefix + Names.Printable(name), source)));
        }
        return fields;
    }

    /// <summary>The items of a list, which must be <paramref name="count"/> if that is given.</summary>
    public JsonInput[] Items(int? count = null)
    {
        string wanted = count is null ? "a list" : $"a list of {count} values";
        if (!IsList)
            throw Bad(wanted);
        int length = Value.GetArrayLength();
        if (count is not null && length != count)
            throw Bad(wanted);
        if (length > Limits.MostOperations)
            throw Fault($"the list passes the limit of {Limits.MostOperations} values. Use a smaller instance.");

        var items = new JsonInput[length];
        foreach (var (index, item) in Value.EnumerateArray().Index())
            items[index] = new(item, $"{path}[{index + 1}]", source);
        return items;
    }

    /// <summary>The value as a finite number.</summary>
    public double Number()
    {
        if (Value.ValueKind == JsonValueKind.Number && Value.TryGetDouble(out double number) && double.IsFinite(number))
            return number;
        throw Bad("a number");
    }

    /// <summary>The value as a whole number. 3.0 counts as one.</summary>
    public int Whole()
    {
        if (Value.ValueKind == JsonValueKind.Number && Value.TryGetDecimal(out decimal number))
        {
            if (decimal.IsInteger(number) && Math.Abs(number) <= int.MaxValue)
                return (int)number;
        }
        throw Bad($"a whole number up to {int.MaxValue}");
    }

    /// <summary>The value as a list of finite numbers.</summary>
    public double[] Numbers() => [.. Items().Select(item => item.Number())];

    /// <summary>The value as a list of whole numbers.</summary>
    public int[] Wholes() => [.. Items().Select(item => item.Whole())];

    /// <summary>The value as text.</summary>
    public string Text() =>
        Value.ValueKind == JsonValueKind.String ? Unescaped(Value.GetString)! : throw Bad("text in quotes");

    /// <summary>The complaint that the value is not what is <paramref name="wanted"/>, such as "a list".</summary>
    public BadInputException Bad(string wanted)
    {
        string subject = path == "" ? "the file" : path;
        return At($"{subject} is {Names.Quote(Value.GetRawText())}, but must be {wanted}.");
    }

    /// <summary>Any other complaint about the value, with its place.</summary>
    public BadInputException Fault(string message) => At(WithPath(message));

    /// <summary>Does some work with this value, and gives a complaint from it the value's line.</summary>
    public T Placing<T>(Func<T> work) => BadInputException.Placing(work, At);

    /// <summary>A complaint with the value's line and column, but without its path.</summary>
    internal BadInputException At(string message)
    {
        source.AsSpan().Overlaps(JsonMarshal.GetRawUtf8Value(Value), out int offset);
        var before = source.AsSpan(0, offset);
        int line = before.Count((byte)'\n') + 1;
        int lineStart = before.LastIndexOf((byte)'\n') + 1;
        int column = Encoding.UTF8.GetCharCount(before[lineStart..]) + 1;
        return BadInputException.At(line, column, message);
    }

    private static JsonDocumentOptions Lenient(int depth) =>
        new()
        {
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
            MaxDepth = depth,
        };

    /// <summary>The depth is at fault if one more level lets the parser get further.</summary>
    private static bool IsTooDeep(byte[] bytes, JsonException fault)
    {
        try
        {
            JsonDocument.Parse(bytes, Lenient(MostDepth + 1)).Dispose();
            return true;
        }
        catch (JsonException again)
        {
            return again.LineNumber != fault.LineNumber || again.BytePositionInLine != fault.BytePositionInLine;
        }
    }

    private string WithPath(string message) => path == "" ? message : $"{path}: {message}";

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
