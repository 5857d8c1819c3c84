import { type Answer, boundsOf, isFound, isOpen } from '../../graph/answer.js';
import { compareWeights, hasExactDistances, type Weight } from '../../graph/graph.js';
import { type Argument, paragraph } from '../../graph/argument.js';
import { sumAlong } from '../arguments/labels.js';
import { byAllValues } from '../arguments/walks.js';
import type { Asked, Definition, Solver } from '../definition.js';
import { WEIGHT } from '../quantity.js';
import { extremeOf, runnerUp } from '../what-if/extreme.js';
import { answerAfter } from '../what-if/lift.js';
import { isPath } from '../witness.js';
import { ENDS, type Ends, fromTo, ringEnds } from './ends.js';

/** Any other simple path avoids some edge of the first. So it is the best of the detours around one of those. */
export const secondPath: Definition<Ends> = {
  operands: ENDS,
  obstacle({ from, to }, { answer }) {
    const first = answer({ kind: 'path', from, to });
    return first.weight === null ? first : undefined;
  },
  work: () => ({ kind: 'searches' }),
  solve({ from, to }, solver) {
    const question = { kind: 'path', from, to } as const;
    const first = solver.answer(question);
    if (first.weight === null) return first;
    const { vertices = [], edges = [] } = first;
    const detours = solver.engine.failures?.path({ weight: first.weight, vertices, edges }, 'edge');
    const inOrder =
      detours
        ?.map(({ element, most }) => ({ element, least: most }))
        .sort((a, b) => compareWeights(a.least, b.least)) ??
      edges.map((element) => ({ element, least: boundsOf(first).low }));

    let best: Answer = solver.found(undefined);
    for (const { element, least } of inOrder) {
      if (least >= (isFound(best) ? boundsOf(best).high : Infinity)) break;
      const detour = answerAfter({ edges: [element] }, solver, () => question);
      if (isOpen(detour)) return detour;
      if (isFound(detour)) best = isFound(best) ? extremeOf('least', best, detour) : detour;
    }
    return runnerUp(first, best);
  },
  witnessHolds: ({ from, to }, answer, graph) => isPath(graph, answer, from, to),
  argue: byDetours,
  failures: null,
  quantity: WEIGHT,
  topic: 'second path',
  phrase: (ends, words) => `second path ${fromTo(ends, words)}`,
  tell: (_, answer, words, most) => words.path(answer, most),
  absence: (ends, { reason }, words) =>
    reason === 'none'
      ? `no second path: only one leads from ${fromTo(ends, words)}`
      : `no path from ${fromTo(ends, words)}`,
  rings: ringEnds,
};

function byDetours({ from, to }: Asked<Ends>, answer: Answer, solver: Solver): Argument {
  const question = { kind: 'path', from, to } as const;
  const first = solver.answer(question);
  if (first.weight === null) return solver.argument(question);
  const { vertices = [], edges = [] } = first;
  const claim = paragraph`Any other path avoids some edge of the shortest one. So the second is the best of the ways around those edges.`;
  const witness = answer.weight === null ? [] : [sumAlong(answer, solver.graph)];
  if (!hasExactDistances(solver.graph)) return [...witness, claim];
  const around: Weight[] = [];
  const detours =
    solver.engine.failures?.path({ weight: first.weight, vertices, edges }, 'edge') ??
    edges.map((element) => ({
      element,
      most: answerAfter({ edges: [element] }, solver, () => question).weight ?? Infinity,
    }));
  for (const { element, most } of detours) around[element] = most;
  return [...witness, claim, byAllValues(answer, 'least', ['Edge', 'Shortest path without it'], edges, around)];
}
