import type { GraphScope } from '../../../language/scope.js';
import { formatCount } from '../../../language/limits.js';
import { type Drawable, figureOf, fitsIn, LARGEST_FIGURE, type Part } from '../../picture/figure.js';
import { isFound } from '../../graph/answer.js';
import { ONE, parseDecimal } from '../../graph/decimal.js';
import { type EdgeTriple, graphOf } from '../../graph/graph.js';
import type { Domain } from '../../analysis/domains/domain.js';
import { counted } from '../../graph/text.js';
import { domainOfSection } from '../../model/lower.js';
import { LOOKS } from '../../picture/looks.js';
import { allMarked } from '../../picture/markup.js';
import { definitionOf } from '../../questions/question.js';
import type { Shown } from '../history/shown-answers.js';
import type { OpenDocument } from '../open-document.js';
import { choicesOf, choose, chosenAnswer } from './chosen-answer.js';
import { focusAt } from './locate.js';
import { neighbourhoodOf } from './neighbourhood.js';
import type { Scene, SceneParams } from './protocol.js';
import { stateOf } from './status.js';

export function sceneOf(document: OpenDocument, params: SceneParams): Scene | undefined {
  const { graphs } = document.file;
  const source = graphs.at(Math.min(params.graph, graphs.length - 1));
  if (!source) return undefined;
  const domain = domainOfSection(source.scope);
  const look = LOOKS[domain.list];
  const drawable = source.model ? look.drawable(source.model.named) : salvage(source.scope);
  const answers = document.answersOf(source);
  const { report } = answers;
  const shown = choose(answers, params.subject);
  const chosen = shown && chosenAnswer(answers, shown);

  let excerpt;
  if (!fitsIn(params.whole ? LARGEST_FIGURE : look.overview, drawable)) {
    const focus = params.anchor && focusAt(document, params.anchor);
    const marked = chosen?.marks && allMarked(chosen.marks);
    if (isSomething(marked)) excerpt = excerptOf(domain, drawable, marked, 'the answer');
    else if (focus?.graph === source.scope.index && isSomething(focus))
      excerpt = excerptOf(domain, drawable, focus, 'what the cursor is on');
    else excerpt = excerptOf(domain, drawable, { vertices: [0], edges: [] }, `the first ${domain.parts.vertex[0]}`);
  }
  return {
    version: document.text.version,
    graph: source.scope.index,
    noun: domain.noun[0],
    size: source.model ? domain.size(source.model) : sizeOf(domain, drawable),
    state: stateOf(document, source),
    figure: {
      ...figureOf(drawable, excerpt?.part, shown && stopsOf(shown)),
      ...(source.model && { title: domain.title(source.model) }),
    },
    timeline: look.timeline && ((report && look.timeline(report, excerpt?.part)) ?? null),
    partNote: excerpt?.note,
    isWholeOptional: !fitsIn(look.overview, drawable) && fitsIn(LARGEST_FIGURE, drawable),
    isWholeDue: params.whole === undefined && excerpt && look.unasked && fitsIn(look.unasked, drawable),
    choices: choicesOf(answers, shown),
    chosen,
  };
}

function stopsOf({ report, entry: { query, answer }, isStale }: Shown): ReadonlyMap<number, string> | undefined {
  return isStale || !isFound(answer) ? undefined : definitionOf(query.question).stops?.(answer, report.wording);
}

function isSomething(part: Part | undefined): part is Part {
  return part !== undefined && part.vertices.length + part.edges.length > 0;
}

function sizeOf({ parts }: Domain, { graph }: Drawable): string {
  return `${counted(graph.vertexCount, ...parts.vertex)}, ${counted(graph.from.length, ...parts.edge)}`;
}

function excerptOf({ parts }: Domain, { graph }: Drawable, seeds: Part, name: string) {
  const part = neighbourhoodOf(graph, seeds);
  const share = (drawn: readonly number[], all: number) => `${formatCount(drawn.length)} of ${formatCount(all)}`;
  const size = `${share(part.vertices, graph.vertexCount)} ${parts.vertex[1]} and ${share(part.edges, graph.from.length)} ${parts.edge[1]}`;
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
