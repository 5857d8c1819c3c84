import type { Chain, Expect, Show } from './generated/ast.js';
import type { Arrow } from './kinds.js';
import { readName } from './names.js';
import { detached } from './parser.js';
import { isHeader, roleOf } from './roles.js';
import type { Counts, Scan, Statement, Word } from './scanner.js';
import { treesOf } from './shapes.js';
import { type Span, spanBetween } from './span.js';
import type { Value, Vocabulary } from './vocabulary.js';

/** Some lines, parsed. Offsets count from the block's start, so it holds wherever its text stands. */
export interface Block {
  readonly text: string;
  readonly comments: readonly Span[];
  readonly counts: Readonly<Counts>;
  /** Runs, and beside them the headers, the braces and the faulty statements. */
  readonly parts: readonly (Run | Statement)[];
}

export interface Mention extends Span {
  /** An id in the vocabulary. */
  readonly name: number;
  /** In an edge, alone, alone with a value, in a question, or as a vertex of a faulty statement. */
  readonly use: 'linked' | 'alone' | 'valued' | 'asked' | 'faulty';
}

/** Something that may have a value. That runs from `valueAt` to `statementEnd`. */
export interface Valued extends Span {
  readonly value: Value | undefined;
  readonly valueAt: number;
  readonly statementEnd: number;
}

/** One arrow of a chain, with its two vertices, and for the last arrow the value too. */
export interface Link extends Valued {
  readonly from: number;
  readonly to: number;
  readonly arrow: Arrow;
  readonly arrowAt: number;
  readonly fromSide: Chain['fromSide'];
  readonly toSide: Chain['fromSide'];
}

/** A statement of one name. */
export interface Lone extends Valued {
  readonly mention: Mention;
  readonly isQuoted: boolean;
}

/** What the statements between two braces of a block say. The syntax trees of chains take too much room to keep. */
export class Run {
  readonly mentions: Mention[] = [];
  /** By edge, so a `<->` stands twice. */
  readonly links: Link[] = [];
  /** For the passes over a whole graph, as bare ids: the names in sound chains, and both ends of each edge. */
  readonly declared: number[] = [];
  readonly ends: number[] = [];
  /** One link for each arrow and form of value. If these suit their section, all do. */
  readonly samples: Link[] = [];
  readonly lones: Lone[] = [];
  /** The first `start of` or `end of` of each chain that has one. */
  readonly sides: (Span & { readonly links: number })[] = [];
  /** Chains such as `a -- 5 -- b`, with the id of the number. */
  readonly numbersInChains: { readonly span: Span; readonly number: number; readonly words: readonly string[] }[] = [];
  readonly questions: { readonly node: Show | Expect; readonly statement: Statement }[] = [];
  /** Of the sound statements. */
  first: Span | undefined;
  last: Span | undefined;
}

/** A header or a brace. `sections.ts` reads their words, since it must make sense of faulty ones too. */
const isFrame = ({ words }: Statement) => words[0].place?.rule === 'Brace' || isHeader(words);

export function blockOf(text: string, { statements, comments, counts }: Scan, vocabulary: Vocabulary): Block {
  const nodes = treesOf(
    text,
    statements.filter((statement) => !statement.failure && !isFrame(statement)),
  ).values();
  const parts: (Run | Statement)[] = [];
  let run: Run | undefined;
  for (const statement of statements) {
    const { words, offset, end } = statement;
    if (isFrame(statement)) {
      parts.push(statement);
      run = undefined;
      continue;
    }
    const node = statement.failure ? undefined : nodes.next().value;
    if (!run) parts.push((run = new Run()));
    if (node?.$type === 'Chain') addChain(run, node, statement, text, vocabulary);
    else addMentions(run, statement, vocabulary);
    if (node?.$type === 'Show' || node?.$type === 'Expect') run.questions.push({ node: detached(node), statement });
    if (node) run.first ??= { offset, end };
    if (node) run.last = { offset, end };
    else parts.push(statement);
    if (words[words.length - 1].kind === '{') run = undefined;
  }
  return { text, comments, counts, parts };
}

function addChain(
  run: Run,
  chain: Chain,
  { words, offset, end }: Statement,
  text: string,
  vocabulary: Vocabulary,
): void {
  const { vertices, arrows, fromSide } = chain;
  const colon = words.findLastIndex(({ kind }) => kind === ':');
  const valueAt = colon < 0 ? end : words[colon + 1].offset;
  const value = colon < 0 ? undefined : vocabulary.valueOf(text.slice(valueAt, end), chain);
  const use = arrows.length > 0 ? 'linked' : value ? 'valued' : 'alone';
  const toSide = chain.toSides.at(0);
  let previous: Mention | undefined;
  let [position, arrowAt] = [0, 0];
  for (const word of words) {
    if (word.place?.feature === 'arrows') arrowAt = word.offset;
    if (word.kind !== 'NAME') continue;
    const mention = { offset: word.offset, end: word.end, name: vocabulary.idOf(vertices[position]), use } as const;
    run.mentions.push(mention);
    run.declared.push(mention.name);
    if (previous) {
      addLink(run, {
        offset: position === 1 ? offset : previous.offset,
        end: position === arrows.length ? end : word.end,
        value,
        valueAt,
        statementEnd: end,
        from: previous.name,
        to: mention.name,
        arrow: arrows[position - 1],
        arrowAt,
        fromSide,
        toSide,
      });
    } else if (arrows.length === 0)
      run.lones.push({ offset, end, value, valueAt, statementEnd: end, mention, isQuoted: word.text.startsWith('"') });
    previous = mention;
    position++;
  }
  if (words.length === 5 && arrows.length === 2 && isNumber(words[2]) && !isNumber(words[0]) && !isNumber(words[4])) {
    const number = vocabulary.idOf(vertices[1]);
    run.numbersInChains.push({ span: { offset, end }, number, words: words.map((word) => word.text) });
  }
  if (fromSide ?? toSide) {
    const of = words.findIndex(({ kind }) => kind === 'of');
    run.sides.push({ ...spanBetween(words[of - 1], words[of]), links: arrows.length });
  }
}

const isNumber = ({ text }: Word) => /^\d+(?:\.\d+)?\p{Ll}{0,4}$/u.test(text);

function addLink({ links, ends, samples }: Run, link: Link): void {
  const { from, to, arrow, value } = link;
  links.push(link);
  ends.push(from, to);
  if (arrow === '<->') {
    links.push(link);
    ends.push(to, from);
  }
  if (!samples.some((sample) => sample.arrow === arrow && sample.value?.form === value?.form)) samples.push(link);
}

function addMentions(run: Run, { words }: Statement, vocabulary: Vocabulary): void {
  words.forEach(({ offset, end, text }, index) => {
    const role = roleOf(words, index);
    if (role === 'vertex' || role === 'asked')
      run.mentions.push({
        offset,
        end,
        name: vocabulary.idOf(readName(text)),
        use: role === 'asked' ? role : 'faulty',
      });
  });
}
