import type { Viz } from '@viz-js/viz';
import type { Box, Curve, Point } from './geometry.js';

export interface Link {
  readonly from: number;
  readonly to: number;
  /** The length that it would like to have, as a multiple of the usual one. */
  readonly length?: number;
  /** The room to keep for its label. */
  readonly label?: Box;
}

export interface Placement {
  readonly centres: Point[];
  /** By link, as far as the engine has routed it. */
  readonly routes: { readonly curve?: Curve; readonly label?: Point }[];
}

interface Output {
  readonly objects?: readonly { readonly name: string; readonly pos: string }[];
  readonly edges?: readonly { readonly id: string; readonly pos?: string; readonly lp?: string }[];
}

const POINTS_PER_INCH = 72;

/** Graphviz is given numbers and sizes only, so no name can be taken for DOT, an escape or a link. */
export function runGraphviz(
  viz: Viz,
  engine: string,
  attributes: string,
  boxes: readonly Box[],
  links: readonly Link[],
): Placement {
  const dot = [
    `digraph { graph [${attributes}]; node [label="", fixedsize=true]; edge [dir=none];`,
    ...boxes.map(({ width, height }, at) => `${at} [width=${inches(width)}, height=${inches(height)}];`),
    ...links.map((link, at) => `${link.from} -> ${link.to} [id=${at}${linkAttributes(link)}];`),
    '}',
  ].join('\n');
  const { objects = [], edges = [] } = JSON.parse(viz.renderString(dot, { engine, format: 'json0' })) as Output;

  const placement: Placement = { centres: [], routes: [] };
  for (const { name, pos } of objects) placement.centres[Number(name)] = pointIn(pos);
  for (const { id, pos, lp } of edges) {
    placement.routes[Number(id)] = { curve: pos?.split(' ').map(pointIn), label: lp ? pointIn(lp) : undefined };
  }
  return placement;
}

function linkAttributes({ length, label }: Link): string {
  const size = label && `fixedsize="true" width="${label.width + 4}" height="${label.height}"`;
  const room = size ? `, label=<<table border="0" ${size}><tr><td></td></tr></table>>` : '';
  return room + (length === undefined ? '' : `, len=${length.toFixed(3)}`);
}

function inches(points: number): string {
  return (points / POINTS_PER_INCH).toFixed(3);
}

/** Graphviz's y points up. */
function pointIn(text: string): Point {
  const [x, y] = text.split(',').map(Number);
  return { x, y: -y };
}
