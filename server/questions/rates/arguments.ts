// Why an answer about rates is right.
import { relaxAll } from '../../engines/combinatorial/cycles/potentials.js';
import { logOf } from '../../engines/combinatorial/rates/logarithm.js';
import { adjacencyOf } from '../../graph/adjacency.js';
import type { Found } from '../../graph/answer.js';
import { type Argument, type Block, ensure, paragraph, series, table } from '../../graph/argument.js';
import { type Decimal, decimalOf, formatDecimal } from '../../graph/decimal.js';
import { compareFractions, type Fraction, fractionOf, over, power, times, UNITY } from '../../graph/fraction.js';
import { edgesWhere, type Graph, productAlong } from '../../graph/graph.js';
import { indexes } from '../arguments/labels.js';
import type { Solver } from '../definition.js';
import { formatRate } from './money.js';

/** Exact products grow with each trade, so a table of them is for a desk's worth of currencies. */
const MOST_CURRENCIES = 1000;
const MOST_STEPS_LISTING = 100_000;
const ROOT_DIGITS = 12;

export function productTable({ edges = [] }: Found, graph: Graph): Block {
  return table(['Trade', 'Rate after the fee', 'Product so far'], indexes(edges.length), (step) => [
    { edge: edges[step] },
    formatRate(productAlong(graph, [edges[step]])),
    formatRate(productAlong(graph, edges.slice(0, step + 1)), UNITY),
  ]);
}

interface Terms {
  /** With one, the amounts are what 1 of it can become. */
  readonly origin?: number;
  /** What the amount of one currency is claimed to be. */
  readonly reaches?: { readonly vertex: number; readonly amount: Fraction };
  /** The share of an amount that a trade may yield, if that is not 1. */
  readonly ceiling?: Fraction;
  /** A trade to take at another factor, or without one, to leave out. */
  readonly changed?: { readonly edge: number; readonly factor?: Fraction };
}

/** An amount of each currency that no trade improves on. */
export function byAmounts(
  { graph, budget }: Solver,
  { origin, reaches, ceiling = UNITY, changed }: Terms = {},
): Argument {
  if (graph.vertexCount > MOST_CURRENCIES) return [paragraph`The amounts are not listed for this many currencies.`];
  const amounts = indexes(graph.vertexCount).map((vertex): Fraction | undefined =>
    vertex === (origin ?? vertex) ? UNITY : undefined,
  );
  const yieldOf = (edge: number) => {
    const [held, factor] = [
      amounts[graph.from[edge]],
      edge === changed?.edge ? changed.factor : productAlong(graph, [edge]),
    ];
    return held && factor && times(held, factor);
  };
  const endless = relaxAll(graph, budget, (edge, _, head) => {
    const [yielded, known] = [yieldOf(edge), amounts[head]];
    const offered = yielded && over(yielded, ceiling);
    const improves = offered !== undefined && (!known || compareFractions(offered, known) > 0);
    if (improves) amounts[head] = offered;
    return improves;
  });
  const trades = edgesWhere(graph, () => true).flatMap((edge) => {
    const [offered, known] = [yieldOf(edge), amounts[graph.to[edge]]];
    return offered && known ? { edge, offered, share: over(offered, known) } : [];
  });
  ensure(
    !endless && trades.every(({ share }) => compareFractions(share, ceiling) <= 0),
    'a trade improves on an amount',
  );
  const reached = reaches && amounts[reaches.vertex];
  ensure(
    !reaches || (reached !== undefined && compareFractions(reached, reaches.amount) === 0),
    'another route yields more',
  );
  const held = amounts.flatMap((amount, vertex) => (amount ? { vertex, amount } : []));
  return [
    table(['Currency', 'Amount'], held, ({ vertex, amount }) => [{ vertex }, formatRate(amount)]),
    table(['Trade', 'It yields', 'Share of the amount above'], trades, ({ edge, offered, share }) => [
      { edge },
      formatRate(offered),
      formatRate(share, ceiling),
    ]),
  ];
}

