// The whole determinant of a dense polynomial matrix against FLINT's nmod_poly_mat_det.
import { BlockDiagonal } from '../server/matrices/polynomial/block-diagonal.js';
import { matrixOfRows } from '../server/matrices/polynomial/matrix.js';
import { Workspace } from '../server/matrices/workspace.js';
import { Budget } from '../server/graph/budget.js';
import { flint, randomResidues, requireSameResidues } from './flint.js';
import { bestOf, formatSeconds, printTable } from './support.js';

const SIZE = 128;
const DEGREE = 16;

const rowWords = SIZE * (DEGREE + 1);
const input = randomResidues(SIZE * rowWords);
const rows = Array.from({ length: SIZE }, (_, row) => input.subarray(row * rowWords, (row + 1) * rowWords));

const peer = flint('determinant', SIZE, 2, input, DEGREE);
const ours = bestOf(5, () => new BlockDiagonal(new Workspace(new Budget()), matrixOfRows(SIZE, rows)).determinant());
requireSameResidues('determinant', ours.result, peer.result);

printTable(
  [`n = ${SIZE}, degree ${DEGREE}`, 'time'],
  [
    ['FLINT nmod_poly_mat_det', formatSeconds(peer.seconds)],
    ['wgraph', formatSeconds(ours.seconds)],
  ],
);
console.log(`ratio ${(peer.seconds / ours.seconds).toFixed(2)}`);
