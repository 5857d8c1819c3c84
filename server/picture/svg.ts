import { counted } from '../graph/text.js';
import type { NamedGraph } from '../graph/named-graph.js';
import { figureOf, fitsIn, LARGEST_FIGURE } from './figure.js';
import { layOut } from './layout.js';
import { svgFile } from './svg-file.js';

export class TooLargeToDraw extends Error {
  constructor({ vertexNames, exactWeights }: NamedGraph) {
    const size = (vertices: number, edges: number) =>
      `${counted(vertices, 'vertex', 'vertices')} and ${counted(edges, 'edge')}`;
    const limit = size(LARGEST_FIGURE.vertices, LARGEST_FIGURE.edges);
    super(`the graph has ${size(vertexNames.length, exactWeights.length)}, but a picture holds at most ${limit}`);
  }
}

const PAGE_ASPECT = 4 / 3;

/** The whole graph as an SVG file, with a note on anything that it leaves out. */
export async function drawSvg(named: NamedGraph): Promise<{ svg: string; notes: string[] }> {
  if (!fitsIn(LARGEST_FIGURE, named)) throw new TooLargeToDraw(named);
  const { instance } = await import('@viz-js/viz');
  const figure = figureOf(named);
  const drawing = layOut(await instance(), figure, { aspect: PAGE_ASPECT });
  return { svg: svgFile({ figure, drawing }).svg, notes: [...drawing.notes] };
}
