using Microsoft.Playwright;

namespace Gridwright.Reporting.Tests.Support;

/// <summary>A test that needs Chromium. Without one it is skipped, and says why.</summary>
public sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() => Skip = Browser.Executable is null ? "No Chromium is on PATH. Install it, or set GRIDWRIGHT_CHROMIUM to its path." : null;
}

/// <summary>The system's Chromium, started once for a class of tests.</summary>
public sealed class Browser : IAsyncLifetime
{
    private IPlaywright? driver;
    private IBrowser? chromium;

    public static string? Executable { get; } = Environment.GetEnvironmentVariable("GRIDWRIGHT_CHROMIUM") is { Length: > 0 } given
        ? given
        : (from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
           from name in (string[])["chromium", "chromium-browser", "google-chrome", "chrome.exe"]
           select Path.Combine(folder, name)).FirstOrDefault(File.Exists);

    public async Task InitializeAsync()
    {
        if (Executable is null)
            return;
        driver = await Playwright.CreateAsync();
        chromium = await driver.Chromium.LaunchAsync(new BrowserTypeLaunchOptions
        {
            ExecutablePath = Executable,
            Args = ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update", "--disable-sync"],
        });
    }

    public async Task DisposeAsync()
    {
        if (chromium is not null)
            await chromium.DisposeAsync();
        driver?.Dispose();
    }

    internal Task<Tab> Open(Report report) => Open(report.Save);

    /// <param name="save">Writes the page to the path that it is given.</param>
    internal async Task<Tab> Open(Action<string> save)
    {
        var tab = new Tab(await chromium!.NewPageAsync());
        await tab.Load(save);
        return tab;
    }
}
