// Rates from a list or a matrix. One unit of a row's currency buys the rate in the column's.
import type { Decimal } from '../../../graph/decimal.js';
import { decimalRate, percentRate, quotientRate, type Rate } from '../../../graph/rates.js';
import { counted } from '../../../graph/text.js';
import { withoutFormulaGuard } from '../../writers/formula-guard.js';
import { isSameName, wordsOfName } from '../column-names.js';
import type { ImportedRates } from '../content.js';
import { checkEdgeCount } from '../limits.js';
import { excerpt, fail, quoted, type Reading } from '../messages.js';
import { missingTest, orMissing } from '../missing.js';
import { isNumber, isZero } from '../numbers.js';
import { yesOrNo } from '../options.js';
import { chooseWeight } from '../weight-column.js';
import { parseWeights } from '../weights.js';
import { forbids } from './assignment.js';
import { BLANK, filledLength } from './cells.js';
import { withPairsSplit } from './currencies.js';
import { findListColumns, type TableColumn } from './edge-columns.js';
import { findHeading } from './header.js';
import type { Matrix } from './matrix.js';
import { rowsFrom, type Table } from './split-table.js';

const CODE = /^[A-Z]{3,5}$/;

export function readRateMatrix(table: Table, matrix: Matrix, reading: Reading): ImportedRates {
  const draft = new RatesDraft(table, reading);
  const [rows, columns] = currenciesOf(matrix, reading).map((labels) => labels.map((label) => draft.currency(label)));
  matrix.visit((row, column, value, line) => {
    if (rows[row] !== columns[column] && !forbids(value) && !isZero(value))
      draft.add(rows[row], columns[column], value, line);
  });
  const imported = draft.build();
  const { currencies, from, to, rates } = imported.rates;
  // Published tables run either way, and nothing in them tells which.
  if (rates.length > 0 && reading.options.transpose === undefined) {
    const trade = (seller: number, buyer: number) =>
      `1 ${excerpt(currencies[seller])} buys ${excerpt(rates[0].text)} ${excerpt(currencies[buyer])}`;
    const labels = {
      no: `From row to column: ${trade(from[0], to[0])}`,
      yes: `From column to row: ${trade(to[0], from[0])}`,
    };
    const question = yesOrNo('transpose', 'Which way do the rates lead?', labels, false);
    reading.notes.push({
      message: `read from row to column, so that ${trade(from[0], to[0])}`,
      line: imported.lines[0],
      question,
    });
  }
  return imported;
}

/** By row and by column. The two sides may spell a currency differently, as "1 USD", "usd" or "US Dollar". */
function currenciesOf(matrix: Matrix, { notes }: Reading): (readonly string[])[] {
  const bare = (label: string) => label.replace(/^1 (?=\p{L})/u, '');
  const rows = matrix.rowLabels.map(bare);
  const columns = matrix.columnLabels
    .map(bare)
    .map((label) => (rows.includes(label) ? label : (rows.find((other) => isSameName(other, label)) ?? label)));
  const odd = [...rows.keys()].filter((at) => rows[at] !== columns[at]);
  // Two codes are two currencies, also where one is pegged to the other.
  const differ = (at: number) => columns.includes(rows[at]) || CODE.test(rows[at]) === CODE.test(columns[at]);
  if (rows.length !== columns.length || odd.length === 0 || odd.some(differ)) return [rows, columns];
  let isDiagonalPlain = true;
  matrix.visit((row, column, value) => {
    isDiagonalPlain &&= row !== column || forbids(value) || /^1([.,]0*)?$/.test(value);
  });
  if (rows.length < 2 || !isDiagonalPlain) return [rows, columns];
  const example = `${quoted(rows[odd[0]])} is ${quoted(columns[odd[0]])}`;
  notes.push({
    message: `no rate on the diagonal is other than 1, so the rows are the columns' currencies: ${example}`,
  });
  return [columns, columns];
}

