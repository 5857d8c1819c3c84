import type { Position, Range, TextEdit } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { applyEdits, type Edit, replace } from '../../language/edit.js';
import { type Span, spanBetween } from '../../language/problem.js';
import { remark } from '../../language/remark.js';
import { type MarkedText, type MarkedWord, markText, nameAt } from '../../language/roles.js';
import { LiveAnalysis } from '../analysis/live-analysis.js';
import type { AnalysisOptions } from '../analysis/options.js';
import { Report } from '../analysis/report.js';
import type { Outcome, Task } from '../analysis/task.js';
import type { SpawnWorker } from '../analysis/worker-solver.js';
import { readWgraph, type SourceFile, type SourceGraph } from '../model/read-wgraph.js';
import { LIMIT_SETTINGS } from './settings.js';

/** Editors are slow to apply more edits than this, so they get them as one. */
const MOST_EDITS = 2000;

/**
 * A document with its syntax and its answers. Answers are looked up by the content of the graph in the current text,
 * so those of an edited graph are not found, and those of a graph that only moved appear at its new place.
 */
export class OpenDocument {
  readonly analysis: LiveAnalysis;
  /** How long the last parse took. */
  parseMilliseconds = 0;
  private parsed: { readonly text: string; readonly file: SourceFile } | undefined;
  private scanned: { readonly text: string; readonly marked: MarkedText } | undefined;
  private readonly waiters = new Set<() => void>();

  constructor(
    readonly text: TextDocument,
    spawn: SpawnWorker,
    onOutcome: (task: Task, outcome: Outcome) => void,
  ) {
    this.analysis = new LiveAnalysis(spawn, (task, outcome) => {
      onOutcome(task, outcome);
      this.wake();
    });
  }

  get isParsed(): boolean {
    return this.parsed?.text === this.text.getText();
  }

  /** The current text, parsed on first use. */
  get file(): SourceFile {
    if (this.parsed && this.isParsed) return this.parsed.file;
    // The old tree goes first, so that a large file never needs room for two.
    this.parsed = undefined;
    const start = performance.now();
    const text = this.text.getText();
    this.parsed = { text, file: readWgraph(text) };
    this.parseMilliseconds = performance.now() - start;
    return this.parsed.file;
  }

  /** The current text's words with their roles, which take no parse. */
  get marked(): MarkedText {
    const text = this.text.getText();
    const old = this.scanned;
    if (old?.text === text) return old.marked;
    this.scanned = { text, marked: old ? remark(old.marked, old.text, text) : markText(text) };
    return this.scanned.marked;
  }

  nameAt(position: Position): MarkedWord | undefined {
    return nameAt(this.marked, this.text.offsetAt(position));
  }

  analyze(options: AnalysisOptions): void {
    this.analysis.solve(
      this.file.graphs.flatMap(({ model }) => model ?? []),
      options,
    );
    this.wake();
  }

  stop(): void {
    this.analysis.stop();
    this.wake();
  }

  /** Nothing where the graph has errors, or has changed since it was analysed. */
  reportOf({ model }: SourceGraph): Report | undefined {
    const results = model && this.analysis.resultsFor(model.named.graph);
    return results && new Report(model, results, LIMIT_SETTINGS);
  }

  range({ offset, end }: Span): Range {
    return { start: this.text.positionAt(offset), end: this.text.positionAt(end) };
  }

  span({ start, end }: Range): Span {
    return { offset: this.text.offsetAt(start), end: this.text.offsetAt(end) };
  }

  textOf({ offset, end }: Span): string {
    return this.text.getText().slice(offset, end);
  }

  textEdits(edits: readonly Edit[]): TextEdit[] {
    let inOrder = edits.toSorted((a, b) => a.offset - b.offset);
    if (edits.length > MOST_EDITS) {
      const span = spanBetween(inOrder[0], inOrder[edits.length - 1]);
      inOrder = [replace(span, applyEdits(this.text.getText().slice(0, span.end), inOrder).slice(span.offset))];
    }
    return inOrder.map((edit) => ({ range: this.range(edit), newText: edit.text }));
  }

  /** Waits until the analysis has brought the condition about, but no longer than given. */
  until(condition: () => boolean, milliseconds: number): Promise<void> {
    if (condition()) return Promise.resolve();
    return new Promise((resolve) => {
      const finish = () => {
        clearTimeout(timer);
        this.waiters.delete(waiter);
        resolve();
      };
      const waiter = () => condition() && finish();
      const timer = setTimeout(finish, milliseconds);
      this.waiters.add(waiter);
    });
  }

  private wake(): void {
    for (const waiter of this.waiters) waiter();
  }
}
