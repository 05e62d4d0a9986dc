using System.Text;
using System.Text.Json.Nodes;

namespace NotebookKit.Cli;

/// <summary>
/// Publishes what cells show, in order. Printed text is gathered for a moment, since a message for each line would
/// swamp a front end.
/// </summary>
internal sealed class CellOutput : IDisposable
{
    private static readonly TimeSpan GatheringTime = TimeSpan.FromMilliseconds(50);

    private readonly Channels channels;
    private readonly Lock gate = new();
    private readonly Timer timer;
    private readonly HashSet<string> displayIds = [];
    private readonly StringBuilder gathered = new();
    private string? gatheredStream;
    private Request? cell;
    private int executionCount;

    public CellOutput(Channels channels)
    {
        this.channels = channels;
        timer = new(_ => Flush());
    }

    /// <summary>From now on, output belongs to this cell. That of a silent one, given as null, is dropped.</summary>
    public void Begin(Request? request, int count)
    {
        lock (gate)
        {
            Flush();
            cell = request;
            executionCount = count;
        }
    }

    /// <summary>Publishes an output that is given as a notebook's file holds it.</summary>
    public void Show(JsonObject output, string? displayId)
    {
        lock (gate)
        {
            string type = (string)output["output_type"]!;
            if (cell is null)
                return;
            if (type == "stream")
            {
                Print((string)output["name"]!, (string)output["text"]!);
                return;
            }

            Flush();
            output.Remove("output_type");
            if (type == "execute_result")
            {
                output["execution_count"] = executionCount;
            }
            else if (displayId is not null)
            {
                output["transient"] = new JsonObject { ["display_id"] = displayId };
                type = displayIds.Add(displayId) ? type : "update_display_data";
            }
            channels.Publish(type, output, cell);
        }
    }

    public void Print(string stream, string text)
    {
        lock (gate)
        {
            if (stream != gatheredStream)
                Flush();
            if (gathered.Length == 0)
                timer.Change(GatheringTime, Timeout.InfiniteTimeSpan);
            gatheredStream = stream;
            gathered.Append(text);
        }
    }

    public void Flush()
    {
        lock (gate)
        {
            if (gathered.Length > 0 && cell is not null)
                channels.Publish("stream", new { name = gatheredStream, text = gathered.ToString() }, cell);
            gathered.Clear();
        }
    }

    public void Dispose() => timer.Dispose();
}
