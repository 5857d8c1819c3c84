// What Graphviz's placements leave to do. Its WebAssembly build has no quick way to remove overlaps.
import { boundsOf, type Box, BoxGrid, mean, overlap, type Point } from './geometry.js';

const VERTEX_GAP = 16;
const COMPONENT_GAP = 22;
const MOST_ROUNDS = 120;

export function scale(points: readonly Point[], factor: number): void {
  for (const point of points) [point.x, point.y] = [point.x * factor, point.y * factor];
}

/** Turns the points so that their long axis lies along the longer side of the frame. */
export function alignWithFrame(points: readonly Point[], aspect: number): void {
  const centre = mean(points);
  let [spread, skew] = [0, 0];
  for (const point of points) {
    const [x, y] = [point.x - centre.x, point.y - centre.y];
    spread += x * x - y * y;
    skew += 2 * x * y;
  }
  turn(points, -Math.atan2(skew, spread) / 2 + (aspect < 1 ? Math.PI / 2 : 0));
  // Of the two ways round, the one with the first vertex where reading starts.
  const axis = aspect < 1 ? 'y' : 'x';
  if (points[0][axis] > mean(points)[axis]) turn(points, Math.PI);
}

/** Turns, and perhaps mirrors, the points to lie most like their earlier places (Procrustes). */
export function alignWithEarlier(
  points: readonly Point[],
  pairs: readonly (readonly [now: Point, was: Point])[],
): void {
  const [now, was] = [mean(pairs.map((pair) => pair[0])), mean(pairs.map((pair) => pair[1]))];
  let [xx, xy, yx, yy] = [0, 0, 0, 0];
  for (const [a, b] of pairs) {
    xx += (a.x - now.x) * (b.x - was.x);
    xy += (a.x - now.x) * (b.y - was.y);
    yx += (a.y - now.y) * (b.x - was.x);
    yy += (a.y - now.y) * (b.y - was.y);
  }
  const side = xx * yy < xy * yx ? -1 : 1;
  for (const point of points) point.y *= side;
  turn(points, Math.atan2(xy - side * yx, xx + side * yy));
}

function turn(points: readonly Point[], angle: number): void {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  for (const point of points) [point.x, point.y] = [point.x * cos - point.y * sin, point.x * sin + point.y * cos];
}

/** Pushes overlapping boxes apart, and enlarges the whole where that alone does not settle. */
export function separate(boxes: readonly Box[]): void {
  // Boxes at one spot would have no direction to part in.
  boxes.forEach((box, at) => ([box.x, box.y] = [box.x + Math.cos(at) / 100, box.y + Math.sin(at) / 100]));
  for (let round = 1; round <= MOST_ROUNDS; round++) {
    const grid = new BoxGrid(boxes);
    let isSettled = true;
    for (const box of boxes) {
      for (const other of grid.overlapping(box, VERTEX_GAP / 2)) {
        if (overlap(box, other, VERTEX_GAP / 2)) pushApart(box, other);
        isSettled = false;
      }
    }
    if (isSettled) return;
    if (round % 4 === 0) scale(boxes, 1.06);
  }
}

function pushApart(a: Box, b: Box): void {
  const depthX = (a.width + b.width) / 2 + VERTEX_GAP - Math.abs(a.x - b.x);
  const depthY = (a.height + b.height) / 2 + VERTEX_GAP - Math.abs(a.y - b.y);
  const axis = depthX < depthY ? 'x' : 'y';
  const step = (Math.min(depthX, depthY) / 2) * (a[axis] < b[axis] ? -1 : 1);
  a[axis] += step;
  b[axis] -= step;
}

/** Sets the groups in rows, the tallest first, each with its own margin. */
export function pack(groups: readonly { items: readonly (Point | Box)[]; margin: number }[], aspect: number): void {
  const framed = groups
    .map(({ items, margin }) => ({ items, frame: boundsOf(items, margin + COMPONENT_GAP / 2) }))
    .sort((a, b) => Math.round(b.frame.height) - Math.round(a.frame.height));
  const area = framed.reduce((sum, { frame }) => sum + frame.width * frame.height, 0);
  const rowWidth = framed.reduce((most, { frame }) => Math.max(most, frame.width), Math.sqrt(area * aspect));
  let [left, top, bottom] = [0, 0, 0];
  for (const { items, frame } of framed) {
    if (left > 0 && left + frame.width > rowWidth) [left, top] = [0, bottom];
    for (const item of items) {
      item.x += left + frame.width / 2 - frame.x;
      item.y += top + frame.height / 2 - frame.y;
    }
    left += frame.width;
    bottom = Math.max(bottom, top + frame.height);
  }
}
