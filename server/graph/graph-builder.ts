import type { Decimal } from './decimal.js';
import { NameTable } from './name-table.js';
import type { NamedGraph } from './named-graph.js';
import { type OversizedWeight, scaleWeights } from './weights.js';

export interface BuiltGraph {
  readonly named: NamedGraph;
}

/** Collects names and exact weights as a reader meets them. */
export class GraphBuilder {
  private readonly vertices = new NameTable();
  private readonly from: number[] = [];
  private readonly to: number[] = [];
  private readonly exactWeights: Decimal[] = [];

  get vertexCount(): number {
    return this.vertices.names.length;
  }

  get edgeCount(): number {
    return this.from.length;
  }

  findVertex(name: string): number | undefined {
    return this.vertices.find(name);
  }

  /** The vertex of this name, added at its first mention. */
  vertex(name: string): number {
    return this.vertices.add(name);
  }

  addEdge(from: number, to: number, weight: Decimal): void {
    this.from.push(from);
    this.to.push(to);
    this.exactWeights.push(weight);
  }

  build(name: string | null, directed: boolean): BuiltGraph | OversizedWeight {
    const { vertexCount, exactWeights } = this;
    const scaled = scaleWeights(exactWeights, vertexCount);
    if ('oversizedEdge' in scaled) return scaled;
    const [from, to] = [Int32Array.from(this.from), Int32Array.from(this.to)];
    const { unit, ...weights } = scaled;
    const graph = { directed, vertexCount, from, to, ...weights };
    const vertexNames = [...this.vertices.names];
    return { named: { name, vertexNames, exactWeights, unit, graph } };
  }
}
