using System.Security.Cryptography;
using System.Text;

namespace NotebookKit.Cli;

/// <summary>The first line of a record, which says what notebook it was made from.</summary>
/// <param name="Format">The version of the file's layout.</param>
/// <param name="Parameters">The value of each of the notebook's parameters.</param>
/// <param name="Code">A hash of its code, which tells an edited notebook from a stale record.</param>
internal sealed record RecordHeader(int Format, Dictionary<string, string> Parameters, string Code)
{
    public const int Version = 1;

    public static RecordHeader Of(Dictionary<string, string> parameters, IEnumerable<string> codeCells)
    {
        string code = string.Join('\n', codeCells).ReplaceLineEndings("\n");
        return new(Version, parameters, Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(code))));
    }
}
