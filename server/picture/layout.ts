import type { Viz } from '@viz-js/viz';
import { counted } from '../graph/text.js';
import { pack, scale } from './arrange.js';
import { type Figure, LARGEST_FIGURE } from './figure.js';
import { boundsOf, type Box, BoxGrid, type Curve, endOn, type Point, pointAt, stopBefore } from './geometry.js';
import { type Placement, runGraphviz } from './graphviz.js';
import { keepPlaces, type Memory, remember } from './keep-places.js';
import { vertexBox, weightBox } from './labels.js';
import { type Frame, placeVertices } from './place-vertices.js';
import { routeEdges } from './route-edges.js';

/** The largest figure that each lays out within seconds. */
const LAYOUT_LIMITS = {
  layers: { vertices: 250, edges: 300 },
  springs: LARGEST_FIGURE,
  circle: { vertices: 120, edges: 200 },
  radial: { vertices: 2000, edges: 6000 },
};
export type LayoutName = keyof typeof LAYOUT_LIMITS;

export interface LayoutOptions extends Frame {
  /** Without one, the figure decides. */
  readonly layout?: LayoutName;
  /** The drawing whose places to keep, if they still suit. */
  readonly before?: Pick<Drawing, 'layout' | 'bounds' | 'memory'>;
}

/** Where everything of a figure goes, in the figure's order. */
export interface Drawing {
  readonly layout: LayoutName;
  readonly bounds: Box;
  readonly vertices: readonly Box[];
  readonly edges: readonly DrawnEdge[];
  readonly notes: readonly string[];
  readonly memory: Memory;
}

export interface DrawnEdge {
  readonly curve: Curve;
  /** The arrow reaches from the end of the curve to here. */
  readonly tip?: Point;
  readonly label: Box;
  /** Whether the label covers no other. */
  readonly hasRoom: boolean;
}

const ARROW_LENGTH = 9;
const MARGIN = 16;
/** Up to this many edges, a picture grows somewhat if that makes room for its weights. */
const MOST_EDGES_TO_GROW = 100;
const LABEL_SHARES = [0.5, 0.4, 0.6, 0.3, 0.7, 0.22, 0.78];

export function layOut(viz: Viz, figure: Figure, options: LayoutOptions): Drawing {
  const notes: string[] = [];
  const layout = chooseLayout(figure, options.layout, notes);
  const { before } = options;
  const keptBoxes = boxesOf(figure);
  const kept = before && keepPlaces(figure, keptBoxes, before.memory);
  const { vertices, edges, memory } = kept
    ? { vertices: keptBoxes, edges: drawEdges(figure, keptBoxes, kept.routes), memory: kept.memory }
    : layOutAfresh(viz, figure, layout, options);

  const crowded = figure.weighted ? edges.filter(({ hasRoom }) => !hasRoom).length : 0;
  if (crowded > 0)
    notes.push(`There is no room for ${counted(crowded, 'weight')}; point at an edge to see its weight.`);
  const outlines = edges.flatMap(({ curve, label }) => [label, ...[0.25, 0.5, 0.75].map((at) => pointAt(curve, at))]);
  const items = [...vertices, ...outlines];
  if (!kept) return { layout, bounds: boundsOf(items, MARGIN), vertices, edges, notes, memory };
  // A frame that changed would move everything on the screen, so its margin is used up first.
  const bounds = boundsOf([before.bounds, boundsOf(items, MARGIN / 4)]);
  return { layout: before.layout, bounds, vertices, edges, notes, memory };
}

function boxesOf({ vertices }: Figure): Box[] {
  return vertices.map(({ name }) => vertexBox(name));
}

