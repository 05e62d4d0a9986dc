using System.Reflection;
using ScottPlot;
using SkiaSharp;

namespace NotebookKit.Studies;

/// <summary>Fonts that travel with the kit. NuGet has them only inside Avalonia assemblies, which are embedded here and never run.</summary>
internal sealed class BundledFonts : IFontResolver
{
    public const string Inter = "Inter";

    private static readonly Lazy<SKTypeface[]> Faces = new(() =>
    {
        var files = Read(typeof(BundledFonts).Assembly, "inter.dll");
        return [Face(files["Inter-Regular"]), Face(files["Inter-Bold"])];
    });

    public static SKFont Font(float size, bool bold) =>
        new(Faces.Value[bold ? 1 : 0], size)
        {
            Subpixel = true,
            LinearMetrics = true,
            Hinting = SKFontHinting.None,
        };

    /// <summary>Without this, ScottPlot silently draws no text on a machine that has no fonts.</summary>
    public static void UseInter()
    {
        if (Fonts.FontResolvers.OfType<BundledFonts>().Any())
            return;
        Fonts.FontResolvers.Insert(0, new BundledFonts());
        Fonts.Default = Inter;
    }

    /// <summary>The files in an embedded assembly's Avalonia resources, by name without folder or ending.</summary>
    public static Dictionary<string, byte[]> Read(Assembly owner, string resource)
    {
        using var bytes = new MemoryStream();
        owner.GetManifestResourceStream(resource)!.CopyTo(bytes);
        using var reader = new BinaryReader(
            Assembly.Load(bytes.ToArray()).GetManifestResourceStream("!AvaloniaResources")!
        );
        int contents = sizeof(int) + reader.ReadInt32();
        reader.BaseStream.Position += sizeof(int);
        var entries = new (string Path, int Offset, int Size)[reader.ReadInt32()];
        foreach (ref var entry in entries.AsSpan())
            entry = (reader.ReadString(), reader.ReadInt32(), reader.ReadInt32());
        return entries
            .Where(entry => entry.Path.EndsWith(".ttf", StringComparison.Ordinal))
            .ToDictionary(
                entry => Path.GetFileNameWithoutExtension(entry.Path),
                entry =>
                {
                    reader.BaseStream.Position = contents + entry.Offset;
                    return reader.ReadBytes(entry.Size);
                }
            );
    }

    public SKTypeface? CreateTypeface(string fontName, bool bold, bool italic) =>
        fontName == Inter ? Faces.Value[bold ? 1 : 0] : null;

    public SKTypeface? CreateTypeface(string fontName, FontWeight weight, FontSlant slant, FontSpacing spacing) =>
        CreateTypeface(fontName, weight >= FontWeight.SemiBold, false);

    /// <summary>Inter would join "->" into an arrow, and swap in letter forms that cannot be searched for. Hiding its table of substitutions stops both.</summary>
    private static SKTypeface Face(byte[] file)
    {
        file[file.AsSpan().IndexOf("GSUB"u8) + 3]++;
        return SKTypeface.FromData(SKData.CreateCopy(file));
    }
}
