import { isFound, isOpen } from '../../graph/answer.js';
import { paragraph } from '../../graph/argument.js';
import { outOfReach } from '../arguments/labels.js';
import { bestRoute, productTable } from './arguments.js';
import type { Definition } from '../definition.js';
import { ENDS, type Ends, fromTo, ringEnds } from '../distances/ends.js';
import { isPath } from '../witness.js';
import { formatRate, routeOf, runningAmounts } from './money.js';
import { ABOUT_PRODUCTS, productOfAnswer, productsOf } from './product.js';

/** What `path` asks of rates. */
export const conversion: Definition<Ends> = {
  ...ABOUT_PRODUCTS,
  operands: ENDS,
  obstacle(_, inquiry) {
    const cycle = inquiry.answer({ kind: 'gainingCycle' });
    if (isFound(cycle)) return { weight: null, reason: 'gaining-cycle', cause: cycle };
    return isOpen(cycle) ? cycle : undefined;
  },
  solve: ({ from, to }, solver) => solver.found(productsOf(solver).bestPath(from, to), 'unreachable'),
  witnessHolds: ({ from, to }, answer, graph) => isPath(graph, answer, from, to),
  argue({ from, to }, answer, solver) {
    const { graph } = solver;
    if (answer.weight === null)
      return answer.cause
        ? [
            paragraph`Each turn around this cycle yields more, so no conversion is the best.`,
            productTable(answer.cause, graph),
          ]
        : outOfReach(from, graph, to);
    return [productTable(answer, graph), ...bestRoute(solver, answer, [from, to])];
  },
  topic: 'best conversion',
  phrase: (ends, words) => `path ${fromTo(ends, words)}`,
  absence: (ends, _, words) => `no trades lead from ${fromTo(ends, words)}`,
  brief: (answer, { named }) => formatRate(productOfAnswer(answer, named)),
  sentence: (answer, words, most) =>
    `${runningAmounts(routeOf(answer, words), words, most)}, a rate of ${formatRate(productOfAnswer(answer, words.named))}`,
  rings: ringEnds,
};
