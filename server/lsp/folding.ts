import { type FoldingRange, FoldingRangeKind } from 'vscode-languageserver';
import { commentsOf } from '../../language/block-cache.js';
import type { OpenDocument } from './open-document.js';

/** As many as VS Code takes. */
const MOST_RANGES = 5000;

export function foldingRangesOf(document: OpenDocument, most = MOST_RANGES): FoldingRange[] {
  return [...graphRanges(document), ...commentRanges(document)]
    .filter(({ startLine, endLine }) => startLine < endLine)
    .slice(0, most)
    .sort((a, b) => a.startLine - b.startLine);
}

/** From the header to the line before the closing brace, which stays in view. */
function graphRanges({ file, text }: OpenDocument): FoldingRange[] {
  return file.syntax.sections.flatMap(({ offset, close }) =>
    close ? { startLine: text.positionAt(offset).line, endLine: text.positionAt(close.offset).line - 1 } : [],
  );
}

/** Runs of lines that hold nothing but comments. */
function commentRanges(document: OpenDocument): FoldingRange[] {
  const ranges: FoldingRange[] = [];
  let seenLine = -1;
  for (const comment of commentsOf(document.file.syntax)) {
    const { start, end } = document.range(comment);
    const startsLine =
      start.line > seenLine &&
      !/\S/.test(document.textOf({ offset: comment.offset - start.character, end: comment.offset }));
    seenLine = end.line;
    if (!startsLine && start.line === end.line) continue;
    const last = ranges.at(-1);
    if (startsLine && last?.endLine === start.line - 1) last.endLine = end.line;
    else ranges.push({ startLine: start.line, endLine: end.line, kind: FoldingRangeKind.Comment });
  }
  return ranges;
}
