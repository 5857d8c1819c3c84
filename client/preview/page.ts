import { Uri, type Webview } from 'vscode';
import { type Palette, styleSheet } from '../../server/picture/style.js';

/** preview.css and markdown.css set these for each kind of theme. */
export const THEME_PALETTE: Palette = {
  paper: 'var(--paper)',
  ink: 'var(--ink)',
  line: 'var(--line)',
  vertex: 'var(--vertex)',
  outline: 'var(--outline)',
  answer: 'var(--answer)',
  answerVertex: 'var(--answer-vertex)',
  failure: 'var(--failure)',
};

function iconButton(id: string, label: string, key: string, path: string): string {
  const icon = `<svg viewBox="0 0 16 16" aria-hidden="true"><path d="${path}"/></svg>`;
  return `<button id="${id}" aria-label="${label}" title="${label}${key && ` (${key})`}">${icon}</button>`;
}

/** The page holds none of the user's text; that arrives in messages. */
export function previewPage(webview: Webview, extensionUri: Uri): string {
  const resource = (path: string) => webview.asWebviewUri(Uri.joinPath(extensionUri, path)).toString();
  const nonce = crypto.randomUUID();
  // A webview can start a worker only from a blob, so it fetches the worker's script itself.
  const policy = [
    "default-src 'none'",
    `script-src 'nonce-${nonce}' 'wasm-unsafe-eval'`,
    `style-src ${webview.cspSource} 'nonce-${nonce}'`,
    `connect-src ${webview.cspSource}`,
    'worker-src blob:',
    'img-src blob:',
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return `<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
  <title>Graph preview</title>
  <link rel="stylesheet" href="${resource('media/preview.css')}">
  <style nonce="${nonce}">${styleSheet(THEME_PALETTE)}</style>
</head>
<body data-worker="${resource('dist/layout-worker.js')}">
  <header>
    <select id="answer" aria-label="Answer to highlight" title="Answer to highlight"></select>
    <select id="layout" aria-label="Layout" title="Layout">
      <option value="">automatic layout</option>
      <option value="layers">layers</option>
      <option value="springs">springs</option>
      <option value="circle">circle</option>
      <option value="radial">radial</option>
    </select>
    <span class="buttons">
      ${iconButton('zoom-out', 'Zoom out', '-', 'M3 8h10')}
      ${iconButton('zoom-in', 'Zoom in', '+', 'M3 8h10M8 3v10')}
      ${iconButton('fit', 'Fit to the window', '0', 'M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10')}
      ${iconButton('tidy', 'Lay out afresh', '', 'M13 8a5 5 0 1 1-1.6-3.7M12 1.8v3h-3')}
      <button id="export-svg" aria-label="Export as SVG" title="Export as SVG">SVG</button>
      <button id="export-png" aria-label="Export as PNG" title="Export as PNG">PNG</button>
    </span>
  </header>
  <main>
    <svg id="canvas" tabindex="0" role="application" aria-label="Picture of the graph. Arrow keys pan, plus and minus zoom, 0 fits.">
      <g id="world"><g id="graph"></g><g id="cursor"></g><g id="marks"></g><g id="hover"></g></g>
    </svg>
    <p id="message"></p>
    <p id="busy" hidden>Drawing…</p>
  </main>
  <footer>
    <div id="legend" role="status"></div>
    <div id="notes"></div>
  </footer>
  <script nonce="${nonce}" src="${resource('dist/preview.js')}"></script>
</body>
</html>`;
}
