import type { Viz } from '@viz-js/viz';
import { connectedComponents, membersOf } from '../graph/components.js';
import { graphOf } from '../graph/graph.js';
import { alignWithEarlier, alignWithFrame, pack, scale, separate } from './arrange.js';
import { type Figure, type FigureEdge, namesIn } from './figure.js';
import { fold } from './fold.js';
import { type Box, distance, type Point } from './geometry.js';
import { type Link, runGraphviz } from './graphviz.js';
import { weightBox } from './labels.js';
import { LOOP_REACH, pairKey } from './route-edges.js';

export type FreeLayout = 'springs' | 'circle' | 'radial';

export interface Frame {
  /** Width by height of the room for the picture. */
  readonly aspect: number;
  /** By name, where vertices were in the picture that this one replaces. */
  readonly earlier?: ReadonlyMap<string, Point>;
}

/** Stress majorisation is quadratic. Larger components take the multilevel engine. */
const MOST_VERTICES_FOR_STRESS = 400;

/** Moves the boxes to their places, one component at a time. */
export function placeVertices(viz: Viz, figure: Figure, boxes: Box[], layout: FreeLayout, frame: Frame): void {
  const triples = figure.edges.map(({ from, to }) => [from, to, 0] as const);
  const components = connectedComponents(graphOf(false, boxes.length, triples));
  const members = membersOf(components).map((vertices) => [...vertices]);
  const places = new Int32Array(boxes.length);
  for (const vertices of members) vertices.forEach((vertex, place) => (places[vertex] = place));
  const edgeLists = members.map((): FigureEdge[] => []);
  for (const edge of figure.edges) {
    edgeLists[components.componentOf[edge.from]].push({ ...edge, from: places[edge.from], to: places[edge.to] });
  }

  const names = namesIn(figure);
  const groups = members.map((vertices, component) => {
    const [own, edges] = [vertices.map((vertex) => boxes[vertex]), edgeLists[component]];
    if (own.length > 1) {
      placeComponent(viz, own, edges, layout);
      const known = vertices.flatMap((vertex) => {
        const was = frame.earlier?.get(names[vertex]);
        return was ? [[boxes[vertex], was] as const] : [];
      });
      const aspect = 2 * own.length > boxes.length && own.length > 2 ? frame.aspect : 1;
      if (layout !== 'springs' || !fold(own, aspect)) {
        if (known.length > Math.max(2, own.length / 2)) alignWithEarlier(own, known);
        else alignWithFrame(own, aspect);
      }
      if (figure.weighted) makeRoomForWeights(own, edges);
      separate(own);
    }
    return { items: own, margin: edges.some(({ from, to }) => from === to) ? LOOP_REACH : 0 };
  });
  pack(groups, frame.aspect);
}

function placeComponent(viz: Viz, boxes: Box[], edges: readonly FigureEdge[], layout: FreeLayout): void {
  const links = linksOf(boxes.length, edges);
  if (boxes.length === 2) boxes[1].x = 1;
  else {
    const springs = boxes.length <= MOST_VERTICES_FOR_STRESS ? 'neato' : 'sfdp';
    const engine = { springs, circle: 'circo', radial: 'twopi' }[layout];
    const attributes = 'overlap=true, splines=none, quadtree=fast, mode=sgd, start=1';
    const { centres } = runGraphviz(viz, engine, attributes, boxes, links);
    boxes.forEach((box, at) => Object.assign(box, centres[at]));
  }
  const lengths = links.map(({ from, to }) => distance(boxes[from], boxes[to])).sort((a, b) => a - b);
  scale(boxes, usualLength(boxes, edges) / (lengths[lengths.length >> 1] || 1));
}

/** Room for two names and a weight, and more the more edges meet at a vertex. */
function usualLength(boxes: readonly Box[], edges: readonly FigureEdge[]): number {
  const name = boxes.reduce((sum, { width }) => sum + width, 0) / boxes.length;
  const weight = edges.reduce((sum, edge) => sum + weightBox(edge.weight).width, 0) / edges.length;
  const crowding = Math.sqrt(Math.max(1, edges.length / boxes.length / 1.4));
  return (42 + (boxes.length === 2 ? name : 0.6 * name) + weight) * crowding;
}

/** Enlarges until a weight fits between the ends of its edge: of every edge in a small graph, of most in a large one. */
function makeRoomForWeights(boxes: readonly Box[], edges: readonly FigureEdge[]): void {
  const factors = edges
    .filter(({ from, to }) => from !== to)
    .map(({ from, to, weight }) => {
      const [a, b, label] = [boxes[from], boxes[to], weightBox(weight)];
      const across = ((a.width + b.width) / 2 + label.width + 28) / Math.abs(a.x - b.x);
      return Math.min(across, (a.height + label.height + 28) / Math.abs(a.y - b.y));
    })
    .sort((a, b) => a - b);
  const factor = factors[factors.length <= 30 ? factors.length - 1 : Math.floor(0.85 * factors.length)];
  scale(boxes, Math.min(1.7, Math.max(1, factor)));
}

/** One link for each pair of neighbours. A clique has no shape of its own, so there the weights are the lengths. */
function linksOf(vertexCount: number, edges: readonly FigureEdge[]): Link[] {
  const pairs = [...new Map(edges.filter(({ from, to }) => from !== to).map((edge) => [pairKey(edge), edge])).values()];
  const weights = pairs.map(({ weight }) => Number(weight));
  const isClique = vertexCount > 8 && pairs.length > 0.45 * vertexCount * (vertexCount - 1);
  const heaviest = isClique && weights.every((weight) => weight > 0) && weights.reduce((a, b) => Math.max(a, b));
  return pairs.map(({ from, to }, at) => ({
    from,
    to,
    length: heaviest ? 0.2 + (5 * weights[at]) / heaviest : undefined,
  }));
}
