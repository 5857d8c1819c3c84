import { writeFileSync } from 'node:fs';
import { PRIME } from '../server/matrices/field.js';
import { Random } from '../server/graph/random.js';
import { compilePeer, fail, run, type Timed, writeInput } from './support.js';

export function randomResidues(count: number): Int32Array {
  const random = new Random(count);
  return new Int32Array(count).map(() => random.below(PRIME));
}

/** See peers/flint.cpp. Its time covers the one call, not reading or printing. */
export function flint(job: string, size: number, runs: number, input: Int32Array, ...rest: number[]): Timed<number[]> {
  const program = compilePeer('flint', 'libflint-dev', ['-lflint', '-lgmp']);
  const file = writeInput(`${job}.bin`, '');
  writeFileSync(file, input);
  const [seconds, ...result] = run(program, [job, PRIME, size, runs, file, ...rest].map(String))
    .split(' ')
    .map(Number);
  return { seconds, result };
}

export function requireSameResidues(what: string, ours: Int32Array, peers: number[]): void {
  if (ours.length !== peers.length || ours.some((residue, at) => residue !== peers[at])) {
    fail(`Our ${what} differs from FLINT's.`);
  }
}
