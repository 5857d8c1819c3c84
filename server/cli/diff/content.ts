// How two versions differ in what they state. Things are known by name and compared by value, never by line or spelling.
import type { Report } from '../../analysis/report.js';
import { type Fraction, inLowestTerms } from '../../graph/fraction.js';
import type { JsonObject } from '../../graph/json.js';
import { amountKey } from '../../model/units.js';
import { linkName, rangeText } from '../../questions/plans/link-words.js';
import { decimalOfProduct } from '../../questions/rates/product.js';
import { type Change, pairUp, type State } from './change.js';

export interface ContentChanges {
  /** The direction of a graph, and the fee of rates. */
  readonly settings: readonly Change[];
  readonly vertices: readonly Change[];
  readonly edges: readonly Change[];
}

interface Item {
  readonly key: string;
  readonly value: string;
  /** Only for the few that differ. */
  describe(): { readonly label: string; readonly identity: JsonObject; readonly state: State };
}

export function contentChanges(old: Report, current: Report): ContentChanges {
  // Where only the direction has changed, that is one change and not one for each edge.
  const directed = [old, current].every(({ model }) => model.named.graph.directed);
  const changesIn = (itemsOf: (report: Report) => Item[]) =>
    pairUp(
      itemsOf(old),
      itemsOf(current),
      ({ key, value }) => `${key} ${value}`,
      ({ key }) => key,
    )
      .filter(([was, is]) => was?.value !== is?.value)
      .flatMap((pair): Change | [] => {
        const [was, is] = pair.map((item) => item?.describe());
        const named = is ?? was;
        return named ? { label: named.label, identity: named.identity, old: was?.state, new: is?.state } : [];
      });
  return {
    settings: changesIn(settingsOf),
    vertices: changesIn(verticesOf),
    edges: changesIn((report) => edgesOf(report, directed)),
  };
}

function settingsOf({ model: { named } }: Report): Item[] {
  const setting = (name: string, value: string, state: State) => [
    { key: name, value, describe: () => ({ label: name, identity: { name }, state }) },
  ];
  if (!named.rates) {
    const { directed } = named.graph;
    return setting('direction', String(directed), { text: directed ? 'directed' : 'undirected', json: { directed } });
  }
  const { fee } = named.rates;
  if (!fee || fee.numerator === 0n) return setting('fee', '0', { text: '0', json: { fee: 0 } });
  return setting('fee', fractionKey(fee), { text: fee.text, json: { fee: decimalOfProduct(fee) } });
}

function verticesOf({ model: { named }, wording }: Report): Item[] {
  return named.vertexNames.map((name, vertex) => {
    const duration = named.plan?.durations[vertex];
    return {
      key: JSON.stringify(name),
      value: duration ? amountKey(duration, named.measure) : '',
      describe: () => ({
        label: wording.vertex(vertex),
        identity: { name },
        state: { text: duration ? wording.amount(duration) : '', json: { duration } },
      }),
    };
  });
}

function edgesOf(report: Report, directed: boolean): Item[] {
  const { named } = report.model;
  const { graph, vertexNames, plan, rates } = named;
  return Array.from({ length: (plan?.links ?? graph.from).length }, (_, edge) => {
    const [from, to] = [vertexNames[graph.from[edge]], vertexNames[graph.to[edge]]];
    const link = plan?.links[edge];
    const [fromSide, toSide] = [link?.fromSide, link?.toSide];
    const amounts = () => (link ? [link.least, link.most] : [named.exactWeights[edge]]);
    return {
      key: JSON.stringify(directed || from < to ? [from, to, fromSide, toSide] : [to, from, fromSide, toSide]),
      value: rates
        ? fractionKey(rates.rates[edge])
        : amounts()
            .map((amount) => amount && amountKey(amount, named.measure))
            .join(),
      describe: () => ({
        label: link ? linkName(edge, report.wording) : report.wording.edge(edge),
        identity: { from, to, fromSide, toSide },
        state: stateOf(report, edge),
      }),
    };
  });
}

function stateOf({ model: { named }, wording }: Report, edge: number): State {
  const [link, rate] = [named.plan?.links[edge], named.rates?.rates[edge]];
  if (rate) return { text: rate.text, json: { edge, rate: decimalOfProduct(rate) } };
  if (!link)
    return { text: wording.amount(named.exactWeights[edge]), json: { edge, weight: named.exactWeights[edge] } };
  const text = rangeText(link, (time) => wording.amount(time)) || 'no lag';
  return { text, json: { edge, least: link.least, most: link.most ?? null } };
}

export function fractionKey(fraction: Fraction): string {
  const { numerator, denominator } = inLowestTerms(fraction);
  return `${numerator}/${denominator}`;
}
