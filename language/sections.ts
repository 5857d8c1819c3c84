import { State } from './automaton.js';
import { Run } from './block.js';
import type { PlacedBlock } from './block-cache.js';
import type { Fault } from './faults.js';
import { isGraphKind } from './kinds.js';
import { readName } from './names.js';
import type { ProblemList } from './problem.js';
import { isHeader } from './roles.js';
import { isQuestion, type Statement } from './scanner.js';
import { shifted, type Span, spanBetween } from './span.js';
import { unclosedSection } from './syntax-errors.js';
import type { SectionKind } from './tables.js';

/** With only `questions` lost, the graph itself is known and can be analysed. */
export type Damage = 'questions' | 'structure';

export interface PlacedRun {
  /** That of its block. */
  readonly base: number;
  readonly run: Run;
}

export interface SectionHeader extends Span {
  readonly kind: SectionKind;
  readonly name: string | null;
  readonly title: Span | undefined;
}

/** A graph, a plan or rates; without a header, what stands before, between or after them. */
export interface Section {
  readonly offset: number;
  /** The keyword and the name. */
  readonly header: SectionHeader | undefined;
  readonly runs: PlacedRun[];
  readonly faults: Fault[];
  /** Its first and last sound statements. */
  first: Span | undefined;
  last: Span | undefined;
  close: Span | undefined;
  damage: Damage | undefined;
}

/** Pairs the braces, and collects the faulty statements: each gets one error and is dropped whole. */
export function sectionsOf(blocks: readonly PlacedBlock[], problems: ProblemList): Section[] {
  const builder = new SectionBuilder(problems);
  for (const placed of blocks) for (const part of placed.block.parts) builder.add(part, placed);
  return builder.finish();
}

interface Located {
  readonly statement: Statement;
  readonly placed: PlacedBlock;
}

const lastKind = ({ words }: Statement) => words[words.length - 1].kind;
const isBrace = (part: Run | Statement, brace: string) => 'words' in part && part.words[0].kind === brace;
const sectionAt = (offset: number, header?: SectionHeader): Section => ({
  offset,
  header,
  runs: [],
  faults: [],
  first: undefined,
  last: undefined,
  close: undefined,
  damage: undefined,
});

class SectionBuilder {
  private readonly sections = [sectionAt(0)];
  private section = this.sections[0];
  /** A header whose { may still follow. */
  private pending: Located | undefined;
  /** The open section's {, unless its } may lie in text that was skipped, in which case its lack is no second mistake. */
  private owedBrace: Span | undefined;
  /** How deep in the braces of a faulty statement. What they hold is skipped. */
  private depth = 0;
  private hasJustSkipped = false;

  constructor(private readonly problems: ProblemList) {}

  add(part: Run | Statement, placed: PlacedBlock): void {
    const { pending } = this;
    this.pending = undefined;
    if (pending && isBrace(part, '{') && pending.placed.block.text[pending.statement.reach] !== ';')
      return this.open(pending, shifted(part as Statement, placed.offset));
    if (pending) this.missBrace(pending);
    if (part instanceof Run) return this.addRun(part, placed.offset);

    const located = { statement: part, placed };
    const isRestOfSkipped = this.hasJustSkipped && part.followsBrace && !isBrace(part, '}');
    this.hasJustSkipped = false;
    if (isHeader(part.words)) {
      if (lastKind(part) === '{') this.open(located, shifted({ offset: part.end - 1, end: part.end }, placed.offset));
      else this.pending = located;
    } else if (this.depth > 0 || isRestOfSkipped) this.skip(part);
    else if (isBrace(part, '}')) this.close(located);
    else this.drop(located);
  }

  finish(): Section[] {
    if (this.pending) this.missBrace(this.pending);
    this.abandon();
    return this.sections;
  }

  private addRun(run: Run, base: number): void {
    if (this.depth > 0) return;
    const { section } = this;
    section.runs.push({ base, run });
    if (run.first) section.first ??= shifted(run.first, base);
    if (run.last) section.last = shifted(run.last, base);
  }

  private open(located: Located, brace: Span | undefined): void {
    const { statement, placed } = located;
    this.abandon();
    const [keyword, second] = statement.words;
    const title = second?.place?.feature === 'name' ? second : undefined;
    this.begin(placed.offset + keyword.offset, {
      ...shifted(spanBetween(keyword, title ?? keyword), placed.offset),
      kind: keyword.kind as SectionKind,
      name: title ? readName(title.text) : null,
      title: title && shifted(title, placed.offset),
    });
    [this.owedBrace, this.depth] = [brace, 0];
    if (statement.failure || !brace) this.report(located, statement.words.length);
  }

  private missBrace(header: Located): void {
    if (this.depth > 0) return;
    const isGraph = isGraphKind(header.statement.words[0].kind as SectionKind);
    if (this.section.header || (this.section.first && !isGraph)) this.report(header, 0);
    else this.open(header, undefined);
  }

  private close(located: Located): void {
    const { section } = this;
    if (section.header) {
      section.close = shifted(located.statement, located.placed.offset);
      return this.begin(section.close.end);
    }
    // After a } that came too early, the statements outside are reported. The real } is no second mistake.
    if (!section.first || this.sections.length === 1) this.report(located, 0);
    this.hasJustSkipped = true;
  }

  private abandon(): void {
    const { section, owedBrace } = this;
    if (!section.header) return;
    section.damage = 'structure';
    if (owedBrace) this.problems.add(unclosedSection(section.header, owedBrace));
  }

  private begin(offset: number, header?: SectionHeader): void {
    this.sections.push((this.section = sectionAt(offset, header)));
  }

  private drop(located: Located): void {
    this.report(located, 0);
    this.skip(located.statement);
  }

  private skip(statement: Statement): void {
    if (statement.words.some(({ text }) => text.includes('}'))) this.owedBrace = undefined;
    if (lastKind(statement) === '{') this.depth++;
    if (lastKind(statement) === '}') this.hasJustSkipped = --this.depth === 0;
  }

  /** `misplacedAt` is the word to blame if the statement is sound in itself. */
  private report({ statement, placed }: Located, misplacedAt: number): void {
    const { section } = this;
    const { words, failure } = statement;
    const losesOnlyQuestion = isQuestion(words) && lastKind(statement) !== '{';
    if (section.damage !== 'structure') section.damage = losesOnlyQuestion ? 'questions' : 'structure';
    const isOnlyFaulty = failure !== undefined && !isHeader(words);
    const mistake = failure && (isOnlyFaulty || misplacedAt > 0) ? failure : { at: misplacedAt, state: State.START };
    section.faults.push({ statement, placed, ...mistake });
  }
}
