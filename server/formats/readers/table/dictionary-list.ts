// What NetworkX's write_edgelist writes by default: a b {'weight': 3, 'color': 'red'}
import { AttributedGraph } from '../attributed-graph.js';
import { buildUnstated } from '../direction.js';
import type { ImportedGraph } from '../draft.js';
import { linesOf } from '../lines.js';
import { fail, quoted, type Reading } from '../messages.js';
import { splitAtSpaces } from './rows.js';
import { noteSkippedRows } from './skipped-rows.js';

/** The delimiter, and the start of the dictionary. */
const DICTIONARY = /([\s,;|])\{(?=\}$|\s*['"‘“])/;
const TOKEN = /'(?:[^'\\]|\\.){0,99999}'?|"(?:[^"\\]|\\.){0,99999}"?|[^'"()[\]{},:]+|./g;

export function isDictionaryList(text: string): boolean {
  for (const { content } of linesOf(text)) if (!content.startsWith('#')) return DICTIONARY.test(content);
  return false;
}

export function readDictionaryList(text: string, reading: Reading): ImportedGraph {
  const graph = new AttributedGraph(reading);
  const skippedLines: number[] = [];
  for (const { content, line } of linesOf(text)) {
    const match = DICTIONARY.exec(content);
    if (match && content.startsWith('# ')) skippedLines.push(line);
    if (content.startsWith('#') && (!match || content.startsWith('# '))) continue;
    if (!match) fail("expected two vertices and their data, such as a b {'weight': 3}", line);
    const ends = content.slice(0, match.index).trim();
    const names = match[1] === ' ' || !ends.includes(match[1]) ? splitAtSpaces(ends) : ends.split(match[1]);
    if (names.length !== 2)
      fail(`expected two vertices, found ${quoted(ends)}; a name with a space needs quotes`, line);
    const edge = graph.addEdge(graph.node(names[0].trim()), graph.node(names[1].trim()), line);
    for (const [key, value] of entriesOf(content.slice(match.index + 2), line))
      graph.setEdgeAttribute(edge, key, value, line);
  }
  noteSkippedRows(skippedLines, reading);
  return buildUnstated(graph.toDraft());
}

/** From just after the opening brace. Values stay text: nothing is evaluated. */
function entriesOf(rest: string, line: number): [key: string, value: string][] {
  const entries: [string, string][] = [];
  let key: string | undefined;
  let piece = '';
  let depth = 0;
  for (const { 0: token, index } of rest.matchAll(TOKEN)) {
    if (depth > 0 || !',:}'.includes(token)) {
      if ('([{'.includes(token)) depth++;
      else if (')]}'.includes(token)) depth--;
      piece += token;
      continue;
    }
    const text = piece.trim().replace(/^['"‘“](.+)['"’”]$/, '$1');
    piece = '';
    if (token === ':' && key === undefined) {
      key = text;
      continue;
    }
    if (token === ':' || (key === undefined) !== (text === ''))
      fail(`expected 'name': value, found ${quoted(text)}`, line);
    if (key !== undefined) entries.push([key, text]);
    key = undefined;
    if (token !== '}') continue;
    if (!/^\s*(#|$)/.test(rest.slice(index + 1))) fail('text follows the closing "}"', line);
    return entries;
  }
  fail('expected "}"; the file may be truncated', line);
}