/** The same, for a route that is said to be the best. */
export function bestRoute(
  solver: Solver,
  route: Pick<Found, 'edges'>,
  ends: readonly [number, number],
  changed?: Terms['changed'],
): Argument {
  const [from, to] = ends.map((vertex) => ({ vertex }));
  return [
    paragraph`Start with 1 ${from}. No trade turns one of the amounts below into more than another. So no route yields more ${to} than its amount, which this route yields.`,
    ...byAmounts(solver, {
      origin: from.vertex,
      changed,
      reaches: { vertex: to.vertex, amount: productAlong(solver.graph, route.edges ?? []) },
    }),
  ];
}

export function bestMeanCycle(cycle: Found, solver: Solver): Argument {
  const { edges = [] } = cycle;
  const root = rootRoundedUp(productAlong(solver.graph, edges), edges.length);
  const mean = formatDecimal(root);
  return [
    productTable(cycle, solver.graph),
    paragraph`That is ${mean} for each trade, rounded up to ${ROOT_DIGITS} digits. No trade turns one of the amounts below into more than ${mean} times another. So no cycle does better for each trade.`,
    ...byAmounts(solver, { ceiling: fractionOf(root) }),
  ];
}

function rootRoundedUp(product: Fraction, degree: number): Decimal {
  const log = logOf(product) / Math.LN10 / degree;
  const exponent = Math.floor(log) + 1 - ROOT_DIGITS;
  let digits = BigInt(Math.floor(10 ** (log - exponent))) - 1n;
  while (compareFractions(power(fractionOf({ digits, exponent }), degree), product) < 0) digits++;
  return decimalOf(digits, exponent);
}

export function bestShortCycle(cycle: Found, size: number, { graph }: Solver): Argument {
  const witness = productTable(cycle, graph);
  const rivals = shortCycles(graph, size)?.map((edges) => ({ edges, product: productAlong(graph, edges) }));
  if (!rivals) return [witness, paragraph`This table has too many cycles of at most ${size} trades to list them.`];
  rivals.sort((a, b) => compareFractions(b.product, a.product));
  ensure(
    compareFractions(rivals[0].product, productAlong(graph, cycle.edges ?? [])) === 0,
    'another cycle is the best',
  );
  return [
    witness,
    paragraph`These are all the cycles that are short enough, the best first.`,
    table(['Trades', 'Product'], rivals, ({ edges, product }) => [
      series(edges.map((edge) => ({ edge }))),
      formatRate(product, UNITY),
    ]),
  ];
}

/** Each from its lowest currency. Nothing if there are too many to try. */
function shortCycles(graph: Graph, size: number): number[][] | undefined {
  const { start, head, edge } = adjacencyOf(graph);
  const cycles = edgesWhere(graph, (loop) => graph.from[loop] === graph.to[loop]).map((loop) => [loop]);
  const open = indexes(graph.vertexCount).map((first) => ({ stops: [first], edges: [] as number[] }));
  let steps = 0;
  for (const { stops, edges } of open) {
    const last = stops[edges.length];
    for (let at = start[last]; at < start[last + 1]; at++) {
      if (++steps > MOST_STEPS_LISTING) return undefined;
      if (head[at] === stops[0]) cycles.push([...edges, edge[at]]);
      else if (stops.length < size && head[at] > stops[0] && !stops.includes(head[at]))
        open.push({ stops: [...stops, head[at]], edges: [...edges, edge[at]] });
    }
  }
  return cycles;
}

/** Each trade weighs 1 in the graph, so its shortest cycle is that of the fewest trades. */
export function byFewestTrades(solver: Solver): Argument {
  return [
    paragraph`Let each trade weigh 1, so that a cycle weighs as much as it has trades.`,
    ...solver.argument({ kind: 'shortestCycle' }),
  ];
}
