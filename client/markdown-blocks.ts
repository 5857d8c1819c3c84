// Shows `wgraph` blocks in Markdown's preview. That renders at once and solving takes time, so a block is shown from
// a store of drawings, and the preview is refreshed when a missing one is ready.
import { commands, type Disposable, workspace } from 'vscode';
import type { DrawnBlock } from '../server/lsp/preview/draw-block.js';
import { escapeXml } from '../server/picture/markup.js';
import { styleSheet } from '../server/picture/style.js';
import type { Jobs } from './jobs.js';
import { THEME_PALETTE } from './preview/page.js';

interface Token {
  readonly info: string;
  readonly content: string;
  readonly map: readonly number[] | null;
}

type RenderRule = (
  tokens: readonly Token[],
  at: number,
  options: unknown,
  env: { currentDocument?: unknown } | undefined,
  self: unknown,
) => string;

/** As much of markdown-it as is used. */
export interface MarkdownIt {
  readonly renderer: { readonly rules: { fence: RenderRule } };
}

const PAUSE_MILLISECONDS = 250;
/** A longer block is drawn after the others and alone, so that they do not wait for it. */
const LONGEST_SMALL_BLOCK = 10_000;
/** Beyond so many drawings, those go that have not been shown for a while. */
const MOST_KEPT = 100;
const KEPT_MILLISECONDS = 120_000;

const STYLES = `<style>.wgraph-block svg {${styleSheet(THEME_PALETTE)}}</style>`;

export class MarkdownBlocks implements Disposable {
  private readonly drawn = new Map<string, { readonly block: DrawnBlock; shownAt: number }>();
  /** By a block's place in its document: the text to draw next, and the last that was shown. */
  private readonly wanted = new Map<string, string>();
  private readonly shown = new Map<string, string>();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private running: { terminate(): void } | undefined;
  private readonly watcher = workspace.onDidChangeConfiguration((change) => {
    if (!change.affectsConfiguration('wgraph') || this.drawn.size === 0) return;
    this.drawn.clear();
    refreshPreviews();
  });

  constructor(private readonly start: Jobs['blocks']) {}

  extend<Markdown extends MarkdownIt>(markdown: Markdown): Markdown {
    const { rules } = markdown.renderer;
    const asCode = rules.fence;
    const isBlock = ({ info }: Token) => info.trim().toLowerCase() === 'wgraph';
    rules.fence = (tokens, at, options, env, self) => {
      const source = () => asCode(tokens, at, options, env, self);
      if (!isBlock(tokens[at])) return source();
      const place = `${String(env?.currentDocument)} ${tokens.slice(0, at).filter(isBlock).length}`;
      const { block, isStale } = this.drawingOf(tokens[at].content, place);
      if (!block) return source();
      // The preview scrolls along with the editor by these two attributes.
      const attributes = `class="wgraph-block code-line${isStale ? ' wgraph-stale' : ''}" data-line="${tokens[at].map?.[0] ?? 0}"`;
      return `${block.needsSource ? source() : ''}<div ${attributes}>${STYLES}${block.html}</div>\n`;
    };
    return markdown;
  }

  dispose(): void {
    this.wanted.clear();
    clearTimeout(this.timer);
    this.running?.terminate();
    this.watcher.dispose();
  }

  /** While a changed block is being drawn, its last drawing stands in. */
  private drawingOf(text: string, place: string): { block?: DrawnBlock; isStale: boolean } {
    const known = this.drawn.get(text);
    if (known) {
      known.shownAt = Date.now();
      this.shown.set(place, text);
      this.wanted.delete(place);
      return { block: known.block, isStale: false };
    }
    this.wanted.set(place, text);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.drawWanted(), this.shown.has(place) ? PAUSE_MILLISECONDS : 0);
    const earlier = this.shown.get(place);
    return { block: earlier === undefined ? undefined : this.drawn.get(earlier)?.block, isStale: true };
  }

  private async drawWanted(): Promise<void> {
    const missing = [...new Set(this.wanted.values())].filter((text) => !this.drawn.has(text));
    if (this.running || missing.length === 0) return;
    const small = missing.filter(({ length }) => length <= LONGEST_SMALL_BLOCK);
    const texts = small.length > 0 ? small : missing.slice(0, 1);
    const settings: unknown = JSON.parse(JSON.stringify(workspace.getConfiguration().get('wgraph', {})));
    const job = (this.running = this.start({ texts, settings }));
    const blocks = await job.result.catch((error: unknown) => texts.map(() => failure(error)));
    job.terminate();
    this.running = undefined;

    this.forgetUnused();
    texts.forEach((text, at) => this.drawn.set(text, { block: blocks[at], shownAt: Date.now() }));
    for (const [place, text] of this.wanted) if (texts.includes(text)) this.wanted.delete(place);
    refreshPreviews();
    await this.drawWanted();
  }

  private forgetUnused(): void {
    if (this.drawn.size <= MOST_KEPT) return;
    const inSight = new Set(this.shown.values());
    for (const [text, { shownAt }] of this.drawn)
      if (!inSight.has(text) && Date.now() - shownAt > KEPT_MILLISECONDS) this.drawn.delete(text);
  }
}

function refreshPreviews(): void {
  void commands.executeCommand('markdown.preview.refresh');
}

function failure(error: unknown): DrawnBlock {
  const reason = error instanceof Error ? error.message : String(error);
  return { html: `<p class="wgraph-fails">This block could not be drawn: ${escapeXml(reason)}</p>`, needsSource: true };
}
