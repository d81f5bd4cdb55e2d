using System.Collections.Concurrent;
using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace Gridwright.Reporting.Tests.Support;

/// <summary>An open report. Whenever it has been drawn, it must have logged nothing and asked for nothing but itself.</summary>
internal sealed class Tab(IPage page) : IAsyncDisposable
{
    private readonly Scratch scratch = new();
    private readonly ConcurrentQueue<string> faults = [];

    public IPage Page => page;

    public async Task Load(Action<string> save)
    {
        var address = new Uri(scratch["report.html"]).AbsoluteUri;
        save(scratch["report.html"]);
        page.SetDefaultTimeout(120_000);
        page.Console += (_, message) => faults.Enqueue($"{message.Type}: {message.Text}");
        page.PageError += (_, error) => faults.Enqueue(error);
        page.Request += (_, request) =>
        {
            if (request.Url != address && !request.Url.StartsWith("data:", StringComparison.Ordinal))
                faults.Enqueue($"request: {request.Url}");
        };
        await page.GotoAsync(address);
        await Drawn();
    }

    public async Task Drawn()
    {
        await page.WaitForSelectorAsync("body[data-state=ready], body[data-state=failed]");
        Assert.Empty(faults);
    }

    public async Task Choose(string filter, string option)
    {
        await page.SelectOptionAsync($"select[name={filter}]", new SelectOptionValue { Label = option });
        await Drawn();
    }

    public ILocator Figure(string title) => page.Locator("figure").Filter(new() { Has = page.Locator("h3").And(page.GetByText(title, new() { Exact = true })) });

    public async Task<string> TextOf(string selector) => string.Join('\n', await page.Locator(selector).AllTextContentsAsync());

    /// <summary>The lines of a figure's download.</summary>
    public async Task<string[]> Download(string title)
    {
        Assert.Contains(title, await page.Locator("h3").AllTextContentsAsync());
        var download = await page.RunAndWaitForDownloadAsync(() => Figure(title).Locator(".download").DispatchEventAsync("click"));
        Assert.EndsWith(".csv", download.SuggestedFilename, StringComparison.Ordinal);
        return await File.ReadAllLinesAsync((await download.PathAsync())!);
    }

    /// <summary>The numbers of a figure's download, by the first cell of their row and by column.</summary>
    public async Task<Dictionary<(string Row, string Column), double>> Numbers(string title)
    {
        var rows = Array.ConvertAll(await Download(title), line =>
            Regex.Matches(line, "(?<=^|,)(\"([^\"]|\"\")*\"|[^,]*)").Select(cell => cell.Value.Trim('"')).ToArray());
        var numbers = new Dictionary<(string, string), double>();
        foreach (var (row, column) in rows.Skip(1).SelectMany(row => Enumerable.Range(1, row.Length - 1).Select(column => (row, column))))
        {
            if (double.TryParse(row[column], CultureInfo.InvariantCulture, out var number))
                numbers[(row[0], rows[0][column])] = number;
        }

        return numbers;
    }

    public async ValueTask DisposeAsync()
    {
        await page.CloseAsync();
        scratch.Dispose();
    }
}
