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
/** Answers that come this soon after a pause in typing replace the old ones in one step, so that nothing flickers. */
const GRACE_MILLISECONDS = 400;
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
  private hasPublished = false;
  private isClosed = false;
  private editedAt = -Infinity;
  private analyzedAt = -Infinity;
  /** Whether a save waits for the next pause. */
  private owesSave = false;
  /** The version that was saved, until its answers are noted as those to compare with. */
  private savedVersion: number | undefined;
  private analyzedVersion: number | undefined;
  private graceEnd = -Infinity;

  constructor(
    text: TextDocument,
    private readonly client: Client,
    spawn: SpawnWorker,
  ) {
    this.document = new OpenDocument(text, spawn, (task, outcome) => this.onOutcome(task, outcome));
    this.savedVersion = text.version;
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
    const isSave = cause === 'save' || this.owesSave;
    const analyzes = cause === 'request' || trigger === 'type' || (isSave && trigger === 'save');
    if (analyzes) {
      if (cause !== 'type' || this.owesSave) this.hasToldFailure = false;
      document.analyze(analysisOptions(this.client.settings));
      [this.analyzedAt, this.analyzedVersion] = [performance.now(), document.text.version];
    }
    const isRunning = analyzes && document.analysis.progress !== undefined;
    this.keepHistory(isRunning && trigger === 'save');
    this.owesSave = false;
    const grace = isRunning && trigger === 'type' && this.hasPublished ? GRACE_MILLISECONDS : 0;
    this.graceEnd = performance.now() + grace;
    this.endTyping();
    if (isRunning) this.publishIn(Math.max(grace, this.batchMilliseconds));
    else this.publish();
  }

  onSave(): void {
    this.savedVersion = this.document.text.version;
    this.analyzeAsOnSave();
  }

  /** Of a burst of saves, only the first and the last are worked through. */
  analyzeAsOnSave(): void {
    this.owesSave ||= performance.now() - this.analyzedAt < BURST_MILLISECONDS;
    if (this.owesSave) this.awaitPause();
    else void this.update('save');
  }

  /** Works off a waiting save, so that a request never overtakes it. */
  async catchUp(): Promise<void> {
    if (this.owesSave) await this.update('save');
  }

  onEdit(): void {
    this.document.history.noteEdit();
    this.awaitPause();
  }

  private awaitPause(): void {
    this.editedAt = performance.now();
    const pause = Math.min(LONGEST_PAUSE, Math.max(SHORTEST_PAUSE[this.trigger], this.document.checkMilliseconds / 4));
    this.cancelPublishing();
    clearTimeout(this.typingTimer);
    this.typingTimer = setTimeout(() => void this.update('type'), pause);
  }

  /** After slow work the pause may seem over, and a parse would then hold up the reply. */
  restartPause(): void {
    if (this.typingTimer) this.awaitPause();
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

  /** Settles once a run that typing has started has ended, or is taking too long to wait for. */
  quickAnswers(): Promise<void> {
    const { document } = this;
    const left = this.graceEnd - performance.now();
    return document.until(() => left <= 0 || !document.analysis.progress, left);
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
    return triggerFor(this.document, this.client.settings);
  }

  private keepHistory(bringsAnswers: boolean): void {
    const { history, file, text } = this.document;
    const versions = this.document.versions();
    history.record(file, versions);
    if (this.savedVersion === undefined) return;
    // Where typing has overtaken the save, its answers will never be known.
    history.markSaved(file, this.savedVersion === text.version ? versions : [], bringsAnswers);
    this.savedVersion = undefined;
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
    if (this.document.analysis.progress) {
      if (this.timer === undefined) this.publishIn(this.batchMilliseconds);
    } else if (this.trigger === 'type' && this.analyzedVersion !== this.document.text.version) {
      // The run seemed slow when the text last changed, but was only slow to start.
      void this.update('type');
    } else this.publish();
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
    this.hasPublished = true;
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
