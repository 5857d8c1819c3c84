export interface Point {
  x: number;
  y: number;
}

/** Its point is its centre. */
export interface Box extends Point {
  readonly width: number;
  readonly height: number;
}

/** A chain of cubic Bézier curves: a start, then three points for each. */
export type Curve = readonly Point[];

export function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

export function between(a: Point, b: Point, share: number): Point {
  return { x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share };
}

export function mean(points: readonly Point[]): Point {
  const sum = (axis: 'x' | 'y') => points.reduce((total, point) => total + point[axis], 0);
  return { x: sum('x') / points.length, y: sum('y') / points.length };
}

/** How far a point is outside a box with round ends; negative inside. */
export function clearance(point: Point, { x, y, width, height }: Box): number {
  return Math.hypot(Math.max(0, Math.abs(point.x - x) - (width - height) / 2), point.y - y) - height / 2;
}

export function overlap(a: Box, b: Box, gap = 0): boolean {
  return Math.abs(a.x - b.x) < (a.width + b.width) / 2 + gap && Math.abs(a.y - b.y) < (a.height + b.height) / 2 + gap;
}

export function boundsOf(items: readonly (Point & Partial<Box>)[], margin = 0): Box {
  if (items.length === 0) return { x: 0, y: 0, width: 2 * margin, height: 2 * margin };
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width = 0, height = 0 } of items) {
    [left, right] = [Math.min(left, x - width / 2), Math.max(right, x + width / 2)];
    [top, bottom] = [Math.min(top, y - height / 2), Math.max(bottom, y + height / 2)];
  }
  const [width, height] = [right - left + 2 * margin, bottom - top + 2 * margin];
  return { x: (left + right) / 2, y: (top + bottom) / 2, width, height };
}

/** The curve up to a share of its way, by de Casteljau's construction. */
export function upTo(curve: Curve, share: number): Point[] {
  const pieces = (curve.length - 1) / 3;
  const piece = Math.min(pieces - 1, Math.floor(share * pieces));
  const t = share * pieces - piece;
  const [a, b, c, d] = curve.slice(3 * piece);
  const [ab, bc, cd] = [between(a, b, t), between(b, c, t), between(c, d, t)];
  const abc = between(ab, bc, t);
  return [...curve.slice(0, 3 * piece + 1), ab, abc, between(abc, between(bc, cd, t), t)];
}

export function pointAt(curve: Curve, share: number): Point {
  return upTo(curve, share).at(-1) as Point;
}

/** Cuts off the end of a curve that comes closer to the box than `gap`. Some of the curve always stays. */
export function stopBefore(curve: Curve, box: Box, gap: number): Point[] {
  const isClose = (share: number) => clearance(pointAt(curve, share), box) < gap;
  let [outside, inside] = [7 / 8, 1];
  while (outside > 0 && isClose(outside)) [outside, inside] = [outside - 1 / 8, outside];
  for (let step = 0; step < 9; step++) {
    const middle = (outside + inside) / 2;
    if (isClose(middle)) inside = middle;
    else outside = middle;
  }
  return upTo(curve, inside);
}

/** A curve that ends on the box: cut short, or carried on if it was routed to a larger one. */
export function endOn(curve: Curve, box: Box): Point[] {
  const last = curve[curve.length - 1];
  if (clearance(last, box) < 1) return stopBefore(curve, box, 0);
  return stopBefore([...curve, ...[1 / 3, 2 / 3, 1].map((share) => between(last, box, share))], box, 0);
}

const CELL = 96;

/** Finds the boxes near a place without a look at all of them. */
export class BoxGrid {
  private readonly cells = new Map<number, Box[]>();

  constructor(boxes: readonly Box[]) {
    for (const box of boxes) this.add(box);
  }

  add(box: Box): void {
    for (const key of cellsOf(box, 0)) {
      const cell = this.cells.get(key);
      if (cell) cell.push(box);
      else this.cells.set(key, [box]);
    }
  }

  /** A box may come more than once. */
  overlapping(box: Box, gap: number): Box[] {
    const found = [];
    for (const key of cellsOf(box, gap)) {
      for (const other of this.cells.get(key) ?? []) if (other !== box && overlap(box, other, gap)) found.push(other);
    }
    return found;
  }
}

function cellsOf({ x, y, width, height }: Box, gap: number): number[] {
  const keys = [];
  for (let column = Math.floor((x - width / 2 - gap) / CELL); column * CELL <= x + width / 2 + gap; column++) {
    for (let row = Math.floor((y - height / 2 - gap) / CELL); row * CELL <= y + height / 2 + gap; row++) {
      keys.push(column * 0x8000 + row);
    }
  }
  return keys;
}
