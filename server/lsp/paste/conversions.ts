// Puts foreign text into a file: as statements of the section at that place, or as a section of its own.
import { applyEdits, type Edit, insert, lineEndOf, replace } from '../../../language/edit.js';
import { isGraphKind, KINDS } from '../../../language/kinds.js';
import { excerpt } from '../../../language/names.js';
import { scan } from '../../../language/scanner.js';
import { bareKindOf } from '../../../language/scope.js';
import type { Section } from '../../../language/sections.js';
import type { Span } from '../../../language/span.js';
import type { SectionKind } from '../../../language/tables.js';
import { readWgraph } from '../../model/read-wgraph.js';
import { asForeign } from './foreign-text.js';
import { type Translation, translationsOf } from './translations.js';

export interface Conversion {
  /** As in `tasks, in a new plan: Dig : 3d`. */
  readonly label: string;
  readonly edits: readonly Edit[];
  /** Whether it may be taken unasked. */
  readonly isSure: boolean;
}

const NOUNS: Record<SectionKind, string> = { graph: 'edges', digraph: 'one-way edges', plan: 'tasks', rates: 'rates' };

/** The rest of the file is parsed anew, since foreign braces hide where its sections end. */
const LONGEST_REST = 1 << 21;

/** The ways to put `foreign` in place of a span, the likeliest first. */
export async function conversionsOf(text: string, span: Span, foreign: string): Promise<Conversion[]> {
  const place = new Place(text, span);
  const recognised = place.takesStatements && asForeign(foreign);
  if (!recognised || text.length - (span.end - span.offset) > LONGEST_REST) return [];
  const section = place.section();
  const into = section && (section.header?.kind ?? bareKindOf(section));
  const translations = await translationsOf(recognised, into);
  const conversions = translations.flatMap((translation) => conversionsFor(translation, place, section, into));
  return conversions.map((conversion, at) => ({ ...conversion, isSure: conversion.isSure && at === 0 }));
}

function conversionsFor(
  { text, kind, remarks, isSure }: Translation,
  place: Place,
  section: Section | undefined,
  into: SectionKind | undefined,
): Conversion[] {
  const lines = text.trimEnd().split('\n');
  const body = lines.slice(1, -1).map((line) => line.trimStart());
  const conversion = (noun: string, statements: readonly string[], edits: Edit[]): Conversion[] => {
    const label = `${noun}${remarks.map((remark) => ` (${remark})`).join('')}: ${excerpt(statements.find((line) => / (?::|--|<?->) /.test(line)) ?? statements.at(0) ?? '')}`;
    return [{ label, edits, isSure }];
  };
  if (!section) return conversion(NOUNS[kind], body, [place.write(lines, '')]);

  const { header, first, close } = section;
  const indent = header ? '  ' : '';
  if (!body.includes('}')) {
    if (into ? kind === into : isGraphKind(kind)) return conversion(NOUNS[kind], body, [place.write(body, indent)]);
    if (header && !first) {
      const keyword = replace({ offset: header.offset, end: header.offset + header.kind.length }, kind);
      return conversion(NOUNS[kind], body, [keyword, place.write(body, indent)]);
    }
    if (kind === 'graph' && into === 'digraph') {
      const arcs = body.map(bothWays);
      return conversion('two-way edges', arcs, [place.write(arcs, indent)]);
    }
  }
  return close
    ? conversion(
        `${NOUNS[kind]}, in a new ${kind === 'rates' ? 'table' : KINDS[kind].noun.replace(/^an? /, '')}`,
        body,
        place.writeAfter(close, lines),
      )
    : [];
}

function bothWays(line: string): string {
  const arrows = scan(line).statements.flatMap(({ words }) => words.filter(({ kind }) => kind === '--'));
  return applyEdits(
    line,
    arrows.map((arrow) => replace(arrow, '<->')),
  );
}

/** A span that is to be replaced, with what stands around it. */
class Place {
  private readonly lineEnd: string;
  /** The rest of its first line and of its last. */
  private readonly before: string;
  private readonly after: string;

  constructor(
    private readonly text: string,
    private readonly span: Span,
  ) {
    this.lineEnd = lineEndOf(text);
    const head = text.slice(0, span.offset);
    this.before = head.slice(Math.max(head.lastIndexOf('\n'), head.lastIndexOf('\r')) + 1).replace('\uFEFF', '');
    this.after = /.*/.exec(text.slice(span.end))?.[0] ?? '';
  }

  /** Whether a statement may begin here. Within a name or a comment, text is only text. */
  get takesStatements(): boolean {
    const head = this.text.slice(0, this.span.offset);
    return /^\s*$|^[^"#/]*\{\s*$/.test(this.before) && !(head.includes('/*') && scan(head).endsInComment);
  }

  /** That around the span, with its offsets in the text without the span. Nothing between sections, or in an empty file. */
  section(): Section | undefined {
    const { text, span } = this;
    const { sections } = readWgraph(text.slice(0, span.offset) + text.slice(span.end)).syntax;
    if (sections.length === 1) return sections[0].first && sections[0];
    const last = sections.findLast(({ header }) => header && header.offset < span.offset);
    return last && (last.close?.offset ?? Infinity) >= span.offset ? last : undefined;
  }

  write(lines: readonly string[], usualIndent: string): Edit {
    const { before, after, lineEnd } = this;
    const startsLine = before.trim() === '';
    const indent = (startsLine && before) || usualIndent;
    const lead = startsLine ? indent.slice(before.length) : lineEnd + indent;
    const rest = lines.slice(1).map((line) => lineEnd + (line && indent + line));
    const tail = after.trim() === '' ? '' : lineEnd + (startsLine ? before : '');
    return replace(this.span, lead + lines[0] + rest.join('') + tail);
  }

  /** `close` comes from `section`. */
  writeAfter(close: Span, lines: readonly string[]): Edit[] {
    const { span, lineEnd, text } = this;
    const end = close.end + (span.end - span.offset);
    const comment = /[ \t]*(?:\/\/|#).*/y;
    comment.lastIndex = end;
    const added = insert(comment.test(text) ? comment.lastIndex : end, ['', '', ...lines].join(lineEnd));
    if (span.offset === span.end) return [added];
    const isWholeLines = this.before === '' && text.startsWith(lineEnd, span.end);
    return [replace({ ...span, end: span.end + (isWholeLines ? lineEnd.length : 0) }, ''), added];
  }
}
