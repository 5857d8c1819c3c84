import { counted } from '../graph/text.js';
import type { NamedGraph } from '../graph/named-graph.js';
import { type Figure, figureOf, fitsIn, LARGEST_FIGURE } from './figure.js';
import { layOut } from './layout.js';
import { type Annotations, svgFile } from './svg-file.js';

export class TooLargeToDraw extends Error {
  constructor({ vertexNames, exactWeights }: NamedGraph) {
    const size = (vertices: number, edges: number) =>
      `${counted(vertices, 'vertex', 'vertices')} and ${counted(edges, 'edge')}`;
    const limit = size(LARGEST_FIGURE.vertices, LARGEST_FIGURE.edges);
    super(`the graph has ${size(vertexNames.length, exactWeights.length)}, but a picture holds at most ${limit}`);
  }
}

export const PAGE_ASPECT = 4 / 3;

export interface Drawn {
  readonly svg: string;
  /** On anything that it leaves out. */
  readonly notes: string[];
}

/** The whole graph as an SVG file. */
export async function drawSvg(named: NamedGraph): Promise<Drawn> {
  if (!fitsIn(LARGEST_FIGURE, named)) throw new TooLargeToDraw(named);
  return drawFigure(figureOf(named));
}

export async function drawFigure(figure: Figure, annotations: Annotations = {}): Promise<Drawn> {
  const { instance } = await import('@viz-js/viz');
  const drawing = layOut(await instance(), figure, { aspect: PAGE_ASPECT });
  const notes = [...drawing.notes, ...(annotations.note ? [annotations.note] : [])];
  return { svg: svgFile({ figure, drawing }, annotations).svg, notes };
}
