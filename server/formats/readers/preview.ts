import { formatDecimal } from '../../graph/decimal.js';
import type { NamedGraph } from '../../graph/named-graph.js';
import type { Plan } from '../../graph/plan.js';
import type { RateTable } from '../../graph/rates.js';
import { counted, displayName } from '../../graph/text.js';
import type { ReadResult } from './read-once.js';

const ROWS = 3;

/** The first rows as they were read, in the words of the language, on one line. */
export function previewOf(result: ReadResult): string | undefined {
  if (result.kind === 'plan') return previewOfPlan(result.plan);
  if (result.kind === 'rates') return previewOfRates(result.rates);
  return result.kind === 'graphs' ? previewOfGraph(result.graphs[0].named) : undefined;
}

function previewOfPlan({ taskNames, durations, links, measure = '' }: Plan): string {
  const timed = durations.flatMap((duration, task) => (duration.digits === 0n ? [] : task));
  const tasks = timed
    .slice(0, ROWS - 1)
    .map((task) => `${displayName(taskNames[task])} : ${formatDecimal(durations[task])}${measure}`);
  const arrows = links.slice(0, ROWS + 1 - tasks.length).map(({ from, to, least, most }) => {
    const lag = [least, most].flatMap((bound) => (bound ? formatDecimal(bound) + measure : [])).join('..');
    return `${displayName(taskNames[from])} -> ${displayName(taskNames[to])}${least.digits === 0n && !most ? '' : ` : ${lag}`}`;
  });
  return joined([...tasks, ...arrows], timed.length + links.length);
}

function previewOfRates({ currencies, from, to, rates }: RateTable): string {
  const trades = rates
    .slice(0, ROWS)
    .map(({ text }, at) => `1 ${displayName(currencies[from[at]])} buys ${text} ${displayName(currencies[to[at]])}`);
  return joined(trades, rates.length);
}

function previewOfGraph({ graph, vertexNames, exactWeights, measure = '' }: NamedGraph): string {
  const edges = exactWeights.slice(0, ROWS).map((weight, edge) => {
    const [from, to] = [graph.from[edge], graph.to[edge]].map((vertex) => displayName(vertexNames[vertex]));
    return `${from} ${graph.directed ? '->' : '--'} ${to} : ${formatDecimal(weight)}${measure}`;
  });
  return edges.length > 0
    ? joined(edges, exactWeights.length)
    : `${counted(graph.vertexCount, 'vertex', 'vertices')} and no edge`;
}

function joined(rows: readonly string[], total: number): string {
  return [...rows, ...(total > rows.length ? ['…'] : [])].join(';  ');
}
