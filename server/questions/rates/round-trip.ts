import { paragraph } from '../../graph/argument.js';
import { outOfReach } from '../arguments/labels.js';
import type { Definition } from '../definition.js';
import { isCycle } from '../witness.js';
import { bestRoute, productTable } from './arguments.js';
import { ABOUT_CYCLES, gains, productsOf } from './product.js';

/**
 * The cycle that yields most among those that start with one trade, which says how far its rate may rise. Where a cycle
 * gains without that trade, it is in `others` or is the `cause`, and only cycles of up to three trades were tried.
 */
export const roundTrip: Definition<{ edge: 'edge' }> = {
  ...ABOUT_CYCLES,
  operands: { edge: 'edge' },
  solve({ edge }, solver) {
    const { cycle, otherGain } = productsOf(solver).bestCycleThrough(edge);
    const other = otherGain && { ...otherGain, engine: solver.engineName };
    if (!other) return solver.found(cycle);
    return cycle
      ? solver.found({ ...cycle, others: [other] })
      : { weight: null, reason: 'gaining-cycle', cause: other };
  },
  witnessHolds: ({ edge }, answer, graph) =>
    isCycle(graph, answer) && answer.edges?.[0] === edge && (answer.others ?? []).every((other) => gains(other, graph)),
  argue({ edge }, answer, solver) {
    const { graph } = solver;
    const [from, to] = [graph.from[edge], graph.to[edge]];
    if (answer.weight === null) return answer.cause ? [productTable(answer.cause, graph)] : outOfReach(to, graph, from);
    const witness = productTable(answer, graph);
    if (answer.others) return [witness, paragraph`Another cycle gains, so only short round trips were tried.`];
    return [witness, ...bestRoute(solver, { edges: answer.edges?.slice(1) }, [to, from], { edge })];
  },
  topic: 'round trip',
  phrase: ({ edge }, words) => `round trip by ${words.edge(edge)}`,
  absence: ({ edge }, _, words) => {
    const { from, to } = words.named.graph;
    return `no trades lead back from ${words.vertex(to[edge])} to ${words.vertex(from[edge])}`;
  },
};
