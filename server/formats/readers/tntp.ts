// The road networks of "Transportation Networks for Research": lines of metadata above a table of arcs.
import type { Content } from './content.js';
import { checkDeclaredCount } from './limits.js';
import { LineCounter } from './lines.js';
import { fail, type Reading } from './messages.js';
import { readRows } from './table/table.js';
import { checkLineLengths, rowsFrom, splitTable } from './table/split-table.js';

export function readTntp(text: string, reading: Reading): Content {
  checkLineLengths(text);
  const declared = (key: string) => {
    const match = new RegExp(`^\\s?<${key}>[ \\t]*(\\d+)`, 'm').exec(text);
    return match ? { count: Number(match[1]), line: new LineCounter(text).lineAt(match.index + 1) } : undefined;
  };
  if (/^Origin\s+\d/m.test(text))
    fail('this TNTP file holds trips, not roads; those are in the file that ends in _net.tntp');

  // Blanked lines stay, so that line numbers hold. Of the remarks after a tilde, the one that names the columns is kept.
  const rows = text
    .split('\n')
    .map((line) => line.trim())
    .map((line) => (line.startsWith('<') || (line.startsWith('~') && !/^~\s*(init|tail|from)/i.test(line)) ? '' : line))
    .map((line) => line.replace(/^~|;$/g, '').trim());
  const table = splitTable(rows.join('\n'), 'tsv');
  const links = declared('NUMBER OF LINKS');
  if (links) {
    const found = rowsFrom(table, 0).filter(({ cells }) => /^\d/.test(cells[0])).length;
    checkDeclaredCount(links.count, found, 'links', links.line);
  }
  const firstThrough = declared('FIRST THRU NODE');
  if (firstThrough && firstThrough.count > 1) {
    const message = `paths may pass through the zones, though the file allows that only from node ${firstThrough.count} on`;
    reading.notes.push({ message, line: firstThrough.line });
  }
  const options = { directed: true, ...reading.options, format: 'edge-list' } as const;
  return readRows(table, { ...reading, options });
}
