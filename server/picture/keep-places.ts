// After a small edit every vertex stays where it was, so that before and after can be compared.
import { type Figure, namesIn } from './figure.js';
import { between, boundsOf, type Box, BoxGrid, distance, mean, type Point } from './geometry.js';
import type { Placement } from './graphviz.js';

type Route = Placement['routes'][number];

/** What a drawing leaves to the next. A vertex is known by a serial number, which outlasts a change of its name. */
export interface Memory {
  readonly names: readonly string[];
  readonly serials: ReadonlyMap<string, number>;
  /** Also of those that have gone, since a line that is commented out may come back. */
  readonly places: ReadonlyMap<number, Point>;
  readonly routes: ReadonlyMap<string, Route>;
  /** The vertices and edges that the last full layout was made for. */
  readonly original: ReadonlySet<string>;
}

export interface Kept {
  readonly routes: Placement['routes'];
  readonly memory: Memory;
}

/** With more vertices and edges added than this, or this share of those laid out, the old places no longer suit. */
const [MOST_ADDED, MOST_ADDED_SHARE] = [4, 1 / 3];
const FEWEST_TO_KEEP = 3;
const USUAL_LENGTH = 110;
const GAP = 24;
const DIRECTIONS = 16;
/** Up to this many edges, a new vertex keeps off them. */
const MOST_EDGES_TO_AVOID = 400;

export function remember(figure: Figure, boxes: readonly Box[], routes: Placement['routes']): Memory {
  const names = namesIn(figure);
  const serials = [...names.keys()];
  const keys = edgeKeys(figure, serials);
  return {
    names,
    serials: new Map(names.map((name, at) => [name, at])),
    places: new Map(boxes.map(({ x, y }, at) => [at, { x, y }])),
    routes: new Map(routes.map((route, at) => [keys[at], route])),
    original: new Set([...serials.map(String), ...keys]),
  };
}

/** Moves the boxes to their old places, and the new ones near their neighbours. Nothing if too much has changed. */
export function keepPlaces(figure: Figure, boxes: Box[], earlier: Memory): Kept | undefined {
  const names = namesIn(figure);
  const byName = serialsOf(names, earlier);
  const serials = names.map((name) => byName.get(name) as number);
  const keys = edgeKeys(figure, serials);
  const { original } = earlier;
  const added = [...serials.map(String), ...keys].filter((key) => !original.has(key)).length;
  const staying = serials.length + keys.length - added;
  if (added > Math.max(MOST_ADDED, MOST_ADDED_SHARE * original.size) || 2 * staying < original.size) return undefined;

  const taken = new BoxGrid([]);
  const stays = boxes.map((box, at) => {
    const place = earlier.places.get(serials[at]);
    if (!place || taken.overlapping({ ...box, ...place }, 0).length > 0) return false;
    taken.add(Object.assign(box, place));
    return true;
  });
  if (stays.filter(Boolean).length < FEWEST_TO_KEEP) return undefined;
  const routes = figure.edges.map(
    ({ from, to }, at) => (stays[from] && stays[to] && earlier.routes.get(keys[at])) || {},
  );
  for (const { label } of routes) if (label) taken.add({ ...label, width: 0, height: 0 });
  placeOthers(figure, boxes, stays, taken);

  const places = new Map([...earlier.places, ...boxes.map(({ x, y }, at) => [serials[at], { x, y }] as const)]);
  const moved = new Set(serials.filter((_, at) => !stays[at]).map(String));
  const sound = [...earlier.routes].filter(([key]) => !key.split(' ', 2).some((end) => moved.has(end)));
  return { routes, memory: { names, serials: byName, places, routes: new Map(sound), original } };
}

/** A new name where an old one has gone is the same vertex, as while one types it. */
function serialsOf(names: readonly string[], earlier: Memory): Map<string, number> {
  const serials = new Map(earlier.serials);
  const present = new Set(names);
  let next = earlier.places.size;
  names.forEach((name, at) => {
    if (serials.has(name)) return;
    const former = earlier.names[at];
    const inherited = present.has(former) ? undefined : serials.get(former);
    if (inherited !== undefined) serials.delete(former);
    serials.set(name, inherited ?? next++);
  });
  return serials;
}

function edgeKeys({ edges }: Figure, serials: readonly number[]): string[] {
  const counts = new Map<string, number>();
  return edges.map(({ from, to }) => {
    const pair = `${serials[from]} ${serials[to]}`;
    counts.set(pair, (counts.get(pair) ?? 0) + 1);
    return `${pair} ${counts.get(pair)}`;
  });
}

function placeOthers({ edges }: Figure, boxes: Box[], stays: readonly boolean[], taken: BoxGrid): void {
  const isPlaced = [...stays];
  const lines = edges
    .filter(({ from, to }) => from !== to && stays[from] && stays[to])
    .map(({ from, to }) => [boxes[from], boxes[to]] as const);
  const lengths = lines.map(([a, b]) => distance(a, b)).sort((a, b) => a - b);
  const length = lengths[lengths.length >> 1] ?? USUAL_LENGTH;
  const frame = boundsOf(boxes.filter((_, at) => stays[at]));
  const neighbours = boxes.map((): number[] => []);
  for (const { from, to } of edges) {
    neighbours[from].push(to);
    neighbours[to].push(from);
  }
  boxes.forEach((box, at) => {
    if (isPlaced[at]) return;
    const near = neighbours[at].filter((other) => isPlaced[other]).map((other) => boxes[other]);
    const centre = near.length > 0 ? mean(near) : { x: frame.x, y: frame.y + frame.height / 2 };
    const cost = (spot: Point) =>
      near.reduce((sum, other) => sum + Math.abs(distance(spot, other) - length), 0) +
      overhang(spot, frame) / 2 +
      (lines.length <= MOST_EDGES_TO_AVOID ? 2 * length * lines.filter((line) => lies(spot, box, line)).length : 0);
    taken.add(Object.assign(box, bestSpot(box, centre, length, taken, cost)));
    isPlaced[at] = true;
  });
}

/** Looks on ever wider rings, until some are free. */
function bestSpot(box: Box, centre: Point, length: number, taken: BoxGrid, cost: (spot: Point) => number): Point {
  const free: Point[] = [];
  for (let ring = 0; ring < 4 || free.length === 0; ring++) {
    for (let step = 0; step < DIRECTIONS; step++) {
      const [angle, radius] = [(2 * Math.PI * step) / DIRECTIONS, (ring * length) / 2];
      const spot = { x: centre.x + radius * Math.cos(angle), y: centre.y + radius * Math.sin(angle) };
      if (taken.overlapping({ ...box, ...spot }, GAP).length === 0) free.push(spot);
    }
  }
  const costs = free.map(cost);
  return free[costs.indexOf(Math.min(...costs))];
}

function overhang({ x, y }: Point, frame: Box): number {
  return Math.max(0, Math.abs(x - frame.x) - frame.width / 2) + Math.max(0, Math.abs(y - frame.y) - frame.height / 2);
}

/** Whether a box at this spot would cover some of the line. */
function lies(spot: Point, { width, height }: Box, [a, b]: readonly [Point, Point]): boolean {
  const along = ((spot.x - a.x) * (b.x - a.x) + (spot.y - a.y) * (b.y - a.y)) / distance(a, b) ** 2;
  const nearest = between(a, b, Math.min(1, Math.max(0, along)));
  return Math.abs(nearest.x - spot.x) < (width + GAP) / 2 && Math.abs(nearest.y - spot.y) < (height + GAP) / 2;
}
