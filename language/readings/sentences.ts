// Statements without an arrow: `build after design`, `1 USD = 0.92 EUR`, `a to b 5`, `G.add_edge("a", "b", weight=5)`.
import { FEE } from '../kinds.js';
import type { SectionKind } from '../tables.js';
import { type Direction, withValue, writeLinks } from './links.js';
import { AMOUNT, isQuantity, MASK, type Phrase, phrase, QUANTITY } from './loose-text.js';
import { namesIn, type Reader } from './operands.js';
import type { Reading } from './reading.js';
import { STYLE_KEYS, splitWeight, weightIn } from './weights.js';

type Blanks = Readonly<Partial<Record<string, string>>>;

interface Sentence {
  /** Where it is understood, if not everywhere. */
  readonly kinds?: readonly (SectionKind | undefined)[];
  readonly pattern: Phrase;
  readonly read: (blanks: Blanks, reader: Reader) => Reading | undefined;
}

const WORD = String.raw`(?:[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.\-/]*|${MASK})`;
/** In a pattern, `<a>` takes names, `<a:word>` one word, `<n:amount>` a number and `<n:quantity>` one with its unit. `~` is any space or none. */
const BLANKS: Blanks = {
  word: WORD,
  amount: AMOUNT,
  quantity: QUANTITY,
  currency: String.raw`[\p{L}\p{Sc}][\p{L}\p{N}]*|${MASK}`,
};

