using System.Reflection;
using System.Text;
using Gridwright.Reporting.Data;

namespace Gridwright.Reporting;

/// <summary>
/// Puts the style, the scripts and a page's data into one file. Users' text is only ever inside the attachments, as base64,
/// and the content policy keeps the page off the network.
/// </summary>
internal static class HtmlPage
{
    private const string Folder = "page/", Script = ".js";

    private static readonly Assembly Resources = typeof(HtmlPage).Assembly;

    /// <param name="stream">Takes the page.</param>
    /// <param name="entry">The module in Page/ that draws it, without ".js".</param>
    /// <param name="attachments">The data that this module reads. Their names are ours, never a user's.</param>
    public static void Write(Stream stream, string entry, IEnumerable<Attachment> attachments)
    {
        void Text(string text) => stream.Write(Encoding.UTF8.GetBytes(text));
        Text("""
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline' data:; style-src 'unsafe-inline'; img-src data:">
            <meta name="generator" content="Gridwright">
            <link rel="icon" href="data:,">
            <title>Gridwright report</title>
            <style>

            """);
        stream.Write(Resource($"{Folder}style.css"));
        Text("</style>\n</head>\n<body>\n<noscript>This report draws its charts with JavaScript. Open it in a browser that allows scripts.</noscript>\n");
        foreach (var attachment in attachments)
            Text($"<script type=\"application/octet-stream\" id=\"{attachment.Name}\">{Convert.ToBase64String(attachment.Packed)}</script>\n");
        Text("<script>\n");
        stream.Write(Resource("plotly.js"));
        Text($"\n</script>\n<script type=\"importmap\">{{\"imports\": {{\n{Imports()}\n}}}}</script>\n");
        Text($"<script type=\"module\">import \"#{entry}\";</script>\n</body>\n</html>\n");
    }

    /// <summary>An import map lets the modules stay modules inside one file, so that building needs no bundler.</summary>
    private static string Imports() => string.Join(",\n", Resources.GetManifestResourceNames()
        .Where(name => name.StartsWith(Folder, StringComparison.Ordinal) && name.EndsWith(Script, StringComparison.Ordinal))
        .Order(StringComparer.Ordinal)
        .Select(name => $"\"#{name[Folder.Length..^Script.Length]}\": \"data:text/javascript;charset=utf-8;base64,{Convert.ToBase64String(Resource(name))}\""));

    private static byte[] Resource(string name)
    {
        using var stream = Resources.GetManifestResourceStream(name)!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }
}
