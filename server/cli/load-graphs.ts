import { isError } from '../../language/problem.js';
import type { GraphModel } from '../analysis/model.js';
import { diagnosticsOf, formatDiagnostic, labelOf } from './diagnostic.js';
import { openFile, type OpenOptions } from './open-file.js';
import type { ReadFlags } from './read-flags.js';

export interface LoadedFile {
  /** The graphs that have no errors. */
  readonly models: readonly GraphModel[];
  readonly hasErrors: boolean;
  readonly hasComments: boolean;
}

/** Reads a file of any format. Its problems and notes go to standard error. */
export async function loadGraphs(path: string, flags: ReadFlags, options?: OpenOptions): Promise<LoadedFile> {
  const opened = await openFile(path, flags, options);
  for (const note of opened.notes) console.error(formatDiagnostic(note));
  if ('imported' in opened)
    return { models: opened.imported.map(({ model }) => model), hasErrors: false, hasComments: false };

  const { syntax, graphs, problems } = opened.file;
  for (const problem of diagnosticsOf(path, opened.text, problems)) console.error(formatDiagnostic(problem));
  if (graphs.length === 0 && problems.length === 0) console.error(`${labelOf(path)}: there is no graph in this file`);
  return {
    models: graphs.flatMap(({ scope, model }) => (model && !scope.damage ? [model] : [])),
    hasErrors: problems.some(isError),
    hasComments: syntax.blocks.some(({ block }) => block.comments.length > 0),
  };
}
