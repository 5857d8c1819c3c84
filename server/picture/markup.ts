import type { Figure, Part } from './figure.js';
import { type Box, distance, type Point, pointAt } from './geometry.js';
import { shortened } from './labels.js';
import { type Drawing, type DrawnEdge, isDense } from './layout.js';

export interface Picture {
  readonly figure: Figure;
  readonly drawing: Drawing;
}

/** A part of the graph to set off. `ringed` are the vertices that an answer singles out, such as a path's ends. */
export interface Marks extends Part {
  readonly ringed?: readonly number[];
  /** What has failed or was removed. */
  readonly crossed?: Part;
  /** The vertices that a pairing leaves out. */
  readonly leftOut?: readonly number[];
}

/** A line of the legend, for the marks besides the answer's own. */
export interface Key {
  readonly sample: 'ringed' | 'crossed' | 'left-out';
  readonly text: string;
}

/** All that has a mark of any kind, what has failed first. */
export function allMarked({ vertices, edges, ringed = [], crossed, leftOut = [] }: Marks): Part {
  return {
    vertices: [...(crossed?.vertices ?? []), ...leftOut, ...ringed, ...vertices],
    edges: [...(crossed?.edges ?? []), ...edges],
  };
}

/** Also replaces what XML cannot hold at all. */
export function escapeXml(text: string): string {
  return text
    .replace(/[^ -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, '\uFFFD')
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function graphMarkup(picture: Picture): string {
  const { figure, drawing } = picture;
  const edges = [...figure.edges.keys()];
  const labelled = edges.filter((at) => drawing.edges[at].hasRoom);
  return layer(picture, isDense(figure) ? 'graph dense' : 'graph', edges, labelled, [...figure.vertices.keys()]);
}

/** The marked elements once more, to lie over the graph. What the figure lacks of them is left out. */
export function marksMarkup(picture: Picture, className: string, marks: Marks): string {
  const { figure, drawing } = picture;
  const edges = placesOf(figure.edges, marks.edges);
  const rings = placesOf(figure.vertices, marks.ringed ?? []).map((at) => pill(drawing.vertices[at], 'ring', 5));
  const leftOut = placesOf(figure.vertices, marks.leftOut ?? []);
  return [
    layer(picture, className, edges, edges, placesOf(figure.vertices, marks.vertices), rings.join('')),
    leftOut.length > 0 ? layer(picture, 'left-out', [], [], leftOut) : '',
    marks.crossed ? crossedMarkup(picture, marks.crossed) : '',
  ].join('');
}

function crossedMarkup(picture: Picture, crossed: Part): string {
  const { figure, drawing } = picture;
  const [edges, vertices] = [placesOf(figure.edges, crossed.edges), placesOf(figure.vertices, crossed.vertices)];
  // An edge's weight lies about its middle, and a vertex's name must stay readable.
  const crosses = [
    ...edges.map((at) => cross(pointAt(drawing.edges[at].curve, figure.weighted ? 0.25 : 0.5))),
    ...vertices
      .map((at) => drawing.vertices[at])
      .map(({ x, y, width, height }) => cross({ x: x + width / 2 - 3, y: y - height / 2 + 1 })),
  ];
  return crosses.length > 0 ? layer(picture, 'crossed', edges, edges, vertices, crosses.join('')) : '';
}

export function cross({ x, y }: Point): string {
  return `<path class="cross" d="M${round(x - 6)},${round(y - 6)}l12,12m0,-12l-12,12"/>`;
}

export function describeEdge({ directed, vertices, edges }: Figure, at: number): string {
  const { from, to, weight } = edges[at];
  return `${vertices[from].name} ${directed ? '->' : '--'} ${vertices[to].name} : ${weight}`;
}

export function placesOf(items: readonly { readonly id: number }[], ids: readonly number[]): number[] {
  const wanted = new Set(ids);
  return [...items.keys()].filter((at) => wanted.has(items[at].id));
}

function layer(picture: Picture, name: string, edges: number[], labelled: number[], vertices: number[], extra = '') {
  const elements = [
    ...edges.map((at) => edgeMarkup(picture, at)),
    ...(picture.figure.weighted ? labelled : []).map((at) => weightMarkup(picture, at)),
    ...vertices.map((at) => vertexMarkup(picture, at)),
  ];
  return `<g class="${name}">\n${elements.join('\n')}${extra}\n</g>`;
}

function edgeMarkup({ figure, drawing }: Picture, at: number): string {
  const [start, ...rest] = drawing.edges[at].curve.map(pair);
  const title = `<title>${escapeXml(describeEdge(figure, at))}</title>`;
  const line = `<path class="line" d="M${start}C${rest.join(' ')}"/>`;
  return `<g class="edge" data-edge="${figure.edges[at].id}">${title}${line}${arrow(drawing.edges[at])}</g>`;
}

function arrow({ curve, tip }: DrawnEdge): string {
  if (!tip) return '';
  const base = curve[curve.length - 1];
  const spread = 3.8 / (distance(base, tip) || 1);
  const corner = (side: number) => pair({ x: base.x - (tip.y - base.y) * side, y: base.y + (tip.x - base.x) * side });
  return `<path class="arrow" d="M${pair(tip)}L${corner(spread)} ${corner(-spread)}Z"/>`;
}

function weightMarkup({ figure, drawing }: Picture, at: number): string {
  const { id, weight } = figure.edges[at];
  const { label } = drawing.edges[at];
  return `<g class="weight" data-edge="${id}">${pill(label, 'plate')}${text(label, weight.replace(/^-/, '−'))}</g>`;
}

function vertexMarkup({ figure, drawing }: Picture, at: number): string {
  const { id, name } = figure.vertices[at];
  const box = drawing.vertices[at];
  return `<g class="vertex" data-vertex="${id}"><title>${escapeXml(name)}</title>${pill(box, 'shape')}${text(box, name)}</g>`;
}

function pill(box: Box, className: string, margin = 0): string {
  const [width, height] = [box.width + 2 * margin, box.height + 2 * margin];
  const corner = `x="${round(box.x - width / 2)}" y="${round(box.y - height / 2)}"`;
  return `<rect class="${className}" ${corner} width="${width}" height="${height}" rx="${height / 2}"/>`;
}

function text({ x, y }: Point, content: string): string {
  return `<text x="${round(x)}" y="${round(y)}" dy=".35em">${escapeXml(shortened(content))}</text>`;
}

function pair({ x, y }: Point): string {
  return `${round(x)},${round(y)}`;
}

export function round(value: number): number {
  return Math.round(10 * value) / 10;
}
