import { parseDecimal } from '../graph/decimal.js';
import { GraphBuilder } from '../graph/graph-builder.js';
import type { NamedGraph } from '../graph/named-graph.js';
import { oversizedMessage } from '../model/weight-messages.js';

/** A graph from a program's own `[from, to, weight]` triples, which no type checker need have seen. */
export function readEdgeArray(edges: Iterable<unknown>, vertices: Iterable<unknown>, directed: boolean): NamedGraph {
  const builder = new GraphBuilder();
  const vertexOf = (name: unknown, place: string) => {
    if (typeof name === 'string' || Number.isFinite(name)) return builder.vertex(String(name));
    throw new TypeError(`${place}: a vertex must be a string or a finite number`);
  };
  for (const name of vertices) vertexOf(name, 'vertices');
  for (const edge of edges) {
    const place = `edge ${builder.edgeCount}`;
    if (!Array.isArray(edge)) throw new TypeError(`${place}: expected [from, to] or [from, to, weight]`);
    const [from, to, written = 1] = edge as unknown[];
    const weight = typeof written === 'object' ? undefined : parseDecimal(String(written));
    if (!weight) throw new TypeError(`${place}: the weight must be a finite number`);
    builder.addEdge(vertexOf(from, place), vertexOf(to, place), weight);
  }
  const built = builder.build(null, directed);
  if ('oversizedEdge' in built) throw new RangeError(`edge ${built.oversizedEdge}: ${oversizedMessage(built)}`);
  return built.named;
}
