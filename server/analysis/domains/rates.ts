import { isFound } from '../../graph/answer.js';
import type { JsonObject } from '../../graph/json.js';
import type { RateTable } from '../../graph/rates.js';
import { counted, displayName } from '../../graph/text.js';
import { RATE_HEADLINES } from '../../questions/rates/headlines.js';
import { breakEvenRate } from '../../questions/rates/break-even.js';
import { change, formatRate } from '../../questions/rates/money.js';
import { decimalOfProduct, productOfAnswer } from '../../questions/rates/product.js';
import { ratesListing } from '../listing/rates-listing.js';
import { graphOfRates, tableOf } from '../../questions/rates/table.js';
import type { GraphModel, Query } from '../model.js';
import type { Report } from '../report.js';
import type { Domain } from './domain.js';
import { currencyFacts, rateFacts, roundTripBy } from './rates-facts.js';

export function ratesModel(table: RateTable, queries: readonly Query[] = []): GraphModel {
  return { named: graphOfRates(table), queries, domain: RATES };
}

export const RATES: Domain = {
  list: 'rates',
  noun: ['table of rates', 'tables of rates'],
  parts: { vertex: ['currency', 'currencies'], edge: ['rate', 'rates'] },
  headlines: RATE_HEADLINES,
  meanings: { path: 'conversion' },
  title: ({ named: { name } }) => (name === null ? 'rates' : `rates ${displayName(name)}`),
  size({ named }) {
    const { currencies, rates, fee } = tableOf(named);
    const size = `${counted(currencies.length, 'currency', 'currencies')}, ${counted(rates.length, 'rate')}`;
    return fee ? `${size}, fee ${fee.text}` : size;
  },
  detailTasks: ({ named }) => tableOf(named).rates.map((_, edge) => ({ kind: 'answer', question: roundTripBy(edge) })),
  jsonHead({ model: { named } }) {
    const { name, currencies, rates, fee } = tableOf(named);
    return { name, currencyCount: currencies.length, rateCount: rates.length, fee: fee ? decimalOfProduct(fee) : 0 };
  },
  jsonTail: tradesToJson,
  tables: tradeTables,
  listing: ratesListing,
  factsOn: (element, report) =>
    element.kind === 'vertex' ? currencyFacts(report, element.vertex) : rateFacts(report, element.edge),
};

/** Every trade with its best round trip, where those were asked for. */
function tradesIn({ model: { named }, results }: Report) {
  const trades = [];
  for (const [edge, rate] of tableOf(named).rates.entries()) {
    const answer = results.answer(roundTripBy(edge));
    if (!answer) return undefined;
    const trip = isFound(answer) ? answer : undefined;
    const isPartial = isFound(answer) ? answer.others !== undefined : answer.reason !== 'none';
    const product = trip && productOfAnswer(trip, named);
    trades.push({ edge, rate, product, breakEven: trip && breakEvenRate(named, trip.edges ?? [], edge), isPartial });
  }
  return trades.length > 0 ? trades : undefined;
}

function tradesToJson(report: Report): JsonObject {
  const { vertexNames, graph } = report.model.named;
  const trades = tradesIn(report)?.map(({ edge, rate, product, breakEven, isPartial }) => ({
    from: vertexNames[graph.from[edge]],
    to: vertexNames[graph.to[edge]],
    rate: decimalOfProduct(rate),
    roundTrip: product ? decimalOfProduct(product) : null,
    breakEven: breakEven ? decimalOfProduct(breakEven) : null,
    limited: isPartial || undefined,
  }));
  return { trades };
}

function tradeTables(report: Report): string[][][] {
  const rows = tradesIn(report)?.map(({ edge, rate, product, breakEven, isPartial }) => [
    report.wording.weightedEdge(edge),
    product ? change(product) : isPartial ? 'unknown' : 'none',
    breakEven ? formatRate(breakEven, rate) : '',
    product && isPartial ? 'in up to three trades' : '',
  ]);
  return rows ? [[['rate', 'best round trip', 'breaks even at', ''], ...rows]] : [];
}
