import type { GraphScope } from '../../../language/scope.js';
import { formatCount } from '../../../language/limits.js';
import { type Drawable, figureOf, fitsIn, LARGEST_FIGURE, type Part } from '../../picture/figure.js';
import { ONE, parseDecimal } from '../../graph/decimal.js';
import { type EdgeTriple, graphOf } from '../../graph/graph.js';
import { allMarked } from '../../picture/markup.js';
import type { OpenDocument } from '../open-document.js';
import { choicesOf, chosenAnswer } from './chosen-answer.js';
import { focusAt } from './locate.js';
import { neighbourhoodOf } from './neighbourhood.js';
import type { Scene, SceneParams } from './protocol.js';
import { sizeOf, stateOf } from './status.js';

/** A larger graph is drawn whole only on request: no name in it could be read. */
const LARGEST_OVERVIEW = { vertices: 600, edges: 3000 };

export function sceneOf(document: OpenDocument, params: SceneParams): Scene | undefined {
  const { graphs } = document.file;
  const source = graphs.at(Math.min(params.graph, graphs.length - 1));
  if (!source) return undefined;
  const drawable = source.model?.named ?? salvage(source.scope);
  const report = document.reportOf(source);
  const chosen = report && chosenAnswer(report, params.subject);

  let excerpt;
  if (!fitsIn(params.whole ? LARGEST_FIGURE : LARGEST_OVERVIEW, drawable)) {
    const focus = params.anchor && focusAt(document, params.anchor);
    const marked = chosen?.marks && allMarked(chosen.marks);
    if (isSomething(marked)) excerpt = excerptOf(drawable, marked, 'the answer');
    else if (focus?.graph === source.scope.index && isSomething(focus))
      excerpt = excerptOf(drawable, focus, 'what the cursor is on');
    else excerpt = excerptOf(drawable, { vertices: [0], edges: [] }, 'the first vertex');
  }
  return {
    version: document.text.version,
    graph: source.scope.index,
    size: sizeOf(drawable.vertexNames.length, drawable.exactWeights.length),
    state: stateOf(document, source),
    figure: figureOf(drawable, excerpt?.part),
    partNote: excerpt?.note,
    isWholeOptional: !fitsIn(LARGEST_OVERVIEW, drawable) && fitsIn(LARGEST_FIGURE, drawable),
    choices: report ? choicesOf(report, chosen) : [],
    chosen,
  };
}

function isSomething(part: Part | undefined): part is Part {
  return part !== undefined && part.vertices.length + part.edges.length > 0;
}

function excerptOf({ graph, exactWeights }: Drawable, seeds: Part, name: string) {
  const part = neighbourhoodOf(graph, seeds);
  const share = (drawn: readonly number[], all: number) => `${formatCount(drawn.length)} of ${formatCount(all)}`;
  const size = `${share(part.vertices, graph.vertexCount)} vertices and ${share(part.edges, exactWeights.length)} edges`;
  return {
    part,
    note: `Only ${size} are drawn: ${part.hasAllSeeds ? '' : 'part of '}${name}, and some of what is near.`,
  };
}

/** What the parser could read of a graph with errors, numbered as its source map is. */
function salvage({ name, directed, edges, vertices }: GraphScope): Drawable {
  const triples = edges.links.map((_, edge): EdgeTriple => [edges.from[edge], edges.to[edge], 0]);
  const exactWeights = edges.links.map(({ value }) => parseDecimal(value?.amount ?? '') ?? ONE);
  return { name, vertexNames: vertices.names, exactWeights, graph: graphOf(directed, vertices.size, triples) };
}
