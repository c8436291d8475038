import { createHash } from 'node:crypto';
import { copyButtons } from './browser/copy-buttons.js';
import { Markup, markup } from './markup.js';
import { STYLE } from './style.js';

/** One file that loads nothing else, and runs no script but these functions. */
export function htmlPage(title: string, content: Markup, scripts: readonly (() => void)[] = []): string {
  const script = [copyButtons, ...scripts].map((own) => `(${own.toString()})();`).join('\n');
  const policy = `default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-${createHash('sha256').update(script).digest('base64')}'`;
  const page = markup`<!doctype html><html lang="en"><head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${title}</title>
    <link rel="icon" href="data:,">
    <style>${new Markup(STYLE)}</style>
  </head><body><main>${content}</main><script>${new Markup(script)}</script></body></html>`;
  return `${page.html}\n`;
}
