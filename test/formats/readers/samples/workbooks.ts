import { strToU8, zipSync } from 'fflate';
import { samplesOf } from '../support.js';

/** A text, a number, a number with its format, or a cell's XML after its place. */
type Cell = string | number | [value: number, format: string] | { readonly xml: string };

/** A workbook with these sheets. One whose name starts with a dot is hidden. `parts` replace its own. */
export function workbook(sheets: Record<string, Cell[][]>, parts: Record<string, Uint8Array> = {}): Uint8Array {
  const [strings, formats] = [[], []] as string[][];
  const cellXml = (cell: Cell) => {
    if (typeof cell === 'string') return `t="s"><v>${strings.push(cell) - 1}</v>`;
    if (typeof cell === 'number') return `><v>${cell}</v>`;
    return Array.isArray(cell) ? `s="${formats.push(cell[1])}"><v>${cell[0]}</v>` : cell.xml;
  };
  const each = (items, write) => items.map((item, at) => write(item, at + 1)).join('');
  const rowXml = (cells: Cell[], row: number) =>
    `<row r="${row}">${each(cells, (cell, at) => (cell === '' ? '' : `<c r="${' ABCDEF'[at]}${row}" ${cellXml(cell)}</c>`))}</row>`;
  const names = Object.keys(sheets);
  const texts = {
    ...Object.fromEntries(
      names.map((name, at) => [
        `xl/worksheets/sheet${at + 1}.xml`,
        `<worksheet><sheetData>${each(sheets[name], rowXml)}</sheetData></worksheet>`,
      ]),
    ),
    'xl/workbook.xml': `<workbook><sheets>${each(names, (name, at) => `<sheet name="${name}" r:id="r${at}" state="${name[0] === '.' ? 'hidden' : 'visible'}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each(names, (_, at) => `<Relationship Id="r${at}" Type="x/worksheet" Target="worksheets/sheet${at}.xml"/>`)}</Relationships>`,
    'xl/sharedStrings.xml': `<sst>${each(strings, (text) => `<si><t>${text}</t></si>`)}</sst>`,
    'xl/styles.xml':
      `<styleSheet><numFmts>${each(formats, (code, at) => `<numFmt numFmtId="${200 + at}" formatCode='${code}'/>`)}</numFmts>` +
      `<cellXfs><xf/>${each(formats, (_, at) => `<xf numFmtId="${200 + at}"/>`)}</cellXfs></styleSheet>`,
  };
  return zipSync({
    ...Object.fromEntries(Object.entries(texts).map(([path, text]) => [path, strToU8(text)])),
    ...parts,
  });
}

const HEADER = ['from', 'to', 'weight'];
const weighing = (cell: Cell) => workbook({ Sheet1: [HEADER, ['a', 'b', cell]] });

export const TWO_SHEETS = workbook({
  '.Lookup': [['x', 'y', 1]],
  Empty: [],
  Roads: [HEADER, ['Oslo', 'Bern', 3], ['Bern', 'Rome', 4]],
  'Next year': [
    ['Task', 'Duration', 'Predecessors'],
    ['Dig', 3],
    ['Pour', 5, 'Dig'],
  ],
});

export const WORKBOOKS = samplesOf('a.xlsx', [
  [
    'the first sheet with something to see',
    TWO_SHEETS,
    'Oslo--Bern:3, Bern--Rome:4',
    { says: /pass --sheet 'Next year'/ },
  ],
  ['a sheet by name', TWO_SHEETS, 'plan Dig:3, Pour:5; Dig>Pour', { options: { sheet: 'next YEAR' } }],
  ['a sheet by number', TWO_SHEETS, /^plan/, { options: { sheet: '4' } }],
  [
    'no such sheet',
    TWO_SHEETS,
    '-: there is no sheet "Rails"',
    { options: { sheet: 'Rails' }, says: /pass --sheet Roads or/ },
  ],
  ['a sheet called Edges', workbook({ Nodes: [['id', 'x']], Edges: [HEADER, ['a', 'b', 3]] }), 'a--b:3'],
  [
    'a table away from the corner',
    workbook({ S: [['', 'Costs'], [], ['', '', 'P', 'Q'], ['', 'a', 1, 2], ['', 'b', 3, '']] }),
    'a--P:1, a--Q:2, b--P:3',
  ],
  ["a double's last digits", weighing(0.1 + 0.2), 'a--b:0.3'],
  [
    'a rounded number',
    weighing([2.346, '#,##0.00 "km"']),
    'a--b:2.35',
    { says: /2.346 as 2.35; to change that, pass --stored-numbers/ },
  ],
  ['a rounded number, as stored', weighing([2.346, '0.00']), 'a--b:2.346', { options: { storedNumbers: true } }],
  ['money in red', weighing([-1234.5, '[$€-407]#,##0.00;[Red](#,##0.00)']), 'a--b:-1234.5'],
  ['a time', weighing([0.0625, 'h:mm']), 'a--b:90 in min'],
  ['a date', weighing([46023, 'd-mmm']), '2: the weight "2026-01-01" is not a number'],
  [
    'a percentage',
    workbook({
      S: [
        ['from', 'to', 'rate'],
        ['USD', 'EUR', [0.958, '0.0%']],
      ],
    }),
    'rates USD>EUR:95.8%',
  ],
  ['a formula', weighing({ xml: '><f>1+2</f><v>3</v>' }), 'a--b:3'],
  [
    'a formula never computed',
    weighing({ xml: '><f>1+2</f><v/>' }),
    /^2: the formula in cell "C2" has no stored value/,
  ],
  ['a failed formula', weighing({ xml: 't="e"><f>1/0</f><v>#DIV/0!</v>' }), '2: the weight "#DIV/0!" is not a number'],
  ['text in two fonts', weighing({ xml: 't="inlineStr"><is><r><t>1</t></r><r><t>2</t></r></is>' }), 'a--b:12'],
  ['cut short', TWO_SHEETS.subarray(0, 900), /damaged or truncated/],
  ['an OpenDocument sheet', zipSync({ 'content.xml': strToU8('<a/>') }), /an OpenDocument file/],
]);