function sentence(kinds: Sentence['kinds'], source: string, read: Sentence['read']): Sentence {
  const filled = source.replace(
    /(?<!\(\?|\\k)<(\w+)(?::(\w+))?>/g,
    (_, name, type: string) => `(?<${name}>${BLANKS[type] ?? '.+?'})`,
  );
  return { kinds, pattern: phrase(filled.replaceAll('~', String.raw`\s*`)), read };
}

function link(from = '', to = '', weight: string | undefined, reader: Reader, direction: Direction = 'forwards') {
  const [tails, heads] = [namesIn(from, reader), namesIn(to, reader)];
  const written = tails && heads && writeLinks([{ from: tails, to: heads, direction, weight }], reader);
  return written && { text: written.join('; '), names: [...tails, ...heads].map(({ name }) => name) };
}

function lone(part = '', value: string | undefined, { loose }: Reader): Reading | undefined {
  const found = loose.name(part);
  return found && { text: withValue(found.written, value), names: [found.name] };
}

function joined(first: Reading | undefined, second: Reading | undefined): Reading | undefined {
  return first && second && { text: `${first.text}; ${second.text}`, names: [...first.names, ...second.names] };
}

const verbatim = (text: string): Reading => ({ text, names: [] });

/** A link whose last name may have a weight after it. */
function weighedLink(from: string | undefined, rest = '', reader: Reader, direction: Direction) {
  const split = reader.hasVertex(rest) ? undefined : splitWeight(rest, reader);
  return link(from, split?.rest ?? rest, split?.weight, reader, direction);
}

/** In `build after design : 2d`, the time may be the lag, or build's duration, or that of a task with a long name. */
function order({ a = '', words = '', b = '' }: Blanks, isReversed: boolean, reader: Reader): Reading | undefined {
  const linked = (other: string, lag?: string) =>
    isReversed ? link(other, a, lag, reader) : link(a, other, lag, reader);
  const split = reader.hasVertex(b) ? undefined : splitWeight(b, reader);
  if (!split || (split.mark === 'beside' && /\d$/.test(b))) return linked(b);
  const meaning = reader.kind === 'plan' ? reader.either('time', 'lag', 'duration', 'name') : 'lag';
  if (meaning === 'name')
    return split.mark === 'colon' ? lone(`${a} ${words} ${split.rest}`, split.weight, reader) : undefined;
  return meaning === 'lag'
    ? linked(split.rest, split.weight)
    : joined(lone(a, split.weight, reader), linked(split.rest));
}

function exchange({ m = '1', a, n = '', b }: Blanks, reader: Reader): Reading | undefined {
  return link(a, b, m === '1' ? n : `${n}/${m}`, reader);
}

/** A bid and an ask lie close together, and the two numbers of a quotient seldom do. */
const WIDEST_SPREAD = 1.05;

/** Markets quote EUR/USD as the dollars that one euro buys. Elsewhere the stroke may be "per". */
function quotation({ a = '', b = '', n = '', ask }: Blanks, reader: Reader): Reading | undefined {
  const areCodes = /^[A-Z]{3,5}$/.test(a) && /^[A-Z]{3,5}$/.test(b);
  const [base, quoted] = areCodes || reader.either('per', true, false) ? [a, b] : [b, a];
  if (ask === undefined) return link(base, quoted, n, reader);
  const spread = Number(ask) / Number(n);
  if (n === '1') return link(base, quoted, `1/${ask}`, reader);
  return spread >= 1 && spread < WIDEST_SPREAD
    ? joined(link(base, quoted, n, reader), link(quoted, base, `1/${ask}`, reader))
    : undefined;
}

const GRAPHS = ['graph', 'digraph', undefined] as const;
const ORDERED = ['plan', 'digraph', undefined] as const;
const AFTER =
  '(?:(?:starts|begins|comes|is) )?after|depends on|(?:waits (?:for|on))|(?:is )?blocked by|follows|requires|needs';
const BEFORE = '(?:(?:ends|finishes|comes|is) )?before|precedes|blocks|(?:and )?then|(?:is )?followed by';
const PRICE = '(?:~[:=,@]~| (?:at )?)<n:amount>(?:(?:~/~| )<ask:amount>)?';

/** The first that matches is the only one asked. */
const SENTENCES: readonly Sentence[] = [
  sentence(
    undefined,
    String.raw`(?:\w+\.add_edge)?\(~<a:word>~,~<b:word>~(?:,<n>)?\),?`,
    ({ a, b, n = '' }, reader) => {
      const weighed = weightIn(n, reader);
      return weighed && link(a, b, weighed.weight, reader, 'unsaid');
    },
  ),
  sentence(GRAPHS, String.raw`\w+\.add_node\(~<a:word>~\)`, ({ a }, reader) => lone(a, undefined, reader)),
  sentence(GRAPHS, String.raw`(?:${STYLE_KEYS})~=~${WORD}|(?:node|edge)~\[<n>\]`, ({ n = '' }, reader) => {
    const weighed = weightIn(n, reader);
    return weighed && weighed.weight === undefined ? verbatim('') : undefined;
  }),

  sentence(['plan'], '(?:deadline|due)(?:~=~| (?:is |in )?)<n:quantity>', ({ n }) => verbatim(`expect finish <= ${n}`)),
  sentence(
    ['plan'],
    '<a> (?:starts |begins )?(?:within <n:quantity> (?:of|after)|at most <m:quantity> after) <b>',
    ({ a, b, n, m }, reader) => link(b, a, `..${n ?? m}`, reader),
  ),
  sentence(
    ['plan'],
    '<a> (?:(?:starts|begins) (?:at least )?|at least )<n:quantity> after <b>',
    ({ a, b, n }, reader) => link(b, a, n, reader),
  ),
  sentence(
    ['plan'],
    String.raw`<a>(?<mark>~:~| takes | lasts |~\(| )<n:quantity>\)?(?<comma>,)? (?:and )?(?:${AFTER}) <b>`,
    ({ a, b, n = '', mark = '', comma }, reader) => {
      const isBeside = mark.trim() === '' && !comma;
      if (isBeside && /\d$/.test(n)) return link(b, `${a} ${n}`, undefined, reader);
      if (isBeside && reader.either('time', true, false)) return link(b, a, n, reader);
      return joined(lone(a, n, reader), link(b, a, undefined, reader));
    },
  ),
  sentence(ORDERED, `<a>(?:~:)? (?<words>${AFTER})(?:~:)? <b>`, (blanks, reader) => order(blanks, true, reader)),
  sentence(ORDERED, `<a>,? (?<words>${BEFORE}) <b>`, (blanks, reader) => order(blanks, false, reader)),
  sentence(
    ['plan'],
    String.raw`<a>(?:~[:=,]~| (?:takes|lasts|is|for|-|–) |~\(~|~\[~| )<n:quantity>~[)\]]?`,
    ({ a = '', n }, reader) => {
      const named = /^task\s+(\p{L}.+)$/iu.exec(a)?.[1];
      return /\s(?:after|before)\s|,/.test(a)
        ? undefined
        : lone(named && reader.either('task', true, false) ? named : a, n, reader);
    },
  ),

  sentence(['rates'], `(?:${FEE}s?|commission)(?:~=~| (?:is |of )?)<n:quantity>`, ({ n }) =>
    verbatim(withValue(FEE, n)),
  ),
  sentence(
    ['rates'],
    '(?:<m:amount>~)?<a:currency>(?:~(?:==?|-+>|=>|→|:)~| (?:is|buys|gives|gets|equals|to|for) )<n:amount>~<b:currency>',
    exchange,
  ),
  sentence(['rates'], '<n:amount>~<b:currency>(?: per |~/~)<a:currency>', exchange),
  sentence(['rates'], `<a:currency>~/~<b:currency>${PRICE}`, quotation),
  sentence(['rates'], `(?<a>[A-Z]{3})(?<b>[A-Z]{3})${PRICE}`, (blanks, reader) =>
    /^[A-Z]+$/.test(`${blanks.a}${blanks.b}`) ? quotation(blanks, reader) : undefined,
  ),
  sentence(['rates'], '(?:from )?<a> (?:to|into) <b>(?:~[:=@]~| (?:is |at )?)<n:quantity>', ({ a, b, n }, reader) =>
    link(a, b, n, reader),
  ),

  sentence(GRAPHS, '(?:connect|join) <a> (?:to|and|with) <b>', ({ a, b }, reader) =>
    weighedLink(a, b, reader, 'unsaid'),
  ),
  sentence(
    GRAPHS,
    '(?:(?:edge|link) )?(?:from )?<a> (?:(?:connects|links|leads|goes|is connected) )?to <b>',
    ({ a, b }, reader) => weighedLink(a, b, reader, 'unsaid'),
  ),
  sentence(
    [...GRAPHS, 'rates'],
    String.raw`\|?~<a>~(?<cut>[,\t|])~<b>~\k<cut>~<n:quantity>~\|?`,
    ({ a, b, n }, reader) => link(a, b, n, reader, 'unsaid'),
  ),
  sentence(
    [...GRAPHS, 'rates'],
    '(?:(?:edge|link) )?<a:word> <b:word>(?:~[:=]~| )<n:quantity>',
    ({ a, b, n }, reader) =>
      // `1 USD = 0.92 EUR` has that shape too.
      reader.hasVertex(`${a} ${b}`) || (isQuantity(`${a} ${b}`) && !isQuantity(b ?? '') && /\p{L}$/u.test(n ?? ''))
        ? undefined
        : link(a, b, n, reader, 'unsaid'),
  ),
];

export function readSentence(text: string, reader: Reader): Reading | undefined {
  for (const { kinds, pattern, read } of SENTENCES) {
    const match = (kinds?.includes(reader.kind) ?? true) ? pattern.exec(text) : null;
    if (match) return read(match.groups ?? {}, reader);
  }
  return undefined;
}
