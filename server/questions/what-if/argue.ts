import type { Answer } from '../../graph/answer.js';
import { type Argument, mapTokens, paragraph, type Phrase, say, table } from '../../graph/argument.js';
import { compareWeights, withTwin } from '../../graph/graph.js';
import { type Remainder, remainderOf, removalOf } from '../../graph/remainder.js';
import { indexes } from '../arguments/labels.js';
import type { Inquiry, Solver } from '../definition.js';
import { definitionOf, namedVertices, type Question, renumbered } from '../question.js';
import { answerAfter } from './lift.js';
import { whatRemains } from './without.js';

/** With more failures than this, solving each one for the page would take too long. */
const MOST_FAILURES_TRIED = 100;

/** Why an answer is right, with its `without` and `after` if it has them. */
export function argueFor(question: Question, answer: Answer, solver: Solver): Argument {
  const within = (rest: Remainder, inquiry: Inquiry, inner: Question) =>
    mapTokens(inquiry.argument(inner), (token) => {
      if (typeof token === 'string' || 'weight' in token) return token;
      return 'vertex' in token ? { vertex: rest.vertices[token.vertex] } : { ...token, edge: rest.edges[token.edge] };
    });
  if (question.without) {
    const rest = whatRemains(question.without, solver);
    const inner = { ...renumbered(question, rest.placeOf), after: question.after };
    return [paragraph`All that follows is about what remains.`, ...within(rest, rest, inner)];
  }
  if (solver.graph.vertexCount === 0) return [];
  if (!question.after) return definitionOf(question).argue(question, answer, solver);
  if (!answer.failed) return [paragraph`Nothing can fail.`, ...solver.argument({ ...question, after: undefined })];

  const rest = remainderOf(solver.graph, removalOf(answer.failed));
  const failed = 'vertex' in answer.failed ? answer.failed : { edge: answer.failed.edges[0] };
  return [
    ...everyFailure(question, solver),
    paragraph`What follows is about the graph once ${failed} has failed.`,
    ...within(rest, solver.likewise(rest.graph), renumbered(question, rest.placeOf)),
  ];
}

function everyFailure(question: Question, solver: Solver): Argument {
  const { graph } = solver;
  const isEdge = question.after === 'edge';
  const elements = isEdge
    ? indexes(graph.from.length).filter((edge) => withTwin(graph, edge)[0] === edge)
    : indexes(graph.vertexCount).filter((vertex) => !namedVertices(question).includes(vertex));
  if (elements.length > MOST_FAILURES_TRIED)
    return [
      paragraph`Each of the ${elements.length} failures was solved, or shown by a bound to be no worse than this one.`,
    ];

  const { quantity } = definitionOf(question);
  const outcomes = elements.map((element) => {
    const failure = isEdge ? { edges: withTwin(graph, element) } : { vertex: element };
    return {
      element,
      weight: answerAfter(failure, solver, (placeOf) => renumbered(question, placeOf)).weight ?? Infinity,
    };
  });
  const shown = (weight: number | bigint): Phrase =>
    weight === Infinity ? say`∞` : quantity.hasUnit ? [{ weight }] : [String(weight)];
  return [
    paragraph`Here is the answer after each failure, the worst first.`,
    table(
      ['If this fails', 'The answer'],
      outcomes.sort((a, b) => compareWeights(b.weight, a.weight)),
      ({ element, weight }) => [isEdge ? { edge: element } : { vertex: element }, shown(weight)],
    ),
  ];
}
