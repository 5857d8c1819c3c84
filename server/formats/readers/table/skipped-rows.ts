import { counted } from '../../../graph/text.js';
import type { Reading } from '../messages.js';

/** A name may start with a comment sign, as `# 1` or `% share` does. So a comment that could be an edge gets a note. */
export function noteSkippedRows(lines: readonly number[], { notes }: Reading): void {
  if (lines.length === 0) return;
  const message = `skipped ${counted(lines.length, 'comment')} that could be data; a name that starts with #, % or // needs quotes`;
  notes.push({ message, line: lines[0] });
}
