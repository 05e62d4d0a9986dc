using System.Security.Cryptography;
using System.Text;

namespace NotebookKit.Tests;

/// <summary>The known optima, fronts and digests in <c>tests/fixtures/reference</c>, which every clone has.</summary>
internal static class ReferenceValues
{
    private const int DigestLength = 16;

    public static string[][] Rows(string file) =>
        [.. Repository.Rows(Path.Combine(Repository.Root, "tests", "fixtures", "reference", file))];

    /// <summary>The digest of an instance's integers, written with single spaces.</summary>
    public static string Digest(string integers) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.ASCII.GetBytes(integers)))[..DigestLength];
}
