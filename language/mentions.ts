// Where names stand. This covers faulty statements too, so it works on the line that is being typed.
import type { Mention } from './block.js';
import type { Syntax } from './parse.js';
import type { Section } from './sections.js';
import { lastBy, shifted, type Span } from './span.js';
import { isFee } from './vertices.js';

/** The name of a vertex, or the title of a section. */
export interface Named extends Span {
  readonly section: Section;
  readonly name: string;
  readonly isTitle: boolean;
}

export interface Occurrence extends Span {
  /** Whether it stands in an edge or alone, and so makes its name a vertex. */
  readonly declares: boolean;
}

export function sectionAt({ sections }: Syntax, offset: number): Section {
  return lastBy(sections, offset) ?? sections[0];
}

/** The name that the cursor is in or next to. */
export function nameAt(syntax: Syntax, offset: number): Named | undefined {
  const section = sectionAt(syntax, offset);
  const { title, name } = section.header ?? {};
  if (title && title.offset <= offset && offset <= title.end)
    return { ...title, section, name: name ?? '', isTitle: true };
  for (const { base, run } of section.runs) {
    const mention = base <= offset ? lastBy(run.mentions, offset - base) : undefined;
    if (mention && offset - base <= mention.end && !isFee(section, mention, syntax.vocabulary))
      return { ...shifted(mention, base), section, name: syntax.vocabulary.names[mention.name], isTitle: false };
  }
  return undefined;
}

/** Every place in its section that names the same vertex, in source order. None for a title. */
export function mentionsOf({ vocabulary }: Syntax, { section, name, isTitle }: Named): Occurrence[] {
  const id = isTitle ? undefined : vocabulary.find(name);
  return section.runs.flatMap(({ base, run }) =>
    run.mentions
      .filter((mention) => mention.name === id && !isFee(section, mention, vocabulary))
      .map((mention) => ({ ...shifted(mention, base), declares: mention.use !== 'asked' })),
  );
}

/** Vertices need no declaration, so the first edge or lone name serves as one. */
export function firstMention(mentions: readonly Occurrence[]): Occurrence | undefined {
  return mentions.find(({ declares }) => declares);
}

/** Visits each vertex of the sections at its first mention, leaving out the word at the offset `except`. */
export function eachFirstMention(
  { vocabulary }: Syntax,
  sections: readonly Section[],
  visit: (mention: Mention, base: number) => void,
  except = -1,
): void {
  const seenIn = new Int32Array(vocabulary.names.length).fill(-1);
  sections.forEach((section, index) => {
    for (const { base, run } of section.runs) {
      for (const mention of run.mentions) {
        if (seenIn[mention.name] === index || mention.use === 'asked' || base + mention.offset === except) continue;
        if (isFee(section, mention, vocabulary)) continue;
        seenIn[mention.name] = index;
        visit(mention, base);
      }
    }
  });
}
