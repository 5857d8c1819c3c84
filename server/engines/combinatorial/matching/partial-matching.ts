import type { Budget } from '../../../graph/budget.js';
import type { Matching } from '../../../graph/engine.js';
import { edgeCount, edgesWhere, type Graph, negated, totalWeight, withEdges } from '../../../graph/graph.js';
import { LARGEST_SUM } from '../../../graph/weights.js';
import { reserveTables } from '../memory.js';
import { AlternatingTrees } from './alternating-trees.js';
import { arcsOf, NONE } from './arcs.js';
import { Blossoms } from './blossoms.js';
import { certify, readSolution, type Solution } from './solution.js';

export function lightestMatchingOfSize(graph: Graph, size: number, budget: Budget): Matching | undefined {
  const matching = growMatching(graph, size, LARGEST_SUM, budget);
  return matching.edges.length === size ? matching : undefined;
}

/** As many edges as possible, and of those matchings the lightest. */
export function lightestOfTheLargest(graph: Graph, budget: Budget): Matching {
  return growMatching(graph, Infinity, LARGEST_SUM, budget);
}

export function heaviestMatching(graph: Graph, budget: Budget): Matching {
  const positive = edgesWhere(graph, (edge) => graph.weight[edge] > 0);
  const edges = growMatching(negated(withEdges(graph, positive)), Infinity, 0, budget).edges.map((i) => positive[i]);
  return { weight: totalWeight(graph, edges), edges };
}

function growMatching(graph: Graph, size: number, highestPrice: number, budget: Budget): Matching {
  return growSolution(graph, size, highestPrice, budget).solution.matching;
}

/**
 * If all duals start equal, the unmatched vertices keep sharing the highest one. That *price* is the weight that an
 * augmentation adds, and each leaves a lightest matching of its size. Stops at `size` edges or at `highestPrice`.
 */
export function growSolution(
  graph: Graph,
  size: number,
  highestPrice: number,
  budget: Budget,
): { solution: Solution; price: number } {
  const { vertexCount } = graph;
  reserveTables('matching', graph, budget);
  const arcs = arcsOf(graph);
  const firstPrice = arcs.cost.reduce((least, cost) => Math.min(least, cost / 2), highestPrice);
  const duals = new Float64Array(vertexCount).fill(firstPrice);
  const blossoms = new Blossoms(arcs, duals, new Int32Array(vertexCount).fill(NONE));
  const trees = new AlternatingTrees(arcs, blossoms, budget);
  for (let vertex = 0; vertex < vertexCount; vertex++) trees.plant(vertex);

  const horizon = highestPrice - firstPrice;
  while (trees.augmentations < size && trees.step(horizon));
  if (trees.augmentations < size) blossoms.time = horizon;

  const price = firstPrice + blossoms.time;
  const solution = readSolution(graph, arcs, blossoms, trees);
  certifyAtPrice(solution, price);
  return { solution, price };
}

/**
 * Certifies the perfect matching that the solution gives in two copies of the graph, where each vertex may also pair
 * with its own copy at the price. So no matching has a lower weight − price · size.
 */
function certifyAtPrice({ graph, matching, edgeAt, duals }: Solution, price: number): void {
  const [n, m, blossomCount] = [graph.vertexCount, edgeCount(graph), duals.blossom.length];
  const doubled = {
    directed: false,
    vertexCount: 2 * n,
    from: new Int32Array(2 * m + n),
    to: new Int32Array(2 * m + n),
    weight: new Float64Array(2 * m + n).fill(price),
  };
  const vertex = new Float64Array(2 * n);
  const blossom = new Float64Array(2 * blossomCount);
  const parent = new Int32Array(2 * duals.parent.length);
  const edges: number[] = [];

  for (const copy of [0, 1]) {
    const nodeInCopy = (node: number) => (node < n ? node + copy * n : node + n + copy * blossomCount);
    doubled.from.set(graph.from.map(nodeInCopy), copy * m);
    doubled.to.set(graph.to.map(nodeInCopy), copy * m);
    doubled.weight.set(graph.weight, copy * m);
    vertex.set(duals.vertex, copy * n);
    blossom.set(duals.blossom, copy * blossomCount);
    duals.parent.forEach((above, node) => (parent[nodeInCopy(node)] = above === NONE ? NONE : nodeInCopy(above)));
    for (const edge of matching.edges) edges.push(edge + copy * m);
  }
  for (let v = 0; v < n; v++) {
    doubled.from[2 * m + v] = v;
    doubled.to[2 * m + v] = n + v;
    if (edgeAt[v] === NONE) edges.push(2 * m + v);
  }
  certify(doubled, edges, { scale: duals.scale, vertex, blossom, parent });
}
