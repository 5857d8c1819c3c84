// The matrix product: both factors are packed as centred doubles, and a 4 × 4 tile is summed in registers.
// A product is at most p²/4, so for p ≤ 23,068,673 a sum of 64 stays below 2⁵³ − p and needs one reduction.

import { BLOCK_COLUMNS, BLOCK_INNER, BLOCK_ROWS, bytes, EDGE_TILE, PACKED_LEFT, PACKED_RIGHT } from './memory';
import { addLanes, centre, centreLanes, highDoubles, lowDoubles, residue, residues, shrink } from './modular';
import { addTerm, beginSum, endSum } from './row-sum';

const TERMS_PER_REDUCTION = 64;

export function multiply(
  target: i32,
  targetStride: i32,
  left: i32,
  leftRowStep: i32,
  leftColumnStep: i32,
  right: i32,
  rightStride: i32,
  rows: i32,
  inner: i32,
  columns: i32,
  sign: i32,
): void {
  const factorSign: f64 = sign < 0 ? -1 : 1;
  // Packing does not pay where a packed entry would be used only a few times.
  if (rows < 4 || inner < 4 || columns < 4) {
    for (let row = 0; row < rows; row++) {
      beginSum(target + row * targetStride, columns, sign !== 0);
      for (let k = 0; k < inner; k++) {
        const factor = load<i32>(bytes(left + row * leftRowStep + k * leftColumnStep));
        if (factor !== 0) addTerm(right + k * rightStride, factorSign * centre(factor));
      }
      endSum();
    }
    return;
  }

  for (let column = 0; column < columns; column += BLOCK_COLUMNS) {
    const width = min(BLOCK_COLUMNS, columns - column);
    for (let k = 0; k < inner; k += BLOCK_INNER) {
      const depth = min(BLOCK_INNER, inner - k);
      packRight(right + k * rightStride + column, rightStride, depth, width);
      for (let row = 0; row < rows; row += BLOCK_ROWS) {
        const height = min(BLOCK_ROWS, rows - row);
        packLeft(left + row * leftRowStep + k * leftColumnStep, leftRowStep, leftColumnStep, height, depth, factorSign);
        multiplyPacked(target + row * targetStride + column, targetStride, height, depth, width, sign !== 0 || k > 0);
      }
    }
  }
}

export function multiplyPointwise(
  target: i32,
  left: i32,
  right: i32,
  points: i32,
  rows: i32,
  inner: i32,
  columns: i32,
  transposeLeft: bool,
): void {
  const leftWidth = transposeLeft ? rows : inner;
  const rowStep = transposeLeft ? 1 : points * leftWidth;
  const columnStep = transposeLeft ? points * leftWidth : 1;
  const stride = points * columns;
  for (let point = 0; point < points; point++) {
    const shift = point * columns;
    const a = left + point * leftWidth;
    multiply(target + shift, stride, a, rowStep, columnStep, right + shift, stride, rows, inner, columns, 0);
  }
}

/** Panels of four rows; within a panel, the four entries of each column in turn. */
function packLeft(left: i32, rowStep: i32, columnStep: i32, height: i32, depth: i32, sign: f64): void {
  const signs = f64x2.splat(sign);
  const step = bytes(columnStep);
  let to = PACKED_LEFT;
  for (let row = 0; row < height; row += 4) {
    // Past the last row, that row is repeated; its results are dropped.
    const a0 = bytes(left + row * rowStep);
    const a1 = bytes(left + min(row + 1, height - 1) * rowStep);
    const a2 = bytes(left + min(row + 2, height - 1) * rowStep);
    const a3 = bytes(left + min(row + 3, height - 1) * rowStep);
    for (let k = 0, at: usize = 0; k < depth; k++, at += step, to += 32) {
      const entries = centreLanes(
        i32x4(load<i32>(a0 + at), load<i32>(a1 + at), load<i32>(a2 + at), load<i32>(a3 + at)),
      );
      v128.store(to, f64x2.mul(lowDoubles(entries), signs));
      v128.store(to, f64x2.mul(highDoubles(entries), signs), 16);
    }
  }
}

