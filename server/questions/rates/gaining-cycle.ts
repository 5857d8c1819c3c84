import { type Found, isFound } from '../../graph/answer.js';
import { paragraph } from '../../graph/argument.js';
import { byAmounts, productTable } from './arguments.js';
import type { Announcement, Definition } from '../definition.js';
import { isCycle } from '../witness.js';
import { WITNESS_LENGTH, type Words } from '../words.js';
import { change, heldAfter, holding, percentOff, routeOf } from './money.js';
import { ABOUT_CYCLES, gains, productOfAnswer, productsOf } from './product.js';

export const gainingCycle: Definition = {
  ...ABOUT_CYCLES,
  operands: {},
  solve(_, solver) {
    const some = productsOf(solver).gainingCycle();
    const best = some && solver.answer({ kind: 'bestCycle' });
    // A gain is reported even if the search for the best one reaches a limit.
    return isFound(best) ? best : solver.found(some);
  },
  witnessHolds: (_, answer, graph) => isCycle(graph, answer) && gains(answer, graph),
  argue: (_, answer, solver) =>
    answer.weight === null
      ? [
          paragraph`Take the amounts below to be worth the same. No trade turns one of them into more than another. So no round of trades ends with more than it began with.`,
          ...byAmounts(solver),
        ]
      : [productTable(answer, solver.graph)],
  topic: 'gaining cycle',
  phrase: () => 'gaining cycle',
  absence: () => 'no gaining cycle',
  headline: (answer, words) => `gaining cycle ${change(productOfAnswer(answer, words.named))}`,
  announce: (answer, words) => (answer.weight === null ? [] : [announceGain(answer, words)]),
};

function announceGain(cycle: Found, words: Words): Announcement {
  const route = routeOf(cycle, words);
  const { edges } = route;
  const gain = percentOff(productOfAnswer(cycle, words.named));
  const outcome = `${holding(route, 0, words)} become ${heldAfter(route, edges.length, words)}`;
  const message = `${words.cycle(cycle, WITNESS_LENGTH)} gains ${gain}: ${outcome}`;
  return { code: 'gaining-cycle', message, edge: edges[0], edges };
}
