// Arguments for an undirected graph with negative edges, whose cycles and paths are matchings of its split graph.
import { firstCopy, secondCopy, splitGraph } from '../../engines/algebraic/paths/split-graph.js';
import { type Argument, paragraph, type Phrase, say } from '../../graph/argument.js';
import type { Budget } from '../../graph/budget.js';
import { edgesWhere, type Graph, isLoop } from '../../graph/graph.js';
import { remainderOf } from '../../graph/remainder.js';
import type { Goal } from './labels.js';
import { perfectByPrices, TOO_WIDE_FOR_PRICES } from './prices.js';

/** Why no set of cycles weighs less than 0 or, given a path, why none between its ends is lighter. */
export function bySplitGraph(
  graph: Graph,
  goal: Goal,
  budget: Budget,
  path?: { readonly from: number; readonly to: number; readonly weight: number },
): Argument {
  if (graph.wide) return TOO_WIDE_FOR_PRICES;
  if (path && path.from === path.to) return [paragraph`The only simple path from a vertex to itself has no edges.`];
  const split = splitGraph(graph);
  const rest = remainderOf(split.graph, {
    vertices: path ? [secondCopy(path.from), firstCopy(path.to)] : [],
    edges: [],
  });
  const guarded = edgesWhere(graph, (edge) => graph.weight[edge] < 0 && !isLoop(graph, edge));
  const vertex = (place: number): Phrase => {
    const [pair, copy] = [rest.vertices[place] >> 1, rest.vertices[place] % 2 === 0 ? '₁' : '₂'];
    return pair < graph.vertexCount
      ? say`${{ vertex: pair }}${copy}`
      : say`(${{ edge: guarded[pair - graph.vertexCount] }})${copy}`;
  };
  const edge = (place: number) => say`${vertex(rest.graph.from[place])} with ${vertex(rest.graph.to[place])}`;
  const sign = goal === 'least' ? 'negative' : 'positive';
  const meaning = path
    ? say`Without one copy of ${{ vertex: path.from }} and one of ${{ vertex: path.to }}, a perfect matching is a path between the two, and some cycles, which gain nothing.`
    : say`A perfect matching is then a set of cycles, and every cycle is one. So no cycle is ${sign} if no perfect matching is.`;
  return [
    paragraph`Labels cannot serve here, since a ${sign} edge could be walked there and back. So split each vertex into two copies, which may pair with each other at no cost, and lead each ${sign} edge through a pair of its own (the paper's §9). ${meaning}`,
    ...perfectByPrices(rest.graph, path?.weight ?? 0, goal, budget, { vertex, edge }),
  ];
}
