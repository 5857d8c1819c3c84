import sax from 'sax';
import { checkNesting } from './limits.js';
import { LineCounter } from './lines.js';
import { excerpt, fail } from './messages.js';
import { readPlainXml, type Stop, type XmlEvents } from './plain-xml.js';

export type XmlAttributes = Readonly<Partial<Record<string, string>>>;

/** An open element, and what it does with its children, its text and its end. */
export interface Element {
  readonly child?: (name: string, attributes: XmlAttributes) => Element;
  readonly text?: (text: string) => void;
  readonly close?: () => void;
}

export const IGNORED: Element = {};

/** An element of which only children of these names matter. */
export function parentOf(
  children: Readonly<Record<string, (attributes: XmlAttributes) => Element | undefined>>,
): Element {
  return { child: (name, attributes) => (Object.hasOwn(children, name) && children[name](attributes)) || IGNORED };
}

/** The parser refuses an endless name or comment only between two chunks. */
const CHUNK_LENGTH = 1 << 22;

/** Reads XML without building its tree. Elements are known by their names without a prefix. */
export class XmlDocument {
  private currentLine = () => 1;

  get line(): number {
    return this.currentLine();
  }

  walk(text: string, root: NonNullable<Element['child']>): void {
    const open: Element[] = [{ child: root }];
    const lines = new LineCounter(text);
    let offset = 0;
    const events: XmlEvents = {
      open: (name, attributes, end) => {
        offset = end;
        checkNesting(open.length, this.line);
        const localName = name.includes(':') ? name.slice(name.indexOf(':') + 1) : name;
        open.push(open[open.length - 1].child?.(localName, attributes) ?? IGNORED);
      },
      text: (content) => open[open.length - 1].text?.(content),
      close: (end) => {
        offset = end;
        open.pop()?.close?.();
      },
    };
    this.currentLine = () => lines.lineAt(offset);
    const stop = readPlainXml(text, events);
    const parser = this.parserFrom(stop, lines.lineAt(stop.offset), events);
    for (let start = stop.offset; start < text.length; start += CHUNK_LENGTH)
      parser.write(text.slice(start, start + CHUNK_LENGTH));
    if (open.length > 1) fail('the file ends inside an element; it seems truncated', this.line);
    parser.close();
  }

  /** A full parser, in the state that it would have reached there. */
  private parserFrom({ open }: Stop, line: number, events: XmlEvents): sax.SAXParser {
    // It reads no DTD and expands no entity but XML's own five.
    const parser = sax.parser(true, { strictEntities: true } as sax.SAXOptions);
    parser.write(open ? open.map((name) => `<${name}>`).join('') : '<root/>');
    parser.line = line - 1;
    this.currentLine = () => parser.line + 1;
    parser.onopentag = ({ name, attributes }) => events.open(name, attributes as XmlAttributes, 0);
    parser.onclosetag = () => events.close(0);
    parser.ontext = parser.oncdata = (content) => events.text(content);
    parser.ondoctype = (doctype) => {
      if (/<!ENTITY/i.test(doctype)) fail('the file declares XML entities, which are never expanded', this.line);
    };
    parser.onerror = ({ message }) => fail(`the XML is malformed: ${excerpt(message.split('\n')[0])}`, this.line);
    return parser;
  }

  textOf(use: (text: string, line: number) => void, child?: Element['child']): Element {
    const { line } = this;
    let whole = '';
    return { child, text: (text) => (whole += text), close: () => use(whole, line) };
  }

  required(attributes: XmlAttributes, name: string, element: string): string {
    return attributes[name] ?? fail(`this <${element}> has no ${name}`, this.line);
  }
}
