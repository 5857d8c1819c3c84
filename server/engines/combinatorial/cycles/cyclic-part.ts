import { type Adjacency, adjacencyOf, reversed } from '../../../graph/adjacency.js';
import type { Budget } from '../../../graph/budget.js';
import type { Walk } from '../../../graph/engine.js';
import { type Graph, hasNegativeEdge, withEdges } from '../../../graph/graph.js';
import { lazy } from '../../../graph/lazy.js';
import type { Guarded } from '../matching/split-graph.js';
import type { CycleSearch } from './cycle-search.js';
import { directedCycleSearch } from './directed-cycle-search.js';
import { edgesOnCycles } from './edges-on-cycles.js';
import { signedCycleSearch } from './signed-cycle-search.js';
import { undirectedCycleSearch } from './undirected-cycle-search.js';

/** For a graph whose every edge lies on a cycle. */
export function cycleSearchOf(graph: Graph, potentials: Float64Array, guarded: Guarded, budget: Budget): CycleSearch {
  if (graph.directed) return directedCycleSearch(graph, potentials, budget);
  return hasNegativeEdge(graph) ? signedCycleSearch(graph, guarded, budget) : undirectedCycleSearch(graph, budget);
}

/** Of some edges of a graph, those that lie on a cycle among them, loops aside; and the search that suits them. */
export class CyclicPart {
  /** Edge i of `graph` is `edges[i]` of the whole. */
  readonly edges: readonly number[];
  readonly graph: Graph;
  readonly entering: Adjacency;
  /** Undirected, with a negative edge. */
  readonly isSigned: boolean;
  readonly search: () => CycleSearch;

  /** `potentials` serve digraphs only, and `guarded` only a part that is signed. */
  constructor(
    whole: Graph,
    among: readonly number[],
    potentials: Float64Array,
    readonly guarded: Guarded,
    budget: Budget,
  ) {
    budget.spend(8 * (whole.vertexCount + among.length));
    this.edges = edgesOnCycles(withEdges(whole, among)).map((i) => among[i]);
    const graph = (this.graph = withEdges(whole, this.edges));
    this.entering = adjacencyOf(reversed(graph));
    this.isSigned = !graph.directed && hasNegativeEdge(graph);
    this.search = lazy(() => cycleSearchOf(graph, potentials, guarded, budget));
  }

  has(vertex: number): boolean {
    return this.entering.start[vertex] < this.entering.start[vertex + 1];
  }

  hasCycleOfTwo(): boolean {
    const { graph, entering } = this;
    const leaving = graph.directed ? adjacencyOf(graph) : entering;
    const lastEntered = new Int32Array(graph.vertexCount).fill(-1);
    const enteredBy = new Int32Array(graph.vertexCount);
    for (let vertex = 0; vertex < graph.vertexCount; vertex++) {
      for (let arc = entering.start[vertex]; arc < entering.start[vertex + 1]; arc++) {
        lastEntered[entering.head[arc]] = vertex;
        enteredBy[entering.head[arc]] = entering.edge[arc];
      }
      for (let arc = leaving.start[vertex]; arc < leaving.start[vertex + 1]; arc++) {
        if (lastEntered[leaving.head[arc]] === vertex && enteredBy[leaving.head[arc]] !== leaving.edge[arc])
          return true;
      }
    }
    return false;
  }

  /** In the edges of the whole graph. */
  cycleThrough(vertex: number, bound: number): Walk | undefined {
    const cycle = this.has(vertex) ? this.search().through(vertex, bound) : undefined;
    return cycle && { ...cycle, edges: cycle.edges.map((edge) => this.edges[edge]) };
  }
}
