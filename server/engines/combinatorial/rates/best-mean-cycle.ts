import { adjacencyOf } from '../../../graph/adjacency.js';
import { stronglyConnectedComponents } from '../../../graph/components.js';
import { edgesWhere, isLoop } from '../../../graph/graph.js';
import { BestPaths, compareMeans, type Hurdle } from './best-paths.js';
import type { FactorTable } from './factor-table.js';

const MOST_ROUNDS = 40;

/**
 * The cycle with the greatest geometric mean. Logarithms propose one. It is the best if no cycle gains once every edge
 * is divided by its mean, which is decided exactly; and a cycle that does gain is a better one to go on from.
 */
export function bestMeanCycle(table: FactorTable): readonly number[] | undefined {
  const { graph } = table;
  const policy = new Policy(table);
  let best: (Hurdle & { edges: readonly number[] }) | undefined;
  const consider = (edges: readonly number[] | undefined) => {
    const cycle = edges && { edges, product: table.product(edges), length: edges.length };
    if (cycle && (!best || compareMeans(cycle, best) > 0)) best = cycle;
  };
  for (const loop of edgesWhere(graph, (edge) => isLoop(graph, edge))) consider([loop]);
  consider(policy.propose());
  while (best) {
    const better = new BestPaths(table, best).cycle;
    if (!better) return best.edges;
    best = { edges: better, product: table.product(better), length: better.length };
    consider(policy.propose(better));
  }
  return undefined;
}

/** Howard's policy iteration: each vertex chooses one edge, and changes it for one that leads to a better cycle. */
class Policy {
  /** The edges that lie on some cycle, loops aside. */
  private readonly edges: number[];
  private readonly choice: Int32Array;
  /** By vertex: the mean of the cycle that its choices lead to, and by how much the way there exceeds that mean. */
  private readonly mean: Float64Array;
  private readonly surplus: Float64Array;

  constructor(private readonly table: FactorTable) {
    const { graph, log } = table;
    const { from, to, vertexCount } = graph;
    const { componentOf } = stronglyConnectedComponents(graph, adjacencyOf(graph));
    this.edges = edgesWhere(
      graph,
      (edge) => from[edge] !== to[edge] && componentOf[from[edge]] === componentOf[to[edge]],
    );
    this.mean = new Float64Array(vertexCount);
    this.surplus = new Float64Array(vertexCount);
    this.choice = new Int32Array(vertexCount).fill(-1);
    for (const edge of this.edges) {
      const chosen = this.choice[from[edge]];
      if (chosen < 0 || log[edge] > log[chosen]) this.choice[from[edge]] = edge;
    }
  }

  /** A cycle that is usually the best, or nothing if there is no cycle. */
  propose(hint: readonly number[] = []): number[] | undefined {
    const { from, to } = this.table.graph;
    for (const edge of hint) this.choice[from[edge]] = edge;
    let start = this.evaluate();
    for (let round = 0; round < MOST_ROUNDS && this.improve(); round++) start = this.evaluate();
    if (start < 0) return undefined;
    const cycle = [this.choice[start]];
    for (let vertex = to[cycle[0]]; vertex !== start; vertex = to[this.choice[vertex]]) cycle.push(this.choice[vertex]);
    return cycle;
  }

  /** Gives a vertex on the best of the chosen cycles, or −1. */
  private evaluate(): number {
    const { choice, mean, surplus } = this;
    const { graph, log } = this.table;
    const walkOf = new Int32Array(graph.vertexCount).fill(-1);
    let best = -1;
    for (let first = 0; first < graph.vertexCount; first++) {
      if (choice[first] < 0) continue;
      const walk = [];
      let end = first;
      for (; walkOf[end] < 0; end = graph.to[choice[end]]) {
        walkOf[end] = first;
        walk.push(end);
      }
      if (walkOf[end] === first) {
        const cycle = walk.slice(walk.indexOf(end));
        mean[end] = cycle.reduce((sum, vertex) => sum + log[choice[vertex]], 0) / cycle.length;
        if (best < 0 || mean[end] > mean[best]) best = end;
      }
      for (const vertex of walk.reverse()) {
        if (vertex === end) continue;
        mean[vertex] = mean[end];
        surplus[vertex] = log[choice[vertex]] - mean[end] + surplus[graph.to[choice[vertex]]];
      }
    }
    return best;
  }

  private improve(): boolean {
    const { choice, mean, surplus } = this;
    const { graph, log, error, budget } = this.table;
    budget.spend(this.edges.length);
    let hasChanged = false;
    for (const edge of this.edges) {
      const tail = graph.from[edge];
      const head = graph.to[edge];
      if (mean[head] < mean[tail]) continue;
      const offered = log[edge] - mean[head] + surplus[head];
      if (mean[head] === mean[tail] && offered - error[edge] <= surplus[tail]) continue;
      hasChanged ||= choice[tail] !== edge;
      choice[tail] = edge;
      mean[tail] = mean[head];
      surplus[tail] = offered;
    }
    return hasChanged;
  }
}
