using System.IO.Compression;
using System.Text.Json;

namespace Gridwright.Reporting.Data;

/// <summary>Deflated data inside a page, which Page/attachments.js unpacks by name when it is needed.</summary>
internal sealed record Attachment(string Name, byte[] Packed)
{
    public static Attachment Json(string name, Action<Utf8JsonWriter> write) => Pack(name, ZLibCompressionStrategy.Default, stream =>
    {
        using var json = new Utf8JsonWriter(stream, new JsonWriterOptions { SkipValidation = true });
        write(json);
    });

    public static Attachment Pack(string name, ZLibCompressionStrategy strategy, Action<Stream> write)
    {
        using var packed = new MemoryStream();
        using (var stream = new ZLibStream(packed, new ZLibCompressionOptions { CompressionLevel = 3, CompressionStrategy = strategy }, leaveOpen: true))
            write(stream);
        return new Attachment(name, packed.ToArray());
    }
}
