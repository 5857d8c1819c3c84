import { type Diagnostic, MessageType } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Outcome, Task } from '../analysis/task.js';
import type { SpawnWorker } from '../analysis/worker-solver.js';
import { type Client, regardless } from './client.js';
import { diagnosticsOf } from './diagnostics.js';
import { OpenDocument } from './open-document.js';
import { RunProgress } from './progress.js';
import { analysisOptions, type Trigger, triggerFor } from './settings.js';

/** Answers that arrive within this time are sent together; longer where sending them takes long. */
const BATCH_MILLISECONDS = 10;
/** After an edit, the server waits for a pause in typing a quarter as long as its checks take, within these bounds. */
const SHORTEST_PAUSE: Record<Trigger, number> = { save: 5, request: 5, type: 250 };
const LONGEST_PAUSE = 1000;
/** About how fast a whole text is coloured, which editors ask for after every keystroke. */
const CHARACTERS_PER_MILLISECOND = 5000;
/** A save this soon after the last one was handled has queued behind it, and more may be waiting. */
const BURST_MILLISECONDS = 50;

/** Decides when one document is parsed and solved, and keeps the client's view of it current. */
export class DocumentController {
  readonly document: OpenDocument;
  private readonly progress: RunProgress;
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** Runs from an edit until the pause in typing. */
  private typingTimer: ReturnType<typeof setTimeout> | undefined;
  private readonly awaitingPause: (() => void)[] = [];
  private batchMilliseconds = BATCH_MILLISECONDS;
  private hasToldFailure = false;
  private isClosed = false;
  private editedAt = -Infinity;
  private analyzedAt = -Infinity;
  /** Whether a save waits for the next pause. */
  private owesSave = false;

  constructor(
    text: TextDocument,
    private readonly client: Client,
    spawn: SpawnWorker,
  ) {
    this.document = new OpenDocument(text, spawn, (task, outcome) => this.onOutcome(task, outcome));
    this.progress = new RunProgress(client.connection, () => {
      this.document.stop();
      this.publish();
    });
  }

  /** Brings the client up to date, and analyses the text if the settings say so. Opening counts as a save. */
  async update(cause: Trigger): Promise<void> {
    await this.client.settingsKnown;
    await this.document.parse();
    if (this.isClosed) return;
    const { document, trigger } = this;
    const analyzes =
      cause === 'request' || cause === trigger || trigger === 'type' || (this.owesSave && trigger === 'save');
    if (analyzes) {
      if (cause !== 'type' || this.owesSave) this.hasToldFailure = false;
      document.analyze(analysisOptions(this.client.settings));
      this.analyzedAt = performance.now();
    }
    this.owesSave = false;
    this.endTyping();
    if (analyzes && document.analysis.progress) this.publishIn(this.batchMilliseconds);
    else this.publish();
  }

  /** Of a burst of saves, only the first and the last are worked through. */
  onSave(): void {
    this.owesSave ||= performance.now() - this.analyzedAt < BURST_MILLISECONDS;
    if (this.owesSave) this.onEdit();
    else void this.update('save');
  }

  /** Works off a waiting save, so that a request never overtakes it. */
  async catchUp(): Promise<void> {
    if (this.owesSave) await this.update('save');
  }

  onEdit(): void {
    this.editedAt = performance.now();
    const pause = Math.min(LONGEST_PAUSE, Math.max(SHORTEST_PAUSE[this.trigger], this.document.checkMilliseconds / 4));
    this.cancelPublishing();
    clearTimeout(this.typingTimer);
    this.typingTimer = setTimeout(() => void this.update('type'), pause);
  }

  /** After slow work the pause may seem over, and a parse would then hold up the reply. */
  restartPause(): void {
    if (this.typingTimer) this.onEdit();
  }

  /** Settles at the next pause in typing, or at once if nobody types. The larger the text, the longer the pause. */
  async pause(): Promise<void> {
    const wanted = Math.min(LONGEST_PAUSE, this.document.text.getText().length / CHARACTERS_PER_MILLISECOND);
    for (;;) {
      if (this.typingTimer) await new Promise<void>((resolve) => this.awaitingPause.push(resolve));
      const left = this.editedAt + wanted - performance.now();
      if (left <= 0 || this.isClosed) return;
      await new Promise((resolve) => setTimeout(resolve, left));
    }
  }

  close(): void {
    this.stop();
    this.send([]);
  }

  stop(): void {
    this.isClosed = true;
    this.cancelPublishing();
    this.endTyping();
    this.document.stop();
    this.progress.update(undefined);
  }

  private get trigger(): Trigger {
    return triggerFor(this.document.text.uri, this.client.settings);
  }

  private endTyping(): void {
    clearTimeout(this.typingTimer);
    this.typingTimer = undefined;
    for (const resolve of this.awaitingPause.splice(0)) resolve();
  }

  private onOutcome(task: Task, outcome: Outcome): void {
    if ('failure' in outcome && !this.hasToldFailure) {
      this.hasToldFailure = true;
      const remedy = this.trigger === 'save' ? 'Save the file' : 'Analyse the file';
      this.client.tell(MessageType.Error, `wgraph: the solver failed: ${outcome.failure}. ${remedy} to try again.`);
    }
    if (task.kind !== 'answer' || this.typingTimer) return;
    if (!this.document.analysis.progress) this.publish();
    else if (this.timer === undefined) this.publishIn(this.batchMilliseconds);
  }

  private publishIn(milliseconds: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.publish(), milliseconds);
  }

  private cancelPublishing(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  private publish(): void {
    this.cancelPublishing();
    const [start, wasParsed] = [performance.now(), this.document.isParsed];
    this.send(diagnosticsOf(this.document, this.client));
    if (wasParsed) this.batchMilliseconds = Math.max(BATCH_MILLISECONDS, 4 * (performance.now() - start));
    this.client.refreshAnswers();
    this.progress.update(this.document.analysis.progress);
  }

  private send(diagnostics: Diagnostic[]): void {
    const { uri, version } = this.document.text;
    regardless(this.client.connection.sendDiagnostics({ uri, version, diagnostics }));
  }
}
