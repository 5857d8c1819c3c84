import type { Mention } from './block.js';
import { FEE } from './kinds.js';
import type { Section } from './sections.js';
import { lastStartingBy, shifted, type Span } from './span.js';
import type { Vocabulary } from './vocabulary.js';

/** Whether a mention is the word in `fee : 1%`, and so names no vertex. */
export function isFee({ header }: Section, { name, use }: Mention, { names }: Vocabulary): boolean {
  return use === 'valued' && header?.kind === 'rates' && names[name] === FEE;
}

/**
 * A section's vertices, in order of first mention. All sections share one table from ids to indexes, which is never
 * cleared: an entry counts only if it leads back to its id.
 */
export class Vertices {
  readonly ids: number[] = [];
  /** By run of the section, the number of vertices before it. */
  private readonly counts: number[] = [];
  private spelled: string[] | undefined;

  constructor(
    private readonly section: Section,
    readonly vocabulary: Vocabulary,
  ) {
    vocabulary.indexes.owner = this;
    for (const { run } of section.runs) {
      this.counts.push(this.ids.length);
      const mayHaveFee = section.header?.kind === 'rates' && run.lones.length > 0;
      this.add(
        mayHaveFee ? run.mentions.filter((mention) => this.declares(mention)).map(({ name }) => name) : run.declared,
      );
    }
  }

  get size(): number {
    return this.ids.length;
  }

  get names(): readonly string[] {
    return (this.spelled ??= this.ids.map((id) => this.vocabulary.names[id]));
  }

  /** -1 if that id is no vertex here. */
  indexOfId(id: number): number {
    const { indexes } = this.vocabulary;
    if (indexes.owner !== this) this.ids.forEach((own, index) => (indexes.byId[own] = index));
    indexes.owner = this;
    return this.ids[indexes.byId[id]] === id ? indexes.byId[id] : -1;
  }

  /** -1 if there is no such vertex. */
  indexOf(name: string): number {
    const id = this.vocabulary.find(name);
    return id === undefined ? -1 : this.indexOfId(id);
  }

  has(name: string): boolean {
    return this.indexOf(name) >= 0;
  }

  get(name: string): { readonly index: number; readonly firstMention: Span } | undefined {
    const index = this.indexOf(name);
    return index < 0 ? undefined : { index, firstMention: this.firstMention(index) };
  }

  firstMention(index: number): Span {
    const { counts, section, ids } = this;
    const { base, run } = section.runs[lastStartingBy(counts.length, (at) => counts[at], index)];
    return shifted(
      run.mentions.find((mention) => mention.name === ids[index] && this.declares(mention)) as Mention,
      base,
    );
  }

  private add(names: readonly number[]): void {
    const { ids } = this;
    const { byId } = this.vocabulary.indexes;
    for (const name of names) if (byId[name] >= ids.length || ids[byId[name]] !== name) byId[name] = ids.push(name) - 1;
  }

  private declares(mention: Mention): boolean {
    return mention.use !== 'asked' && mention.use !== 'faulty' && !isFee(this.section, mention, this.vocabulary);
  }
}
