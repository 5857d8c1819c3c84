// Why an answer about rates is right.
import { relaxAll } from '../../engines/combinatorial/cycles/potentials.js';
import type { Found } from '../../graph/answer.js';
import { type Argument, type Block, ensure, paragraph, table } from '../../graph/argument.js';
import { compareFractions, type Fraction, over, times, UNITY } from '../../graph/fraction.js';
import { edgesWhere, type Graph, productAlong } from '../../graph/graph.js';
import { indexes } from '../arguments/labels.js';
import type { Solver } from '../definition.js';
import { formatRate } from './money.js';

/** Exact products grow with each trade, so a table of them is for a desk's worth of currencies. */
const MOST_CURRENCIES = 1000;

export function productTable({ edges = [] }: Found, graph: Graph): Block {
  return table(['Trade', 'Rate after the fee', 'Product so far'], indexes(edges.length), (step) => [
    { edge: edges[step] },
    formatRate(productAlong(graph, [edges[step]])),
    formatRate(productAlong(graph, edges.slice(0, step + 1)), UNITY),
  ]);
}

/** An amount of each currency that no trade improves on. With an origin, they are what 1 of that can become. */
export function byAmounts({ graph, budget }: Solver, origin?: number): Argument {
  if (graph.vertexCount > MOST_CURRENCIES) return [paragraph`The amounts are not listed for this many currencies.`];
  const amounts = indexes(graph.vertexCount).map((vertex): Fraction | undefined =>
    vertex === (origin ?? vertex) ? UNITY : undefined,
  );
  const yieldOf = (edge: number) => {
    const held = amounts[graph.from[edge]];
    return held && times(held, productAlong(graph, [edge]));
  };
  relaxAll(graph, budget, (edge, _, head) => {
    const [offered, known] = [yieldOf(edge), amounts[head]];
    const improves = offered !== undefined && (!known || compareFractions(offered, known) > 0);
    if (improves) amounts[head] = offered;
    return improves;
  });
  const trades = edgesWhere(graph, () => true).flatMap((edge) => {
    const [offered, known] = [yieldOf(edge), amounts[graph.to[edge]]];
    return offered && known ? { edge, offered, known } : [];
  });
  ensure(
    trades.every(({ offered, known }) => compareFractions(offered, known) <= 0),
    'a trade improves on an amount',
  );
  const held = amounts.flatMap((amount, vertex) => (amount ? { vertex, amount } : []));
  return [
    table(['Currency', 'Amount'], held, ({ vertex, amount }) => [{ vertex }, formatRate(amount)]),
    table(['Trade', 'It yields', 'Share of the amount above'], trades, ({ edge, offered, known }) => [
      { edge },
      formatRate(offered),
      formatRate(over(offered, known), UNITY),
    ]),
  ];
}
