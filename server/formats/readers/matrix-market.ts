// NIST's Matrix Market exchange format. The entry in row i and column j is an edge from i to j.
import { buildHalfMatrix, buildWholeMatrix } from './direction.js';
import { Draft, type ImportedGraph, UNIT_WEIGHT } from './draft.js';
import { checkDeclaredCount, checkEdgeCount, checkVertexCount, readCount } from './limits.js';
import { fieldsOf, type Line, linesOf, wordsOf } from './lines.js';
import { fail, quoted, type Reading } from './messages.js';
import { isZero } from './numbers.js';
import { zeroNote } from './zeros.js';

const STORAGES = ['coordinate', 'array'] as const;
const FIELDS = ['real', 'double', 'integer', 'unsigned-integer', 'pattern'] as const;
const SYMMETRIES = ['general', 'symmetric', 'skew-symmetric', 'hermitian'] as const;

interface Matrix {
  readonly size: number;
  readonly symmetry: (typeof SYMMETRIES)[number];
  readonly isPattern: boolean;
  readonly sizeLine: number;
  readonly draft: Draft;
}

export function readMatrixMarket(text: string, reading: Reading): ImportedGraph[] {
  const { storage, field, symmetry } = readBanner(linesOf(text).next().value);
  const lines = dataLines(text);
  const sizes = lines.next().value ?? fail('the file ends before the size of the matrix; it seems truncated');
  const [rows, columns, entries] = fieldsOf(sizes.content);
  const size = readCount(rows, 'rows', sizes.line);
  checkVertexCount(size, sizes.line);
  if (readCount(columns, 'columns', sizes.line) !== size) {
    fail(`the matrix of a graph is square, but this one has ${size} rows and ${Number(columns)} columns`, sizes.line);
  }

  const isHalf = symmetry === 'symmetric' || symmetry === 'hermitian';
  const draft = new Draft(reading, isHalf ? 1 : 2);
  const matrix = { size, symmetry, isPattern: field === 'pattern', sizeLine: sizes.line, draft };
  if (storage === 'array') readArray(matrix, lines);
  else readCoordinates(matrix, lines, readCount(entries, 'entries', sizes.line));
  draft.addNumberedVertices(1, size);
  draft.applyWeightOption();
  return [isHalf ? buildHalfMatrix(draft) : buildWholeMatrix(draft)];
}

function readBanner(first: Line | undefined) {
  const [banner, object, storage, field, symmetry] = fieldsOf(first?.content.toLowerCase() ?? '');
  if (!/^%%?matrixmarket$/.test(banner)) {
    fail('expected a first line such as "%%MatrixMarket matrix coordinate real general"', first?.line);
  }
  const oneOf = <Word extends string>(words: readonly Word[], found = ''): Word =>
    words.find((word) => word === found) ?? fail(`expected ${words.join(' or ')}, found ${quoted(found)}`, first?.line);
  oneOf(['matrix'], object);
  if (field === 'complex') fail('complex numbers cannot be weights', first?.line);
  return { storage: oneOf(STORAGES, storage), field: oneOf(FIELDS, field), symmetry: oneOf(SYMMETRIES, symmetry) };
}

/** A listed zero is an edge, and an entry listed twice is two. */
function readCoordinates(matrix: Matrix, lines: Iterable<Line>, declared: number): void {
  const { symmetry, isPattern, sizeLine } = matrix;
  checkEdgeCount(symmetry === 'general' ? declared / 2 : declared, sizeLine);
  let count = 0;
  let side = 0;
  for (const { content, line } of lines) {
    const fields = fieldsOf(content);
    if (fields.length !== (isPattern ? 2 : 3)) fail(`expected "row column${isPattern ? '' : ' value'}"`, line);
    const [row, column, value = UNIT_WEIGHT] = fields;
    addEntry(matrix, row, column, value, line);
    const ownSide = Math.sign(Number(row) - Number(column));
    if (symmetry !== 'general' && ownSide * (side ||= ownSide) < 0) {
      fail(`a ${symmetry} matrix lists only one side of its diagonal, but this entry is on the other`, line);
    }
    count++;
  }
  checkDeclaredCount(declared, count, 'entries', sizeLine);
}

/** Column by column; with a symmetry, each column starts at the diagonal, or just below it. */
function readArray(matrix: Matrix, lines: Iterable<Line>): void {
  const { size, symmetry, sizeLine, draft } = matrix;
  const firstRow = (column: number) =>
    symmetry === 'general' ? 1 : symmetry === 'skew-symmetric' ? column + 1 : column;
  const declared =
    symmetry === 'general' ? size * size : (size * (symmetry === 'skew-symmetric' ? size - 1 : size + 1)) / 2;
  const { zeroEdges } = draft.reading.options;
  let [row, column, count] = [firstRow(1), 1, 0];
  let zeroLine;
  for (const { content, line } of lines) {
    for (const value of wordsOf(content)) {
      if (++count > declared) continue;
      const zero = isZero(value);
      if (zero && row !== column) zeroLine ??= line;
      const isEdge = zero ? zeroEdges && row !== column : !/^\+?inf(inity)?$/i.test(value);
      if (isEdge) addEntry(matrix, String(row), String(column), value, line);
      if (++row > size) row = firstRow(++column);
    }
  }
  checkDeclaredCount(declared, count, 'values', sizeLine);
  if (zeroLine !== undefined && zeroEdges === undefined) draft.reading.notes.push(zeroNote(undefined, zeroLine));
}

function addEntry({ size, symmetry, draft }: Matrix, row: string, column: string, written: string, line: number): void {
  const [from, to] = [draft.numberedVertex(row, size, line), draft.numberedVertex(column, size, line)];
  // Fortran writes 1.5D+02.
  const value = written.replace(/(?<=[\d.])d(?=[-+]?\d+$)/i, 'e');
  draft.add(from, to, value, line);
  if (symmetry !== 'skew-symmetric' || from === to) return;
  draft.add(to, from, /^[-−–]/.test(value) ? value.slice(1) : `-${value.replace(/^\+/, '')}`, line);
}

function* dataLines(text: string): Generator<Line, undefined> {
  for (const line of linesOf(text)) if (!line.content.startsWith('%')) yield line;
}
