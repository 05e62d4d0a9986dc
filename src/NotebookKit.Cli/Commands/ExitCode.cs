namespace NotebookKit.Cli;

/// <summary>What <c>nbkit</c> tells the script that called it.</summary>
internal static class ExitCode
{
    public const int Success = 0;

    /// <summary>The work failed or was interrupted.</summary>
    public const int Failure = 1;

    public const int BadInput = 2;

    public static int Of(bool succeeded) => succeeded ? Success : Failure;
}
