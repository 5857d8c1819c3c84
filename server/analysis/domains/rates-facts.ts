// What a hover says of one currency or rate.
import { type Answer, type Found, isFound } from '../../graph/answer.js';
import { compareFractions, over, UNITY } from '../../graph/fraction.js';
import { edgesWhere, productAlong } from '../../graph/graph.js';
import { counted } from '../../graph/text.js';
import type { Question } from '../../questions/question.js';
import { breakEvenRate } from '../../questions/rates/break-even.js';
import { change, formatRate, percentOff, routeOf, runningAmounts } from '../../questions/rates/money.js';
import { productOfAnswer } from '../../questions/rates/product.js';
import { tableOf } from '../../questions/rates/table.js';
import type { Report } from '../report.js';
import type { Fact, FactSheet } from './domain.js';

const STOPS_IN_FACT = 8;
/** A currency with more rates gets only their count. */
const MOST_QUOTES = 6;

export const roundTripBy = (edge: number): Question => ({ kind: 'roundTrip', edge });

export function currencyFacts(report: Report, vertex: number): FactSheet {
  const { wording, model } = report;
  const { graph } = model.named;
  const { rates } = tableOf(model.named);
  const quotes = (near: Int32Array, far: Int32Array) => {
    const edges = edgesWhere(graph, (edge) => near[edge] === vertex);
    if (edges.length > MOST_QUOTES) return counted(edges.length, 'rate');
    return edges.map((edge) => `${wording.vertex(far[edge])} at ${rates[edge].text}`).join(', ') || 'nothing';
  };
  const facts: Fact[] = [
    ['buys', quotes(graph.from, graph.to)],
    ['is bought with', quotes(graph.to, graph.from)],
  ];
  const gain = report.fault().answer;
  if (isFound(gain) && gain.vertices?.includes(vertex)) facts.push(['gaining cycle', told(report, gain, vertex)]);
  return { title: `currency ${wording.vertex(vertex)}`, facts, tasks: [] };
}

export function rateFacts(report: Report, edge: number): FactSheet {
  const { wording, model, results } = report;
  const { graph } = model.named;
  const [from, to] = [graph.from[edge], graph.to[edge]];
  const trip = roundTripBy(edge);
  const conversion = { kind: 'conversion', from, to } as const;
  const afterFee = tableOf(model.named).fee ? ', after the fee' : '';
  const facts: Fact[] = [
    [`1 ${wording.vertex(from)} buys`, `${formatRate(productAlong(graph, [edge]))} ${wording.vertex(to)}${afterFee}`],
    ...arbitrageFacts(report, edge, results.answer(trip)),
    ...betterRoute(report, edge, results.answer(conversion)),
  ];
  const tasks = [trip, conversion].map((question) => ({ kind: 'answer', question }) as const);
  return { title: `rate ${wording.weightedEdge(edge)}`, facts, tasks };
}

function arbitrageFacts(report: Report, edge: number, trip: Answer | undefined): Fact[] {
  const { wording, model } = report;
  if (!trip) return [['arbitrage', undefined]];
  if (!isFound(trip)) {
    const absence = wording.absence(roundTripBy(edge), trip);
    return [['arbitrage', trip.reason === 'none' ? `none at any rate: ${absence}` : absence]];
  }
  const rate = tableOf(model.named).rates[edge];
  const even = breakEvenRate(model.named, trip.edges ?? [], edge);
  const order = compareFractions(productOfAnswer(trip, model.named), UNITY);
  const [level, move] = [formatRate(even, rate), percentOff(over(even, rate))];
  const verdict =
    order === 0
      ? 'opens at any higher rate'
      : order < 0
        ? `opens above ${level}, a rise of ${move}`
        : `open; ${trip.others ? 'this round trip breaks even' : 'it closes'} at ${level}, a fall of ${move}`;
  const from = model.named.graph.from[edge];
  if (!trip.others) {
    return [
      ['arbitrage', verdict],
      ['best round trip', told(report, trip, from)],
    ];
  }
  return [
    ['arbitrage by this rate', `${verdict} (in up to three trades)`],
    ['best short round trip', told(report, trip, from)],
    ['gains without this rate', told(report, trip.others[0])],
  ];
}

function betterRoute({ wording, model }: Report, edge: number, best: Answer | undefined): Fact[] {
  if (!isFound(best) || best.edges?.length === 0) return [];
  const advantage = over(productOfAnswer(best, model.named), productAlong(model.named.graph, [edge]));
  if (compareFractions(advantage, UNITY) <= 0) return [];
  const amounts = runningAmounts(routeOf(best, wording), wording, STOPS_IN_FACT);
  return [['better route', `${amounts}, ${percentOff(advantage)} more`]];
}

function told({ wording, model }: Report, cycle: Found, start?: number): string {
  const amounts = runningAmounts(routeOf(cycle, wording, start), wording, STOPS_IN_FACT);
  return `${amounts}, ${change(productOfAnswer(cycle, model.named))}`;
}
