// A negative edge is harmless in one reading of its direction, and part of a negative cycle in the other.
import { Budget, LimitReached } from '../../graph/budget.js';
import type { Graph } from '../../graph/graph.js';
import type { ReadMessage } from './messages.js';
import { readOnce, type ReadResult } from './read-once.js';
import type { FileToRead } from './trials.js';

type Graphs = Extract<ReadResult, { kind: 'graphs' }>;

/** Beyond these, finding out would take longer than reading. */
const MOST_EDGES = 5000;
const MOST_STEPS = 5e6;

/** Adds to the note on a guessed direction whether the guess decides that there is a negative cycle. */
export async function withDecidingDirection(result: Graphs, { bytes, fileName, options }: FileToRead): Promise<Graphs> {
  const at = result.graphs.findIndex(
    ({ named, isDirectionGuessed }) => isDirectionGuessed && named.graph.weight.some((weight) => weight < 0),
  );
  if (at < 0) return result;
  const { graph } = result.graphs[at].named;
  const other =
    graph.weight.length <= MOST_EDGES && (await readOnce(bytes, fileName, { ...options, directed: !graph.directed }));
  const graphs = other && other.kind === 'graphs' ? [graph, other.graphs[at].named.graph] : [];
  const [here, there] = await Promise.all(graphs.map(hasNegativeCycle));
  if (here !== undefined && here === there) return result;

  const otherWay = graph.directed ? 'undirected' : 'directed';
  const remark =
    here === undefined || there === undefined
      ? 'some weights are negative, so this guess may decide whether there is a negative cycle'
      : `this guess decides whether there is a negative cycle: read as ${otherWay}, there is ${there ? 'one' : 'none'}`;
  const extended = (note: ReadMessage) =>
    note.question?.option === 'directed' ? { ...note, message: `${note.message}; ${remark}` } : note;
  return { ...result, notes: result.notes.map(extended) };
}

async function hasNegativeCycle(graph: Graph): Promise<boolean | undefined> {
  const { createCombinatorialEngine } = await import('../../engines/combinatorial/engine.js');
  const budget = new Budget();
  budget.restart(MOST_STEPS);
  try {
    return createCombinatorialEngine(graph, budget).distances.negativeCycle() !== undefined;
  } catch (thrown) {
    if (thrown instanceof LimitReached) return undefined;
    throw thrown;
  }
}