function layOutAfresh(viz: Viz, figure: Figure, layout: LayoutName, frame: Frame) {
  const vertices = boxesOf(figure);
  let routes: Placement['routes'] = [];
  if (layout === 'layers') routes = placeInLayers(viz, figure, vertices, frame);
  else placeVertices(viz, figure, vertices, layout, frame);

  let edges = drawEdges(figure, vertices, routes);
  const canGrow = layout !== 'layers' && figure.weighted && figure.edges.length <= MOST_EDGES_TO_GROW;
  for (let step = 0; canGrow && step < 3 && edges.some(({ hasRoom }) => !hasRoom); step++) {
    scale(vertices, 1.15);
    edges = drawEdges(figure, vertices, routes);
  }
  return { vertices, edges, memory: remember(figure, vertices, routes) };
}

function drawEdges(figure: Figure, vertices: readonly Box[], routes: Placement['routes']): DrawnEdge[] {
  const ownCurves = routeEdges(figure, vertices);
  const taken = isDense(figure) ? undefined : new BoxGrid(vertices);
  routes.forEach(({ label }, at) => label && taken?.add({ ...weightBox(figure.edges[at].weight), ...label }));
  return figure.edges.map(({ from, to, weight }, at): DrawnEdge => {
    const whole = routes[at]?.curve ?? ownCurves[at];
    const line = endOn(endOn(whole.toReversed(), vertices[from]).reverse(), vertices[to]);
    const curve = figure.directed ? stopBefore(line, vertices[to], ARROW_LENGTH) : line;
    const tip = figure.directed ? line.at(-1) : undefined;
    return { curve, tip, ...placeLabel(weightBox(weight), curve, routes[at]?.label, taken) };
  });
}

/** So many edges cross that a weight could not be told from its neighbours'. */
export function isDense({ vertices, edges }: Figure): boolean {
  return edges.length > Math.max(100, 7 * vertices.length);
}

function chooseLayout({ directed, vertices, edges }: Figure, wanted: LayoutName | undefined, notes: string[]) {
  if (!wanted)
    return directed && edges.length <= Math.min(80, 2 * vertices.length) && vertices.length <= 60
      ? 'layers'
      : 'springs';
  const limit = LAYOUT_LIMITS[wanted];
  if (vertices.length <= limit.vertices && edges.length <= limit.edges) return wanted;
  const size = `${counted(limit.vertices, 'vertex', 'vertices')} and ${counted(limit.edges, 'edge')}`;
  notes.push(`The ${wanted} layout takes at most ${size}, so this one is by springs.`);
  return 'springs';
}

function placeInLayers(viz: Viz, figure: Figure, boxes: Box[], { aspect }: Frame): Placement['routes'] {
  const linked = [...new Set(figure.edges.flatMap(({ from, to }) => [boxes[from], boxes[to]]))];
  const links = figure.edges.map(({ from, to, weight }) => ({
    from: linked.indexOf(boxes[from]),
    to: linked.indexOf(boxes[to]),
    label: figure.weighted ? weightBox(weight) : undefined,
  }));
  const attributes = `rankdir=${aspect > 1.5 ? 'LR' : 'TB'}, nodesep=0.4, ranksep=0.4, nslimit=4, mclimit=0.5`;
  const { centres, routes } = runGraphviz(viz, 'dot', attributes, linked, links);
  linked.forEach((box, at) => Object.assign(box, centres[at]));

  // Graphviz's own packing loses the labels' places, and draws parallel edges on one line.
  const points = routes.flatMap(({ curve = [], label }) => (label ? [...curve, label] : curve));
  const isolated = boxes.filter((box) => !linked.includes(box)).map((box) => [box]);
  pack(
    [[...linked, ...points], ...isolated].map((items) => ({ items, margin: 0 })),
    aspect,
  );
  return routes;
}

function placeLabel(size: Box, curve: Curve, reserved: Point | undefined, taken: BoxGrid | undefined) {
  if (reserved) return { label: { ...size, ...reserved }, hasRoom: true };
  for (const share of taken ? LABEL_SHARES : []) {
    const label = { ...size, ...pointAt(curve, share) };
    if (taken?.overlapping(label, 1).length) continue;
    taken?.add(label);
    return { label, hasRoom: true };
  }
  return { label: { ...size, ...pointAt(curve, 0.5) }, hasRoom: false };
}
