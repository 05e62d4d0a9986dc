using System.Collections.Concurrent;
using PuppeteerSharp;

namespace NotebookKit.Tests;

/// <summary>Chromium with no network: only files and loopback load, and every other request is refused and noted.</summary>
internal sealed class Browser(IBrowser chromium, IPage page) : IAsyncDisposable
{
    public IPage Page => page;

    public ConcurrentQueue<string> Refused { get; } = [];

    public ConcurrentQueue<string> Errors { get; } = [];

    public static async Task<Browser> Open(string url, bool scripts = true)
    {
        var chromium = await Puppeteer.LaunchAsync(
            new()
            {
                ExecutablePath = Repository.Program("chromium"),
                DefaultViewport = new() { Width = 1200, Height = 2400 },
                Args =
                [
                    .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
                    "--disable-background-networking",
                    "--disable-component-update",
                    "--disable-quic",
                    "--no-proxy-server",
                    "--host-resolver-rules=\"MAP * ~NOTFOUND, EXCLUDE 127.0.0.1\"",
                ],
            }
        );
        var browser = new Browser(chromium, await chromium.NewPageAsync());
        browser.Page.DefaultTimeout = 180_000;
        browser.Page.PageError += (_, error) => browser.Errors.Enqueue(error.Message);
        browser.Page.Request += (_, sent) =>
        {
            if (sent.Request.Url.StartsWith("http", StringComparison.Ordinal) && !new Uri(sent.Request.Url).IsLoopback)
                browser.Refused.Enqueue(sent.Request.Url);
        };
        await browser.Page.SetJavaScriptEnabledAsync(scripts);
        await browser.Page.GoToAsync(url, 180_000);
        return browser;
    }

    public Task<IJSHandle> WaitForText(string text) =>
        page.WaitForFunctionAsync(
            "text => document.body.innerText.includes(text)",
            new WaitForFunctionOptions { PollingInterval = 200 },
            text
        );

    /// <summary>Points at the first element that matches, and returns the label that plotly.js shows for it.</summary>
    public async Task<string> Hover(string selector)
    {
        await page.WaitForSelectorAsync(selector);
        for (int tries = 0; ; tries++)
        {
            decimal[] centre = await page.EvaluateFunctionAsync<decimal[]>(
                "s => { const e = document.querySelector(s); e.scrollIntoView({ block: 'center' }); const r = e.getBoundingClientRect(); return [r.x + r.width / 2, r.y + r.height / 2]; }",
                selector
            );
            await page.Mouse.MoveAsync(centre[0] + tries % 2, centre[1]);
            await Task.Delay(300);
            string label = await page.EvaluateFunctionAsync<string>(
                "s => document.querySelector(s).closest('.nbkit-figure').querySelector('.hovertext')?.textContent ?? ''",
                selector
            );
            if (label != "" || tries == 40)
                return label;
        }
    }

    public ValueTask DisposeAsync() => chromium.DisposeAsync();
}
