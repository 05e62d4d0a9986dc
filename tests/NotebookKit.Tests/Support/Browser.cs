using System.Collections.Concurrent;
using System.Diagnostics;
using PuppeteerSharp;
using Xunit.Sdk;

namespace NotebookKit.Tests;

/// <summary>Chromium with no network: only files and loopback load, and other requests are refused and noted.</summary>
internal sealed class Browser : IAsyncDisposable
{
    /// <summary>A busy machine can take minutes to start a kernel or to draw a page of figures.</summary>
    private const int PatienceMilliseconds = 180_000;

    private const int PollMilliseconds = 200;

    private const string ScrollToCentre = """
        selector => {
          const element = document.querySelector(selector);
          element.scrollIntoView({ block: 'center' });
          const box = element.getBoundingClientRect();
          return [box.x + box.width / 2, box.y + box.height / 2];
        }
        """;

    private const string ReadHoverLabel = """
        selector => {
          const figure = document.querySelector(selector).closest('.nbkit-figure');
          return figure.querySelector('.hovertext')?.textContent ?? '';
        }
        """;

    private static readonly string[] Offline =
    [
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-quic",
        "--no-proxy-server",
        "--host-resolver-rules=\"MAP * ~NOTFOUND, EXCLUDE 127.0.0.1\"",
    ];

    private readonly IBrowser chromium;

    private Browser(IBrowser chromium, IPage page)
    {
        this.chromium = chromium;
        Page = page;
        page.DefaultTimeout = PatienceMilliseconds;
        page.PageError += (_, error) => Errors.Enqueue(error.Message);
        page.Request += (_, sent) =>
        {
            string url = sent.Request.Url;
            if (url.StartsWith("http", StringComparison.Ordinal) && !new Uri(url).IsLoopback)
                Refused.Enqueue(url);
        };
    }

    public IPage Page { get; }

    /// <summary>The addresses on the network that the page asked for.</summary>
    public ConcurrentQueue<string> Refused { get; } = [];

    /// <summary>What the page's scripts threw.</summary>
    public ConcurrentQueue<string> Errors { get; } = [];

    public static async Task<Browser> Open(string url, bool scripts = true)
    {
        var options = new LaunchOptions
        {
            ExecutablePath = Repository.Program("chromium"),
            DefaultViewport = new() { Width = 1200, Height = 2400 },
            Args = Environment.IsPrivilegedProcess ? ["--no-sandbox", .. Offline] : Offline,
        };
        var chromium = await Puppeteer.LaunchAsync(options);
        var browser = new Browser(chromium, await chromium.NewPageAsync());
        await browser.Page.SetJavaScriptEnabledAsync(scripts);
        await browser.Page.GoToAsync(url, PatienceMilliseconds);
        return browser;
    }

    /// <summary>
    /// Repeats an assertion until it holds, since a page answers an action in its own time. If it never does, its last
    /// failure is thrown.
    /// </summary>
    public static async Task Eventually(Func<Task> assertion)
    {
        var clock = Stopwatch.StartNew();
        while (true)
        {
            try
            {
                await assertion();
                return;
            }
            catch (XunitException) when (clock.ElapsedMilliseconds < PatienceMilliseconds)
            {
                await Task.Delay(PollMilliseconds);
            }
        }
    }

    /// <summary>Evaluates an expression in the page until an assertion holds of its value.</summary>
    public Task Eventually<T>(string expression, Action<T> assertion) =>
        Eventually(async () => assertion(await Page.EvaluateExpressionAsync<T>(expression)));

    public Task WaitForText(string text) =>
        Eventually<string>("document.body.innerText", shown => Assert.Contains(text, shown));

    /// <summary>Waits until every figure has replaced its still image by a live chart.</summary>
    public Task WaitForLiveFigures() =>
        Eventually<int>("document.querySelectorAll('.nbkit-figure > img').length", stills => Assert.Equal(0, stills));

    /// <summary>Points at the first element that matches, until plotly.js shows a label, and returns that.</summary>
    public async Task<string> Hover(string selector)
    {
        await Page.WaitForSelectorAsync(selector);
        string label = "";
        await Eventually(async () =>
        {
            decimal[] centre = await Page.EvaluateFunctionAsync<decimal[]>(ScrollToCentre, selector);
            // A label appears only when the pointer moves, so it comes from one pixel aside.
            await Page.Mouse.MoveAsync(centre[0] + 1, centre[1]);
            await Page.Mouse.MoveAsync(centre[0], centre[1]);
            label = await Page.EvaluateFunctionAsync<string>(ReadHoverLabel, selector);
            Assert.NotEmpty(label);
        });
        return label;
    }

    public ValueTask DisposeAsync() => chromium.DisposeAsync();
}
