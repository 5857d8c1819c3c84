import { counted } from '../../graph/text.js';
import type { Words } from '../words.js';

/** What plainly rules out a perfect matching, if anything does. */
export function obstacleToPairs(words: Words): string | undefined {
  const { vertexCount, from, to } = words.named.graph;
  if (vertexCount % 2 === 1) return `${counted(vertexCount, 'vertex', 'vertices')} is odd`;
  const hasNeighbour = new Uint8Array(vertexCount);
  from.forEach((start, edge) => {
    if (start !== to[edge]) hasNeighbour[start] = hasNeighbour[to[edge]] = 1;
  });
  const alone = hasNeighbour.indexOf(0);
  return alone < 0 ? undefined : `${words.vertex(alone)} has no neighbour`;
}
