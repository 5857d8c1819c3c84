// The matrix product modulo p against FLINT's nmod_mat_mul, and the effect of each Strassen–Winograd cut-off.
import { block, multiplyBlocks, STRASSEN_CUTOFF } from '../server/matrices/matrix-product.js';
import { Workspace } from '../server/matrices/workspace.js';
import { Budget } from '../server/graph/budget.js';
import { flint, randomResidues, requireSameResidues } from './flint.js';
import { bestOf, formatSeconds, printTable } from './support.js';

const SIZE = 512;
const ROUNDS = 3;
const RUNS = 12;
const CUTOFFS = [...new Set([STRASSEN_CUTOFF, 128, 256, 512, Infinity])];

const input = randomResidues(2 * SIZE * SIZE);
const space = new Workspace(new Budget());

function ours(cutoff: number) {
  return space.scope(() => {
    const factors = space.load(input);
    const [left, right] = [0, 1].map((index) => block(factors + index * SIZE * SIZE, SIZE, SIZE));
    const product = block(space.allocate(SIZE * SIZE), SIZE, SIZE);
    const { seconds } = bestOf(RUNS, () => multiplyBlocks(space, product, left, right, 0, cutoff));
    return { seconds, result: space.read(product.address, SIZE * SIZE) };
  });
}

// Taking turns gives both sides the same share of a busy machine.
let peerSeconds = Infinity;
const ourSeconds = CUTOFFS.map(() => Infinity);
for (let round = 0; round < ROUNDS; round++) {
  const peer = flint('product', SIZE, RUNS, input);
  peerSeconds = Math.min(peerSeconds, peer.seconds);
  CUTOFFS.map(ours).forEach(({ seconds, result }, index) => {
    requireSameResidues('product', result, peer.result);
    ourSeconds[index] = Math.min(ourSeconds[index], seconds);
  });
}

const row = (name: string, seconds: number) => [name, formatSeconds(seconds), (SIZE ** 3 / seconds / 1e9).toFixed(2)];
const nameOf = (cutoff: number) =>
  cutoff === STRASSEN_CUTOFF
    ? `wgraph (cut-off ${cutoff})`
    : cutoff === Infinity
      ? '  classical'
      : `  cut-off ${cutoff}`;
printTable(
  [`${SIZE} × ${SIZE} product`, 'time', 'n³ per ns'],
  [row('FLINT nmod_mat_mul', peerSeconds), ...CUTOFFS.map((cutoff, index) => row(nameOf(cutoff), ourSeconds[index]))],
);
console.log(`ratio ${(peerSeconds / ourSeconds[0]).toFixed(2)}`);
