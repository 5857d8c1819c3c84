import { sha256 } from '@noble/hashes/sha2';
import type { Graph } from '../../graph/graph.js';

/**
 * Mixes the whole graph into the user's seed. A graph that is built against known random points changes those points,
 * so finding one that fools the engine takes as many tries as if they were drawn afresh.
 */
export function seedFor({ directed, vertexCount, from, to, weight }: Graph, seed: number): number {
  const hash = sha256.create();
  for (const part of [Float64Array.of(seed, Number(directed), vertexCount), from, to, weight]) {
    hash.update(new Uint8Array(part.buffer, part.byteOffset, part.byteLength));
  }
  return Number(new DataView(hash.digest().buffer).getBigUint64(0) & BigInt(Number.MAX_SAFE_INTEGER));
}
