import sax from 'sax';
import { checkNesting } from './limits.js';
import { excerpt, fail } from './messages.js';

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
  // The parser reads no DTD and expands no entity but XML's own five.
  private readonly parser = sax.parser(true, { strictEntities: true } as sax.SAXOptions);

  get line(): number {
    return this.parser.line + 1;
  }

  walk(text: string, root: NonNullable<Element['child']>): void {
    const { parser } = this;
    const open: Element[] = [{ child: root }];
    parser.onopentag = ({ name, attributes }) => {
      checkNesting(open.length, this.line);
      const localName = name.slice(name.indexOf(':') + 1);
      open.push(open[open.length - 1].child?.(localName, attributes as XmlAttributes) ?? IGNORED);
    };
    parser.onclosetag = () => open.pop()?.close?.();
    parser.ontext = parser.oncdata = (content) => open[open.length - 1].text?.(content);
    parser.ondoctype = (doctype) => {
      if (/<!ENTITY/i.test(doctype)) fail('the file declares XML entities, which are never expanded', this.line);
    };
    parser.onerror = ({ message }) => fail(`the XML is malformed: ${excerpt(message.split('\n')[0])}`, this.line);

    for (let start = 0; start < text.length; start += CHUNK_LENGTH)
      parser.write(text.slice(start, start + CHUNK_LENGTH));
    if (open.length > 1) fail('the file ends inside an element; it seems truncated', this.line);
    parser.close();
  }

  textOf(use: (text: string, line: number) => void): Element {
    const { line } = this;
    let whole = '';
    return { text: (text) => (whole += text), close: () => use(whole, line) };
  }

  required(attributes: XmlAttributes, name: string, element: string): string {
    return attributes[name] ?? fail(`this <${element}> has no ${name}`, this.line);
  }
}
