import { type Answer, boundsOf, type Failure, type Found, isInfinite } from '../../graph/answer.js';
import type { Failing, Suspect } from '../../graph/engine.js';
import { compareWeights, edgeCount, withTwin } from '../../graph/graph.js';
import type { Solver } from '../definition.js';
import { definitionOf, namedVertices, type Question, renumbered } from '../question.js';
import { extremeOf } from './extreme.js';
import { answerAfter } from './lift.js';

/**
 * The largest answer over all single failures. The question's rule bounds each from above. They are solved in the order
 * of those bounds, until none that is left can be worse. Where the bounds are exact, that is after one.
 */
export function worstFailure(failing: Failing, question: Question, solver: Solver): Answer {
  const { graph } = solver;
  const plain = { ...question, after: undefined };
  const spared = new Set(failing === 'vertex' ? namedVertices(question) : []);
  const all = [...new Array(failing === 'edge' ? edgeCount(graph) : graph.vertexCount).keys()];
  const candidates = all.filter((element) => !spared.has(element));
  if (candidates.length === 0) return solver.answer(plain);

  const unbounded = (element: number): Suspect => ({ element, most: Infinity });
  const listed = definitionOf(question).failures?.suspects(question, solver, failing) ?? candidates.map(unbounded);
  const suspects = listed.filter(({ element }) => !spared.has(element));
  suspects.sort((a, b) => compareWeights(b.most, a.most));

  const after = (element: number): Answer => {
    const failed: Failure = failing === 'edge' ? { edges: withTwin(graph, element) } : { vertex: element };
    const answer = answerAfter(failed, solver, (placeOf) => renumbered(question, placeOf));
    if (answer.weight !== null) return { ...answer, failed };
    return isInfinite(answer) ? { ...answer, failed, isInfiniteAnyway: isInfinite(solver.answer(plain)) } : answer;
  };
  // Where no failure matters, any is the worst.
  const first = after(suspects.at(0)?.element ?? candidates[0]);
  if (first.weight === null) return first;
  let worst: Found = first;
  for (const { element, most } of suspects.slice(1)) {
    if (most <= boundsOf(worst).low) break;
    const answer = after(element);
    if (answer.weight === null) return answer;
    worst = extremeOf('most', worst, answer);
  }
  return worst;
}
