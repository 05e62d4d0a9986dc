using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;

namespace NotebookKit.Interactive;

/// <summary>Shows the text of a cell that starts with <c>#!html</c> or <c>#!markdown</c> as it is.</summary>
internal sealed class VerbatimKernel(string name, string mimeType) : Kernel(name), IKernelCommandHandler<SubmitCode>
{
    public Task HandleAsync(SubmitCode command, KernelInvocationContext context)
    {
        context.DisplayAs(command.Code, mimeType);
        return Task.CompletedTask;
    }
}
