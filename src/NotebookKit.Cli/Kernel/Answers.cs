using NotebookKit.Interactive;

namespace NotebookKit.Cli;

/// <summary>The replies to a front end's questions, none of which runs any code.</summary>
internal static class Answers
{
    private const string Ok = "ok";

    public static object KernelInfo =>
        new
        {
            status = Ok,
            protocol_version = WireFormat.Version,
            implementation = "nbkit",
            implementation_version = Kit.Version,
            language_info = new
            {
                name = "C#",
                version = "14.0",
                mimetype = "text/x-csharp",
                file_extension = ".cs",
                pygments_lexer = "csharp",
            },
            banner = $"NotebookKit {Kit.Version}",
            help_links = Array.Empty<object>(),
        };

    /// <summary>The reply to a request on the shell, or null for a kind of message that gets none.</summary>
    public static object? To(Request request, Func<HeadlessKernel> kernel) =>
        request.Type switch
        {
            "kernel_info_request" => KernelInfo,
            "complete_request" => Completion(request, kernel()),
            "inspect_request" => Help(request, kernel()),
            "is_complete_request" => HeadlessKernel.IsComplete(request.Code)
                ? new { status = "complete" }
                : new { status = "incomplete", indent = "" },
            "history_request" => new { status = Ok, history = Array.Empty<object>() },
            "comm_info_request" => new { status = Ok, comms = new { } },
            _ => null,
        };

    private static object Completion(Request request, HeadlessKernel kernel)
    {
        var (start, matches) = kernel.Complete(request.Code, request.Cursor);
        int from = request.CodePointsBefore(start);
        int to = request.CodePointsBefore(request.Cursor);
        var types = matches.Select(match => new
        {
            start = from,
            end = to,
            text = match.Name,
            type = match.Kind,
        });
        return new
        {
            status = Ok,
            matches = matches.Select(match => match.Name),
            cursor_start = from,
            cursor_end = to,
            metadata = new { _jupyter_types_experimental = types },
        };
    }

    private static object Help(Request request, HeadlessKernel kernel)
    {
        var data = new Dictionary<string, string>();
        if (kernel.Help(request.Code, request.Cursor) is { } help)
            data["text/plain"] = help;
        return new
        {
            status = Ok,
            found = data.Count > 0,
            data,
            metadata = new { },
        };
    }
}
