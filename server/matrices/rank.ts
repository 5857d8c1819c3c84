import { type Block, block, multiplyBlocks } from './matrix-product.js';
import { identityPermutation, swap } from './permutation.js';
import { Tableau } from './tableau.js';
import type { Workspace } from './workspace.js';

/** Fewer rows than this are eliminated in one go. */
const SMALLEST_PANEL = 16;

/**
 * The rank of a constant square matrix, given by rows. A quarter of the rows is eliminated at a time, and only the
 * Schur complement of its pivots goes on, which takes about n³/3 operations where the inverse takes n³.
 */
export function constantRank(space: Workspace, entries: Int32Array, size: number): number {
  return space.scope(() => {
    let rest = block(space.load(entries), size, size);
    while (rest.rows > 0) {
      const { address, rows, columns } = rest;
      const height = Math.min(rows, Math.max(SMALLEST_PANEL, rows >> 2));
      const below = address + height * size;
      const rank = space.scope(() => {
        const panel = new Tableau(space, height, columns);
        for (let row = 0; row < height; row++) {
          space.words.copyWithin(panel.rowAddress(row), address + row * size, address + row * size + columns);
        }
        panel.eliminate();

        const { rank } = panel;
        const [columnAt, placeOf] = [identityPermutation(columns), identityPermutation(columns)];
        for (let pivot = 0; pivot < rank; pivot++) {
          const place = placeOf[panel.pivotColumn[pivot]];
          swap(placeOf, columnAt[pivot], columnAt[place]);
          swap(columnAt, pivot, place);
          swapColumns(space, block(panel.rowAddress(0), rank, columns), pivot, place);
          swapColumns(space, block(below, rows - height, columns, size), pivot, place);
        }
        const complement = block(below + rank, rows - height, columns - rank, size);
        const pivotRows = block(panel.rowAddress(0) + rank, rank, columns - rank, columns);
        multiplyBlocks(space, complement, block(below, rows - height, rank, size), pivotRows, -1);
        return rank;
      });
      rest = block(below + rank, rows - height, columns - rank, size);
    }
    return size - rest.columns;
  });
}

function swapColumns({ words }: Workspace, { address, rows, stride }: Block, a: number, b: number): void {
  if (a === b) return;
  for (let at = address; at < address + rows * stride; at += stride) swap(words, at + a, at + b);
}
