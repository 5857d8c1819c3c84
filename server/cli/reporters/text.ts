import { type Diagnostic, formatDiagnostic } from '../diagnostic.js';
import type { Reporter } from './reporter.js';

export const textReporter: Reporter = {
  add(diagnostic) {
    (isAboutTheRun(diagnostic) ? console.error : console.log)(formatDiagnostic(diagnostic));
  },
};

/** These are no results, and go to standard error as with every other command. */
function isAboutTheRun({ code, ask }: Diagnostic): boolean {
  return ask !== undefined || code === 'note' || code === 'unreadable-file' || code === 'bad-input';
}
