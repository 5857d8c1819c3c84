// One sheet as a table, in which a line is the number of a row.
import { counted } from '../../../graph/text.js';
import { fail, quoted, type Reading } from '../messages.js';
import { yesOrNo } from '../options.js';
import { type Row, tidied } from '../table/rows.js';
import { type Table, tableOf } from '../table/split-table.js';
import { type Element, parentOf, type XmlAttributes, type XmlDocument } from '../xml.js';
import { shownNumber } from './shown-number.js';
import { richText, type Sheet, type Workbook } from './workbook.js';

const MOST_COLUMNS = 16_384;
/** Blank ones between the others count too. */
const MOST_CELLS = 20_000_000;

export function tableOfSheet(workbook: Workbook, sheet: Sheet, reading: Reading): Table {
  const rows = new SheetRows(workbook, reading).read(sheet);
  const text = rows.map(({ cells }) => cells.join('\t')).join('\n');
  return tableOf({ text, delimiter: '\t', visit: (visitor) => void rows.some(visitor) });
}

class SheetRows {
  private readonly strings: readonly string[];
  private readonly formats: readonly (string | number)[];
  private readonly rows: { cells: string[]; line: number; isComment: false }[] = [];
  private line = 0;
  private width = 0;
  private rounded?: { line: number; stored: string; shown: string; count: number };

  constructor(
    private readonly workbook: Workbook,
    private readonly reading: Reading,
  ) {
    this.strings = workbook.sharedStrings();
    this.formats = workbook.numberFormats();
  }

  read({ path }: Sheet): Row[] {
    this.workbook.walk(path, (xml) => parentOf({ sheetData: () => parentOf({ row: ({ r }) => this.row(xml, r) }) }));
    this.noteRounding();
    return this.rows.map((row) => ({
      ...row,
      cells: Array.from({ length: this.width }, (_, at) => row.cells[at] ?? ''),
    }));
  }

  private row(xml: XmlDocument, number = ''): Element {
    const line = (this.line = Math.max(this.line + 1, /^\d{1,7}$/.test(number) ? Number(number) : 0));
    const cells: string[] = [];
    let column = -1;
    const c = (attributes: XmlAttributes) => {
      const at = (column = columnOf(attributes.r) ?? column + 1);
      if (at >= MOST_COLUMNS) fail(`this row has more cells than the limit of ${MOST_COLUMNS}`, line);
      return this.cell(xml, attributes, (text) => void (text !== '' && (cells[at] = text)));
    };
    const close = () => {
      if (cells.length === 0) return;
      this.width = Math.max(this.width, cells.length);
      const count = this.rows.push({ cells, line, isComment: false });
      if (count * this.width > MOST_CELLS)
        fail(`the sheet is larger than the limit of ${counted(MOST_CELLS, 'cell')}`, line);
    };
    return { ...parentOf({ c }), close };
  }

  private cell(
    xml: XmlDocument,
    { t: type = 'n', s: style = '0', r: place = '' }: XmlAttributes,
    use: (text: string) => void,
  ): Element {
    let value: string | undefined;
    let hasFormula = false;
    const keep = (text: string) => (value = text);
    const close = () => {
      if (hasFormula && (value === undefined || (value === '' && type === 'n'))) {
        fail(
          `the formula in cell ${quoted(place)} has no stored value; open the workbook in a spreadsheet and save it`,
          this.line,
        );
      }
      use(tidied(this.textOf(value ?? '', type, Number(style))));
    };
    return {
      ...parentOf({ v: () => xml.textOf(keep), is: () => richText(xml, keep), f: () => void (hasFormula = true) }),
      close,
    };
  }

  private textOf(value: string, type: string, style: number): string {
    if (value === '') return '';
    if (type === 's')
      return this.strings[Number(value)] ?? fail('this workbook is damaged: a text is missing', this.line);
    if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
    if (type !== 'n' || !Number.isFinite(Number(value))) return value;
    const { shown, stored } = shownNumber(Number(value), this.formats[style] ?? 0);
    if (shown === stored || parseFloat(shown) === parseFloat(stored)) return /^0\d/.test(shown) ? shown : stored;
    (this.rounded ??= { line: this.line, stored, shown, count: 0 }).count++;
    return this.reading.options.storedNumbers ? stored : shown;
  }

  private noteRounding(): void {
    if (!this.rounded || this.reading.options.storedNumbers !== undefined) return;
    const { line, stored, shown, count } = this.rounded;
    const labels = { yes: `As stored: ${stored}`, no: `As the sheet shows them: ${shown}` };
    this.reading.notes.push({
      message: `read ${counted(count, 'number')} rounded as the sheet shows them, such as ${stored} as ${shown}`,
      line,
      question: yesOrNo('storedNumbers', 'How are numbers read?', labels, false),
    });
  }
}

/** From 0, of a cell such as `AB12`. */
function columnOf(place = ''): number | undefined {
  const letters = /^[A-Z]{1,4}/.exec(place)?.[0];
  return letters ? [...letters].reduce((column, letter) => 26 * column + parseInt(letter, 36) - 9, 0) - 1 : undefined;
}
