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

/** What one search is asked: a value for each of these edges of the vertex. */
export interface EdgesAt {
  readonly vertex: number;
  readonly edges: readonly number[];
}
