import { isError } from '../../language/problem.js';
import type { GraphModel } from '../analysis/model.js';
import { visible } from '../graph/text.js';
import { modelsOf } from '../formats/imported-models.js';
import { MOST_BYTES } from '../formats/readers/limits.js';
import type { ReadMessage } from '../formats/readers/messages.js';
import { readGraphs } from '../formats/readers/read-graphs.js';
import { readWgraph } from '../model/read-wgraph.js';
import { EXIT, FileError } from './exit.js';
import { formatProblems, type Input, labelOf, MOST_WGRAPH_BYTES, readBytes } from './input.js';
import { flagAdvice, type ReadFlags, readOptionsOf } from './read-flags.js';

export interface LoadedFile {
  /** The graphs that have no errors. */
  readonly models: readonly GraphModel[];
  readonly hasErrors: boolean;
  readonly hasComments: boolean;
}

/** Reads a file of any format. Its problems and notes go to standard error. */
export async function loadGraphs(path: string, flags: ReadFlags): Promise<LoadedFile> {
  const [label, fileName] = [labelOf(path), path === '-' ? undefined : path];
  const isWgraph = flags.format ? flags.format === 'wgraph' : /\.wgraph$/i.test(path);
  const bytes = await readBytes(path, isWgraph ? MOST_WGRAPH_BYTES : MOST_BYTES);
  const read = await readGraphs(bytes, fileName, readOptionsOf(flags));
  if (read.kind === 'error') throw new FileError(formatMessage(label, 'error', read.error), EXIT.badInput);
  for (const note of read.notes) console.error(formatMessage(label, 'note', note));
  if (read.kind === 'wgraph') return loadWgraph({ label, text: read.text }, flags);

  const imported = modelsOf(read);
  if ('error' in imported) throw new FileError(formatMessage(label, 'error', imported.error), EXIT.badInput);
  return { models: imported.map(({ model }) => model), hasErrors: false, hasComments: false };
}

function loadWgraph(input: Input, { directed, undirected, weight }: ReadFlags): LoadedFile {
  if (directed || undirected || weight !== undefined) {
    console.error(
      `${input.label}: note: a .wgraph file states its own direction and weights, so the flags for those are ignored`,
    );
  }
  const { syntax, graphs, problems } = readWgraph(input.text);
  for (const line of formatProblems(input, problems)) console.error(line);
  if (graphs.length === 0 && problems.length === 0) console.error(`${input.label}: there is no graph in this file`);
  const models = graphs.flatMap(({ scope, model }) => (model && !scope.damage ? [model] : []));
  return {
    models,
    hasErrors: problems.some(isError),
    hasComments: syntax.blocks.some(({ block }) => block.comments.length > 0),
  };
}

function formatMessage(label: string, severity: string, { message, line, question }: ReadMessage): string {
  const advice = question ? visible(flagAdvice(question, severity === 'note', line !== undefined)) : '';
  return `${label}${line ? `:${line}:1` : ''}: ${severity}: ${message}${advice}`;
}
