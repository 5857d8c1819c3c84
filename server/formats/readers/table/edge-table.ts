import { counted } from '../../../graph/text.js';
import { withoutFormulaGuard } from '../../writers/formula-guard.js';
import { buildStated, buildSuggested, buildUnstated } from '../direction.js';
import { Draft, type ImportedGraph, UNIT_WEIGHT } from '../draft.js';
import { LineCounter } from '../lines.js';
import { fail, quoted, type Reading } from '../messages.js';
import { orMissing } from '../missing.js';
import { isNumber, looksNumeric } from '../numbers.js';
import { DEFAULT_WEIGHT_QUESTION } from '../weight-column.js';
import { forbids, NO_PREFIXES, type Prefixes, prefixesFor } from './assignment.js';
import { applyCounts, findCounts } from './counts.js';
import { directionOf, type EdgeColumns, findEdgeColumns } from './edge-columns.js';
import { findHeading, type Heading } from './header.js';
import { type Row, SPACES } from './rows.js';
import { noteSkippedRows } from './skipped-rows.js';
import { Spellings } from './spellings.js';
import { commentsSay, type Table } from './split-table.js';

/** A table with one edge in each row. In an assignment, its two ends are on different sides. */
export function readEdgeTable(table: Table, reading: Reading, isAssignment = false): ImportedGraph {
  const draft = new Draft(reading);
  const counts = findCounts(table, reading);
  const heading = counts ? { body: counts.body } : findHeading(table, reading);
  const rows = counts && heading.body.length === 0 ? undefined : new EdgeRows(table, heading, draft, isAssignment);
  const isArc = rows?.read() ?? [];
  if (isAssignment) return draft.build(reading.options.directed ?? false);
  if (counts) applyCounts(draft, counts);

  if (isArc.length > 0) return buildStated(draft, isArc[0], isArc);
  // SNAP and KONECT say so in a comment.
  if (commentsSay(table, /^[#%]\s*(directed|asym)\b/i)) return buildSuggested(draft, true, 'a comment says so');
  return buildUnstated(draft, rows?.columns.endNames);
}

class EdgeRows {
  readonly columns: EdgeColumns;
  private readonly spellings: Spellings;
  private readonly isArc: boolean[] = [];
  private readonly loneVertexLines: number[] = [];
  private readonly prefixes: Prefixes = NO_PREFIXES;
  private hashLine?: number;
  private lastLine?: number;

  constructor(
    private readonly table: Table,
    private readonly heading: Heading,
    private readonly draft: Draft,
    private readonly isAssignment: boolean,
  ) {
    this.columns = findEdgeColumns(heading, draft.reading);
    const names = heading.body.flatMap(({ cells }) => [
      cells[this.columns.source] ?? '',
      cells[this.columns.target] ?? '',
    ]);
    this.spellings = new Spellings(table.text, names, draft.reading);
    draft.weightAlternatives = this.columns.weight.alternatives;
    draft.betweenSemicolons = table.delimiter === ';';
    if (isAssignment) this.prefixes = this.sidePrefixes();
  }

  private sidePrefixes(): Prefixes {
    const { source, target, endNames } = this.columns;
    const sides = [new Set<string | undefined>(), new Set<string | undefined>()] as const;
    const firstLine = this.heading.body[0]?.line ?? Infinity;
    this.table.visit((row) => {
      if (row.line < firstLine || row.isComment) return false;
      sides[0].add(this.nameIn(row, source));
      sides[1].add(this.nameIn(row, target));
      return false;
    });
    const [left, right] = sides.map((side) => [...side].filter((name) => name !== undefined));
    return prefixesFor(left, right, endNames, ['left', 'right']);
  }

  /** Adds the rows to the draft, and returns by edge whether it is directed, if the table says. */
  read(): boolean[] {
    const { table, heading, loneVertexLines } = this;
    const firstLine = heading.body[0]?.line ?? Infinity;
    const skippedLines: number[] = [];
    table.visit((row) => {
      if (row.line >= firstLine && !row.isComment && !this.repeatsHeader(row)) this.readRow(row);
      if (row.isComment && this.couldBeData(row, row.line < firstLine)) skippedLines.push(row.line);
      return false;
    });
    noteSkippedRows(skippedLines, this.draft.reading);
    const { notes } = this.draft.reading;
    if (loneVertexLines.length > 0) {
      const message = `read ${counted(loneVertexLines.length, 'row')} with one name as a vertex, not an edge`;
      notes.push({ message, line: loneVertexLines[0] });
    }
    if (this.hashLine !== undefined) {
      notes.push({ message: 'read this line as an edge; a comment has a space after its #', line: this.hashLine });
    }
    this.noteSplitNumbers();
    return this.isArc;
  }

  /** Without a header, nothing shows whether `a,b,1,5` has one number or two. */
  private noteSplitNumbers(): void {
    const { header, body } = this.heading;
    const { options, notes } = this.draft.reading;
    if (header || this.table.delimiter !== ',' || options.weight !== undefined) return;
    if (!body.every(({ cells }) => /^-?\d+,\d{1,6}$/.test(cells.slice(2).join()))) return;
    const message = `read ${quoted(body[0].cells.slice(2).join())} as two columns; one number with a comma needs quotes`;
    notes.push({ message, line: body[0].line });
  }

  private couldBeData({ cells, line }: Row, isAboveData: boolean): boolean {
    const { width, weight, target } = this.columns;
    const { header } = this.heading;
    if (header && line <= header.line) return false;
    const fits = (values: readonly string[]) =>
      values.length === width && (!weight.column || isNumber(values[weight.column.index]) || values[target] === '');
    if (this.table.delimiter !== SPACES) return fits(cells);
    // Between spaces any few words fit. Above the data they are titles and counts, as in `# Nodes: 5` or `% 9 5 5`.
    if (isAboveData && (!weight.column || cells.some((cell) => cell.endsWith(':')))) return false;
    const isSignApart = /^[#%/]+$/.test(cells[0]) && !(isAboveData && cells.slice(1).every(isNumber));
    return fits(cells) || (isSignApart && weight.column !== undefined && fits(cells.slice(1)));
  }

  private repeatsHeader({ cells }: Row): boolean {
    return this.heading.header?.cells.every((name, index) => name === cells[index]) ?? false;
  }

  private readRow(row: Row): void {
    const { columns, draft } = this;
    const { line } = row;
    const source = this.nameIn(row, columns.source);
    const target = this.nameIn(row, columns.target);
    const weight = columns.weight.column && (row.cells[columns.weight.column.index]?.trim() ?? '');
    if (source === undefined || target === undefined) {
      if (source === undefined || weight)
        fail(`this row has no ${source === undefined ? 'source' : 'target'} vertex`, line);
      return this.readLoneVertex(row, source);
    }
    const from = draft.vertex(this.prefixes[0] + source);
    const to = draft.vertex(this.prefixes[1] + target);
    if (
      this.isAssignment &&
      weight !== undefined &&
      forbids(weight) &&
      (weight || !draft.reading.options.defaultWeight)
    )
      return;
    this.checkWidth(row, weight);
    if (row.cells[0].startsWith('#') && !row.quoted?.[0]) this.hashLine ??= line;
    if (columns.direction !== undefined) {
      const value = row.cells[columns.direction]?.trim() ?? '';
      // Until the first edge, a lone vertex may have stood in for it.
      this.isArc[draft.listedCount] =
        directionOf(value) ?? fail(`expected Directed or Undirected, found ${quoted(value)}`, line);
    }
    const given = weight === '' && !draft.isMissing('') ? draft.reading.options.defaultWeight : (weight ?? UNIT_WEIGHT);
    if (given === undefined)
      fail('this edge has no weight', line, orMissing('', draft.reading.options, DEFAULT_WEIGHT_QUESTION));
    draft.add(from, to, given, line);
  }

  private nameIn({ cells, quoted, line }: Row, column: number): string | undefined {
    const cell = cells.at(column);
    if (cell === undefined || cell === '') return undefined;
    return withoutFormulaGuard(quoted?.[column] ? this.spellings.exact(cell, line) : this.spellings.usual(cell, line));
  }

  /** `Lab,,` is a vertex without edges. A line without any delimiter is more likely a footnote, or cut short. */
  private readLoneVertex({ cells, line }: Row, name: string): void {
    if (cells.length < this.columns.width && (cells.length > 1 || /\s/.test(name) || this.isLastLine(line))) {
      fail(`expected two vertices, found only ${quoted(name)}; the file may be truncated`, line);
    }
    this.draft.vertex(this.prefixes[0] + name);
    const stated = directionOf(cells[this.columns.direction ?? -1] ?? '');
    if (stated === undefined) this.loneVertexLines.push(line);
    else this.isArc[0] ??= stated;
  }

  private isLastLine(line: number): boolean {
    return line === (this.lastLine ??= new LineCounter(this.table.text).lineAt(this.table.text.trimEnd().length));
  }

  /** A delimiter inside a name or a number shifts the cells, and would give a wrong edge. */
  private checkWidth({ cells, line }: Row, weight: string | undefined): void {
    const { width } = this.columns;
    if (cells.length === width || weight === '') return;
    const { delimiter } = this.table;
    if (cells.length < width) {
      if (this.heading.header || (delimiter !== SPACES && delimiter !== ',')) return;
    } else {
      const extra = cells.slice(width).filter((cell) => cell !== '');
      if (extra.length === 0 || (weight !== undefined && delimiter !== SPACES && !extra.some(looksNumeric))) return;
    }
    const inside =
      delimiter === SPACES ? 'a space' : delimiter === ',' ? 'a comma, even a decimal one,' : 'the delimiter';
    fail(`this row has ${cells.length} cells where others have ${width}; a value with ${inside} needs quotes`, line);
  }
}
