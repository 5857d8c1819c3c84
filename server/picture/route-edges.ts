import type { Figure, FigureEdge } from './figure.js';
import { between, type Box, BoxGrid, clearance, type Curve, distance, type Point, pointAt } from './geometry.js';
import { weightBox } from './labels.js';

/** How far a vertex's first loop stands out. */
export const LOOP_REACH = 34;

/** Up to this many edges, a lone edge bends round the vertices in its way. */
const MOST_EDGES_TO_BEND = 400;
const DETOURS = [0, 22, -22, 40, -40, 60, -60];

export function pairKey({ from, to }: FigureEdge): string {
  return from < to ? `${from} ${to}` : `${to} ${from}`;
}

/** By edge, a curve from centre to centre. Parallel edges fan out, and loops point away from a vertex's other edges. */
export function routeEdges({ edges }: Figure, boxes: readonly Box[]): Curve[] {
  const bundles = new Map<string, number[]>();
  const headings = boxes.map((): number[] => []);
  edges.forEach((edge, at) => {
    const bundle = bundles.get(pairKey(edge));
    if (bundle) bundle.push(at);
    else bundles.set(pairKey(edge), [at]);
    if (edge.from === edge.to) return;
    headings[edge.from].push(heading(boxes[edge.from], boxes[edge.to]));
    headings[edge.to].push(heading(boxes[edge.to], boxes[edge.from]));
  });

  const obstacles = edges.length <= MOST_EDGES_TO_BEND ? new BoxGrid(boxes) : undefined;
  const curves = new Array<Curve>(edges.length);
  for (const bundle of bundles.values()) {
    const { from: first, to: second } = edges[bundle[0]];
    const [a, b] = [boxes[first], boxes[second]];
    const widest = bundle.reduce((most, at) => Math.max(most, weightBox(edges[at].weight).width), 0);
    const spacing = Math.min(22 + 0.6 * widest * Math.abs(Math.sin(heading(a, b))), 240 / bundle.length);
    const outwards = a === b ? widestOpening(headings[first]) : 0;
    bundle.forEach((at, rank) => {
      if (a === b) curves[at] = loop(a, outwards, LOOP_REACH + rank * spacing);
      else if (bundle.length === 1 && obstacles) curves[at] = detour(a, b, obstacles);
      else {
        const curve = arc(a, b, (rank - (bundle.length - 1) / 2) * spacing);
        curves[at] = edges[at].from === first ? curve : curve.toReversed();
      }
    });
  }
  return curves;
}

function heading(from: Point, to: Point): number {
  return Math.atan2(to.y - from.y, to.x - from.x);
}

function widestOpening(headings: readonly number[]): number {
  const sorted = headings.toSorted((a, b) => a - b);
  let [best, widest] = [-Math.PI / 2, 0];
  sorted.forEach((angle, at) => {
    const opening = (sorted[at + 1] ?? sorted[0] + 2 * Math.PI) - angle;
    if (opening > widest) [best, widest] = [angle + opening / 2, opening];
  });
  return best;
}

/** Its middle lies `bulge` to one side of the straight line. */
function arc(a: Point, b: Point, bulge: number): Curve {
  const side = ((4 / 3) * bulge) / (distance(a, b) || 1);
  const control = (share: number) => {
    const { x, y } = between(a, b, share);
    return { x: x - (b.y - a.y) * side, y: y + (b.x - a.x) * side };
  };
  return [{ x: a.x, y: a.y }, control(1 / 3), control(2 / 3), { x: b.x, y: b.y }];
}

function detour(a: Box, b: Box, obstacles: BoxGrid): Curve {
  const steps = Math.ceil(distance(a, b) / 12);
  const isClear = (curve: Curve) => {
    for (let step = 1; step < steps; step++) {
      const point = pointAt(curve, step / steps);
      const near = obstacles.overlapping({ ...point, width: 0, height: 0 }, 5);
      if (near.some((box) => box !== a && box !== b && clearance(point, box) < 5)) return false;
    }
    return true;
  };
  return arc(a, b, DETOURS.find((bulge) => isClear(arc(a, b, bulge))) ?? 0);
}

function loop({ x, y, width, height }: Box, angle: number, reach: number): Curve {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const foot = { x: x + (cos * (width - height)) / 2, y };
  const [along, across] = [(4 / 3) * (height / 2 + reach), 1.4 * reach];
  const control = (side: number) => ({ x: foot.x + cos * along - sin * side, y: y + sin * along + cos * side });
  return [foot, control(-across), control(across), foot];
}
