import type { GraphModel } from '../analysis/model.js';
import { type AskProblem, putAsks } from '../model/asks.js';
import { type Diagnostic, formatDiagnostic, regionsIn } from './diagnostic.js';
import { EXIT, type ExitStatus, FileError } from './exit.js';

export interface AskFlags {
  readonly ask?: readonly string[];
}

export interface AskedFile {
  readonly models: readonly GraphModel[];
  readonly diagnostics: readonly Diagnostic[];
  /** An ask that no file could answer is a wrong call; one that this file cannot is an error of the input. */
  readonly status: ExitStatus;
}

export function ask({ ask: asks = [] }: AskFlags, given: readonly GraphModel[], path: string): AskedFile {
  const { models, malformed, unfit, passedOver } = putAsks(asks, given);
  const locate = ({ ask: index, span, code, message }: AskProblem): Diagnostic => {
    const text = asks[index];
    return { path, code, message, ask: { number: index + 1, text, region: regionsIn(text)(span) } };
  };
  const notes = passedOver
    .map(locate)
    .map((diagnostic): Diagnostic => ({ ...diagnostic, code: 'note', message: `passed over ${diagnostic.message}` }));
  const status = malformed.length > 0 ? EXIT.badCall : unfit.length > 0 ? EXIT.badInput : EXIT.fine;
  return { models, diagnostics: [...malformed.map(locate), ...unfit.map(locate), ...notes], status };
}

/** The same, with its notes on standard error. An error ends the work on the file, whose report would lack a question. */
export function askAloud(flags: AskFlags, given: readonly GraphModel[], path: string): readonly GraphModel[] {
  const { models, diagnostics, status } = ask(flags, given, path);
  const lines = diagnostics.map(formatDiagnostic);
  if (status !== EXIT.fine) throw new FileError(lines.join('\n'), status);
  for (const line of lines) console.error(line);
  return models;
}
