// The parts of an .xlsx file that all its sheets share (ECMA-376).
import { fail, ReadFailure } from '../messages.js';
import { type Element, IGNORED, parentOf, XmlDocument } from '../xml.js';
import { Zip } from './zip.js';

export interface Sheet {
  readonly name: string;
  readonly isHidden: boolean;
  /** The name of its part. */
  readonly path: string;
}

const OTHER_ARCHIVES = [
  ['xl/workbook.bin', 'this is a binary workbook (.xlsb); save it as .xlsx'],
  ['content.xml', 'this is an OpenDocument file; save the sheet as .xlsx or CSV'],
  ['index/document.iwa', 'this is an Apple Numbers file; export it as .xlsx or CSV'],
  ['word/document.xml', 'this is a Word document; paste its table into a sheet'],
  ['visio/document.xml', 'this is a Visio drawing, which is not supported'],
] as const;

export class Workbook {
  readonly sheets: Sheet[] = [];
  private readonly zip: Zip;

  constructor(bytes: Uint8Array) {
    const zip = (this.zip = new Zip(bytes));
    if (!zip.has('xl/workbook.xml')) {
      fail(
        OTHER_ARCHIVES.find(([part]) => zip.has(part))?.[1] ?? 'this is a zip archive, not a workbook; unpack it first',
      );
    }
    const paths = new Map<string | undefined, string>();
    this.walk('xl/_rels/workbook.xml.rels', () =>
      parentOf({
        Relationship: ({ Id, Type = '', Target = '' }) => {
          if (Type.endsWith('/worksheet')) paths.set(Id, Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`);
          return undefined;
        },
      }),
    );
    const sheet: Parameters<typeof parentOf>[0][string] = (attributes) => {
      const path = paths.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1]);
      if (path)
        this.sheets.push({ name: attributes.name ?? '', isHidden: /hidden/i.test(attributes.state ?? ''), path });
      return undefined;
    };
    this.walk('xl/workbook.xml', () => parentOf({ sheets: () => parentOf({ sheet }) }));
  }

  /** A part that is absent counts as empty. */
  walk(path: string, root: (xml: XmlDocument) => Element): void {
    const text = this.zip.text(path);
    const xml = new XmlDocument();
    try {
      if (text !== undefined) xml.walk(text, () => root(xml));
    } catch (thrown) {
      // A line of the XML would pass for a row of the sheet.
      if (thrown instanceof ReadFailure && /XML|element/.test(thrown.message))
        fail(`this workbook is damaged: ${thrown.message}`);
      throw thrown;
    }
  }

  sharedStrings(): string[] {
    const strings: string[] = [];
    this.walk('xl/sharedStrings.xml', (xml) => parentOf({ si: () => richText(xml, (text) => strings.push(text)) }));
    return strings;
  }

  /** By style: the code of its number format, or the number of a built-in one. */
  numberFormats(): (string | number)[] {
    const codes = new Map<number, string>();
    const ids: number[] = [];
    this.walk('xl/styles.xml', () =>
      parentOf({
        numFmts: () =>
          parentOf({
            numFmt: ({ numFmtId, formatCode = '' }) => void codes.set(Number(numFmtId), formatCode.slice(0, 255)),
          }),
        cellXfs: () => parentOf({ xf: ({ numFmtId = '0' }) => void ids.push(Number(numFmtId)) }),
      }),
    );
    return ids.map((id) => codes.get(id) ?? id);
  }
}

/** Text in runs of several fonts. Phonetic guides are left out. */
export function richText(xml: XmlDocument, use: (text: string) => void): Element {
  let whole = '';
  const child = (name: string): Element =>
    name === 't' ? xml.textOf((text) => (whole += text)) : name === 'r' ? { child } : IGNORED;
  const decoded = () => whole.replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
  return { child, close: () => use(decoded()) };
}
