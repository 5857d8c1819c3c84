import type { ImportJob, ImportResult } from '../server/formats/import-file.js';
import type { BlocksJob, DrawnBlock } from '../server/lsp/preview/draw-block.js';

/** Runs one job away from the editor's thread. Node and browsers do that differently, so the entry point does. */
export type StartJob<Job, Result> = (job: Job) => { readonly result: Promise<Result>; terminate(): void };

export interface Jobs {
  readonly import: StartJob<ImportJob, ImportResult>;
  readonly blocks: StartJob<BlocksJob, DrawnBlock[]>;
}