/** Panels of four columns. The last may read up to three words past its row; their results are dropped. */
function packRight(right: i32, stride: i32, depth: i32, width: i32): void {
  const panelBytes = <usize>(depth << 5);
  // Sixteen columns at a time use a whole cache line of each row.
  for (let first = 0; first < width; first += 16) {
    const rowBytes = bytes(min(16, width - first));
    for (let k = 0; k < depth; k++) {
      const from = bytes(right + k * stride + first);
      let to = PACKED_RIGHT + <usize>(first >> 2) * panelBytes + <usize>(k << 5);
      for (let at: usize = 0; at < rowBytes; at += 16, to += panelBytes) {
        const entries = centreLanes(v128.load(from + at));
        v128.store(to, lowDoubles(entries));
        v128.store(to, highDoubles(entries), 16);
      }
    }
  }
}

function multiplyPacked(target: i32, stride: i32, height: i32, depth: i32, width: i32, keepTarget: bool): void {
  for (let column = 0; column < width; column += 4) {
    const right = PACKED_RIGHT + <usize>(column * depth * 8);
    if (keepTarget && isZeroPanel(right, depth)) continue;
    for (let row = 0; row < height; row += 4) {
      const left = PACKED_LEFT + <usize>(row * depth * 8);
      const corner = target + row * stride + column;
      if (row + 4 <= height && column + 4 <= width) {
        multiplyTile(bytes(corner), bytes(stride), left, right, depth, keepTarget);
      } else {
        multiplyTile(EDGE_TILE, 16, left, right, depth, false);
        storeEdgeTile(corner, stride, min(4, height - row), min(4, width - column), keepTarget);
      }
    }
  }
}

/** Order bases and sparse eliminations have many such. Any other panel shows at once that it is none. */
function isZeroPanel(panel: usize, depth: i32): bool {
  for (let at = panel; at < panel + <usize>(depth << 5); at += 16) if (v128.any_true(v128.load(at))) return false;
  return true;
}

function storeEdgeTile(corner: i32, stride: i32, height: i32, width: i32, keepTarget: bool): void {
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const to = bytes(corner + row * stride + column);
      const entry = load<i32>(EDGE_TILE + bytes(row * 4 + column));
      store<i32>(to, keepTarget ? residue(<f64>(entry + load<i32>(to))) : entry);
    }
  }
}

// @inline
function storeTileRow(to: usize, low: v128, high: v128, keepTarget: bool): void {
  const entries = residues(low, high);
  v128.store(to, keepTarget ? addLanes(entries, v128.load(to)) : entries);
}

function multiplyTile(to: usize, strideBytes: usize, left: usize, right: usize, depth: i32, keepTarget: bool): void {
  let s00 = f64x2.splat(0);
  let s01 = s00;
  let s10 = s00;
  let s11 = s00;
  let s20 = s00;
  let s21 = s00;
  let s30 = s00;
  let s31 = s00;
  const end = left + <usize>(depth << 5);
  for (;;) {
    const pause = min(end, left + (TERMS_PER_REDUCTION << 5));
    do {
      const low = v128.load(right);
      const high = v128.load(right, 16);
      let factor = v128.load64_splat(left);
      s00 = f64x2.add(s00, f64x2.mul(factor, low));
      s01 = f64x2.add(s01, f64x2.mul(factor, high));
      factor = v128.load64_splat(left, 8);
      s10 = f64x2.add(s10, f64x2.mul(factor, low));
      s11 = f64x2.add(s11, f64x2.mul(factor, high));
      factor = v128.load64_splat(left, 16);
      s20 = f64x2.add(s20, f64x2.mul(factor, low));
      s21 = f64x2.add(s21, f64x2.mul(factor, high));
      factor = v128.load64_splat(left, 24);
      s30 = f64x2.add(s30, f64x2.mul(factor, low));
      s31 = f64x2.add(s31, f64x2.mul(factor, high));
      left += 32;
      right += 32;
    } while (left < pause);
    if (left === end) break;
    s00 = shrink(s00);
    s01 = shrink(s01);
    s10 = shrink(s10);
    s11 = shrink(s11);
    s20 = shrink(s20);
    s21 = shrink(s21);
    s30 = shrink(s30);
    s31 = shrink(s31);
  }
  storeTileRow(to, s00, s01, keepTarget);
  storeTileRow(to + strideBytes, s10, s11, keepTarget);
  storeTileRow(to + 2 * strideBytes, s20, s21, keepTarget);
  storeTileRow(to + 3 * strideBytes, s30, s31, keepTarget);
}
