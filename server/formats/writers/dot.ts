import { formatDecimal } from '../../graph/decimal.js';
import type { NamedGraph } from '../../graph/named-graph.js';
import { edgeLines, isolatedNames, spaced, textOf, UNIT_ATTRIBUTE } from './graph-parts.js';

const PLAIN_ID = /^(?!(strict|(di|sub)?graph|node|edge)$)([a-z_]\w*|-?\d+(\.\d+)?)$/i;

/** To lay a graph out, `dot` adds up multiples of `weight` in 32 bits. Totals of about 10⁹ crash it. */
const HEAVIEST_TOTAL = 5e7;

export function writeDot(graphs: readonly NamedGraph[], losses: string[]): string {
  if (graphs.some(isTooHeavy))
    losses.push('Graphviz can crash on weights this large, so they are written as "Weight", which it ignores');
  return graphs.map(block).join('\n');
}

function isTooHeavy({ exactWeights }: NamedGraph): boolean {
  return exactWeights.reduce((total, weight) => total + Math.abs(Number(formatDecimal(weight))), 0) > HEAVIEST_TOTAL;
}

/** Programs read `weight`, and Graphviz draws `label`. */
function block(named: NamedGraph): string {
  const { directed } = named.graph;
  const names = named.vertexNames.map(id);
  const arrow = directed ? '->' : '--';
  const attribute = isTooHeavy(named) ? 'Weight' : 'weight';
  return textOf([
    `${directed ? 'digraph' : 'graph'}${named.name === null ? '' : ` ${id(named.name)}`} {`,
    ...(named.measure ? [`  ${UNIT_ATTRIBUTE}=${id(named.measure)};`] : []),
    ...edgeLines(
      named,
      names,
      (from, to, weight) =>
        `  ${from} ${arrow} ${to} [${attribute}=${id(weight)}, label=${id(spaced(weight, named.measure))}];`,
    ),
    ...isolatedNames(named, names).map((name) => `  ${name};`),
    '}',
  ]);
}

function id(text: string): string {
  return PLAIN_ID.test(text) ? text : `"${text.replace(/["\\]/g, '\\$&')}"`;
}
