import type { Position, Range, TextEdit } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { BlockCache, type Blocks } from '../../language/block-cache.js';
import { applyEdits, type Edit, replace } from '../../language/edit.js';
import { type Named, nameAt } from '../../language/mentions.js';
import { type Span, spanBetween } from '../../language/span.js';
import { LiveAnalysis } from '../analysis/live-analysis.js';
import type { AnalysisOptions } from '../analysis/options.js';
import { Report } from '../analysis/report.js';
import type { Outcome, Task } from '../analysis/task.js';
import type { SpawnWorker } from '../analysis/worker-solver.js';
import { readBlocks, type SourceFile, type SourceGraph } from '../model/read-wgraph.js';
import { History, type Version } from './history/history.js';
import { ShownAnswers } from './history/shown-answers.js';
import { nextTurn } from './next-turn.js';
import { LIMIT_SETTINGS } from './settings.js';

/** Editors are slow to apply more edits than this, so they get them as one. */
const MOST_EDITS = 2000;
/** How long a parse runs before the server looks at its messages again. */
const SLICE_MILLISECONDS = 5;
/** So many are parsed however slow the machine, so that an edit or a small file never finds the parse unfinished. */
const BLOCKS_OF_AN_EDIT = 4;

/**
 * A document with its syntax and its answers. Answers are looked up by the content of the graph in the current text,
 * so those of an edited graph are not found, and those of a graph that only moved appear at its new place.
 */
export class OpenDocument {
  readonly analysis: LiveAnalysis;
  /** How long the checks of the whole text last took. Unlike the parse, they run again after every edit. */
  checkMilliseconds = 0;
  readonly history = new History();
  private readonly cache = new BlockCache();
  private parsed: { readonly text: string; readonly file: SourceFile } | undefined;
  private parsing: { readonly text: string; readonly steps: Generator<void, Blocks> } | undefined;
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

  /** The current text, parsed on first use. After an edit, that takes only the changed lines. */
  get file(): SourceFile {
    return this.parseFor(Infinity) as SourceFile;
  }

  /** Works on the parse for a moment. Nothing if that does not finish it, as in a large file that was just opened. */
  get fileIfReady(): SourceFile | undefined {
    return this.parseFor(SLICE_MILLISECONDS);
  }

  /** Parses in slices, between which other requests are served. */
  async parse(): Promise<void> {
    while (!this.fileIfReady) await nextTurn();
  }

  nameAt(position: Position): Named | undefined {
    return nameAt(this.file.syntax, this.text.offsetAt(position));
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

  /** The same, with earlier answers in place of those that are missing. */
  answersOf(graph: SourceGraph): ShownAnswers {
    const { analyzed, saved } = this.history.of(this.file, graph);
    return new ShownAnswers(this.text.getText(), graph, this.reportOf(graph), analyzed, saved);
  }

  /** The graphs that are analysed as they stand, or are being so. */
  versions(): Version[] {
    const text = this.text.getText();
    return this.file.graphs.flatMap((graph) => {
      const report = this.reportOf(graph);
      return report ? { text, graph, report } : [];
    });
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

  private parseFor(milliseconds: number): SourceFile | undefined {
    const text = this.text.getText();
    if (this.parsed?.text === text) return this.parsed.file;
    if (this.parsing?.text !== text) this.parsing = { text, steps: this.cache.blocksOf(text) };
    const deadline = performance.now() + milliseconds;
    for (let blocks = 1; ; blocks++) {
      const step = this.parsing.steps.next();
      const now = performance.now();
      if (step.done) {
        this.parsing = undefined;
        this.parsed = { text, file: readBlocks(step.value, this.parsed?.file) };
        this.checkMilliseconds = performance.now() - now;
        return this.parsed.file;
      }
      if (now > deadline && blocks > BLOCKS_OF_AN_EDIT) return undefined;
    }
  }

  private wake(): void {
    for (const waiter of this.waiters) waiter();
  }
}

/** Responds once the document is parsed, or gives null if it is not open. */
export type WithDocument = <T>(uri: string, respond: (document: OpenDocument) => T | Promise<T>) => Promise<T | null>;
