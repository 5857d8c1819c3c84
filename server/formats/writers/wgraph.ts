import { FILE_LIMITS, formatCount } from '../../../language/limits.js';
import { writeName } from '../../../language/names.js';
import type { NamedGraph } from '../../graph/named-graph.js';
import { formatDecimal } from '../../graph/decimal.js';
import { withUnit } from '../../model/units.js';
import { isolatedNames, loneName, textOf } from './graph-parts.js';
import { ownFormOf } from './own-form.js';

/** As in `a -- b : 3` and `a`, with the line end. */
const TOKENS = { edge: 6, vertex: 2 };

export function writeWgraph(graphs: readonly NamedGraph[], losses: string[]): string {
  const text = graphs.map((named) => ownFormOf(named)?.wgraph(named, losses) ?? block(named)).join('\n');
  const edges = graphs.reduce((sum, { graph }) => sum + graph.from.length, 0);
  const isolated = graphs.reduce((sum, named) => sum + isolatedNames(named, named.vertexNames).length, 0);
  const tokens = TOKENS.edge * edges + TOKENS.vertex * isolated;
  if (edges > FILE_LIMITS.edges || tokens > FILE_LIMITS.tokens || text.length > FILE_LIMITS.characters) {
    const limits = `${formatCount(FILE_LIMITS.edges)} edges, ${formatCount(FILE_LIMITS.tokens)} tokens and ${FILE_LIMITS.characters / 2 ** 20} MB`;
    losses.push(`this is too large to be read back: a .wgraph file holds at most ${limits}`);
  }
  return text;
}

function block(named: NamedGraph): string {
  const { graph, exactWeights, measure } = named;
  const { directed, from, to, twin } = graph;
  const names = named.vertexNames.map(writeName);
  const isWeighted =
    measure !== undefined || exactWeights.some(({ digits, exponent }) => digits !== 1n || exponent !== 0);
  const edgeLines = exactWeights.flatMap((weight, edge) => {
    if (twin && edge > 0 && twin[edge] === edge - 1) return [];
    const arrow = twin?.[edge] === edge + 1 ? '<->' : directed ? '->' : '--';
    const value = isWeighted ? ` : ${withUnit(formatDecimal(weight), measure)}` : '';
    return `  ${names[from[edge]]} ${arrow} ${names[to[edge]]}${value}`;
  });
  return textOf([
    `${directed ? 'digraph' : 'graph'}${named.name === null ? '' : ` ${writeName(named.name)}`} {`,
    ...edgeLines,
    ...isolatedNames(named, named.vertexNames).map((name) => `  ${loneName(name)}`),
    '}',
  ]);
}
