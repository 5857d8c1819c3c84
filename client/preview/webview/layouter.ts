import type { Figure } from '../../../server/picture/figure.js';
import type { Drawing, LayoutOptions } from '../../../server/picture/layout.js';

export interface LayoutJob {
  readonly figure: Figure;
  readonly options: LayoutOptions;
}

export type LayoutReply = { readonly drawing: Drawing } | { readonly failure: string };

/** Lays out one figure at a time in a worker. Graphviz never yields, so a newer job ends the worker of an older one. */
export class Layouter {
  private readonly script: Promise<string>;
  private worker: Worker | undefined;
  private settle: ((reply: LayoutReply | undefined) => void) | undefined;

  constructor(scriptUrl: string) {
    this.script = fetch(scriptUrl).then(async (response) => URL.createObjectURL(await response.blob()));
  }

  /** Yields nothing if it is cancelled. */
  run(job: LayoutJob): Promise<LayoutReply | undefined> {
    this.cancel();
    return new Promise((resolve) => {
      this.settle = resolve;
      this.script
        .then((script) => {
          if (this.settle === resolve) (this.worker ??= this.start(script)).postMessage(job);
        })
        .catch((error: unknown) => this.finish({ failure: String(error) }));
    });
  }

  cancel(): void {
    if (this.settle) this.finish(undefined);
  }

  private start(script: string): Worker {
    const worker = new Worker(script);
    const receive = (reply: LayoutReply) => worker === this.worker && this.finish(reply);
    worker.onmessage = ({ data }: MessageEvent<LayoutReply>) => receive(data);
    worker.onerror = ({ message }) => receive({ failure: message });
    return worker;
  }

  private finish(reply: LayoutReply | undefined): void {
    if (!reply || 'failure' in reply) {
      this.worker?.terminate();
      this.worker = undefined;
    }
    this.settle?.(reply);
    this.settle = undefined;
  }
}
