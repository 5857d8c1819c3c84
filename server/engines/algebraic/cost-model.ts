import { scaledByLines } from '../../matrices/monomial-matrix.js';
import { expectedRegularFormCost, liftingCost } from '../../matrices/routes/costs.js';
import { sum } from '../../matrices/sum.js';
import { reversed } from '../../graph/adjacency.js';
import { Budget } from '../../graph/budget.js';
import { Dijkstra } from '../../graph/dijkstra.js';
import type { Work } from '../../graph/engine.js';
import { edgeCount, type Graph, hasNegativeEdge, negated } from '../../graph/graph.js';
import { adjacencyMatrix } from './paths/adjacency-matrix.js';

/** About as many random points as a value without a certificate takes. */
const POINTS = 3;
/** JavaScript's share for each pair of vertices and each coefficient. */
const PAIR_COST = 10;

/**
 * Predicts the work of the algebraic engine, in operations of its matrix product, by pricing plain
 * lifting, its usual route. It reads the graph alone, never a clock or the seed.
 */
export class CostModel {
  private knownPathCost: number | undefined;
  private knownHops: number | undefined;

  constructor(private readonly graph: Graph) {}

  fits(work: Work, operations: number): boolean {
    // Spares large graphs the searches that the estimate needs.
    return this.graph.vertexCount ** 3 <= operations && this.cost(work) <= operations;
  }

  cost(work: Work): number {
    const { graph } = this;
    const { vertexCount } = graph;
    switch (work.kind) {
      case 'perfectMatching':
        return this.matchingCost(graph, 0, 0, POINTS);
      case 'maxPerfectMatching':
        return this.matchingCost(negated(graph), 0, 0, 1);
      case 'maxMatching':
        return this.matchingCost(negated(graph), 0, vertexCount ** 2 / 2, 1);
      case 'matchingOfSize': {
        const added = Math.max(0, vertexCount - 2 * work.size);
        return this.matchingCost(graph, added, added * vertexCount, 1);
      }
      case 'mostPairs':
        // Few pairs would add as many vertices again, so the worst case is priced.
        return this.matchingCost(graph, vertexCount, vertexCount ** 2, 1);
      case 'distances':
        return (this.knownPathCost ??= this.pathCost());
      case 'searches':
      case 'traversal':
      case 'reduction':
        return Infinity;
    }
  }

  /**
   * Scaling takes each vertex's lightest edge out of the Tutte matrix. What is left comes from the vertices that must
   * settle for their next one, and adds up along alternating paths like a random walk.
   */
  private matchingCost(graph: Graph, addedVertices: number, addedEdges: number, points: number): number {
    const { lightest, second } = lightestEdges(graph);
    const gaps = second.map((weight, vertex) => (weight === Infinity ? 0 : weight - lightest[vertex]));
    const hops = (this.knownHops ??= reach({ ...graph, weight: graph.weight.map(() => 1) }));
    // With added edges of weight 0, a vertex's own edges may all lie far above its lightest.
    const range = spread(addedEdges > 0 ? [0, ...graph.weight] : graph.weight);
    const valuation = sum(gaps) / 2 + (addedEdges > 0 ? range : 0);
    const coefficients = range + 2 * (valuation / graph.vertexCount) * Math.sqrt(hops) + 1;
    const size = graph.vertexCount + addedVertices;
    return points * expansionCost(size, 2 * (edgeCount(graph) + addedEdges), valuation, size, coefficients);
  }

  private pathCost(): number {
    const { graph } = this;
    const { directed, vertexCount: size, weight } = graph;
    const arcs = (directed ? 1 : 2) * edgeCount(graph);
    const coefficients = reach({ ...graph, weight: weight.map(Math.abs) }) + spread([0, ...weight]) + 1;
    if (!hasNegativeEdge(graph))
      return POINTS * expansionCost(size, arcs, weight.includes(0) ? 1 : 0, size, coefficients);

    if (directed) {
      // One column gives the potentials, and they make the matrix regular.
      const valuation = negativeArcsValuation(graph);
      return (
        expansionCost(size, arcs, valuation, 1, valuation) + POINTS * expansionCost(size, arcs, 1, size, coefficients)
      );
    }
    const valuation = -sum(lightestEdges(graph).lightest.map((lightest) => Math.min(0, lightest)));
    const splitSize = 2 * (size + Math.min(size, weight.filter((w) => w < 0).length));
    return POINTS * expansionCost(splitSize, 4 * arcs, valuation, size, coefficients);
  }
}

/** The determinant of A + I has a valuation of at most 0, so its scaled form has at most what the scaling put in. */
function negativeArcsValuation(graph: Graph): number {
  const { size, row, column, exponent } = adjacencyMatrix(graph);
  const pattern = {
    size,
    row: Int32Array.from(row),
    column: Int32Array.from(column),
    exponent: Float64Array.from(exponent),
  };
  return -scaledByLines({ ...pattern, coefficient: new Int32Array(row.length) }).totalPower;
}

function spread(weights: Iterable<number>): number {
  let [least, most] = [Infinity, -Infinity];
  for (const weight of weights) [least, most] = [Math.min(least, weight), Math.max(most, weight)];
  return Math.max(0, most - least);
}

/** By vertex: the two least weights of its edges. */
function lightestEdges({ vertexCount, from, to, weight }: Graph) {
  const [lightest, second] = [0, 1].map(() => new Float64Array(vertexCount).fill(Infinity));
  weight.forEach((w, edge) => {
    for (const vertex of [from[edge], to[edge]]) {
      second[vertex] = Math.min(second[vertex], Math.max(lightest[vertex], w));
      lightest[vertex] = Math.min(lightest[vertex], w);
    }
  });
  return { lightest, second };
}

/** About the largest distance: that from, and to, a few vertices which together reach all others, and half again. */
function reach(graph: Graph): number {
  return 1.5 * Math.max(farthestFromSome(graph), graph.directed ? farthestFromSome(reversed(graph)) : 0);
}

function farthestFromSome(graph: Graph): number {
  const search = new Dijkstra(graph, new Budget());
  const isReached = new Uint8Array(graph.vertexCount);
  let farthest = 0;
  for (let source = 0; source < graph.vertexCount; source++) {
    if (isReached[source]) continue;
    const settled = search.search(source).settled.subarray(0, search.settledCount);
    for (const vertex of settled) isReached[vertex] = 1;
    farthest = Math.max(farthest, search.distanceTo(settled[settled.length - 1]));
  }
  return farthest;
}

/** Some columns of the inverse, for a matrix whose scaled determinant has about this valuation. */
function expansionCost(size: number, terms: number, valuation: number, columns: number, coefficients: number): number {
  const shape = { size, terms, degree: coefficients };
  // The regular form of a graph's matrix is seldom more than a quarter full.
  const extraTerms = size + (valuation === 0 ? 0 : (size * (valuation + size)) / 4);
  const lifting = liftingCost(shape, extraTerms, columns, coefficients) + PAIR_COST * size * columns * coefficients;
  return expectedRegularFormCost(shape, terms, valuation) + lifting;
}
