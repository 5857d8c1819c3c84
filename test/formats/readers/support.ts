import { expect } from 'vitest';
import { flagAdvice } from '../../../server/cli/read-flags.js';
import type { ReadMessage } from '../../../server/formats/readers/messages.js';
import type { ReadOptions } from '../../../server/formats/readers/options.js';
import { readGraphs, type ReadResult } from '../../../server/formats/readers/read-graphs.js';
import { formatDecimal } from '../../../server/graph/decimal.js';
import type { NamedGraph } from '../../../server/graph/named-graph.js';
import type { Plan } from '../../../server/graph/plan.js';

export const bytesOf = (input: string | Uint8Array) => (typeof input === 'string' ? Buffer.from(input) : input);

/** Such as `a--b:3, b--c:1, Lab`: the edges in order, then the vertices that have none. */
export function summary({ graph, vertexNames, exactWeights }: NamedGraph): string {
  const arrow = graph.directed ? '->' : '--';
  const edges = exactWeights.map(
    (weight, edge) => `${vertexNames[graph.from[edge]]}${arrow}${vertexNames[graph.to[edge]]}:${formatDecimal(weight)}`,
  );
  const ends = new Set([...graph.from, ...graph.to]);
  return [...edges, ...vertexNames.filter((_, vertex) => !ends.has(vertex))].join(', ');
}

/** Ways to read a text as if it were the named file. */
export function reading(fileName: string) {
  const read = async (input: string | Uint8Array, options?: ReadOptions) => {
    const result = await readGraphs(bytesOf(input), fileName, options);
    if (result.kind !== 'graphs') expect.unreachable(JSON.stringify(result));
    return result;
  };
  const error = async (input: string | Uint8Array, options?: ReadOptions) => {
    const result = await readGraphs(bytesOf(input), fileName, options);
    if (result.kind === 'error') return result.error;
    expect.unreachable(result.kind === 'graphs' ? `read as ${summary(result.graphs[0].named)}` : 'read as .wgraph');
  };
  return {
    read,
    error,
    graph: async (...input: Parameters<typeof read>) =>
      (await read(...input)).graphs.map(({ named }) => summary(named)).join(' | '),
    notes: async (...input: Parameters<typeof read>) =>
      (await read(...input)).notes.map(({ message }) => message).join('\n'),
    /** `line: message` */
    refusal: async (...input: Parameters<typeof read>) => {
      const { line, message } = await error(...input);
      return `${line ?? '-'}: ${message}`;
    },
  };
}

function planSummary({ taskNames, durations, links, measure }: Plan): string {
  const tasks = taskNames.map((name, task) => `${name}:${formatDecimal(durations[task])}`);
  const arrows = links.map(({ from, fromSide, to, toSide, least, most }) => {
    const type = [fromSide, toSide].map((side) => (side === 'start' ? 'S' : 'F')).join('');
    const lag = least.digits === 0n && !most ? '' : ` ${formatDecimal(least)}${most ? `..${formatDecimal(most)}` : ''}`;
    return `${taskNames[from]}>${taskNames[to]}${type === 'FS' ? '' : ` ${type}`}${lag}`;
  });
  return `plan${measure ? ` in ${measure}` : ''} ${tasks.join(', ')}; ${arrows.join(', ')}`;
}

/** What a file of any meaning was read as, or `line: message` if it was refused. */
export function outcomeOf(result: ReadResult): string {
  if (result.kind === 'error') return `${result.error.line ?? '-'}: ${result.error.message}`;
  if (result.kind === 'wgraph') return '.wgraph';
  if (result.kind === 'plan') return planSummary(result.plan);
  if (result.kind === 'graphs')
    return result.graphs.map(({ named }) => summary(named) + (named.measure ? ` in ${named.measure}` : '')).join(' | ');
  const { currencies, from, to, rates, fee } = result.rates;
  const trades = rates.map(({ text }, at) => `${currencies[from[at]]}>${currencies[to[at]]}:${text}`);
  return `rates ${trades.join(', ')}${fee ? ` less ${fee.text}` : ''}`;
}

export interface Sample {
  readonly title: string;
  readonly file: string;
  readonly content: string | Uint8Array;
  /** All of `outcomeOf`, or a pattern in it. */
  readonly outcome: string | RegExp;
  readonly options?: ReadOptions;
  /** A pattern in its notes or its error, as the command line words them. */
  readonly says?: RegExp;
}

/** Samples of files with this name. */
export function samplesOf(
  file: string,
  rows: readonly [string, Sample['content'], Sample['outcome'], Pick<Sample, 'options' | 'says'>?][],
): Sample[] {
  return rows.map(([title, content, outcome, more]) => ({ title, file, content, outcome, ...more }));
}

export function messagesOf(result: ReadResult): readonly ReadMessage[] {
  return result.kind === 'error' ? [result.error] : result.notes;
}

export function wordsOf(result: ReadResult): string {
  const worded = ({ message, question }: ReadMessage) =>
    message + (question ? flagAdvice(question, result.kind !== 'error', false) : '');
  return messagesOf(result).map(worded).join('\n');
}

export async function check({ file, content, outcome, options, says }: Sample): Promise<void> {
  const result = await readGraphs(bytesOf(content), file, options);
  if (typeof outcome === 'string') expect(outcomeOf(result)).toBe(outcome);
  else expect(outcomeOf(result)).toMatch(outcome);
  if (says) expect(wordsOf(result)).toMatch(says);
}
