namespace NotebookKit.Interactive;

/// <summary>The frame and style that the runner's pages share. A page needs no other file and no network.</summary>
internal static class Page
{
    public static string Of(string title, string head, string body) =>
        $$"""
            <!doctype html>
            <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
            <link rel="icon" href="data:,"><title>{{HtmlTables.Escape(title)}}</title>
            <style>
            body { font: 16px/1.55 Inter, system-ui, sans-serif; color: #222; background: #fff; max-width: 1180px; margin: 0 auto; padding: 24px 20px 80px } p, li { max-width: 900px }
            h1 { font-size: 1.8em; line-height: 1.2 } h2 { margin-top: 2em; border-bottom: 1px solid #ddd } a { color: #0072B2 }
            nav { font-size: 14px; color: #666 } nav a { margin-right: 1em; white-space: nowrap }
            pre, code { font: 13px/1.45 ui-monospace, "DejaVu Sans Mono", Consolas, monospace } :not(pre) > code { background: #f3f4f6; padding: 1px 4px; border-radius: 3px }
            pre { white-space: pre-wrap; overflow-wrap: anywhere; margin: 8px 0 } pre.code { background: #f6f8fa; border-left: 3px solid #0072B2; padding: 8px 12px; margin-top: 14px }
            .keyword { color: #0550ae } .literal { color: #a3400a } .comment { color: #57606a } .error { background: #fdeee6; border-left: 3px solid #D55E00; padding: 8px 12px }
            .prose table { border-collapse: collapse; font-size: 14px } .prose th, .prose td { text-align: left; vertical-align: top; padding: 4px 10px; border-bottom: 1px solid #ddd }
            .formula { display: block; text-align: center; overflow-x: auto; margin: 1em 0 } img { max-width: 100% } .output { overflow-x: auto }
            </style>{{HtmlTables.Style}}{{head}}</head>
            <body>{{body}}</body></html>
            """;
}
