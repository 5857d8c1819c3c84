import { type Found, isFound } from '../../graph/answer.js';
import { mutualComponents, outsideLargestComponent } from '../../graph/components.js';
import { needsNoNegativeCycle } from '../cycles/negative-cycle.js';
import { paragraph } from '../../graph/argument.js';
import { bestPath, byComponents, byEccentricities } from '../arguments/walks.js';
import type { Definition } from '../definition.js';
import { WEIGHT } from '../quantity.js';
import { isPath } from '../witness.js';
import { WITNESS_LENGTH, type Words } from '../words.js';
import { ringEnds } from './ends.js';

const INFINITE = 'infinite: not every vertex reaches every other';
const NAMES_APART = 5;

/** The largest finite distance. It can take far longer than the verdict that the diameter is infinite. */
export const longestDistance: Definition = {
  operands: {},
  obstacle: needsNoNegativeCycle,
  work: () => ({ kind: 'distances' }),
  solve: (_, { engine, found }) => found(engine.distances.diameter().longest),
  witnessHolds: (_, answer, graph) => isPath(graph, answer),
  argue: (_, answer, solver) =>
    answer.weight === null
      ? []
      : [paragraph`No two vertices that a path joins are farther apart than these.`, ...bestPath(answer, solver)],
  failures: null,
  quantity: WEIGHT,
  topic: 'largest finite distance',
  phrase: () => 'largest finite distance',
  tell: (_, answer, words, most) => words.path(answer, most),
  absence: () => 'no path',
  rings: ringEnds,
};

export const diameter: Definition = {
  ...longestDistance,
  obstacle: (asked, inquiry) =>
    needsNoNegativeCycle(asked, inquiry) ??
    (mutualComponents(inquiry.graph).count > 1 ? { weight: null, reason: 'unreachable' } : undefined),
  argue: (_, answer, solver) =>
    answer.weight === null
      ? byComponents(solver.graph)
      : [...bestPath(answer, solver), ...byEccentricities(answer, 'most', solver)],
  failures: {
    work: { kind: 'searches' },
    suspects: (_, { engine, graph }, failing) =>
      engine.failures?.mostEccentricity([...new Array(graph.vertexCount).keys()], failing),
  },
  topic: 'diameter',
  phrase: () => 'diameter',
  absence(_asked, _answer, words) {
    const longest = knownLongest(words);
    if (longest) return `${INFINITE}; the largest finite distance is ${words.weight(longest.weight)}`;
    const apart = outsideLargestComponent(words.named.graph);
    return `infinite: ${words.vertices(apart, NAMES_APART)} ${apart.length === 1 ? 'is' : 'are'} cut off from the rest`;
  },
  announce(answer, words) {
    if (answer.weight === null && answer.reason !== 'unreachable') return [];
    const text = isFound(answer) ? `${words.weight(answer.weight)}: ${words.path(answer, WITNESS_LENGTH)}` : INFINITE;
    return [{ code: 'diameter', message: `diameter ${text}` }];
  },
  json(answer, words) {
    const longest = answer.weight === null && answer.reason === 'unreachable' && knownLongest(words);
    return longest ? { largestFinite: WEIGHT.value(longest, words.named), engine: longest.engine } : {};
  },
};

function knownLongest({ known }: Words): Found | undefined {
  const longest = known({ kind: 'longestDistance' });
  return isFound(longest) ? longest : undefined;
}