export function readRateList(whole: Table, reading: Reading): ImportedRates {
  const table = withPairsSplit(whole);
  const heading = findHeading(table, reading);
  const { source, target, others, width } = findListColumns(heading, reading);
  const named = (pattern: RegExp) => others.find(({ name }) => pattern.test(wordsOfName(name).join(' ')));
  const [bid, ask, fee] = [
    named(/^bid( price| rate)?$/),
    named(/^(ask|offer)( price| rate)?$/),
    named(/^(fee|commission)s?$/),
  ];
  const isQuoted = bid !== undefined && ask !== undefined && reading.options.weight === undefined;
  const plain = reading.options.weight === undefined ? named(/^((exchange|fx|conversion) )?rate$/) : undefined;
  const rate = isQuoted
    ? bid
    : (plain ??
      chooseWeight(
        others.filter((column) => column !== fee),
        reading,
      ).column);
  if (!rate) fail('found no column of rates');
  if (isQuoted)
    reading.notes.push({ message: 'read each row as two trades: selling at its bid, and buying at its ask' });

  const draft = new RatesDraft(table, reading);
  for (const { cells, line } of rowsFrom(table, heading.body[0]?.line ?? Infinity)) {
    const cellOf = (column: TableColumn) => cells[column.index]?.trim() ?? '';
    if (cells.join() === heading.header?.cells.join()) continue;
    if (filledLength(cells) > width)
      fail(`this row has ${cells.length} cells where others have ${width}; a decimal comma needs quotes`, line);
    if (cellOf(source) === '' || (cellOf(target) === '' && (cellOf(rate) !== '' || cells.length < width)))
      fail('this row names only one currency', line);
    const from = draft.currency(withoutFormulaGuard(cellOf(source)));
    if (cellOf(target) === '') continue;
    const to = draft.currency(withoutFormulaGuard(cellOf(target)));
    draft.add(from, to, cellOf(rate), line);
    if (isQuoted && !BLANK.test(cellOf(ask))) draft.add(to, from, `1/${cellOf(ask)}`, line);
    if (fee) draft.setFee(cellOf(fee) || '0', line);
  }
  return draft.build();
}

class RatesDraft {
  private readonly currencies = new Map<string, number>();
  private readonly trades: { from: number; to: number; text: string; line: number }[] = [];
  private readonly isMissing: (text: string) => boolean;
  private fee?: { text: string; line: number };

  constructor(
    private readonly table: Table,
    private readonly reading: Reading,
  ) {
    this.isMissing = missingTest(reading.options);
  }

  currency(name: string): number {
    const normal = name.normalize();
    if (!this.currencies.has(normal)) this.currencies.set(normal, this.currencies.size);
    return this.currencies.get(normal) ?? 0;
  }

  add(from: number, to: number, text: string, line: number): void {
    if (!this.isMissing(text)) checkEdgeCount(this.trades.push({ from, to, text, line }), line);
  }

  setFee(text: string, line: number): void {
    if ((this.fee ??= { text, line }).text !== text) {
      fail(
        `rates have one fee for all trades, but this is not the ${quoted(this.fee.text)} of line ${this.fee.line}; put each fee into its rate`,
        line,
      );
    }
  }

  build(): ImportedRates {
    const { trades } = this;
    const rates = this.ratesOf(trades, 'rate');
    const bad = trades[rates.findIndex(({ numerator }) => numerator <= 0n)];
    if (bad)
      fail(`a rate is above 0, and ${quoted(bad.text)} is not`, bad.line, orMissing(bad.text, this.reading.options));
    const fee = this.fee && this.ratesOf([this.fee], 'fee')[0];
    if (fee && (fee.numerator < 0n || fee.numerator >= fee.denominator))
      fail('a fee is a share of each trade, from 0 to below 100%', this.fee?.line);
    this.noteRepeats();
    const [from, to] = [Int32Array.from(trades, ({ from }) => from), Int32Array.from(trades, ({ to }) => to)];
    const table = {
      name: null,
      currencies: [...this.currencies.keys()],
      from,
      to,
      rates,
      ...(fee && fee.numerator > 0n && { fee }),
    };
    return { kind: 'rates', rates: table, lines: trades.map(({ line }) => line) };
  }

  /** Each is a decimal, a percentage or a quotient. */
  private ratesOf(cells: readonly { text: string; line: number }[], noun: string): Rate[] {
    const parts = cells.map(({ text, line }) => {
      const [dividend, divisor = '1', ...rest] = text.replace(/ ?%$/, '').split(/ ?\/ ?/);
      if (
        isNumber(dividend) &&
        isNumber(divisor) &&
        !isZero(divisor) &&
        !/^\D/.test(divisor.replace('.', '0')) &&
        rest.length === 0
      )
        return [dividend, divisor];
      return fail(`the ${noun} ${quoted(text)} is not a number`, line, orMissing(text, this.reading.options));
    });
    const column = {
      texts: parts.flat(),
      lines: cells.flatMap(({ line }) => [line, line]),
      betweenSemicolons: this.table.delimiter === ';',
    };
    const values: readonly Decimal[] = parseWeights(column, this.reading);
    return cells.map(({ text }, at) => {
      const [dividend, divisor] = [values[2 * at], values[2 * at + 1]];
      return text.includes('/')
        ? quotientRate(dividend, divisor)
        : text.endsWith('%')
          ? percentRate(dividend)
          : decimalRate(dividend);
    });
  }

  /** A table of several days would let a cycle trade at each pair's best day. */
  private noteRepeats(): void {
    const seen = new Set<string>();
    const repeats = this.trades.filter(({ from, to }) => seen.size === seen.add(`${from} ${to}`).size);
    if (repeats.length === 0) return;
    const message = `${counted(repeats.length, 'row repeats', 'rows repeat')} a pair; all rates count as open at once, so those of different days can seem to gain`;
    this.reading.notes.push({ message, line: repeats[0].line });
  }
}
