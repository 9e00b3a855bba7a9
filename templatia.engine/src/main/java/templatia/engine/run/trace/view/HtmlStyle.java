package templatia.engine.run.trace.view;

/** The fixed beginning of the page. */
final class HtmlStyle {
  static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <style>
      :root { color-scheme: light dark; --page: #fff; --ink: #1c2128; --faint: #667080; --rule: #dde1e6;
        --panel: #f6f7f9; --green: #146c2e; --on-green: #d5f2dc; --amber: #7d5200; --on-amber: #fdeebf;
        --red: #b3202c; --on-red: #ffdcdc; --mono: 13px/20px ui-monospace, Menlo, Consolas, monospace }
      @media (prefers-color-scheme: dark) {
        :root { --page: #14171c; --ink: #e4e8ee; --faint: #98a2b0; --rule: #333a44; --panel: #1d2229;
          --green: #7ddc96; --on-green: #173d23; --amber: #f0c862; --on-amber: #453511;
          --red: #ff9b9b; --on-red: #561d22 } }
      .matched { --tone: var(--green); --wash: var(--on-green) }
      .partly { --tone: var(--amber); --wash: var(--on-amber) }
      .failed { --tone: var(--red); --wash: var(--on-red) }
      .gap { --tone: var(--faint); --wash: var(--rule) }
      body { max-width: 1400px; margin: 0 auto; padding: 20px 24px; background: var(--page);
        color: var(--ink); font: 14px/20px system-ui, sans-serif }
      header { margin-bottom: 16px; padding: 14px 18px; border-left: 4px solid var(--tone);
        background: var(--panel) }
      h1 { margin: 0; color: var(--tone); font-size: 18px; line-height: 26px }
      p { margin: 4px 0; overflow-wrap: anywhere }
      dl { display: grid; grid-template-columns: auto 1fr; gap: 6px 16px; margin: 10px 0 0 }
      dt, .note, .facts, summary code { color: var(--faint) }
      dd { margin: 0; white-space: pre-wrap; word-break: break-all }
      dd, code, b, .type { font: var(--mono) }
      dd, code { unicode-bidi: bidi-override }
      b { font-weight: 700 }
      mark { background: var(--wash); color: var(--ink); box-shadow: 0 2px var(--tone) }
      mark:empty { border-left: 3px solid var(--tone) }
      details details { margin-left: 4px; padding-left: 11px; border-left: 1px solid var(--rule) }
      summary { display: flex; flex-wrap: wrap; align-items: baseline; padding: 3px 0; cursor: pointer;
        list-style: none }
      summary::-webkit-details-marker { display: none }
      summary:hover { background: var(--panel) }
      summary::before { content: ""; flex: none; margin: 0 7px 0 2px; border: 4px solid transparent;
        border-left: 6px solid var(--faint); border-right: 0 }
      [open] > summary::before { transform: rotate(90deg) }
      .what { flex: 1 1 260px; min-width: 0; padding-right: 16px; overflow-wrap: anywhere }
      summary code { width: 70ch; margin-left: auto; padding-bottom: 2px; overflow: hidden;
        white-space: pre }
      .status { margin-right: 4px; padding: 1px 7px; border-radius: 9px; background: var(--wash);
        color: var(--tone); font-size: 12px; font-weight: 600; white-space: nowrap }
      .type, .note { margin-left: 4px }
      .note { font-size: 13px }
      .attempt > summary .status { background: none; box-shadow: inset 0 0 0 1px var(--tone) }
      .gap > summary b { color: var(--faint); font-weight: 400; font-style: italic }
      .facts { margin: 0 0 0 4px; padding: 2px 0 4px 26px; border-left: 1px solid var(--rule) }
      .facts code { color: var(--ink); white-space: pre-wrap }
      .facts.problem { color: var(--red) }
      @media (max-width: 1000px) {
        summary code { width: 100%; margin-left: 15px; white-space: pre-wrap; word-break: break-all } }
      </style>
      """;

  private HtmlStyle() {}
}
