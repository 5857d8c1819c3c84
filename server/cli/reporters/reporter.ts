import type { Diagnostic } from '../diagnostic.js';

/** One form of the output of `wgraph check`. */
export interface Reporter {
  add(diagnostic: Diagnostic): void;
  end?(): void;
}

const REPORTERS = {
  text: async () => (await import('./text.js')).textReporter,
  github: async () => (await import('./github.js')).githubReporter,
  sarif: async () => new (await import('./sarif.js')).SarifReporter(),
};

export type ReporterName = keyof typeof REPORTERS;

export const REPORTER_NAMES = Object.keys(REPORTERS);

export function loadReporter(name: ReporterName): Promise<Reporter> {
  return REPORTERS[name]();
}
