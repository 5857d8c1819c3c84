import { counted } from '../../graph/text.js';
import type { NamedGraph } from '../../graph/named-graph.js';
import { quoted } from '../readers/messages.js';
import { withFormulaGuard } from './formula-guard.js';
import { ownFormOf } from './own-form.js';
import { edgeLines, isolatedNames, spaced, textOf } from './graph-parts.js';

/** Any other name goes in quotes, where the reader neither trims nor respells it. */
const PLAIN_CELL = /^(?! |\d+\.)[\p{L}\p{M}\p{N}_.\- ]+(?<! )$/u;

/** Gephi's columns. A vertex without edges is a row without a target. */
export function writeTable(graphs: readonly NamedGraph[], delimiter: string, losses: string[]): string {
  const row = (...cells: string[]) => cells.join(delimiter);
  const header = row('Source', 'Target', 'Weight', 'Type');
  const named = graphs.at(0);
  if (!named) return textOf([header]);
  const { directed, vertexCount } = named.graph;
  if (graphs.length > 1) losses.push(`a table holds one graph; left out ${counted(graphs.length - 1, 'other')}`);
  if (named.name !== null) losses.push(`a table cannot hold the graph's name, ${quoted(named.name)}`);
  const rows = ownFormOf(named)?.rows(named, cell, losses);
  if (rows) return marked(textOf(rows.map((cells) => row(...cells))));
  if (directed && vertexCount === 0) losses.push('a table without rows cannot say that the graph is directed');

  const names = named.vertexNames.map(cell);
  const type = directed ? 'Directed' : 'Undirected';
  const text = textOf([
    header,
    ...edgeLines(named, names, (from, to, weight) => row(from, to, spaced(weight, named.measure), type)),
    ...isolatedNames(named, names).map((name) => row(name, '', '', type)),
  ]);
  return marked(text);
}

/** Without a byte-order mark, Excel takes UTF-8 for the system's code page. */
function marked(text: string): string {
  return /\P{ASCII}/u.test(text) ? `\uFEFF${text}` : text;
}

export function cell(name: string): string {
  const text = withFormulaGuard(name);
  return PLAIN_CELL.test(text) ? text : `"${text.replaceAll('"', '""')}"`;
}
