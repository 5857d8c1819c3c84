import type { Sign } from './kernel.js';
import type { Workspace } from './workspace.js';

/** A matrix, or part of one, in the kernel's memory. */
export interface Block {
  readonly address: number;
  readonly rows: number;
  readonly columns: number;
  readonly stride: number;
}

export function block(address: number, rows: number, columns: number, stride = columns): Block {
  return { address, rows, columns, stride };
}

/** From this size on, a level of Strassen–Winograd saves more than its additions cost: `npm run bench -- kernel`. */
export const STRASSEN_CUTOFF = 256;

export function multiplyBlocks(
  space: Workspace,
  target: Block,
  left: Block,
  right: Block,
  sign: Sign = 0,
  cutoff = STRASSEN_CUTOFF,
): void {
  const { rows, columns } = target;
  const inner = left.columns;
  if (Math.min(rows, inner, columns) < cutoff) {
    space.meter.spend(rows * inner * columns);
    const [c, a, b] = [target.address, left.address, right.address];
    space.operations.multiply(c, target.stride, a, left.stride, 1, b, right.stride, rows, inner, columns, sign);
  } else if (sign === 0) {
    strassenWinograd(space, target, left, right, cutoff);
  } else {
    space.scope(() => {
      const product = block(space.allocate(rows * columns), rows, columns);
      strassenWinograd(space, product, left, right, cutoff);
      addBlocks(space, target, target, product, sign);
    });
  }
}

/** Above this share of non-zero entries in the left factor, the dense product is quicker than row operations. */
export const DENSE_SHARE = 0.3;

/** For a left factor with this few entries that are not zero. The kernel skips the others when it has one row to do. */
export function multiplySparsely(
  space: Workspace,
  target: Block,
  left: Block,
  right: Block,
  sign: Sign,
  nonZero: number,
): void {
  const { rows, columns } = target;
  space.meter.spend(nonZero * columns);
  for (let row = 0; row < rows; row++) {
    const [c, a] = [target.address + row * target.stride, left.address + row * left.stride];
    space.operations.multiply(c, 0, a, 0, 1, right.address, right.stride, 1, left.columns, columns, sign);
  }
}

function addBlocks(space: Workspace, target: Block, left: Block, right: Block, sign: 1 | -1): void {
  const { address, stride, rows, columns } = target;
  space.meter.spend(rows * columns);
  space.operations.addBlocks(
    address,
    stride,
    left.address,
    left.stride,
    right.address,
    right.stride,
    rows,
    columns,
    sign,
  );
}

function part({ address, stride }: Block, row: number, column: number, rows: number, columns: number): Block {
  return block(address + row * stride + column, rows, columns, stride);
}

function quarters(whole: Block): Block[] {
  const [rows, columns] = [whole.rows >> 1, whole.columns >> 1];
  return [0, rows].flatMap((row) => [0, columns].map((column) => part(whole, row, column, rows, columns)));
}

/** Seven half-size products and fifteen additions, scheduled so that the target holds most intermediate results. */
function strassenWinograd(space: Workspace, target: Block, left: Block, right: Block, cutoff: number): void {
  const [a11, a12, a21, a22] = quarters(left);
  const [b11, b12, b21, b22] = quarters(right);
  const [c11, c12, c21, c22] = quarters(target);
  const multiply = (c: Block, a: Block, b: Block, sign: Sign = 0) => multiplyBlocks(space, c, a, b, sign, cutoff);
  const add = (c: Block, a: Block, b: Block) => addBlocks(space, c, a, b, 1);
  const subtract = (c: Block, a: Block, b: Block) => addBlocks(space, c, a, b, -1);

  space.scope(() => {
    const [s, t] = [a11, b11].map(({ rows, columns }) => block(space.allocate(rows * columns), rows, columns));
    subtract(s, a11, a21);
    subtract(t, b22, b12);
    multiply(c21, s, t);
    add(s, a21, a22);
    subtract(t, b12, b11);
    multiply(c22, s, t);
    subtract(s, s, a11);
    subtract(t, b22, t);
    multiply(c12, s, t);
    multiply(c11, a11, b11);
    add(c12, c12, c11);
    add(c21, c21, c12);
    add(c12, c12, c22);
    add(c22, c22, c21);
    subtract(s, a12, s);
    multiply(c12, s, b22, 1);
    subtract(t, t, b21);
    multiply(c21, a22, t, -1);
    multiply(c11, a12, b21, 1);
  });

  // An odd size leaves one row or column outside the quarters.
  const [rows, inner, columns] = [2 * c11.rows, 2 * a11.columns, 2 * c11.columns];
  if (inner < left.columns) {
    multiply(part(target, 0, 0, rows, columns), part(left, 0, inner, rows, 1), part(right, inner, 0, 1, columns), 1);
  }
  if (columns < target.columns) {
    multiply(part(target, 0, columns, rows, 1), { ...left, rows }, part(right, 0, columns, right.rows, 1));
  }
  if (rows < target.rows) {
    multiply(part(target, rows, 0, 1, target.columns), part(left, rows, 0, 1, left.columns), right);
  }
}
