import type { Decimal } from './decimal.js';
import type { NamedGraph } from './named-graph.js';
import { type OversizedWeight, scaleWeights } from './weights.js';

export interface BuiltGraph {
  readonly named: NamedGraph;
}

/** Collects names and exact weights as a reader meets them. */
export class GraphBuilder {
  private readonly vertexOfName = new Map<string, number>();
  private readonly from: number[] = [];
  private readonly to: number[] = [];
  private readonly exactWeights: Decimal[] = [];

  get vertexCount(): number {
    return this.vertexOfName.size;
  }

  get edgeCount(): number {
    return this.from.length;
  }

  findVertex(name: string): number | undefined {
    return this.vertexOfName.get(name) ?? this.vertexOfName.get(name.normalize('NFC'));
  }

  /** The vertex of this name, added at its first mention. */
  vertex(name: string): number {
    let vertex = this.findVertex(name);
    if (vertex === undefined) this.vertexOfName.set(name.normalize('NFC'), (vertex = this.vertexOfName.size));
    return vertex;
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
    const vertexNames = [...this.vertexOfName.keys()];
    return { named: { name, vertexNames, exactWeights, unit, graph } };
  }
}
