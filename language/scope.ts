import type { Lone } from './block.js';
import { Edges } from './edges.js';
import type { Damage, Section } from './sections.js';
import { type Span, spanBetween } from './span.js';
import { type Asking, place, spanOf } from './syntax.js';
import type { SectionKind } from './tables.js';
import { Vertices } from './vertices.js';
import type { Vocabulary } from './vocabulary.js';

/** One graph, plan or table of rates, with or without a header. Names mean something only within it. */
export interface GraphScope {
  /** Its place among those of the file, of whatever kind. */
  readonly index: number;
  readonly section: Section;
  readonly kind: SectionKind;
  /** Whether it is a file of bare statements. */
  readonly isBare: boolean;
  readonly name: string | null;
  readonly directed: boolean;
  readonly span: Span;
  /** Where to say what concerns the whole graph: its header, or else its first statement. */
  readonly header: Span;
  readonly vertices: Vertices;
  readonly edges: Edges;
  readonly questions: readonly Asking[];
  /** What errors have cost it. Validation adds to what the parser found. */
  damage: Damage | undefined;
}

/** Statements beside a header belong to none. */
export function scopesOf(sections: readonly Section[], vocabulary: Vocabulary): GraphScope[] {
  let index = 0;
  return sections.flatMap((section) => {
    const { runs, first, last, close, damage } = section;
    const header = section.header ?? (sections.length === 1 ? first : undefined);
    if (!header) return [];
    const kind = section.header?.kind ?? bareKindOf(section) ?? 'graph';
    const vertices = new Vertices(section, vocabulary);
    return {
      index: index++,
      section,
      kind,
      isBare: !section.header,
      name: section.header?.name ?? null,
      directed: kind !== 'graph',
      span: spanBetween(header, close ?? last ?? header),
      header: spanOf(header),
      vertices,
      edges: new Edges(runs, vertices),
      questions: runs.flatMap(({ base, run }) =>
        run.questions.map(({ node, statement }) => place(node, statement, base)),
      ),
      damage,
    };
  });
}

/** Unknown while it has no edge. */
export function bareKindOf({ runs }: Section): SectionKind | undefined {
  if (runs.some(({ run }) => run.samples.some(({ arrow }) => arrow !== '--'))) return 'digraph';
  return runs.some(({ run }) => run.links.length > 0) ? 'graph' : undefined;
}

/** Visits the statements of one name, each with the offset of its block. */
export function eachLone({ section }: GraphScope, visit: (lone: Lone, base: number) => void): void {
  for (const { base, run } of section.runs) for (const lone of run.lones) visit(lone, base);
}
