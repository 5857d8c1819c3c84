import type { Diameter, DistanceEngine, Radius, Walk } from '../../../graph/engine.js';
import { edgesWhere, type Graph, hasNegativeEdge, isLoop } from '../../../graph/graph.js';
import type { Context } from '../context.js';
import { RandomPoints } from '../symbolic-matrix.js';
import { adjacencyEncoding, adjacencyMatrix } from './adjacency-matrix.js';
import { Cycles } from './cycles.js';
import { Distances } from './distances.js';
import type { Encoded, Encoding } from './encoding.js';
import { encodeNegativeArcs } from './negative-arcs.js';
import { encodeNegativeEdges } from './negative-edges.js';
import { closedBy, standingAt } from './walks.js';

export class AlgebraicPaths implements DistanceEngine {
  private encoded: Encoded | undefined;
  private knownCycles: Cycles | undefined;
  private knownDistances: Distances | undefined;

  constructor(
    private readonly graph: Graph,
    private readonly context: Context,
  ) {}

  negativeCycle(): Walk | undefined {
    return hasNegativeEdge(this.graph) ? this.encode().negativeCycle : undefined;
  }

  shortestCycle(): Walk | undefined {
    return this.cycles.shortestUsing(edgesWhere(this.graph, () => true));
  }

  cycleThrough(vertex: number): Walk | undefined {
    const { from, to } = this.graph;
    return this.cycles.shortestUsing(edgesWhere(this.graph, (edge) => from[edge] === vertex || to[edge] === vertex));
  }

  verticesOnCyclesWithin(bound: number): number[] {
    return this.cycles.verticesWithin(bound);
  }

  edgeCycleWeight(edge: number): number {
    return this.cycles.weights([edge])[0];
  }

  allEdgeCycleWeights(): Float64Array {
    return this.cycles.weights(edgesWhere(this.graph, () => true));
  }

  path(from: number, to: number): Walk | undefined {
    return this.distances.path(from, to);
  }

  eccentricity(vertex: number): Walk | undefined {
    return this.distances.eccentricity(vertex);
  }

  diameter(): Diameter {
    return this.distances.diameter();
  }

  radius(): Radius | undefined {
    return this.distances.radius();
  }

  allEccentricities(): Float64Array {
    return this.distances.allEccentricities();
  }

  private get cycles(): Cycles {
    if (this.knownCycles) return this.knownCycles;
    const floor = hasNegativeEdge(this.graph) ? -Infinity : 0;
    const atLeast = (from: number, to: number) => Math.max(floor, this.knownDistances?.atLeast(from, to) ?? floor);
    return (this.knownCycles = new Cycles(this.graph, this.encoding, atLeast));
  }

  private get distances(): Distances {
    return (this.knownDistances ??= new Distances(this.graph, this.encoding, () => this.cycles.through));
  }

  private get encoding(): Encoding {
    const encoded = this.encode();
    if (encoded.negativeCycle) throw new Error('a graph with a negative cycle has no distances');
    return encoded.encoding;
  }

  private encode(): Encoded {
    return (this.encoded ??= encode(this.graph, this.context));
  }
}

function encode(graph: Graph, context: Context): Encoded {
  if (!hasNegativeEdge(graph))
    return { encoding: adjacencyEncoding(graph, new RandomPoints(context, adjacencyMatrix(graph))) };
  const [loop] = edgesWhere(graph, (edge) => isLoop(graph, edge) && graph.weight[edge] < 0);
  if (loop !== undefined) return { negativeCycle: closedBy(graph, loop, standingAt(graph.from[loop])) };
  return graph.directed ? encodeNegativeArcs(graph, context) : encodeNegativeEdges(graph, context);
}
