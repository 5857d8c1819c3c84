import type { Connection, WorkDoneProgressServerReporter } from 'vscode-languageserver';
import type { Progress } from '../analysis/live-analysis.js';
import { definitionOf } from '../questions/question.js';

/** Shorter runs show nothing, since it would only flicker. */
const QUIET_MILLISECONDS = 400;

/** Shows one document's run in the client, if it lasts. The library stays silent where the client has no progress. */
export class RunProgress {
  private latest: Progress | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private reporter: WorkDoneProgressServerReporter | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly onCancel: () => void,
  ) {}

  update(progress: Progress | undefined): void {
    this.latest = progress;
    if (progress) {
      this.timer ??= setTimeout(() => void this.begin().catch(() => undefined), QUIET_MILLISECONDS);
      this.reporter?.report(percentage(progress), message(progress));
      return;
    }
    clearTimeout(this.timer);
    this.reporter?.done();
    this.timer = this.reporter = undefined;
  }

  private async begin(): Promise<void> {
    const { timer } = this;
    const reporter = await this.connection.window.createWorkDoneProgress();
    const { latest } = this;
    reporter.begin('wgraph', latest && percentage(latest), latest && message(latest), true);
    // The run may have ended while the client was asked.
    if (timer !== this.timer) return reporter.done();
    reporter.token.onCancellationRequested(this.onCancel);
    this.reporter = reporter;
  }
}

function percentage({ done, total }: Progress): number {
  return Math.floor((100 * done) / total);
}

function message({ question, done, total }: Progress): string {
  return `${definitionOf(question).topic} (${done + 1} of ${total})`;
}
