import { applyEdits, type Edit, LINE_END, lineEndOf } from './edit.js';
import { FILE_LIMITS } from './limits.js';
import { check, parseBlocks } from './parse.js';
import { isError, ProblemList } from './problem.js';
import { scan, type Statement, type Word } from './scanner.js';
import type { Span } from './span.js';

export const INDENT = '  ';
const SPACES_BEFORE_COMMENT = 3;
/** A longer line does not push its neighbours' comments out to its own. */
const WIDEST_ALIGNED_CODE = 60;

/** A token or a comment. Formatting never changes one, only what stands between them. */
interface Piece extends Span {
  readonly kind: string;
  readonly text: string;
  /** The line ends before it: none, one, or two for an empty line. */
  breaks: number;
  /** What stands before it on its line. */
  lead: string;
}

/** The text in its standard layout. Nothing if it has errors, since a broken statement's meaning is not known. */
export function formatText(text: string): string | undefined {
  const problems = new ProblemList();
  check(parseBlocks(text), problems);
  if (problems.toArray().some(isError)) return undefined;
  const formatted = applyEdits(text, formattingEdits(text));
  // The added spaces can take a file past a limit.
  return formatted.length <= FILE_LIMITS.characters ? formatted : undefined;
}

/** For a text without errors. Keeps the author's lines and paragraphs, and settles spaces, indents and semicolons. */
export function formattingEdits(text: string): Edit[] {
  const pieces = piecesOf(text);
  placeBraces(pieces);
  indent(pieces);
  alignComments(pieces);

  const start = text.startsWith('\uFEFF') ? 1 : 0;
  const gaps = [...pieces, { offset: text.length, breaks: pieces.length > 0 ? 1 : 0, lead: '' }].map(
    ({ offset, breaks, lead }, index) => ({ offset: pieces[index - 1]?.end ?? start, end: offset, breaks, lead }),
  );
  const written = ({ offset, end }: Span) => text.slice(offset, end);
  const lineEnd = lineEndOf(
    written(gaps.find((gap) => LINE_END.test(written(gap))) ?? { offset: 0, end: text.length }),
  );
  return gaps
    .map(({ offset, end, breaks, lead }) => ({ offset, end, text: lineEnd.repeat(breaks) + lead }))
    .filter((edit) => edit.text !== written(edit));
}

/** In source order, on the lines where they stand, with a semicolon just where two statements share a line. */
function piecesOf(text: string): Piece[] {
  const { statements, comments } = scan(text);
  const pieces: Piece[] = [];
  let lead = '';
  const add = ({ offset, end, kind, text: written }: Omit<Word, 'place'>) => {
    const previous = pieces.at(-1);
    const breaks = previous ? text.slice(previous.end, offset).split(LINE_END, 3).length - 1 : 0;
    pieces.push({ offset, end, kind, text: written, breaks, lead });
    lead = ' ';
  };
  let comment = 0;
  const addCommentsBefore = (limit: number) => {
    for (; comment < comments.length && comments[comment].offset < limit; comment++) {
      const { offset, end } = comments[comment];
      const written = text.slice(offset, end).trimEnd();
      add({ offset, end: offset + written.length, kind: 'comment', text: written });
    }
  };
  statements.forEach((statement, position) => {
    statement.words.forEach((word, index, words) => {
      addCommentsBefore(word.offset);
      if (index > 0 && pieces[pieces.length - 1].kind !== 'comment' && isGlued(words[index - 1], word)) lead = '';
      add(word);
    });
    const next = statements.at(position + 1);
    if (next && needsSemicolon(statement, next) && !LINE_END.test(text.slice(statement.end, next.offset))) lead = '; ';
  });
  addCommentsBefore(text.length);
  return pieces;
}

/** As in `1d..5d`, `1/3`, `5%` and `a, b`. A unit keeps its author's spacing. */
function isGlued(previous: Word, word: Word): boolean {
  if (word.kind === 'UNIT') return previous.end === word.offset;
  return previous.kind !== ':' && (['..', '/'].includes(previous.kind) || ['..', '/', '%', ','].includes(word.kind));
}

function needsSemicolon({ words }: Statement, next: Statement): boolean {
  return ![words[words.length - 1], next.words[0]].some(({ kind }) => kind === '{' || kind === '}');
}

/** A graph starts a line. It either fits that line, or its contents stand on lines between its braces. */
function placeBraces(pieces: readonly Piece[]): void {
  let open = 0;
  let followsGraph = false;
  pieces.forEach((piece, index) => {
    if (piece.breaks > 0) followsGraph = false;
    if (piece.kind === '{') {
      open = index;
      piece.breaks = pieces[index - 1].kind === 'comment' ? Math.min(piece.breaks, 1) : 0;
    } else if (piece.kind === '}') {
      const contents = pieces.slice(open + 1, index + 1);
      if (contents.some(({ breaks, text }) => breaks > 0 || LINE_END.test(text))) {
        const first = contents.find(({ kind, breaks }) => kind !== 'comment' || breaks > 0) ?? piece;
        first.breaks = piece.breaks = 1;
      } else if (contents.length === 1) piece.lead = '';
      followsGraph = true;
    } else if (followsGraph && piece.kind !== 'comment') {
      piece.breaks = 1;
      followsGraph = false;
    }
  });
}

function indent(pieces: readonly Piece[]): void {
  let isInside = false;
  for (const piece of pieces) {
    if (piece.kind === '}') isInside = false;
    if (piece.breaks > 0) piece.lead = isInside ? INDENT : '';
    if (piece.kind === '{') isInside = true;
  }
}

/** The comments that end the lines of one paragraph start in one column. */
function alignComments(pieces: readonly Piece[]): void {
  let paragraph: { comment: Piece; width: number }[] = [];
  const align = () => {
    const column = paragraph.reduce(
      (most, { width }) => (width > WIDEST_ALIGNED_CODE ? most : Math.max(most, width)),
      0,
    );
    for (const { comment, width } of paragraph)
      comment.lead = ' '.repeat(Math.max(0, column - width) + SPACES_BEFORE_COMMENT);
    paragraph = [];
  };
  let lineStart = 0;
  pieces.forEach((piece, index) => {
    if (piece.breaks > 0) lineStart = index;
    if (piece.breaks > 1 || (piece.breaks > 0 && piece.kind === '}')) align();
    if (piece.kind !== 'comment' || index === lineStart || (pieces[index + 1]?.breaks ?? 1) === 0) return;
    const code = pieces.slice(lineStart, index).reduce((line, { lead, text }) => line + lead + text, '');
    paragraph.push({ comment: piece, width: widthOf(code) });
    if (['{', '}'].includes(pieces[index - 1].kind)) align();
  });
  align();
}

const WIDE = /[\p{sc=Han}\p{sc=Hangul}\u3000-\u30FF\uFF01-\uFF60\p{Emoji_Presentation}]/gu;

/** In the columns of a fixed-width font. */
function widthOf(text: string): number {
  return [...text.replace(/[\p{Mn}\p{Cf}]/gu, '').replace(WIDE, '  ')].length;
}
