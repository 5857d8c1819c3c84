import type { Adjacency } from '../../../graph/adjacency.js';
import { Random } from '../../../graph/random.js';

/**
 * The vertices that have arcs, hubs first, since every search that passes one pays for all its arcs. Among similar
 * degrees the order is shuffled, the same way each time, so that taking vertices out soon breaks the graph apart.
 */
export function searchOrder({ start }: Adjacency): number[] {
  const random = new Random(0);
  const byMagnitude = Array.from({ length: 32 }, (): number[] => []);
  for (let vertex = 0; vertex + 1 < start.length; vertex++) {
    const degree = start[vertex + 1] - start[vertex];
    if (degree === 0) continue;
    const similar = byMagnitude[Math.clz32(degree - 1) - 1];
    const place = random.below(similar.push(vertex));
    similar[similar.length - 1] = similar[place];
    similar[place] = vertex;
  }
  return ([] as number[]).concat(...byMagnitude);
}

/**
 * For a digraph whose arcs all lie on cycles. Takes turns between `searchOrder` and a set of vertices that meets every
 * cycle. Where all cycles are long, as in a one-way torus, that set is small, and no search is left once it is out.
 */
export function directedSearchOrder(adjacency: Adjacency): number[] {
  const usual = searchOrder(adjacency);
  const isReturnedTo = returnsOfBreadthFirstSearch(adjacency);
  const meetingAll = usual.filter((vertex) => isReturnedTo[vertex]);
  return [...new Set(usual.flatMap((vertex, i) => (i < meetingAll.length ? [vertex, meetingAll[i]] : vertex)))];
}

/** By vertex: whether an arc leads to it from one that was reached later. Every cycle has such an arc. */
function returnsOfBreadthFirstSearch({ start, head }: Adjacency): Uint8Array {
  const vertexCount = start.length - 1;
  const isReturnedTo = new Uint8Array(vertexCount);
  const placeOf = new Int32Array(vertexCount).fill(-1);
  const queue = new Int32Array(vertexCount);
  for (let root = 0, place = 0, end = 0; root < vertexCount; root++) {
    if (placeOf[root] < 0) queue[(placeOf[root] = end++)] = root;
    for (; place < end; place++) {
      for (let arc = start[queue[place]]; arc < start[queue[place] + 1]; arc++) {
        const next = head[arc];
        if (placeOf[next] < 0) queue[(placeOf[next] = end++)] = next;
        else if (placeOf[next] < place) isReturnedTo[next] = 1;
      }
    }
  }
  return isReturnedTo;
}

/** What one search is asked: a value for each of these edges of the vertex. */
export interface EdgesAt {
  readonly vertex: number;
  readonly edges: readonly number[];
}
